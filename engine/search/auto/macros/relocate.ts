import { boxAt, boxesOverlap, type Box } from '../../../model/box.ts';
import type { PlacedItem, Pose } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import type { Design, Slots } from './design.ts';
import { Floor } from './floor.ts';
import type { GlobalPlacer, Spread } from './global-placer.ts';
import { MAX_FAMILY_FOR_ASSIGNMENT, RELOCATION } from './parameters.ts';

/** The free places next to the macros of a family, in line with them. */
function vacanciesOf(design: Design, slots: Slots, family: readonly number[]): PlacedItem[] {
  const floor = new Floor(design);
  slots.forEach((slot, macro) => floor.put(macro, slot));
  const found = new Map<string, PlacedItem>();
  for (const macro of family) {
    const slot = slots[macro];
    const shape = design.macros[macro].poses[slot.pose];
    for (const [at, size] of [
      ['x', shape.width],
      ['y', shape.height],
    ] as const) {
      for (const direction of [-1, 1]) {
        // Where the family's lines are further apart than its macros are wide, the next line is used.
        const steps = family
          .map((other) => direction * (slots[other][at] - slot[at]))
          .filter((step) => step >= size && step < RELOCATION.maxPitch * size);
        const place = {
          ...slot,
          [at]: slot[at] + direction * (steps.length > 0 ? Math.min(...steps) : size),
        };
        if (floor.hasRoom(macro, place)) found.set(`${place.x} ${place.y}`, place);
      }
    }
  }
  return [...found.values()];
}

/**
 * Moves macros of one family into a few free places, and leaves all else as it is. The pressure of the cells says
 * which places they can spare, and which they would like to have; macros in between shift along.
 */
export function relocate(
  design: Design,
  placer: GlobalPlacer,
  slots: Slots,
  spread: Spread,
  random: Random,
): Slots | undefined {
  const { macros, families } = design;
  const family = families[random.pick(macros).family];
  if (family.length > MAX_FAMILY_FOR_ASSIGNMENT) return undefined;
  const shapeOf = ({ item, pose }: PlacedItem): Pose => design.problem.items[item].poses[pose];
  const boxOf = (place: PlacedItem): Box =>
    boxAt(place.x, place.y, shapeOf(place).width, shapeOf(place).height);
  const trust = random.between(RELOCATION.minTrust, RELOCATION.maxTrust);
  const priceOf = (place: PlacedItem): number => trust * placer.priceOfCovering(spread, boxOf(place));
  const points = spread.points.slice();
  slots.forEach((slot, macro) => placer.macroNets.movePins(points, macro, slot));
  const vacancies = vacanciesOf(design, slots, family);
  const costs = placer.macroNets.costsOfMoving(points, slots, family, vacancies, priceOf);
  const ranked = [...vacancies.keys()].sort((a, b) => costs[a] - costs[b]).map((index) => vacancies[index]);
  const chosen: PlacedItem[] = [];
  for (
    let draws = 1 + random.below(Math.ceil(RELOCATION.maxShare * family.length));
    draws > 0 && ranked.length > 0;
    draws--
  ) {
    const place =
      ranked[Math.floor(ranked.length * RELOCATION.drawnShare * random.fraction() * random.fraction())];
    if (!chosen.some((other) => boxesOverlap(boxOf(other), boxOf(place)))) chosen.push(place);
  }
  return chosen.length > 0 ? placer.macroNets.fill(points, slots, family, chosen, priceOf) : undefined;
}
