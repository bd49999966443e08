import type { Random } from '../../toolkit/random.ts';
import type { Floor } from './floor.ts';

const TRIES_PER_VISIT = 6;
// Running totals of the moves' shares. The rest are swaps.
const SHIFTS = 0.4;
const SNAPS = 0.5;
const TURNS = 0.57;
const JUMPS = 0.6;
// In typical sides.
const LONGEST_SHIFT = 0.6;
const REACH = 2.5;
const PARTNER_DRAWS = 3;
/** Hardly any swap gains more than this share of what its blocks' wires could gain at most. */
const LIKELY_GAIN = 0.25;

/** The annealer's moves. Each is judged by the few nets and neighbours that it touches. */
export class Moves {
  temperature = 0;
  /** The cost of a unit of overlap. */
  price = 0;
  readonly #floor: Floor;
  readonly #random: Random;
  readonly #centre = new Float64Array(2);
  /** Of the block that is being visited. */
  #crowding = 0;

  constructor(floor: Floor, random: Random) {
    this.#floor = floor;
    this.#random = random;
  }

  /** Tries a few moves of one block. */
  visit(block: number): void {
    this.#crowding = this.#floor.crowding(block, block);
    for (let tries = 0; tries < TRIES_PER_VISIT; tries++) {
      const choice = this.#random.fraction();
      if (choice < SHIFTS) this.#shift(block);
      else if (choice < SNAPS) this.#snap(block);
      else if (choice < TURNS) this.#turn(block);
      else if (choice < JUMPS) this.#jump(block);
      else this.#swap(block);
    }
  }

