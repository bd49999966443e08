import { boxAt, boxContains, shiftBox } from '../model/box.ts';
import type { Job } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';
import { toTicks } from '../model/length.ts';
import { neighbourFinder } from '../model/neighbours.ts';
import { orientSize } from '../model/orientation.ts';
import { placeShape, type Position } from '../model/shape.ts';
import { unionOf } from '../model/region.ts';
import { keepsFences, keepsPairs } from './arranged.ts';
import { compile, type Compiled } from './compile.ts';
import { cuttingPacking } from './cutting-packing.ts';
import type { Member } from './members.ts';
import type { PackedSheet, Packing, PlacedItem, Problem } from './problem.ts';
import { poseOf, sizeNearWidth } from './soft-poses.ts';

/** Only one of several orientations that look alike is kept as a pose, so this matches by look. */
function poseFor({ part, shape, claims }: Member, { rotation, mirror }: Position): number {
  const exact = claims.findIndex(
    ({ orientation }) => orientation.rotation === rotation && orientation.mirror === mirror,
  );
  if (exact >= 0) return exact;
  const look = (position: Omit<Position, 'x' | 'y'>): string =>
    JSON.stringify(unionOf(placeShape(part, { x: 0, y: 0, ...position }, shape).claimed));
  const wanted = look({ rotation, mirror });
  return claims.findIndex(({ orientation }) => look(orientation) === wanted);
}

function isClear(problem: Problem, { bin, placed }: PackedSheet): boolean {
  const { obstacles, target } = problem;
  if (!keepsPairs(problem, placed) || !placed.every((one) => keepsFences(problem, one))) return false;
  const size = target.kind === 'sheets' ? target.bins[bin] : target;
  const room = boxAt(
    0,
    0,
    'width' in size ? size.width : Infinity,
    'height' in size ? size.height : Infinity,
  );
  const boxes = placed.flatMap((one) => poseOf(problem, one).boxes.map((box) => shiftBox(box, one.x, one.y)));
  const overlapping = neighbourFinder([...boxes, ...obstacles], 0);
  return boxes.every((box) => boxContains(room, box) && overlapping(box).length === 1);
}

/** A layout with every part slid down to the lattice. A part that the problem has no pose for takes `otherPose`, or is left out. */
export function nearestPacking(
  { problem, members, lattice }: Compiled,
  layout: Layout,
  otherPose: number = -1,
): { packing: Packing; lacksPose: boolean } {
  const owners = new Map(
    members.flatMap((group, item) => group.map((member) => [member.part.name, { item, member }])),
  );
  const packing: PackedSheet[] = [];
  let lacksPose = false;
  for (const sheet of layout.sheets) {
    const placed: PlacedItem[] = [];
    for (const placement of sheet.placements) {
      const owner = owners.get(placement.part);
      if (!owner) continue;
      const ownPose = poseFor(owner.member, placement);
      const pose = ownPose < 0 ? otherPose : ownPose;
      lacksPose ||= ownPose < 0;
      if (pose < 0) continue;
      const { offset, soft } = owner.member.claims[pose];
      const [x, y] = lattice
        .point([toTicks(placement.x) - offset[0], toTicks(placement.y) - offset[1]])
        .map(Math.floor);
      const size =
        soft && orientSize({ width: placement.width ?? 0, height: placement.height ?? 0 }, placement);
      const width = size && Math.floor((toTicks(size.width) + soft.padding.width) / lattice.step);
      const sized = width !== undefined && {
        size: sizeNearWidth(problem.items[owner.item].poses[pose], width),
      };
      placed.push({ item: owner.item, pose, x, y, ...sized });
    }
    packing.push({ bin: 0, placed });
  }
  return { packing, lacksPose };
}

/**
 * A valid layout as a packing, where the problem can express it. Sliding every part down to the lattice makes
 * no overlap, unless shapes were rounded outwards to a grid.
 */
export function fromLayout(compiled: Compiled, layout: Layout): Packing | undefined {
  const { problem } = compiled;
  const nearest = problem.target.kind === 'sheets' ? undefined : nearestPacking(compiled, layout);
  const packing = nearest ? nearest.packing : cuttingPacking(compiled, layout, poseFor);
  if (!packing || nearest?.lacksPose) return undefined;
  const isSound = problem.exact || (!problem.guillotine && packing.every((sheet) => isClear(problem, sheet)));
  return isSound ? packing : undefined;
}

/** The problem of making a rough layout legal. */
export function compileRough(job: Job, layout: Layout): Compiled {
  const positions = layout.sheets.flatMap(({ placements }) =>
    placements.flatMap(({ x, y }) => [toTicks(x), toTicks(y)]),
  );
  const compiled = compile(job, positions);
  const rough = nearestPacking(compiled, layout, 0).packing.flatMap(({ placed }) => placed);
  return { ...compiled, problem: { ...compiled.problem, rough } };
}
