import { ioPads } from '../constraints/pin-access.ts';
import type { Job, Part } from '../job.ts';
import { fromTicks, toTicks, unitSymbol } from '../length.ts';
import { shapeOf } from '../shape.ts';
import { standardCellUsage } from './areas.ts';
import { isPadCell } from './macro-kinds.ts';
import { outlineFromWhitespace } from './outline.ts';
import { packsGreedily } from './witness.ts';

/** Percent, for a design with logic and no die. */
const WHITESPACE = 50;
const MIN_DENSITY = 0.5;
/** The default density lies this share of the way from the utilization to 1. */
const DENSITY_HEADROOM = 0.25;
/** Of the side of a square of the die's area. */
const PIN_CLEARANCE_SHARE = 0.03;
const MIN_CHANNEL_TRACKS = 3;
/** A default gap is tried at these shares of its size, until the macros are seen to fit. */
const SHARES = [1, 0.5, 0.25];

export interface Completed {
  readonly job: Job;
  readonly notes: readonly string[];
}

function lengthText(length: number, { unit }: Job): string {
  return `${length} ${unitSymbol(unit)}`.trim();
}

/** Up to two digits, and then to the grid. */
function roundedUp(length: number, { grid }: Job): number {
  const ticks = toTicks(length);
  const digits = 10 ** Math.max(0, String(ticks).length - 2);
  const step = toTicks(grid) || 1;
  return fromTicks(Math.ceil((Math.ceil(ticks / digits) * digits) / step) * step);
}

/** Logic and tracks need a die. With `findsDie`, logic that has none gets one. */
function withDie(job: Job, findsDie: boolean): Completed {
  if (job.goal.kind === 'outline') return { job, notes: [] };
  const { logic, ...rest } = job;
  delete rest.tracks;
  if (!logic) return { job: rest, notes: [] };
  if (!findsDie)
    return {
      job: rest,
      notes: ['The nets through standard cells are left out, since only an outline has room for the cells.'],
    };
  const die = outlineFromWhitespace(job, WHITESPACE);
  return {
    job: { ...job, goal: { kind: 'outline', ...die } },
    notes: [
      `The die is ${die.width} × ${lengthText(die.height, job)}, for ${WHITESPACE}% whitespace; --whitespace or --outline sets another.`,
    ],
  };
}

/** Tracks to the micron across a channel that runs along y (`x`) or along x (`y`), on all layers together. */
function trackSupply(
  { chip, tracks = [] }: Job,
  axis: 'x' | 'y',
): { perMicron: number; finest: number } | undefined {
  const all = chip?.layers ?? tracks.map((set) => ({ axis: set.axis, pitch: set.step }));
  const along = all.filter((layer) => layer.axis === axis);
  const pitches = (along.length > 0 ? along : all).map(({ pitch }) => pitch);
  if (pitches.length === 0) return undefined;
  return { perMicron: pitches.reduce((sum, pitch) => sum + 1 / pitch, 0), finest: Math.min(...pitches) };
}

/** A track for each pin of a face: half of the wires leave each way, and find half of the tracks free. */
function channelsOf(part: Part, job: Job, share: number): Part['halo'] {
  const { width, height } = shapeOf(part);
  const counts = [0, 0, 0, 0];
  for (const { x, y } of part.pins ?? []) {
    const distances = [toTicks(x), toTicks(y), width - toTicks(x), height - toTicks(y)];
    counts[distances.indexOf(Math.min(...distances))]++;
  }
  const sides = counts.map((count, side) => {
    const supply = count > 0 && trackSupply(job, side % 2 === 0 ? 'x' : 'y');
    return supply
      ? roundedUp(share * Math.max(count / supply.perMicron, MIN_CHANNEL_TRACKS * supply.finest), job)
      : 0;
  });
  return sides.some((side) => side > 0) ? (sides as Part['halo']) : undefined;
}

/** The gaps must not cost the cells the room that they had. */
function isRoomy(before: Job, after: Job): boolean {
  const [was, is] = [before, after].map((job) => standardCellUsage(job)?.percent ?? 0);
  return (is <= 100 || was > 100) && packsGreedily(after);
}

function withChannels(job: Job): Completed {
  if (job.spacing !== undefined) return { job, notes: [] };
  for (const share of SHARES) {
    const halos = job.parts.map((part) =>
      part.halo || isPadCell(job, part) ? undefined : channelsOf(part, job, share),
    );
    const widest = halos.reduce((most, halo) => Math.max(most, ...(halo ?? [])), 0);
    if (widest === 0) return { job, notes: [] };
    const result = {
      ...job,
      parts: job.parts.map((part, index) => (halos[index] ? { ...part, halo: halos[index] } : part)),
    };
    if (isRoomy(job, result))
      return {
        job: result,
        notes: [
          `Faces with pins get a routing channel of up to ${lengthText(widest, job)}, as a halo; --halo or --spacing sets other gaps.`,
        ],
      };
  }
  return {
    job,
    notes: [
      'The die is too tight for routing channels at the faces with pins; --halo or --spacing sets gaps.',
    ],
  };
}

function withPinClearance(job: Job): Completed {
  const { goal } = job;
  if (job.pinClearance !== undefined || goal.kind !== 'outline' || ioPads(job).length === 0)
    return { job, notes: [] };
  for (const share of SHARES) {
    const pinClearance = roundedUp(share * PIN_CLEARANCE_SHARE * Math.sqrt(goal.width * goal.height), job);
    if (packsGreedily({ ...job, pinClearance }))
      return {
        job: { ...job, pinClearance },
        notes: [
          `Macros keep ${lengthText(pinClearance, job)} from the I/O pins; --pin-clearance sets another distance.`,
        ],
      };
  }
  return {
    job,
    notes: ['The die is too tight to keep the macros off the I/O pins; --pin-clearance sets a distance.'],
  };
}

function withDensity(job: Job): Completed {
  if (!job.logic || job.density !== undefined) return { job, notes: [] };
  const used = Math.min(1, (standardCellUsage(job)?.percent ?? 0) / 100);
  const density = Math.ceil(100 * Math.max(MIN_DENSITY, used + DENSITY_HEADROOM * (1 - used))) / 100;
  return {
    job: { ...job, density },
    notes: [`Cells are placed at a density of ${density}; --density sets that of your flow.`],
  };
}

export interface DefaultChoices {
  /** The user chose no goal. */
  readonly findsDie: boolean;
  /** The user chose no halo. */
  readonly addsChannels: boolean;
  readonly addsPinClearance: boolean;
}

/** Completes an imported design with what its user left open, and says what was chosen. */
export function withChipDefaults(
  job: Job,
  { findsDie, addsChannels, addsPinClearance }: DefaultChoices,
): Completed {
  const canMove = job.parts.some(({ fixed }) => !fixed);
  const steps = [
    (one: Job): Completed => withDie(one, findsDie),
    ...(addsChannels && canMove ? [withChannels] : []),
    ...(addsPinClearance && canMove ? [withPinClearance] : []),
    withDensity,
  ];
  return steps.reduce(
    (sofar: Completed, step) => {
      const next = step(sofar.job);
      return { job: next.job, notes: [...sofar.notes, ...next.notes] };
    },
    { job, notes: [] },
  );
}
