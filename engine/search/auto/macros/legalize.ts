import { Edges } from '../../../objective/edges.ts';
import type { PlacedItem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import { nearestPlaces, placeAsArray } from './arrays.ts';
import { posesShaped, type Design, type Slots } from './design.ts';
import { Floor } from './floor.ts';
import { ARRAYS, MAX_FAMILY_FOR_ASSIGNMENT, TIDYING_PASSES, type LegalParameters } from './parameters.ts';
import { separate } from './separate.ts';

/** Lets like macros trade places, so that one that came late and was thrown far shifts its neighbours instead. */
function evenOut({ macros }: Design, floor: Floor, family: readonly number[], targets: Slots): void {
  const placed = family.flatMap((macro) => (floor.slots[macro] ? [{ macro, slot: floor.slots[macro] }] : []));
  if (placed.length < 2 || placed.length > MAX_FAMILY_FOR_ASSIGNMENT) return;
  const shape = macros[placed[0].macro].poses[placed[0].slot.pose];
  const alike = placed.filter(({ macro, slot }) => posesShaped(macros[macro], shape).includes(slot.pose));
  const places = alike.map(({ slot }) => slot);
  nearestPlaces(
    alike.map(({ macro }) => targets[macro]),
    places,
  ).forEach((place, index) =>
    floor.put(alike[index].macro, { ...places[index], x: places[place].x, y: places[place].y }),
  );
}

/** Slides each macro toward its nearest edge, the outer ones first, until it rests on the edge or on another. */
function slideToEdges({ macros, die, problem }: Design, floor: Floor): void {
  const edges = new Edges(die, problem.obstacles);
  const depthOf = (macro: number, { x, y, pose }: PlacedItem): number => {
    const { width, height } = macros[macro].poses[pose];
    return edges.depth(x, y, x + width, y + height);
  };
  const placed = floor.slots.flatMap((slot, macro) =>
    slot ? [{ macro, slot, depth: depthOf(macro, slot) }] : [],
  );
  for (const { macro, slot, depth } of placed.sort((a, b) => a.depth - b.depth)) {
    const moves = ([-1, 1] as const).flatMap((direction) => [
      { ...slot, x: slot.x + direction * floor.travel(macro, 0, direction) },
      { ...slot, y: slot.y + direction * floor.travel(macro, 1, direction) },
    ]);
    // Only a move that is all gain heads for the nearest edge.
    const inward = moves.find((move) => {
      const distance = Math.abs(move.x - slot.x) + Math.abs(move.y - slot.y);
      return distance > 0 && depth - depthOf(macro, move) >= distance;
    });
    if (inward) floor.put(macro, inward);
  }
}

/** Slides macros outwards over gaps of less than `share` of their side, which gathers the free room in the middle. */
function closeGaps({ macros, die }: Design, floor: Floor, share: number): void {
  for (const [axis, at, size] of [
    [0, 'x', 'width'],
    [1, 'y', 'height'],
  ] as const) {
    const placed = floor.slots.flatMap((slot, macro) => {
      const side = slot ? macros[macro].poses[slot.pose][size] : 0;
      return slot ? [{ macro, slot, side, offset: slot[at] + (side - die[size]) / 2 }] : [];
    });
    for (const { macro, slot, side, offset } of placed.sort(
      (a, b) => Math.abs(b.offset) - Math.abs(a.offset),
    )) {
      const direction = offset < 0 ? -1 : 1;
      const travel = floor.travel(macro, axis, direction);
      if (travel < share * side) floor.put(macro, { ...slot, [at]: slot[at] + direction * travel });
    }
  }
}

/** Legal places near the rough ones. A macro that finds no room has none. `stopped` only cuts the tidying short. */
export function legalize(
  design: Design,
  rough: Slots,
  parameters: LegalParameters,
  random: Random,
  stopped: () => boolean = () => false,
): (PlacedItem | undefined)[] {
  const { macros, families } = design;
  const floor = new Floor(design);
  const spread = parameters.separates ? separate(design, rough) : rough;
  // Growing outwards from one macro lets rows and columns carry on.
  const seed = random.pick(spread);
  const remoteness = (macro: number): number =>
    Math.abs(spread[macro].x - seed.x) + Math.abs(spread[macro].y - seed.y);
  const order: number[] = [];
  for (const family of families) {
    if (
      parameters.makesArrays &&
      family.length >= ARRAYS.minFamily &&
      family.length <= MAX_FAMILY_FOR_ASSIGNMENT
    )
      placeAsArray(design, floor, family, spread, parameters, random);
    for (const macro of family.toSorted((a, b) => remoteness(a) - remoteness(b))) {
      if (floor.slots[macro]) continue;
      order.push(macro);
      for (const pose of [spread[macro].pose, ...macros[macro].poses.keys()])
        if (!floor.slots[macro])
          floor.put(macro, floor.bestPlace(macro, { ...spread[macro], pose }, parameters));
    }
  }
  for (let pass = 0; pass < TIDYING_PASSES; pass++) {
    if (parameters.trades) for (const family of families) evenOut(design, floor, family, rough);
    for (const macro of order) {
      const slot = floor.slots[macro];
      if (slot && !stopped())
        floor.put(macro, floor.bestPlace(macro, { ...rough[macro], pose: slot.pose }, parameters) ?? slot);
    }
  }
  if (parameters.keepsToEdges) for (let pass = 0; pass < TIDYING_PASSES; pass++) slideToEdges(design, floor);
  if (parameters.closedGap > 0) closeGaps(design, floor, parameters.closedGap);
  return floor.slots;
}
