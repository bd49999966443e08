import { boxesOverlap, shiftBox, type Box } from '../../../model/box.ts';
import type { PlacedItem, Pose } from '../../../problem/problem.ts';
import type { Design } from './design.ts';
import type { LegalParameters } from './parameters.ts';

/** A box that is in the way, and the family of the macro that it belongs to, if any. */
interface Body extends Box {
  readonly family: number;
}

const AXES = [
  { low: 'left', high: 'right', size: 'width' },
  { low: 'bottom', high: 'top', size: 'height' },
] as const;

/** A die with some of its macros in legal places. */
export class Floor {
  readonly slots: (PlacedItem | undefined)[];
  readonly #design: Design;
  readonly #bodies: (readonly Body[])[];

  constructor(design: Design) {
    this.#design = design;
    this.slots = design.macros.map(() => undefined);
    this.#bodies = design.macros.map(() => []);
  }

  put(macro: number, slot: PlacedItem | undefined): void {
    const { poses, family } = this.#design.macros[macro];
    this.slots[macro] = slot;
    this.#bodies[macro] = slot
      ? poses[slot.pose].boxes.map(({ left, bottom, right, top }) => ({
          left: left + slot.x,
          bottom: bottom + slot.y,
          right: right + slot.x,
          top: top + slot.y,
          family,
        }))
      : [];
  }

  /** Whether the macro could move there. */
  hasRoom(macro: number, { x, y, pose }: PlacedItem): boolean {
    const { die, macros } = this.#design;
    const { width, height, boxes } = macros[macro].poses[pose];
    if (x < 0 || y < 0 || x + width > die.width || y + height > die.height) return false;
    return boxes.every((box) => this.#bodiesIn(macro, shiftBox(box, x, y), 0).length === 0);
  }

  /** The place with the least cost: the square of the distance from `target`, plus the prices of slivers and of standing out of line. */
  bestPlace(macro: number, target: PlacedItem, parameters: LegalParameters): PlacedItem | undefined {
    const { die, macros } = this.#design;
    const pose = macros[macro].poses[target.pose];
    const wanted = {
      left: target.x,
      bottom: target.y,
      right: target.x + pose.width,
      top: target.y + pose.height,
    };
    const whole = die.width + die.height + Math.abs(target.x) + Math.abs(target.y);
    for (let reach = Math.sqrt(pose.width * pose.height); ; reach *= 2) {
      const bodies = this.#bodiesIn(macro, wanted, reach + parameters.sliverWidth + 1);
      const [xs, ys] = AXES.map((axis, index) =>
        this.#stops(pose, bodies, axis, index === 0 ? target.x : target.y, reach),
      );
      let best: PlacedItem | undefined;
      let least = reach >= whole ? Infinity : reach * reach;
      for (const x of xs) {
        const across = (x - target.x) * (x - target.x);
        if (across >= least) break;
        const column = bodies.filter(({ left, right }) => left < x + pose.width && right > x);
        for (const y of ys) {
          const distance = across + (y - target.y) * (y - target.y);
          if (distance >= least) break;
          if (collides(pose, x, y, column)) continue;
          const cost = distance + this.#untidiness(macro, pose, x, y, bodies, parameters);
          if (cost < least) [best, least] = [{ ...target, x, y }, cost];
        }
      }
      if (best || reach >= whole) return best;
    }
  }

  /** How far the macro can slide along an axis, toward 0 or away from it. */
  travel(macro: number, axis: 0 | 1, direction: 1 | -1): number {
    const { low, high, size } = AXES[axis];
    const side = this.#design.die[size];
    let travel = Infinity;
    for (const own of this.#bodies[macro]) {
      const lane = direction > 0 ? { ...own, [high]: side } : { ...own, [low]: 0 };
      travel = Math.min(travel, direction > 0 ? side - own[high] : own[low]);
      for (const body of this.#bodiesIn(macro, lane, 0))
        travel = Math.min(travel, direction > 0 ? body[low] - own[high] : own[low] - body[high]);
    }
    return travel;
  }

  #bodiesIn(macro: number, box: Box, reach: number): Body[] {
    const found: Body[] = [];
    for (const barrier of this.#design.macros[macro].barriers) {
      const { left, bottom, right, top } = barrier;
      if (boxesOverlap(barrier, box, reach)) found.push({ left, bottom, right, top, family: -1 });
    }
    for (let other = 0; other < this.#bodies.length; other++)
      if (other !== macro)
        for (const body of this.#bodies[other]) if (boxesOverlap(body, box, reach)) found.push(body);
    return found;
  }

  /** The coordinates worth trying, nearest first: the wanted one, and those against or in line with something. */
  #stops(
    pose: Pose,
    bodies: readonly Body[],
    { low, high, size }: (typeof AXES)[number],
    wanted: number,
    reach: number,
  ): number[] {
    const last = this.#design.die[size] - pose[size];
    const stops = new Set([Math.round(wanted), 0, last]);
    for (const body of bodies) {
      for (const box of pose.boxes) stops.add(body[low] - box[high]).add(body[high] - box[low]);
      if (body.family >= 0) stops.add(body[low]);
    }
    return [...stops]
      .filter((stop) => stop >= 0 && stop <= last && Math.abs(stop - wanted) <= reach)
      .sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted));
  }

  #untidiness(
    macro: number,
    { width, height }: Pose,
    x: number,
    y: number,
    bodies: readonly Body[],
    parameters: LegalParameters,
  ): number {
    const { sliverWidth, sliverPrice, linePrice } = parameters;
    const { die, macros, families } = this.#design;
    const { family } = macros[macro];
    const sliver = (gap: number): number => (gap < sliverWidth ? gap : 0);
    let area =
      height * (sliver(x) + sliver(die.width - x - width)) +
      width * (sliver(y) + sliver(die.height - y - height));
    let [isInRow, isInColumn] = [false, false];
    for (const body of bodies) {
      const across = Math.min(body.right, x + width) - Math.max(body.left, x);
      const up = Math.min(body.top, y + height) - Math.max(body.bottom, y);
      if (across > 0 && up < 0) area += across * sliver(-up);
      else if (up > 0 && across < 0) area += up * sliver(-across);
      if (body.family !== family) continue;
      isInRow ||= body.bottom === y && -across < width;
      isInColumn ||= body.left === x && -up < height;
    }
    const lines =
      families[family].length < 2 ? 0 : isInRow && isInColumn ? 0 : isInRow || isInColumn ? 0.25 : 1;
    return sliverPrice * area + linePrice * lines * width * height;
  }
}

function collides({ boxes }: Pose, x: number, y: number, bodies: readonly Body[]): boolean {
  for (const body of bodies)
    for (const box of boxes)
      if (
        body.bottom < y + box.top &&
        body.top > y + box.bottom &&
        body.left < x + box.right &&
        body.right > x + box.left
      )
        return true;
  return false;
}
