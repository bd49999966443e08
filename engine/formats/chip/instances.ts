import { InputError } from '../../model/input-error.ts';
import { quantityOf, type Job, type Part } from '../../model/job.ts';
import type { Layout, Placement, Sheet } from '../../model/layout.ts';
import { convertLength } from '../../model/length.ts';
import { isSoft } from '../../model/soft-shape.ts';
import { Names } from './names.ts';
import { rounded } from './numbers.ts';
import { quoted } from './wording.ts';

/** One copy of a part, under a name that chip formats accept. */
export interface Instance {
  readonly name: string;
  readonly part: Part;
  readonly placement?: Placement;
}

export function isWrittenAsRegion({ chip }: Job, part: Part): boolean {
  return isSoft(part) && Boolean(chip?.softAsRegions);
}

/** A placement's corner in the design's own coordinates. */
export function micronsOf({ unit, chip }: Job, { x, y }: Placement): number[] {
  return [x, y].map((length, axis) =>
    rounded(convertLength(length, unit, 'um') + (chip?.origin?.[axis] ?? 0)),
  );
}

export function onlySheet({ sheets }: Layout): Sheet {
  if (sheets.length === 1) return sheets[0];
  throw new InputError(`chip formats hold one die, but the layout has ${sheets.length} sheets`);
}

/** In the job's order. Copies are numbered `name_1`, `name_2` and so on. */
export function instancesOf(
  job: Job,
  layout: Layout,
  names: Names = new Names(job.parts.map(({ name }) => name)),
): Instance[] {
  const placements = new Map(job.parts.map(({ name }): [string, Placement[]] => [name, []]));
  for (const placement of onlySheet(layout).placements) {
    const ofPart = placements.get(placement.part);
    if (!ofPart) throw new InputError(`the layout places ${quoted(placement.part)}, which the job lacks`);
    ofPart.push(placement);
  }
  return job.parts.flatMap((part) => {
    const placed = placements.get(part.name) ?? [];
    const length = Math.max(quantityOf(part), placed.length);
    return Array.from({ length }, (_, copy) => ({
      name: length > 1 ? names.numbered(part.name) : names.take(part.name),
      part,
      placement: placed[copy],
    }));
  });
}
