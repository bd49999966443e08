import { BAND_SIDES, withOversize, type BandTotal } from '../../engine/model/cutting/banding.ts';
import type { Job, Part } from '../../engine/model/job.ts';
import type { Band } from '../../engine/model/workshop/catalogue.ts';

function isOf(band: Band | undefined, { name, thickness }: BandTotal): band is Band {
  return band?.name === name && band.thickness === thickness;
}

/** The distinct ones. */
export function oversizesOf(parts: readonly Part[]): number[] {
  return [...new Set(parts.map(({ oversize = 0 }) => oversize))];
}

export function withGroupOversize(job: Job, parts: readonly Part[], oversize: number | undefined): Job {
  const members = new Set(parts);
  return {
    ...job,
    parts: job.parts.map((part) => (members.has(part) ? withOversize(part, oversize) : part)),
  };
}

/** The distinct ones. */
export function overhangsOf({ parts }: Job, total: BandTotal): number[] {
  const bands = parts.flatMap(({ banding = {} }) =>
    Object.values(banding).filter((band) => isOf(band, total)),
  );
  return [...new Set(bands.map(({ overhang = 0 }) => overhang))];
}

export function withOverhang(job: Job, total: BandTotal, overhang: number | undefined): Job {
  const parts = job.parts.map((part) => {
    const sides = BAND_SIDES.filter((side) => isOf(part.banding?.[side], total));
    const changed = sides.map((side) => [side, { ...part.banding?.[side], overhang: overhang || undefined }]);
    return sides.length > 0
      ? { ...part, banding: { ...part.banding, ...Object.fromEntries(changed) } }
      : part;
  });
  return { ...job, parts };
}