  #shift(block: number): void {
    const { bounds, pose, side } = this.#floor;
    const bits = this.#random.bits();
    const share = this.#random.fraction();
    const distance = Math.ceil(share * share * share * side * LONGEST_SHIFT) * (bits & 1 ? 1 : -1);
    const x = bounds[4 * block] + (bits & 2 ? distance : 0);
    const y = bounds[4 * block + 1] + (bits & 2 ? 0 : distance);
    this.#tryMove(block, x, y, pose[block]);
  }

  /** Sets a box of the block flush against a box of a neighbour, by the shortest way. Shifts seldom hit that exactly. */
  #snap(block: number): void {
    const floor = this.#floor;
    const random = this.#random;
    const { bounds } = floor;
    const other = floor.index.found[random.below(floor.near(block, this.#crowding > 0 ? 0 : floor.side / 4))];
    if (other === block) return;
    const own = random.pick(floor.poseOf(block).boxes);
    const theirs = random.pick(floor.poseOf(other).boxes);
    const x = bounds[4 * block];
    const y = bounds[4 * block + 1];
    const across = nearest(
      bounds[4 * other] + theirs.left - own.right - x,
      bounds[4 * other] + theirs.right - own.left - x,
    );
    const up = nearest(
      bounds[4 * other + 1] + theirs.bottom - own.top - y,
      bounds[4 * other + 1] + theirs.top - own.bottom - y,
    );
    const isAcross = Math.abs(across) < Math.abs(up) !== random.fraction() < 0.15;
    if ((isAcross ? across : up) === 0) return;
    this.#tryMove(block, isAcross ? x + across : x, isAcross ? y : y + up, floor.pose[block]);
  }

  #turn(block: number): void {
    const floor = this.#floor;
    const { length } = floor.posesOf[block];
    if (length === 1) return;
    const pose = (floor.pose[block] + 1 + this.#random.below(length - 1)) % length;
    const { width, height } = floor.posesOf[block][pose];
    const { bounds } = floor;
    const x = this.#aligned(bounds[4 * block], bounds[4 * block + 2], width);
    const y = this.#aligned(bounds[4 * block + 1], bounds[4 * block + 3], height);
    this.#tryMove(block, x, y, pose);
  }

  /** To somewhere nearby, to where its wires want it, or to anywhere. */
  #jump(block: number): void {
    const floor = this.#floor;
    const random = this.#random;
    const centre = this.#centre;
    const pose = random.below(floor.posesOf[block].length);
    const { width, height } = floor.posesOf[block][pose];
    const choice = random.fraction();
    if (choice > 0.25 || !floor.wiring.centreOfNeighbours(block, centre)) {
      centre[0] = floor.bounds[4 * block] + width / 2;
      centre[1] = floor.bounds[4 * block + 1] + height / 2;
    }
    const reach = REACH * floor.side;
    const x =
      choice > 0.75
        ? random.between(-width, floor.width)
        : centre[0] - width / 2 + random.between(-reach, reach);
    const y =
      choice > 0.75
        ? random.between(-height, floor.height)
        : centre[1] - height / 2 + random.between(-reach, reach);
    this.#tryMove(block, x, y, pose);
  }

  /** Where a length starts that takes the place of the span: flush with either end, or in the middle. */
  #aligned(low: number, high: number, length: number): number {
    return low + ((high - low - length) * this.#random.below(3)) / 2;
  }

  /** The pose that is closest in shape to the room; any one of them, if several are. */
  #poseFor(block: number, width: number, height: number): number {
    const floor = this.#floor;
    const poses = floor.posesOf[block];
    let best = floor.pose[block];
    let leastExcess = Infinity;
    for (let step = 0, pose = this.#random.below(poses.length); step < poses.length; step++) {
      const excess = Math.abs(poses[pose].width - width) + Math.abs(poses[pose].height - height);
      if (excess < leastExcess && floor.fits(block, pose)) {
        best = pose;
        leastExcess = excess;
      }
      if (++pose === poses.length) pose = 0;
    }
    return best;
  }

  /** How much dearer a move may be and still be taken (Metropolis). */
  #allowance(): number {
    return -this.temperature * Math.log(1 - this.#random.fraction());
  }

  #tryMove(block: number, x: number, y: number, pose: number): void {
    const floor = this.#floor;
    if (!floor.fits(block, pose)) return;
    const { bounds, wiring } = floor;
    const oldX = bounds[4 * block];
    const oldY = bounds[4 * block + 1];
    const oldPose = floor.pose[block];
    let allowance = this.#allowance() + floor.edgeCost(block);
    floor.putInside(block, x, y, pose);
    const crowding = floor.crowding(block, block);
    allowance -= floor.edgeCost(block) + this.price * (crowding - this.#crowding);
    const distance = Math.abs(bounds[4 * block] - oldX) + Math.abs(bounds[4 * block + 1] - oldY);
    // Overlap is the cheaper to measure, and often costs more than the wires could possibly gain.
    const mayPay = -allowance <= wiring.pull[block] * (pose === oldPose ? distance : distance + floor.side);
    if (mayPay) {
      wiring.begin();
      floor.movePins(block);
      if (wiring.change(block) <= allowance) {
        wiring.keep();
        floor.register(block);
        this.#crowding = crowding;
        return;
      }
    }
    floor.put(block, oldX, oldY, oldPose);
    if (mayPay) floor.movePins(block);
  }

  /** Of a few blocks nearby, the one most like this one in size. */
  #partnerFor(block: number): number {
    const floor = this.#floor;
    const random = this.#random;
    const { bounds } = floor;
    const count = floor.near(
      block,
      random.fraction() < 0.05 ? Infinity : random.fraction() * REACH * floor.side + 1,
    );
    const width = bounds[4 * block + 2] - bounds[4 * block];
    const height = bounds[4 * block + 3] - bounds[4 * block + 1];
    let best = block;
    let leastDifference = Infinity;
    for (let draw = 0; draw < PARTNER_DRAWS; draw++) {
      const other = floor.index.found[random.below(count)];
      if (other === block || other >= floor.blocks) continue;
      const otherWidth = bounds[4 * other + 2] - bounds[4 * other];
      const otherHeight = bounds[4 * other + 3] - bounds[4 * other + 1];
      const difference = Math.min(
        Math.abs(width - otherWidth) + Math.abs(height - otherHeight),
        Math.abs(width - otherHeight) + Math.abs(height - otherWidth),
      );
      if (difference >= leastDifference) continue;
      best = other;
      leastDifference = difference;
    }
    return best;
  }

  #swap(block: number): void {
    const other = this.#partnerFor(block);
    if (other === block) return;
    const floor = this.#floor;
    const { bounds, wiring, weights } = floor;
    const left = bounds[4 * block];
    const bottom = bounds[4 * block + 1];
    const right = bounds[4 * block + 2];
    const top = bounds[4 * block + 3];
    const otherLeft = bounds[4 * other];
    const otherBottom = bounds[4 * other + 1];
    const otherRight = bounds[4 * other + 2];
    const otherTop = bounds[4 * other + 3];
    const oldPose = floor.pose[block];
    const otherOldPose = floor.pose[other];
    const crowdingBefore = this.#crowding + floor.crowding(other, block);
    let allowance =
      this.#allowance() + floor.edgeCost(block) + floor.edgeCost(other) + this.price * crowdingBefore;
    if (this.#random.bits() & 1 && floor.isBeside(block, other)) {
      this.#passEachOther(block, other);
    } else {
      this.#putInRoom(block, otherLeft, otherBottom, otherRight, otherTop);
      this.#putInRoom(other, left, bottom, right, top);
    }
    const crowding = floor.crowding(block, other) + floor.overlap(block, other) * weights.of(block, other);
    allowance -=
      this.price * (crowding + floor.crowding(other, block)) + floor.edgeCost(block) + floor.edgeCost(other);
    const distance = Math.abs(left - otherLeft) + Math.abs(bottom - otherBottom) + floor.side;
    const mayPay = -allowance <= LIKELY_GAIN * (wiring.pull[block] + wiring.pull[other]) * distance;
    if (mayPay) {
      wiring.begin();
      floor.movePins(block);
      floor.movePins(other);
      if (wiring.change(block) + wiring.change(other) <= allowance) {
        wiring.keep();
        floor.register(block);
        floor.register(other);
        this.#crowding = crowding;
        return;
      }
    }
    floor.put(block, left, bottom, oldPose);
    floor.put(other, otherLeft, otherBottom, otherOldPose);
    if (!mayPay) return;
    floor.movePins(block);
    floor.movePins(other);
  }

  /** Neighbours trade places within the span that they share, which suits unequal sizes. */
  #passEachOther(block: number, other: number): void {
    const floor = this.#floor;
    const { bounds, pose } = floor;
    const axis = floor.sharedSpan(block, other, 0) < floor.sharedSpan(block, other, 1) ? 0 : 1;
    const first = bounds[4 * block + axis] < bounds[4 * other + axis] ? block : other;
    const second = block + other - first;
    const forth = bounds[4 * second + axis + 2] - bounds[4 * first + axis + 2];
    const back = bounds[4 * first + axis] - bounds[4 * second + axis];
    floor.putInside(
      first,
      bounds[4 * first] + forth * (1 - axis),
      bounds[4 * first + 1] + forth * axis,
      pose[first],
    );
    floor.putInside(
      second,
      bounds[4 * second] + back * (1 - axis),
      bounds[4 * second + 1] + back * axis,
      pose[second],
    );
  }

  #putInRoom(block: number, left: number, bottom: number, right: number, top: number): void {
    const pose = this.#poseFor(block, right - left, top - bottom);
    const { width, height } = this.#floor.posesOf[block][pose];
    this.#floor.putInside(block, this.#aligned(left, right, width), this.#aligned(bottom, top, height), pose);
  }
}

function nearest(first: number, second: number): number {
  return Math.abs(first) < Math.abs(second) ? first : second;
}
