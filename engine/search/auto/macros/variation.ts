import type { PlacedItem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import { posesShaped, type Design, type Slots } from './design.ts';
import type { Floorplan } from './trials.ts';
import type { Spread } from './global-placer.ts';
import { VARIATION } from './parameters.ts';

/** Gives the macros of one family a pose of one shape, drawn at random, about their centres. */
function turnFamily(
  { macros }: Design,
  slots: PlacedItem[],
  family: readonly number[],
  random: Random,
): void {
  const shape = random.pick(macros[family[0]].poses);
  for (const macro of family) {
    const slot = slots[macro];
    const before = macros[macro].poses[slot.pose];
    const [pose] = posesShaped(macros[macro], shape);
    if (before.width === shape.width && shape.boxes.length === 1) continue;
    slots[macro] = {
      ...slot,
      pose,
      x: slot.x + (before.width - shape.width) / 2,
      y: slot.y + (before.height - shape.height) / 2,
    };
  }
}

/** A start for a fresh trial, of which only the poses count. */
export function freshStart(design: Design, random: Random): Slots {
  const slots = design.macros.map(({ item }) => ({ item, pose: 0, x: 0, y: 0 }));
  for (const family of design.families) turnFamily(design, slots, family, random);
  return slots;
}

/** The same arrangement of macros and logic, mirrored or turned in the die. That finds the side that suits the I/O pins. */
function reflect(
  { die, macros }: Design,
  { slots, spread }: Floorplan,
  firstBody: number,
  random: Random,
): { slots: Slots; spread: Spread } {
  const symmetry = 1 + random.below(7);
  const image = (x: number, y: number): [number, number] => {
    const [across, up] = symmetry & 4 ? [y / die.height, x / die.width] : [x / die.width, y / die.height];
    return [die.width * (symmetry & 1 ? 1 - across : across), die.height * (symmetry & 2 ? 1 - up : up)];
  };
  const points = spread.points.slice();
  for (let at = 2 * firstBody; at < points.length; at += 2) points.set(image(points[at], points[at + 1]), at);
  const moved = slots.map((slot, macro) => {
    const { width, height } = macros[macro].poses[slot.pose];
    const [x, y] = image(slot.x + width / 2, slot.y + height / 2);
    return { ...slot, x: x - width / 2, y: y - height / 2 };
  });
  return { slots: moved, spread: { ...spread, points } };
}

/** A floorplan to melt and place again: as it is, reflected, or with a few macros changed. They may overlap. */
export function vary(
  design: Design,
  parent: Floorplan,
  firstBody: number,
  random: Random,
): { slots: Slots; spread: Spread } {
  const draw = random.fraction();
  if (draw < VARIATION.reflect) return reflect(design, parent, firstBody, random);
  const slots = [...parent.slots];
  if (draw < VARIATION.reflect + VARIATION.turn) {
    const family = random.pick(design.families);
    turnFamily(design, slots, random.fraction() < 0.5 ? family : [random.pick(family)], random);
  } else if (draw < VARIATION.reflect + VARIATION.turn + VARIATION.exchange) {
    const [first, second] = [random.below(slots.length), random.below(slots.length)];
    slots[first] = { ...slots[first], x: parent.slots[second].x, y: parent.slots[second].y };
    slots[second] = { ...slots[second], x: parent.slots[first].x, y: parent.slots[first].y };
  }
  return { slots, spread: parent.spread };
}
