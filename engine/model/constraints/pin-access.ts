import * as z from 'zod';
import { coordinate, gap, name, positiveCount, size } from '../field-types.ts';
import type { Job, Pad } from '../job.ts';
import { faultAt, type Constraint } from './constraint.ts';

/** Routing tracks in a layer's preferred direction. With axis `x` they are vertical lines, at `start + n × step`. */
const tracksSchema = z.strictObject({
  layer: name,
  axis: z.enum(['x', 'y']),
  start: coordinate,
  step: size,
  count: positiveCount,
});

export type Tracks = z.infer<typeof tracksSchema>;

export const pinAccessJobFields = {
  /** The least distance from a movable part to a pad. */
  pinClearance: gap.optional(),
  /** Movable parts are placed with as many of their `pins` on these as a position allows. */
  tracks: z.array(tracksSchema).optional(),
};

/** The pads that are the design's own pins. */
export function ioPads({ pads = [] }: Job): Pad[] {
  return pads.filter(({ instance }) => instance === undefined);
}

export const pinClearance: Constraint = {
  words: 'a clearance at the I/O pins (pinClearance)',
  clashesWithCutting: true,
  askedAt: (job) => (job.pinClearance && job.pads?.length ? ['pinClearance'] : undefined),
};

export const tracks: Constraint = {
  words: 'pins on routing tracks (tracks)',
  clashesWithCutting: true,
  askedAt: (job) => (job.tracks?.length ? ['tracks'] : undefined),
  *issues(job) {
    yield* faultAt(
      ['tracks'],
      Boolean(job.tracks?.length) && job.goal.kind !== 'outline' && 'needs the goal "outline"',
    );
  },
};
