import { boundsOf, boxArea, boxAt, boxContains, boxesOverlap, growBox, type Box } from '../box.ts';
import { ioPads } from '../constraints/pin-access.ts';
import { usableBox } from '../container.ts';
import { orientationsOf, quantityOf, type Job, type Part } from '../job.ts';
import { toTicks } from '../length.ts';
import { unionOf } from '../region.ts';
import { placeShape, rectangleInTicks } from '../shape.ts';
import { obstacleBoxes } from './areas.ts';

/** Comparisons of boxes. Past them no layout counts as found. */
const MAX_WORK = 3e7;

/** The maximal free rectangles, of those large enough for a part. */
class FreeSpace {
  boxes: Box[];
  work = 0;
  readonly #leastSide: number;

  constructor(whole: Box, leastSide: number) {
    this.boxes = [whole];
    this.#leastSide = leastSide;
  }

  remove(taken: Box): void {
    if (this.work > MAX_WORK) this.boxes = [];
    const kept = this.boxes.filter((box) => !boxesOverlap(box, taken));
    const pieces = this.boxes
      .filter((box) => boxesOverlap(box, taken))
      .flatMap((box) => [
        { ...box, right: taken.left },
        { ...box, left: taken.right },
        { ...box, top: taken.bottom },
        { ...box, bottom: taken.top },
      ])
      .filter((box) => Math.min(box.right - box.left, box.top - box.bottom) >= this.#leastSide)
      .sort((a, b) => boxArea(b) - boxArea(a));
    this.work += this.boxes.length * (pieces.length + 1);
    for (const piece of pieces) if (!kept.some((box) => boxContains(box, piece))) kept.push(piece);
    this.boxes = kept;
  }
}

function padClearances(job: Job): Box[] {
  const reach = toTicks(job.pinClearance);
  if (reach === 0) return [];
  const points = ioPads(job).map(({ x, y }) => boxAt(toTicks(x), toTicks(y), 0, 0));
  return unionOf(points.map((point) => growBox(point, [reach, reach, reach, reach])));
}

/** Whether a quick, cautious packing places every part. If it does, the job has a layout. */
export function packsGreedily(job: Job): boolean {
  if (job.goal.kind !== 'outline') return true;
  const [spacing, grid] = [toTicks(job.spacing), toTicks(job.grid) || 1];
  const claimsOf = (part: Part): Box[] =>
    orientationsOf(part).map((orientation) =>
      boundsOf(placeShape(part, { x: 0, y: 0, ...orientation }).claimed),
    );
  const items = job.parts
    .filter(({ fixed }) => !fixed)
    .map((part) => ({ part, claims: claimsOf(part) }))
    .sort((a, b) => boxArea(b.claims[0]) - boxArea(a.claims[0]));
  const leastSide = items.reduce(
    (least, { claims: [box] }) => Math.min(least, box.right - box.left, box.top - box.bottom),
    Infinity,
  );
  const space = new FreeSpace(usableBox(job, job.goal), leastSide);
  const spaced = (box: Box): Box => growBox(box, [spacing, spacing, spacing, spacing]);
  for (const box of [...obstacleBoxes(job).map(spaced), ...padClearances(job)]) space.remove(box);

  const place = (claims: readonly Box[], within: readonly Box[]): boolean => {
    let best: Box | undefined;
    for (const free of space.boxes) {
      for (const room of within) {
        for (const claim of claims) {
          const x = Math.ceil((Math.max(free.left, room.left) - claim.left) / grid) * grid + claim.left;
          const y =
            Math.ceil((Math.max(free.bottom, room.bottom) - claim.bottom) / grid) * grid + claim.bottom;
          const box = boxAt(x, y, claim.right - claim.left, claim.top - claim.bottom);
          if (best && (best.top - box.top || best.left - box.left) <= 0) continue;
          if (boxContains(free, box) && boxContains(room, box)) best = box;
        }
      }
    }
    if (best) space.remove(spaced(best));
    return best !== undefined;
  };
  const placeAll = (some: typeof items, within: readonly Box[]): boolean =>
    some.every(({ part, claims }) =>
      Array.from({ length: quantityOf(part) }).every(() => place(claims, within)),
    );
  const fences = job.regions?.filter(({ kind }) => kind === 'fence') ?? [];
  for (const { name, boxes } of fences) {
    if (
      !placeAll(
        items.filter(({ part }) => part.region === name),
        boxes.map(rectangleInTicks),
      )
    )
      return false;
    for (const box of boxes) space.remove(rectangleInTicks(box));
  }
  const loose = items.filter(({ part }) => !fences.some(({ name }) => name === part.region));
  return placeAll(loose, [usableBox(job, job.goal)]);
}
