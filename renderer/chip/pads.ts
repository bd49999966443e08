import type { Point } from '../../engine/model/box.ts';
import { dieEdges, spreadOnEdges, type Die, type DieSide } from '../../engine/model/chip/die-edge.ts';
import type { Job, Pin } from '../../engine/model/job.ts';
import { fromTicks, toTicks } from '../../engine/model/length.ts';
import { roundStep } from '../canvas/steps.ts';
import { numberer } from './names.ts';

/** `follow` gives what becomes of a pin: itself, another, or nothing. */
function withPins(job: Job, follow: (pin: Pin) => Pin | undefined): Job {
  const { logic } = job;
  const nets = job.nets?.flatMap((net) => {
    const pins = net.pins.flatMap((pin) => follow(pin) ?? []);
    return pins.length < Math.min(2, net.pins.length) ? [] : [{ ...net, pins }];
  });
  // The netlist knows terminals by number, so a deleted one stays, empty.
  const terminals = logic?.terminals.map((pin) => follow(pin) ?? {});
  const isTouched = terminals?.some((pin, index) => pin !== logic?.terminals[index]);
  return { ...job, nets, ...(logic && terminals && isTouched && { logic: { ...logic, terminals } }) };
}

export function withoutPads(job: Job, names: ReadonlySet<string>): Job {
  const pads = job.pads?.filter(({ name }) => !names.has(name));
  const rest = { ...job, pads: pads?.length ? pads : undefined };
  return withPins(rest, (pin) => (pin.pad !== undefined && names.has(pin.pad) ? undefined : pin));
}

export function withPadRenamed(job: Job, from: string, to: string): Job {
  const pads = job.pads?.map((pad) => (pad.name === from ? { ...pad, name: to } : pad));
  return withPins({ ...job, pads }, (pin) => (pin.pad === from ? { ...pin, pad: to } : pin));
}

/** At points in ticks. A pad shares no name with a part either, so that a net's ends can be typed. */
export function withNewPads(job: Job, points: readonly Point[], stem: string = 'io'): Job {
  const { pads = [], parts } = job;
  const nextName = numberer(stem, [...pads, ...parts]);
  const added = points.map(([x, y]) => ({ name: nextName(), x: fromTicks(x), y: fromTicks(y) }));
  return { ...job, pads: [...pads, ...added] };
}

/** Anticlockwise along those sides, on the grid or else on round numbers. */
export function evenPoints(job: Job, die: Die, sides: readonly DieSide[], count: number): Point[] {
  const edges = dieEdges(die).filter(({ side }) => sides.includes(side));
  const pitch = edges.reduce((sum, { length }) => sum + length, 0) / count;
  return spreadOnEdges(edges, count, toTicks(job.grid) || roundStep(Math.max(1000, pitch / 1000), job.unit));
}

/** Moves the named pads, in the job's order, to even places. */
export function withPadsSpread(
  job: Job,
  die: Die,
  sides: readonly DieSide[],
  names: ReadonlySet<string>,
): Job {
  const points = evenPoints(job, die, sides, names.size);
  let next = 0;
  const pads = job.pads?.map((pad) => {
    if (!names.has(pad.name)) return pad;
    const [x, y] = points[next++].map(fromTicks);
    return { ...pad, x, y };
  });
  return { ...job, pads };
}
