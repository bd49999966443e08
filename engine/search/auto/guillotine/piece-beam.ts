import type { Item, PlacedItem } from '../../../problem/problem.ts';
import { assertRebuilt, IS_DEBUG, isCheckedLevel } from '../../toolkit/debug.ts';
import { byWidth, PoseTable } from '../../toolkit/pose-table.ts';
import { Random } from '../../toolkit/random.ts';
import { Shortlist } from '../../toolkit/shortlist.ts';
import { BeamLevel, HEIGHT, ON_X, PIECE_FIELDS, STACK_FIELDS, STAGE, WIDTH, X, Y } from './beam-level.ts';
import { countOf, firstAxes, footprintOf, type Lot, type Container } from './container.ts';
import { Gaps } from './gaps.ts';
import type { Parameters } from './parameters.ts';

export interface Attempt {
  readonly container: Container;
  readonly beamWidth: number;
  readonly parameters: Parameters;
  /** States with more certain waste are dropped. */
  readonly maxWaste: number;
}

export interface Sums {
  readonly width: Gaps;
  readonly height: Gaps;
}

export function sumsOf(items: readonly Item[], lots: readonly Lot[]): Sums {
  return { width: new Gaps(items, lots, 'width'), height: new Gaps(items, lots, 'height') };
}

/** What each state of a beam's width costs, in poses looked at, when every part is placed. */
export function workPerState(lots: readonly Lot[], parts: number = countOf(lots)): number {
  return parts * (2 * lots.length + 40);
}

const STEP_FIELDS = 4;

function hashOfPiece(width: number, height: number, stage: number): number {
  const mixed = Math.imul(
    Math.imul(width | 0, 0x9e3779b1) ^ Math.imul(height | 0, 0x85ebca6b) ^ stage,
    0xc2b2ae35,
  );
  return Math.imul(mixed ^ (mixed >>> 15), 0x27d4eb2f);
}

/**
 * Fills a container by beam search, one level for each part. A move puts a part in the corner of the smallest open
 * piece and cuts the rest of that piece in two: beside the part and above it, one of them running full length.
 */
export class PieceBeam {
  readonly #lots: readonly Lot[];
  readonly #sums: Sums;
  readonly #partCount: number;
  readonly #meanArea: number;
  /** Narrowest first. Its items are the lots. */
  readonly #poses: PoseTable;
  /** By the shortlist's slot. */
  #moves = new Int32Array(0);
  /** A lossy table of the hashes of listed moves. It is never cleared: states of different levels differ anyway. */
  #seen = new Int32Array(0);
  /** By lot. */
  readonly #worths: Float64Array;
  readonly #areas: Float64Array;
  #credits: Float64Array;
  readonly #hashes: Int32Array;
  /** Width and height of the remaining poses that contain no other: a piece is dead if it holds none. */
  readonly #smallest: Float64Array;
  #smallestEnd = 0;
  readonly #beside = new Float64Array(PIECE_FIELDS);
  readonly #above = new Float64Array(PIECE_FIELDS);
  #maxStages = Infinity;
  #pieceCharge = 0;
  #edgeCharge = 0;

