import { boxAt, boxesOverlap, type Box } from '../../../model/box.ts';
import type { Size } from '../../../model/orientation.ts';
import type { PlacedItem } from '../../../problem/problem.ts';
import { cheapestAssignment } from '../../toolkit/assignment.ts';
import type { Random } from '../../toolkit/random.ts';
import { posesShaped, type Design, type Slots } from './design.ts';
import type { Floor } from './floor.ts';
import { ARRAYS, type LegalParameters } from './parameters.ts';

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

/** Equally spaced lines along one axis. */
interface Lines {
  readonly start: number;
  readonly pitch: number;
}

/**
 * Lines that pass close to the wanted coordinates, and are flush with an end of `span` that macros are near. If
 * macros are near both, `stretches` spreads what is left over between the lines, instead of leaving one wide gap.
 */
function linesFor(
  wanted: readonly number[],
  size: number,
  [low, high]: readonly [number, number],
  stretches: boolean,
  random: Random,
): Lines {
  const nearLow = wanted.filter((at) => at < low + size / 2).length;
  const nearHigh = wanted.filter((at) => at > high - 1.5 * size).length;
  const gaps = Math.floor((high - low) / size) - 1;
  if (stretches && nearLow + nearHigh > 0 && gaps > 0)
    return { start: low, pitch: Math.floor((high - low - size) / gaps) };
  const draw = random.fraction() * (nearLow + nearHigh + ARRAYS.freePhaseOdds);
  if (draw < nearLow + nearHigh) return { start: draw < nearLow ? low : high - size, pitch: size };
  const misfit = (start: number): number =>
    wanted.reduce((sum, at) => sum + Math.abs(at - start - size * Math.round((at - start) / size)), 0);
  const starts = Array.from({ length: ARRAYS.phasesTried }, () => Math.round(random.pick(wanted)));
  return {
    start: starts.reduce((best, start) => (misfit(start) < misfit(best) ? start : best)),
    pitch: size,
  };
}

/** The die, less the barriers along its edges that the targets run into, such as the clearance of a row of I/O pins. */
function spansOf(
  die: Size,
  shape: Size,
  barriers: readonly Box[],
  targets: readonly Place[],
): [[number, number], [number, number]] {
  const [across, up]: [number, number][] = [
    [0, die.width],
    [0, die.height],
  ];
  for (const barrier of barriers) {
    const { left, bottom, right, top } = barrier;
    if (!targets.some(({ x, y }) => boxesOverlap(barrier, boxAt(x, y, shape.width, shape.height)))) continue;
    if (left <= 0 && right < shape.width) across[0] = Math.max(across[0], right);
    if (right >= die.width && left > die.width - shape.width) across[1] = Math.min(across[1], left);
    if (bottom <= 0 && top < shape.height) up[0] = Math.max(up[0], top);
    if (top >= die.height && bottom > die.height - shape.height) up[1] = Math.min(up[1], bottom);
  }
  return [across, up];
}

/** The share of a tent of this radius that lies between 0 and `side`. */
function shareInside(centre: number, radius: number, side: number): number {
  const beyond = (gap: number): number => (gap >= radius ? 0 : ((1 - gap / radius) * (1 - gap / radius)) / 2);
  return 1 - beyond(centre) - beyond(side - centre);
}

/**
 * The places around which the targets lie thickest. Together they have a smooth border and no holes. A cell placer
 * fills every hole with cells, whether or not they belong there.
 */
function thickestPlaces(
  die: Size,
  shape: Size,
  places: readonly Place[],
  targets: readonly Place[],
  { arrayBlur, edgeAffinity }: LegalParameters,
): Place[] {
  const radius = Math.max(shape.width, shape.height, arrayBlur * Math.sqrt(shape.width * shape.height));
  const tent = (offset: number): number => Math.max(0, 1 - Math.abs(offset) / radius);
  const scored = places.map((place) => {
    const inside =
      shareInside(place.x + shape.width / 2, radius, die.width) *
      shareInside(place.y + shape.height / 2, radius, die.height);
    const mass = targets.reduce((sum, { x, y }) => sum + tent(x - place.x) * tent(y - place.y), 0);
    return { place, thickness: (mass / inside) * (1 + edgeAffinity * (1 - inside)) };
  });
  return scored
    .sort((a, b) => b.thickness - a.thickness)
    .slice(0, targets.length)
    .map(({ place }) => place);
}

/** Puts a family on one lattice of abutting places, as near to its targets as may be, if there are enough of them. */
export function placeAsArray(
  { macros, die }: Design,
  floor: Floor,
  family: readonly number[],
  targets: Slots,
  parameters: LegalParameters,
  random: Random,
): void {
  const [first] = family;
  const shape = macros[first].poses[targets[first].pose];
  const members = family.filter((macro) => posesShaped(macros[macro], shape).includes(targets[macro].pose));
  const wanted = members.map((macro) => targets[macro]);
  const spans = spansOf(die, shape, macros[first].barriers, wanted);
  const columns = linesFor(
    wanted.map(({ x }) => x),
    shape.width,
    spans[0],
    parameters.stretchesColumns,
    random,
  );
  const rows = linesFor(
    wanted.map(({ y }) => y),
    shape.height,
    spans[1],
    parameters.stretchesRows,
    random,
  );
  const seen = new Set<string>();
  const places: Place[] = [];
  for (const { x, y } of wanted) {
    const [column, row] = [
      Math.round((x - columns.start) / columns.pitch),
      Math.round((y - rows.start) / rows.pitch),
    ];
    for (let across = column - ARRAYS.reach; across <= column + ARRAYS.reach; across++) {
      for (let up = row - ARRAYS.reach; up <= row + ARRAYS.reach; up++) {
        if (seen.size === seen.add(`${across} ${up}`).size) continue;
        const place = {
          ...targets[first],
          x: columns.start + across * columns.pitch,
          y: rows.start + up * rows.pitch,
        };
        if (floor.hasRoom(first, place)) places.push(place);
      }
    }
  }
  if (places.length < members.length) return;
  const chosen = parameters.arrayBlur > 0 ? thickestPlaces(die, shape, places, wanted, parameters) : places;
  nearestPlaces(wanted, chosen).forEach((place, index) =>
    floor.put(members[index], { ...wanted[index], x: chosen[place].x, y: chosen[place].y }),
  );
}
