import { boxAt, boxContains, boxesOverlap, growBox, shiftBox, type Box } from '../../../model/box.ts';
import { unionOf } from '../../../model/region.ts';
import { keepsFences } from '../../../problem/arranged.ts';
import type { PlacedItem, Pose, Problem } from '../../../problem/problem.ts';
import { poseOf } from '../../../problem/soft-poses.ts';
import type { TrackFit } from '../../../problem/track-fits.ts';
import { limitsOf } from '../../../problem/zones.ts';

/** The farthest that a coordinate can be below the next one that fits. */
function slackOf(fit: TrackFit | undefined): number {
  if (!fit) return 0;
  const { period, phases } = fit;
  return phases.reduce(
    (most, phase, index) => Math.max(most, (phases[index + 1] ?? phases[0] + period) - phase - 1),
    0,
  );
}

/**
 * The problem with every macro so much larger, to the right and above, that it can always shift onto its tracks.
 * `channels` add to that, across and up.
 */
export function withRoomForTracks(problem: Problem, channels: readonly number[] = [0, 0]): Problem {
  const items = problem.items.map((item) => {
    const limits = limitsOf(item, problem.target);
    // Flips of a macro stay interchangeable only if they take the same room.
    const poses = item.poses.map((pose): Pose => {
      const alike = item.poses.filter(({ width, height }) => width === pose.width && height === pose.height);
      const [across, up] = [0, 1].map(
        (axis) => Math.max(...alike.map(({ trackFit }) => slackOf(trackFit?.[axis]))) + channels[axis],
      );
      const [width, height] = [pose.width + across, pose.height + up];
      if (across + up === 0 || !boxContains(limits, boxAt(limits.left, limits.bottom, width, height)))
        return pose;
      return {
        ...pose,
        width,
        height,
        boxes: unionOf(pose.boxes.map((box) => growBox(box, [0, 0, across, up]))),
      };
    });
    return { ...item, poses };
  });
  return { ...problem, items };
}

/** The next coordinate that fits, the one before it, and at last `at` itself. */
function choices(at: number, fit: TrackFit | undefined): number[] {
  if (!fit) return [at];
  const { period, phases } = fit;
  const base = at - (at % period);
  const all = [base - period, base, base + period].flatMap((start) => phases.map((phase) => start + phase));
  const next = all.findIndex((coordinate) => coordinate >= at);
  return all[next] === at ? [at] : [all[next], all[next - 1], at];
}

/** Shifts each macro onto its tracks, where there is room. There always is in a packing of `withRoomForTracks`. */
export function snapToTracks(problem: Problem, placed: readonly PlacedItem[]): PlacedItem[] {
  const boxesOf = (one: PlacedItem): Box[] =>
    poseOf(problem, one).boxes.map((box) => shiftBox(box, one.x, one.y));
  const snapped = [...placed];
  const taken = placed.map(boxesOf);
  const hasRoom = (index: number, one: PlacedItem): boolean =>
    keepsFences(problem, one) &&
    boxesOf(one).every((box) => {
      const isHit = (other: Box): boolean => boxesOverlap(box, other);
      return (
        !problem.obstacles.some(isHit) && taken.every((boxes, owner) => owner === index || !boxes.some(isHit))
      );
    });
  // The far ones go first, which makes way for the others.
  for (const index of [...placed.keys()].sort(
    (a, b) => placed[b].x + placed[b].y - placed[a].x - placed[a].y,
  )) {
    const one = placed[index];
    const fit = problem.items[one.item].poses[one.pose].trackFit;
    if (!fit?.[0] && !fit?.[1]) continue;
    const moves = choices(one.x, fit[0]).flatMap((x) =>
      choices(one.y, fit[1]).map((y) => ({ ...one, x, y })),
    );
    snapped[index] = moves.find((move) => hasRoom(index, move)) ?? one;
    taken[index] = boxesOf(snapped[index]);
  }
  return snapped;
}
