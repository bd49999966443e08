import { Box, isWithin, minus, plus, xOf, XY, xy, yOf } from './vectors';

// As in model/soft-shape.ts, whose `softHeight` this file repeats.
const AREA_SHARE: f64 = 1 - 1e-9 / 100;
const ASPECT_SHARE: f64 = 1 - 1e-6 / 2;
const WIDTHS_TRIED: i32 = 4;

export class Pose {
  size: XY = f64x2.splat(0);
  padding: XY = f64x2.splat(0);
  /** Its place among the poses of its item. */
  index: i32 = 0;
  /** From its corner. None for a rectangle. */
  boxes: StaticArray<Box> | null = null;
  /** For each terminal, its extent from the corner at no size, and its share of the size. */
  offsets: usize = 0;
  /** Above zero for a soft pose. */
  area: f64 = 0;
  minAspect: f64 = 0;
  maxAspect: f64 = 0;
  minWidth: f64 = 0;
  maxWidth: f64 = 0;
  /** In a pair: its far side plus its twin's near side, or NaN for any; and how far the twin lies across. */
  span: f64 = 0;
  shift: f64 = 0;

  /** Of a soft pose, without the padding. 0 where the aspect range allows none. */
  @inline
  heightAt(width: f64): f64 {
    const forArea = ceil((this.area / width) * AREA_SHARE);
    const height = max(1.0, max(forArea, ceil((width / this.maxAspect) * ASPECT_SHARE)));
    return width >= height * this.minAspect * ASPECT_SHARE ? height : 0;
  }

  /** The size nearest to a wanted width, inside the room if any is. Only a soft pose has a choice. */
  sizeNear(wanted: f64, room: XY): XY {
    if (this.area == 0) return this.size;
    const inner = minus(room, this.padding);
    const least = max(this.minWidth, ceil((this.area / max(1.0, yOf(inner))) * AREA_SHARE));
    let width = min(max(floor(wanted) - xOf(this.padding), least), min(this.maxWidth, xOf(inner)));
    for (let tries = 0; tries < WIDTHS_TRIED && width >= 1; tries++, width++) {
      const height = this.heightAt(width);
      if (height > 0) return plus(xy(width, height), this.padding);
    }
    return this.size;
  }
}

/** What blocks of one kind share. */
export class Item {
  fence: Box = new Box(f64x2.splat(0), f64x2.splat(0));
  poses: StaticArray<Pose> = new StaticArray<Pose>(0);
  keepOuts: StaticArray<Box> | null = null;
  guide: StaticArray<Box> | null = null;
}

/** A block or an obstacle. A block always lies inside its limits, at whole coordinates. */
export class Body {
  low: XY = f64x2.splat(0);
  high: XY = f64x2.splat(0);
  lowLimit: XY = f64x2.splat(0);
  highLimit: XY = f64x2.splat(0);
  /** Its weighted overlap when it was last looked at. Neighbours may have moved since, so it only screens moves. */
  crowding: f64 = 0;
  /** The weight of its nets, and of a typical block's on top: what edges and guides outdo. */
  sitePull: f64 = 0;
  /** What its overlaps are weighted by. */
  stiffness: f64 = 1;
  /** Addresses; see wiring.ts. */
  terminals: usize = 0;
  terminalsEnd: usize = 0;
  links: usize = 0;
  wideLinks: usize = 0;
  linksEnd: usize = 0;
  /** Its mirror image, and the axis that they are mirrored along. */
  twin: Body | null = null;
  axis: i32 = 0;
  isCrowded: bool = false;

  constructor(
    public index: i32,
    public item: Item,
    public pose: Pose,
  ) {}

  @inline
  get size(): XY {
    return minus(this.high, this.low);
  }

  @inline
  get room(): XY {
    return minus(this.highLimit, this.lowLimit);
  }

  @inline
  fits(size: XY): bool {
    return isWithin(size, this.room);
  }
}

/** The blocks, and then the obstacles. */
export let bodies = new StaticArray<Body>(0);
export let blockCount: i32 = 0;
/** Of a typical block: the scale of lengths. */
export let side: f64 = 1;
export let die: XY = f64x2.splat(1);

export function setBodies(all: StaticArray<Body>, blocks: i32, typicalSide: f64): void {
  bodies = all;
  blockCount = blocks;
  side = typicalSide;
}

export function setDie(size: XY): void {
  die = size;
  for (let index = 0; index < blockCount; index++) {
    const block = bodies[index];
    block.lowLimit = block.item.fence.low;
    block.highLimit = f64x2.pmin(block.item.fence.high, size);
  }
}
