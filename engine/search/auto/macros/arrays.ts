import type { PlacedItem } from '../../../problem/problem.ts';
import { cheapestAssignment } from '../../toolkit/assignment.ts';
import type { Random } from '../../toolkit/random.ts';
import { posesShaped, type Design, type Slots } from './design.ts';
import type { Floor } from './floor.ts';
import { ARRAYS } from './parameters.ts';

type Place = Pick<PlacedItem, 'x' | 'y'>;

/** Which of the places each target gets, for the least sum of squared distances. */
export function nearestPlaces(targets: readonly Place[], places: readonly Place[]): Int32Array {
  const costs = new Float64Array(targets.length * places.length);
  let at = 0;
  for (const target of targets)
    for (const { x, y } of places)
      costs[at++] = (x - target.x) * (x - target.x) + (y - target.y) * (y - target.y);
  return cheapestAssignment(costs, targets.length, places.length);
}

/** Where lines of this pitch begin, to pass close to the wanted coordinates. They are flush with an edge that macros are near. */
function phaseOf(wanted: readonly number[], pitch: number, side: number, random: Random): number {
  const nearLow = wanted.filter((at) => at < pitch / 2).length;
  const nearHigh = wanted.filter((at) => at > side - 1.5 * pitch).length;
  const draw = random.fraction() * (nearLow + nearHigh + ARRAYS.freePhaseOdds);
  if (draw < nearLow) return 0;
  if (draw < nearLow + nearHigh) return side % pitch;
  const misfit = (phase: number): number =>
    wanted.reduce((sum, at) => sum + Math.abs(at - phase - pitch * Math.round((at - phase) / pitch)), 0);
  const phases = Array.from(
    { length: ARRAYS.phasesTried },
    () => Math.max(0, Math.round(random.pick(wanted))) % pitch,
  );
  return phases.reduce((best, phase) => (misfit(phase) < misfit(best) ? phase : best));
}

/** Puts a family on one lattice of abutting places, as near to its targets as may be, if there are enough of them. */
export function placeAsArray(
  { macros, die }: Design,
  floor: Floor,
  family: readonly number[],
  targets: Slots,
  random: Random,
): void {
  const [first] = family;
  const shape = macros[first].poses[targets[first].pose];
  const members = family.filter((macro) => posesShaped(macros[macro], shape).includes(targets[macro].pose));
  const wanted = members.map((macro) => targets[macro]);
  const startX = phaseOf(
    wanted.map(({ x }) => x),
    shape.width,
    die.width,
    random,
  );
  const startY = phaseOf(
    wanted.map(({ y }) => y),
    shape.height,
    die.height,
    random,
  );
  const seen = new Set<string>();
  const places: Place[] = [];
  for (const { x, y } of wanted) {
    const [column, row] = [Math.round((x - startX) / shape.width), Math.round((y - startY) / shape.height)];
    for (let across = column - ARRAYS.reach; across <= column + ARRAYS.reach; across++) {
      for (let up = row - ARRAYS.reach; up <= row + ARRAYS.reach; up++) {
        if (seen.size === seen.add(`${across} ${up}`).size) continue;
        const place = { ...targets[first], x: startX + across * shape.width, y: startY + up * shape.height };
        if (floor.hasRoom(first, place)) places.push(place);
      }
    }
  }
  if (places.length < members.length) return;
  nearestPlaces(wanted, places).forEach((place, index) =>
    floor.put(members[index], { ...wanted[index], x: places[place].x, y: places[place].y }),
  );
}
