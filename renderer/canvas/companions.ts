import type { Group } from '../../engine/model/constraints/groups.ts';
import type { Symmetry } from '../../engine/model/constraints/symmetry.ts';
import { boundsOf } from '../../engine/model/box.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Placement } from '../../engine/model/layout.ts';
import { fromTicks } from '../../engine/model/length.ts';
import { mirrorPlacement } from '../../engine/model/mirror.ts';
import type { Move } from './edited-layout.ts';
import type { Scene, Shown } from './scene.ts';

/** The parts in the pieces that they move in: a whole group, or one part. */
export function piecesOf(scene: Scene, shown: readonly Shown[]): Shown[][] {
  const pieces = new Map<unknown, Shown[]>();
  for (const one of shown) {
    const names = scene.matesOf(one.placed.part.name);
    if (pieces.has(names)) continue;
    const mates = (names ?? []).flatMap((name) => scene.named(name) ?? []);
    const others = mates.filter(({ frame, placed }) => frame === one.frame && placed !== one.placed);
    pieces.set(names ?? one, [one, ...others]);
  }
  return [...pieces.values()];
}

/** Where a pair's mirror line lies at present, in the job's unit. */
function mirrorLine({ axis, at }: Symmetry, pair: readonly Shown[]): number {
  const { left, bottom, right, top } = boundsOf(pair.map(({ placed }) => placed.bounds));
  return at ?? fromTicks(axis === 'x' ? left + right : bottom + top) / 2;
}

/** Adds the moves of the mirror images of the moved parts. */
export function withMirrorImages(
  scene: Scene,
  moves: readonly Move[],
  { keepsLines = true } = {},
): readonly Move[] {
  const { symmetries = [] } = scene.job;
  if (symmetries.length === 0) return moves;
  const moved = new Map(moves.map((move) => [move.placed.part.name, move]));
  const all = [...moves];
  for (const symmetry of symmetries) {
    const leader = moved.get(symmetry.parts[0]) ?? moved.get(symmetry.parts[1]);
    const other = symmetry.parts.find((name) => !moved.has(name));
    const follower = other === undefined ? undefined : scene.named(other);
    if (!leader || !follower || follower.placed.part.fixed) continue;
    const { part, placement } = follower.placed;
    // A line that may lie anywhere stays where it is, so that the pair opens and closes about it.
    const at = keepsLines ? mirrorLine(symmetry, [leader, follower]) : symmetry.at;
    const to = mirrorPlacement({ ...symmetry, at }, leader.placed.part, leader.to, part, placement);
    if (to) all.push({ ...follower, to });
  }
  return all;
}

/** The job with the groups of the moved parts holding their new arrangement. */
export function regrouped(job: Job, moves: readonly Move[], placements: readonly Placement[]): Job {
  const moved = new Set(moves.map(({ to }) => to.part));
  const isTouched = ({ members }: Group): boolean => members.some(({ part }) => moved.has(part));
  if (!job.groups?.some(isTouched)) return job;
  const places = new Map(placements.map((placement) => [placement.part, placement]));
  const groups = job.groups.map((group) =>
    isTouched(group) ? { ...group, members: group.members.map((one) => places.get(one.part) ?? one) } : group,
  );
  return { ...job, groups };
}
