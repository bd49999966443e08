import type { Box } from '../model/box.ts';
import { orientationsOf, type Job } from '../model/job.ts';
import { toTicks } from '../model/length.ts';
import type { Size } from '../model/orientation.ts';
import { isSoft, softSizeFault } from '../model/soft-shape.ts';
import { fault, type Faults } from './fault.ts';
import { boxOf, overlap, type Axis } from './geometry/boxes.ts';
import { uncovered } from './geometry/regions.ts';
import { lieAlike, lieMirrored } from './geometry/turns.ts';
import type { PlacedPart } from './placed-parts.ts';

type ByName = ReadonlyMap<string, PlacedPart>;

/** A size that was left open is met by any. */
function hasSize(placement: Partial<Size>, { width, height }: Partial<Size>): boolean {
  if (width === undefined) return true;
  return toTicks(placement.width) === toTicks(width) && toTicks(placement.height) === toTicks(height);
}

function* softFaults(placed: readonly PlacedPart[]): Faults {
  for (const { part, placement, index } of placed) {
    if (!isSoft(part)) continue;
    const wrong = softSizeFault(part, placement);
    if (wrong) yield fault('soft', `"${part.name}" ${wrong}`, index);
    else if (part.fixed && !hasSize(placement, part.fixed))
      yield fault('fixed', `"${part.name}" is fixed but has changed its size`, index);
  }
}

function covers(cover: readonly Box[], boxes: readonly Box[]): boolean {
  return boxes.every((box) => uncovered(box, cover).length === 0);
}

function* fenceFaults({ regions = [] }: Job, placed: readonly PlacedPart[]): Faults {
  for (const { name, kind, boxes: rectangles } of regions) {
    if (kind !== 'fence') continue;
    const fence = rectangles.map(boxOf);
    for (const { part, boxes, index } of placed) {
      if (part.fixed) continue;
      if (part.region === name) {
        if (!covers(fence, boxes)) yield fault('fence', `"${part.name}" leaves its fence "${name}"`, index);
      } else if (boxes.some((box) => fence.some((other) => overlap(box, other)))) {
        yield fault('fence', `"${part.name}" lies in the fence "${name}", which is for other parts`, index);
      }
    }
  }
}

function* groupFaults({ groups = [] }: Job, byName: ByName): Faults {
  for (const { name, members } of groups) {
    const present = members.flatMap((member) => {
      const one = byName.get(member.part);
      if (!one) return [];
      const shift = `${one.bounds.left - toTicks(member.x)} ${one.bounds.bottom - toTicks(member.y)}`;
      return [{ member, one, shift }];
    });
    const missing = members.find(({ part }) => !byName.has(part));
    if (missing && present.length > 0)
      yield fault('group', `the group "${name}" is placed without "${missing.part}"`, present[0].one.index);
    // The shift that most members share is the group's, so that the one which strayed is named.
    const votes = new Map<string, number>();
    for (const { shift } of present) votes.set(shift, (votes.get(shift) ?? 0) + 1);
    const usual = [...votes].sort((a, b) => b[1] - a[1]).at(0)?.[0];
    for (const { member, one, shift } of present) {
      const isAlike = lieAlike(member, one.placement) && hasSize(one.placement, member);
      if (shift !== usual || !isAlike)
        yield fault('group', `"${member.part}" has left its place in the group "${name}"`, one.index);
    }
  }
}

/** Like parts that may be flipped must be, so that their pins mirror too. Of any others only the outlines count. */
function areFlipped(first: PlacedPart, second: PlacedPart, axis: Axis): boolean {
  if (lieMirrored(first.placement, second.placement, axis)) return true;
  const areSoft = isSoft(first.part) && isSoft(second.part);
  if (areSoft && (first.placement.rotation - second.placement.rotation) % 180 !== 0) return false;
  const areAlike =
    areSoft ||
    (covers(first.shape.boxes, second.shape.boxes) && covers(second.shape.boxes, first.shape.boxes));
  const [own, others] = [first, second].map(({ part }) => (part.fixed ? [part.fixed] : orientationsOf(part)));
  return !areAlike || !own.some((one) => others.some((other) => lieMirrored(one, other, axis)));
}

function* symmetryFaults({ symmetries = [] }: Job, byName: ByName): Faults {
  for (const { parts, axis, at } of symmetries) {
    const [first, second] = parts.map((name) => byName.get(name));
    if (!first || !second) continue;
    const [low, high] = axis === 'x' ? (['left', 'right'] as const) : (['bottom', 'top'] as const);
    const span = at === undefined ? first.bounds[low] + second.bounds[high] : 2 * toTicks(at);
    const image = first.boxes.map((box) => ({ ...box, [low]: span - box[high], [high]: span - box[low] }));
    const isImage = covers(image, second.boxes) && covers(second.boxes, image);
    if (isImage && areFlipped(first, second, axis)) continue;
    const line = at === undefined ? `a ${axis === 'x' ? 'vertical' : 'horizontal'} line` : `${axis} = ${at}`;
    const words = isImage ? 'are not oriented as mirror images' : 'are not mirror images';
    yield fault(
      'symmetry',
      `"${parts[0]}" and "${parts[1]}" ${words} about ${line}`,
      first.index,
      second.index,
    );
  }
}

/** Soft blocks, fences, groups and symmetric pairs. */
export function* arrangementFaults(job: Job, placed: readonly PlacedPart[]): Faults {
  yield* softFaults(placed);
  yield* fenceFaults(job, placed);
  if (!job.groups?.length && !job.symmetries?.length) return;
  const byName = new Map(placed.map((one) => [one.part.name, one]));
  yield* groupFaults(job, byName);
  yield* symmetryFaults(job, byName);
}
