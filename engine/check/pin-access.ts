import { ioPads } from '../model/constraints/pin-access.ts';
import { groupBy } from '../model/group-by.ts';
import type { Job } from '../model/job.ts';
import { toTicks } from '../model/length.ts';
import { fault, type Faults } from './fault.ts';
import { boxOf, indexBoxes } from './geometry/boxes.ts';
import { pinPoint } from './geometry/shapes.ts';
import type { PlacedPart } from './placed-parts.ts';

export function* pinClearanceFaults(job: Job, placed: readonly PlacedPart[]): Faults {
  const [pads, clearance] = [ioPads(job), toTicks(job.pinClearance)];
  if (clearance === 0 || pads.length === 0) return;
  const points = pads.map(({ x, y }) => boxOf([x, y, 0, 0]));
  const padsNear = indexBoxes(points, clearance);
  for (const { part, boxes, index } of placed) {
    if (part.fixed) continue;
    const blocked = boxes.flatMap((box) =>
      padsNear(box).filter((pad) => {
        const { left: x, bottom: y } = points[pad];
        const [across, up] = [
          Math.max(0, box.left - x, x - box.right),
          Math.max(0, box.bottom - y, y - box.top),
        ];
        return across * across + up * up < clearance * clearance;
      }),
    );
    if (blocked.length > 0)
      yield fault('blockage', `"${part.name}" is too close to the I/O pin "${pads[blocked[0]].name}"`, index);
  }
}

/** In percent, of the parts' pins that lie on a layer with tracks. */
export function pinsOnTracks({ tracks = [] }: Job, placed: readonly PlacedPart[]): number | undefined {
  const byLayer = groupBy(tracks, ({ layer }) => layer);
  let [pins, onTrack] = [0, 0];
  for (const { part, shape, placement } of placed) {
    for (const pin of part.pins ?? []) {
      const sets = byLayer.get(pin.layer ?? '');
      if (!sets) continue;
      const point = pinPoint(pin, shape, placement);
      const isOn = sets.some(({ axis, start, step, count }) => {
        const track = (point[axis === 'x' ? 0 : 1] - toTicks(start)) / toTicks(step);
        return Number.isInteger(track) && track >= 0 && track < count;
      });
      pins++;
      if (isOn) onTrack++;
    }
  }
  return pins > 0 ? (100 * onTrack) / pins : undefined;
}
