import { containerRank } from '../../../objective/container-rank.ts';
import { singleSheet } from '../../../problem/measure.ts';
import type { Packing, PlacedItem, Problem } from '../../../problem/problem.ts';
import { refuseAllBut } from '../../refusals.ts';
import type { Search, SolveContext } from '../../search.ts';
import { designOf, type Design, type Slots } from './design.ts';
import { legalize } from './legalize.ts';
import { LEAST_MOVEMENT, LEGALIZING_TRIES } from './parameters.ts';
import { snapToTracks, withRoomForTracks } from './tracks.ts';

/** A side that the goal leaves open is as long as any layout could need. */
function designWithin(problem: Problem): Design {
  const { target, items, rough = [], obstacles } = problem;
  const reach = [
    ...rough.map(({ x, y }) => Math.max(x, y)),
    ...obstacles.map(({ right, top }) => Math.max(right, top)),
  ].reduce((most, at) => Math.max(most, at), 0);
  const open = Math.ceil(
    items.reduce(
      (sum, { count, poses: [{ width, height }] }) => sum + count * Math.max(width, height),
      reach,
    ),
  );
  return designOf(problem, {
    width: 'width' in target ? target.width : open,
    height: 'height' in target ? target.height : open,
  });
}

/** Macros without a rough place aim for the lower-left corner. */
function targetsOf({ macros, problem }: Design): Slots {
  const waiting = problem.items.map((): PlacedItem[] => []);
  for (const one of (problem.rough ?? []).toReversed()) waiting[one.item].push(one);
  return macros.map(({ item }) => waiting[item].pop() ?? { item, pose: 0, x: 0, y: 0 });
}

function movementOf({ rough = [], items }: Problem, [{ placed }]: Packing): number {
  const waiting = items.map((): PlacedItem[] => []);
  for (const one of placed.toReversed()) waiting[one.item].push(one);
  return rough.reduce((sum, { item, x, y }) => {
    const moved = waiting[item].pop();
    return moved ? sum + Math.abs(moved.x - x) + Math.abs(moved.y - y) : sum;
  }, 0);
}

function attempt(design: Design, separates: boolean, { random, stopped }: SolveContext): PlacedItem[] {
  const slots = legalize(design, targetsOf(design), { ...LEAST_MOVEMENT, separates }, random, stopped);
  return slots.filter((slot) => slot !== undefined);
}

/** Makes a rough placement legal. Fewer macros off their tracks count before less movement. */
export const search: Search<number, undefined> = {
  refusal: (problem) =>
    refuseAllBut(problem, [
      'area',
      'strip',
      'outline',
      'shapes',
      'obstacles',
      'wires',
      'logic',
      'tracks',
      'regions',
    ]),
  rank(problem, packing) {
    const isOffTrack = ({ item, pose, x, y }: PlacedItem): boolean =>
      problem.items[item].poses[pose].trackFit?.some(
        (fit, axis) => fit && !fit.phases.includes((axis === 0 ? x : y) % fit.period),
      ) ?? false;
    return [
      containerRank(problem, packing)[0],
      packing[0].placed.filter(isOffTrack).length,
      movementOf(problem, packing),
    ];
  },
  plan() {
    let tries = 0;
    return { next: () => (tries < LEGALIZING_TRIES ? tries++ : undefined), learn() {} };
  },
  solver(problem) {
    const designs = [designWithin(problem), designWithin(withRoomForTracks(problem))];
    return {
      solve(tried, context) {
        context.offer(
          singleSheet(snapToTracks(problem, attempt(designs[tried % 2], tried % 4 < 2, context))),
        );
        return undefined;
      },
    };
  },
};
