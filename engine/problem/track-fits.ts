import type { Tracks } from '../model/constraints/pin-access.ts';
import { groupBy } from '../model/group-by.ts';
import type { Job } from '../model/job.ts';
import { greatestCommonDivisor, toTicks } from '../model/length.ts';
import { pinPosition } from '../model/pins.ts';
import type { Claim } from './claims.ts';
import type { Lattice } from './lattice.ts';
import type { Member } from './members.ts';
import type { Problem } from './problem.ts';

/** Layers whose pitches only meet again after more steps than this are not served together. */
const MAX_PERIOD = 20_000;

/** The coordinates that put the most pins on tracks are these `phases`, rising, plus any multiple of `period`. */
export interface TrackFit {
  readonly period: number;
  readonly phases: readonly number[];
}

/** For x and for y. An axis on which no position helps has none. */
export type PoseFit = readonly [TrackFit | undefined, TrackFit | undefined];

export type TrackFitter = (member: Member, claim: Claim) => PoseFit;

interface TrackPin {
  readonly layer: string;
  /** In ticks, when the pose lies at 0. */
  readonly at: number;
}

function remainder(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

function fitOf(pins: readonly TrackPin[], tracks: readonly Tracks[], step: number): TrackFit | undefined {
  const layers = [...groupBy(pins, ({ layer }) => layer)].sort(([, a], [, b]) => b.length - a.length);
  const served: { pins: readonly TrackPin[]; start: number; pitch: number }[] = [];
  let period = 1;
  for (const [layer, onLayer] of layers) {
    for (const set of tracks.filter((one) => one.layer === layer)) {
      const pitch = toTicks(set.step);
      const own = pitch / greatestCommonDivisor(pitch, step);
      const joint = (period / greatestCommonDivisor(period, own)) * own;
      if (joint > MAX_PERIOD) continue;
      period = joint;
      served.push({ pins: onLayer, start: toTicks(set.start), pitch });
    }
  }
  const hits = new Int32Array(period);
  for (const { pins: onLayer, start, pitch } of served) {
    const counts = groupBy(onLayer, ({ at }) => remainder(start - at, pitch));
    for (let phase = 0; phase < period; phase++)
      hits[phase] += counts.get(remainder(phase * step, pitch))?.length ?? 0;
  }
  const most = hits.reduce((best, count) => Math.max(best, count), 0);
  const phases = [...hits.keys()].filter((phase) => hits[phase] === most);
  return phases.length < period ? { period, phases } : undefined;
}

/** Returns where each pose of a member puts its pins on tracks. A mirrored pair or a soft block is not free to shift. */
export function trackFitter({ tracks = [] }: Job, { origin, step }: Lattice): TrackFitter {
  const known = new Map<string, PoseFit>();
  return ({ part, shape, group, symmetry }, { orientation, offset }) => {
    const owners =
      symmetry || shape.softArea !== undefined
        ? []
        : (group ?? [{ part, shape, placement: { x: 0, y: 0, ...orientation } }]);
    const pins = owners.flatMap((owner) =>
      (owner.part.pins ?? []).map((pin) => ({
        layer: pin.layer ?? '',
        point: pinPosition(pin, owner.shape, owner.placement),
      })),
    );
    const along = (axis: 0 | 1): TrackFit | undefined =>
      fitOf(
        pins.map(({ layer, point }) => ({ layer, at: origin[axis] + offset[axis] + point[axis] })),
        tracks.filter((set) => set.axis === 'xy'[axis]),
        step,
      );
    const key = JSON.stringify([pins, offset]);
    const fit = known.get(key) ?? [along(0), along(1)];
    known.set(key, fit);
    return fit;
  };
}

export function hasTrackFits({ items }: Problem): boolean {
  return items.some(({ poses }) => poses.some(({ trackFit }) => trackFit?.some(Boolean)));
}