  /** `worthOf` is what placing an item gains, its area by default. */
  constructor(
    items: readonly Item[],
    lots: readonly Lot[],
    sums: Sums = sumsOf(items, lots),
    worthOf: (item: number) => number = (item) => items[item].area,
  ) {
    const poses = (this.#poses = new PoseTable(
      { items: lots.map(({ item, count }) => ({ count, poses: items[item].poses })) },
      byWidth,
    ));
    const random = new Random(1);
    this.#lots = lots;
    this.#sums = sums;
    this.#partCount = countOf(lots);
    this.#meanArea = footprintOf(items, lots) / this.#partCount;
    this.#worths = new Float64Array(lots.map(({ item }) => worthOf(item)));
    this.#credits = this.#areas = new Float64Array(lots.map(({ item }) => items[item].area));
    this.#hashes = new Int32Array(lots.map(() => random.bits()));
    this.#smallest = new Float64Array(2 * poses.length);
  }

  /** The packing of most worth that the beam passed through. */
  fill({ container, beamWidth, parameters, maxWaste }: Attempt, stopped: () => boolean): PlacedItem[] {
    const capacity = Math.max(2, beamWidth);
    let level = new BeamLevel(capacity, this.#lots.length);
    let next = new BeamLevel(capacity, this.#lots.length);
    const shortlist = new Shortlist(beamWidth);
    this.#moves = new Int32Array(beamWidth);
    this.#seen = new Int32Array(8 << (32 - Math.clz32(beamWidth)));
    this.#maxStages = container.maxStages;
    this.#credits = this.#areas.map((area, lot) => this.#worths[lot] - area + parameters.greed * area);
    this.#start(level, container);
    /** For each level and state: its parent, and the pose and corner of its last part. */
    const steps: Float64Array[] = [];
    const best = { worth: 0, level: -1, state: 0 };
    while (level.size > 0 && steps.length < this.#partCount && !stopped()) {
      const shareLeft = (this.#partCount - steps.length - 1) / this.#partCount;
      this.#pieceCharge = parameters.piece * this.#meanArea * Math.sqrt(shareLeft);
      this.#edgeCharge = parameters.edge * Math.sqrt(this.#meanArea * shareLeft);
      shortlist.clear();
      for (let state = 0; state < level.size; state++) this.#expand(level, state, shortlist, maxWaste);
      const step = new Float64Array(STEP_FIELDS * shortlist.size);
      next.size = 0;
      for (let state = 0; state < shortlist.size; state++) {
        this.#build(level, next, this.#moves[shortlist.slotAt(state)], step);
        if (next.worths[state] > best.worth)
          Object.assign(best, { worth: next.worths[state], level: steps.length, state });
      }
      if (IS_DEBUG && next.size > 0 && isCheckedLevel(steps.length))
        this.#check(next, next.size - 1, container);
      steps.push(step);
      [level, next] = [next, level];
    }
    const placed: PlacedItem[] = [];
    for (let { level: at, state } = best; at >= 0; at--) {
      const [parent, pose, x, y] = steps[at].subarray(STEP_FIELDS * state);
      placed.push({
        item: this.#lots[this.#poses.item[pose]].item,
        pose: this.#poses.poseOfItem[pose],
        x,
        y,
      });
      state = parent;
    }
    return placed.reverse();
  }

  #start(level: BeamLevel, container: Container): void {
    const counts = this.#lots.map(({ count }) => count);
    for (const axis of firstAxes(container).slice(0, container.maxStages === Infinity ? 1 : 2)) {
      const state = level.size++;
      level.counts.set(counts, state * counts.length);
      level.open(state, Float64Array.of(0, 0, container.width, container.height, 1, Number(axis === 'x')));
    }
  }

  #findSmallest(counts: Int32Array, base: number): void {
    const { width: widths, height: heights, item: lotOf } = this.#poses;
    const smallest = this.#smallest;
    let end = 0;
    let lowest = Infinity;
    for (let pose = 0; pose < widths.length; pose++) {
      if (heights[pose] >= lowest || counts[base + lotOf[pose]] === 0) continue;
      smallest[end++] = widths[pose];
      smallest[end++] = lowest = heights[pose];
    }
    this.#smallestEnd = end;
  }

  /** The waste that an open piece is sure to have; all of it if nothing fits. */
  #wasteIn(width: number, height: number): number {
    const smallest = this.#smallest;
    for (let at = 0; at < this.#smallestEnd && smallest[at] <= width; at += 2) {
      if (smallest[at + 1] > height) continue;
      const gap = this.#sums.width.gapIn(width);
      return gap * height + (width - gap) * this.#sums.height.gapIn(height);
    }
    return width * height;
  }

  #chargeFor(width: number, height: number): number {
    return this.#pieceCharge + this.#edgeCharge * (width + height);
  }

  /** Scores every move of a state. Dead pieces on top of its stack become waste on the way. */
  #expand(level: BeamLevel, state: number, shortlist: Shortlist, maxWaste: number): void {
    const { pieces, counts } = level;
    const { width: widths, height: heights, item: lotOf } = this.#poses;
    const base = state * this.#lots.length;
    const maxStages = this.#maxStages;
    const stageMask = maxStages === Infinity ? 0 : -1;
    this.#findSmallest(counts, base);
    let top = level.topOf(state);
    for (; level.depths[state] > 0; level.depths[state]--, top -= PIECE_FIELDS) {
      const area = pieces[top + WIDTH] * pieces[top + HEIGHT];
      if (this.#wasteIn(pieces[top + WIDTH], pieces[top + HEIGHT]) < area) break;
      level.wastes[state] += area;
    }
    if (level.depths[state] === 0) return;

    let waste = level.wastes[state];
    let charge = -level.credits[state];
    let hash = level.countHashes[state];
    for (let at = state * STACK_FIELDS; at < top; at += PIECE_FIELDS) {
      const lost = this.#wasteIn(pieces[at + WIDTH], pieces[at + HEIGHT]);
      waste += lost;
      if (lost === pieces[at + WIDTH] * pieces[at + HEIGHT]) continue;
      charge += this.#chargeFor(pieces[at + WIDTH], pieces[at + HEIGHT]);
      hash =
        (hash + hashOfPiece(pieces[at + WIDTH], pieces[at + HEIGHT], pieces[at + STAGE] & stageMask)) | 0;
    }
    const width = pieces[top + WIDTH];
    const height = pieces[top + HEIGHT];
    for (let pose = 0; pose < widths.length && widths[pose] <= width; pose++) {
      const lot = lotOf[pose];
      if (heights[pose] > height || counts[base + lot] === 0) continue;
      const besideWidth = width - widths[pose];
      const aboveHeight = height - heights[pose];
      const credited = charge - this.#credits[lot];
      if (waste + credited >= shortlist.cutoff) continue;
      for (let onX = 0; onX < 2; onX++) {
        // Cutting across the piece's own direction takes a further stage; the short cut takes one more.
        const stage = pieces[top + STAGE] + (onX === pieces[top + ON_X] ? 0 : 1);
        if (stage > maxStages) continue;
        const besideHeight = onX ? height : heights[pose];
        const aboveWidth = onX ? widths[pose] : width;
        const besideArea = besideWidth * besideHeight;
        const aboveArea = aboveWidth * aboveHeight;
        const besideWaste =
          stage === maxStages && !onX ? besideArea : this.#wasteIn(besideWidth, besideHeight);
        const aboveWaste = stage === maxStages && onX ? aboveArea : this.#wasteIn(aboveWidth, aboveHeight);
        let score = waste + besideWaste + aboveWaste;
        if (score > maxWaste) continue;
        score += credited;
        if (besideWaste < besideArea) score += this.#chargeFor(besideWidth, besideHeight);
        if (aboveWaste < aboveArea) score += this.#chargeFor(aboveWidth, aboveHeight);
        if (score >= shortlist.cutoff) continue;
        let childHash = (hash + this.#hashes[lot]) | 0;
        if (besideWaste < besideArea)
          childHash = (childHash + hashOfPiece(besideWidth, besideHeight, (stage + 1 - onX) & stageMask)) | 0;
        if (aboveWaste < aboveArea)
          childHash = (childHash + hashOfPiece(aboveWidth, aboveHeight, (stage + onX) & stageMask)) | 0;
        if (this.#isNew(childHash))
          this.#moves[shortlist.add(score)] = 2 * (state * widths.length + pose) + onX;
      }
    }
  }

  #isNew(hash: number): boolean {
    const cell = (hash ^ (hash >>> 15)) & (this.#seen.length - 1);
    if (this.#seen[cell] === (hash | 1)) return false;
    this.#seen[cell] = hash | 1;
    return true;
  }

  /** Works a state's sums out again from its counts, and accounts for all of the container's area. */
  #check(level: BeamLevel, state: number, { width, height }: Container): void {
    const { item: lotOf, area: areas } = this.#poses;
    const placed = this.#lots.map(({ count }, lot) => count - level.counts[state * this.#lots.length + lot]);
    const sumOf = (values: ArrayLike<number>): number =>
      placed.reduce((sum, count, lot) => sum + count * values[lot], 0);
    assertRebuilt('the hash of the parts', level.countHashes[state], sumOf(this.#hashes) | 0);
    assertRebuilt('the worth', level.worths[state], sumOf(this.#worths), level.worths[state]);
    let free = level.wastes[state];
    for (let at = state * STACK_FIELDS; at <= level.topOf(state); at += PIECE_FIELDS)
      free += level.pieces[at + WIDTH] * level.pieces[at + HEIGHT];
    // A halo that is rounded to a grid can give one lot's poses different areas, which the counts do not tell apart.
    const lotAreas = new Float64Array(placed.length);
    for (const [pose, lot] of lotOf.entries()) lotAreas[lot] = areas[pose];
    if (areas.every((area, pose) => area === lotAreas[lotOf[pose]]))
      assertRebuilt('the free area', free, width * height - sumOf(lotAreas), width * height);
  }

  #build(level: BeamLevel, next: BeamLevel, move: number, step: Float64Array): void {
    const onX = move & 1;
    const pose = (move >> 1) % this.#poses.length;
    const parent = ((move >> 1) - pose) / this.#poses.length;
    const lot = this.#poses.item[pose];
    const state = next.descend(level, parent);
    next.counts[state * this.#lots.length + lot]--;
    next.countHashes[state] += this.#hashes[lot];
    next.worths[state] += this.#worths[lot];
    next.credits[state] += this.#credits[lot];

    const { pieces } = level;
    const top = level.topOf(parent);
    const stage = pieces[top + STAGE] + (onX === pieces[top + ON_X] ? 0 : 1);
    const beside = this.#beside;
    const above = this.#above;
    step[STEP_FIELDS * state] = parent;
    step[STEP_FIELDS * state + 1] = pose;
    step[STEP_FIELDS * state + 2] = above[X] = pieces[top + X];
    step[STEP_FIELDS * state + 3] = beside[Y] = pieces[top + Y];
    beside[X] = above[X] + this.#poses.width[pose];
    beside[WIDTH] = pieces[top + WIDTH] - this.#poses.width[pose];
    beside[HEIGHT] = onX ? pieces[top + HEIGHT] : this.#poses.height[pose];
    beside[STAGE] = stage + 1 - onX;
    beside[ON_X] = 1;
    above[Y] = beside[Y] + this.#poses.height[pose];
    above[WIDTH] = onX ? this.#poses.width[pose] : pieces[top + WIDTH];
    above[HEIGHT] = pieces[top + HEIGHT] - this.#poses.height[pose];
    above[STAGE] = stage + onX;
    const besideIsLarger = beside[WIDTH] * beside[HEIGHT] > above[WIDTH] * above[HEIGHT];
    this.#open(next, state, besideIsLarger ? beside : above);
    this.#open(next, state, besideIsLarger ? above : beside);
  }

  #open(level: BeamLevel, state: number, piece: Float64Array): void {
    const area = piece[WIDTH] * piece[HEIGHT];
    if (area > 0 && piece[STAGE] <= this.#maxStages) level.open(state, piece);
    else level.wastes[state] += area;
  }
}
