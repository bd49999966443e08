import type { LogicProblem } from '../../../problem/logic.ts';
import { Random } from '../../toolkit/random.ts';
import { coarsen, contract } from './coarsen.ts';
import type { Design } from './design.ts';
import { GlobalPlacer } from './global-placer.ts';
import { flatLevel, type Level } from './level.ts';
import { CLUSTERING, SURVEY } from './parameters.ts';

/** A new number for each cluster, such that neighbours on the die are neighbours in memory. */
function numbersByPlace({ die }: Design, places: Float32Array): Int32Array {
  const lineOf = (at: number, side: number): number => Math.floor((SURVEY.tiles * at) / side);
  const tiles = new Int32Array(places.length / 2).map(
    (_, cluster) =>
      lineOf(places[2 * cluster + 1], die.height) * SURVEY.tiles + lineOf(places[2 * cluster], die.width),
  );
  const numbers = new Int32Array(tiles.length);
  Int32Array.from(tiles.keys())
    .sort((a, b) => tiles[a] - tiles[b] || a - b)
    .forEach((cluster, number) => (numbers[cluster] = number));
  return numbers;
}

/**
 * The finest level, with the places that one quick descent gives its clusters. The netlist alone cannot tell a
 * buffer in the middle of a long wire from one beside its driver; clustered by it, the logic places a tenth worse.
 */
export function surveyedLevel(design: Design, logic: LogicProblem): Level {
  const { level } = coarsen(flatLevel(design, logic), CLUSTERING.finest);
  if (level.areas.length <= CLUSTERING.coarse) return level;
  const start = design.macros.map(({ item }) => ({ item, pose: 0, x: 0, y: 0 }));
  const placer = new GlobalPlacer(design, logic, level, SURVEY.maxBins);
  const rough = placer.placeTogether(start, SURVEY.mixed, new Random(0), () => false);
  if (!rough) return level;
  const first = 2 * level.terminals.length;
  const places = rough.spread.points.slice(first, first + 2 * level.areas.length);
  return contract({ ...level, places }, numbersByPlace(design, places));
}
