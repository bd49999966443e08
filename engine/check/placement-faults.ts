import type { Box } from '../model/box.ts';
import type { Job } from '../model/job.ts';
import type { Sheet } from '../model/layout.ts';
import { toTicks } from '../model/length.ts';
import { fault, type Faults } from './fault.ts';
import { indexBoxes, liesWithin, overlap } from './geometry/boxes.ts';
import { forbiddenBoxes, trimmedBox } from './geometry/sheet.ts';
import { lieAlike } from './geometry/turns.ts';
import type { PlacedPart } from './placed-parts.ts';

export function* positionFaults(job: Job, sheet: Sheet, placed: readonly PlacedPart[]): Faults {
  const usable = trimmedBox(job, sheet);
  const grid = toTicks(job.grid);
  const keepOutsNear = indexBoxes(forbiddenBoxes(job), 0);
  for (const { part, placement, index, bounds, claimed } of placed) {
    const { name, fixed } = part;
    if (fixed) {
      const inPlace = toTicks(fixed.x) === bounds.left && toTicks(fixed.y) === bounds.bottom;
      if (!inPlace || !lieAlike(fixed, placement))
        yield fault('fixed', `"${name}" is fixed but has moved`, index);
      continue;
    }
    if (part.rotations && !part.rotations.includes(placement.rotation)) {
      yield fault('orientation', `"${name}" may not lie at ${placement.rotation}°`, index);
    }
    if (placement.mirror && !part.mirror) yield fault('orientation', `"${name}" may not be mirrored`, index);
    const flips = part.flipOnly && part.mirror && (part.rotations?.includes(0) ?? true);
    if (flips && placement.rotation === (placement.mirror ? 0 : 180))
      yield fault('orientation', `"${name}" may only be flipped upside down`, index);
    if (grid && (bounds.left % grid || bounds.bottom % grid))
      yield fault('grid', `"${name}" is off the grid`, index);
    if (!claimed.every((box) => liesWithin(box, usable))) {
      yield fault('outside', `"${name}" crosses the ${job.margin ? 'margin' : 'edge'}`, index);
    }
    if (claimed.some((box) => keepOutsNear(box).length > 0)) {
      yield fault('blockage', `"${name}" lies on a blockage or outside the outline`, index);
    }
  }
}

export function* overlapFaults(job: Job, placed: readonly PlacedPart[]): Faults {
  const boxes: Box[] = [];
  const owners: PlacedPart[] = [];
  for (const one of placed) {
    for (const box of one.claimed) {
      boxes.push(box);
      owners.push(one);
    }
  }
  const neighboursOf = indexBoxes(boxes, toTicks(job.spacing));
  for (const one of placed) {
    let reported: Set<PlacedPart> | undefined;
    for (const box of one.claimed) {
      for (const neighbour of neighboursOf(box)) {
        const other = owners[neighbour];
        if (other.index <= one.index || (one.part.fixed && other.part.fixed) || reported?.has(other))
          continue;
        (reported ??= new Set()).add(other);
        const doOverlap = one.boxes.some((a) => other.boxes.some((b) => overlap(a, b)));
        const message = `"${one.part.name}" and "${other.part.name}" ${doOverlap ? 'overlap' : 'are too close'}`;
        yield fault('overlap', message, one.index, other.index);
      }
    }
  }
}
