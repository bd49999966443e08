import type { Item, PlacedItem } from '../../../problem/problem.ts';
import { Random } from '../../toolkit/random.ts';
import { BeamLevel, HEIGHT, ON_X, PIECE_FIELDS, STACK_FIELDS, STAGE, WIDTH, X, Y } from './beam-level.ts';
import { countOf, firstAxes, footprintOf, type Lot, type Room } from './room.ts';
import { Shortlist } from './shortlist.ts';
import { SideSums } from './side-sums.ts';
import type { Taste } from './taste.ts';

export interface Attempt {
  readonly room: Room;
  readonly beamWidth: number;
  readonly taste: Taste;
  /** States with more certain waste are dropped. */
  readonly mostWaste: number;
}

export interface Sums {
  readonly width: SideSums;
  readonly height: SideSums;
}

export function sumsOf(items: readonly Item[], lots: readonly Lot[]): Sums {
  return { width: new SideSums(items, lots, 'width'), height: new SideSums(items, lots, 'height') };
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
 * Fills a room by beam search, one level for each part. A move puts a part in the corner of the smallest open
 * piece and cuts the rest of that piece in two: beside the part and above it, one of them running full length.
 */
export class PieceBeam {
  readonly #lots: readonly Lot[];
  readonly #sums: Sums;
  readonly #partCount: number;
  readonly #meanArea: number;
  /** By pose, narrowest first. */
  readonly #lotOf: Int32Array;
  readonly #poseOf: Int32Array;
  readonly #widths: Float64Array;
  readonly #heights: Float64Array;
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
    const poses = lots
      .flatMap(({ item }, lot) =>
        items[item].poses.map(({ width, height }, pose) => ({ lot, pose, width, height })),
      )
      .sort((a, b) => a.width - b.width || a.height - b.height);
    const random = new Random(1);
    this.#lots = lots;
    this.#sums = sums;
    this.#partCount = countOf(lots);
    this.#meanArea = footprintOf(items, lots) / this.#partCount;
    this.#lotOf = new Int32Array(poses.map(({ lot }) => lot));
    this.#poseOf = new Int32Array(poses.map(({ pose }) => pose));
    this.#widths = new Float64Array(poses.map(({ width }) => width));
    this.#heights = new Float64Array(poses.map(({ height }) => height));
    this.#worths = new Float64Array(lots.map(({ item }) => worthOf(item)));
    this.#credits = this.#areas = new Float64Array(lots.map(({ item }) => items[item].area));
    this.#hashes = new Int32Array(lots.map(() => random.bits()));
    this.#smallest = new Float64Array(2 * poses.length);
  }

  /** The packing of most worth that the beam passed through. */
  fill({ room, beamWidth, taste, mostWaste }: Attempt, stopped: () => boolean): PlacedItem[] {
    const capacity = Math.max(2, beamWidth);
    let level = new BeamLevel(capacity, this.#lots.length);
    let next = new BeamLevel(capacity, this.#lots.length);
    const shortlist = new Shortlist(beamWidth);
    this.#maxStages = room.maxStages;
    this.#credits = this.#areas.map((area, lot) => this.#worths[lot] - area + taste.greed * area);
    this.#start(level, room);
    /** For each level and state: its parent, and the pose and corner of its last part. */
    const steps: Float64Array[] = [];
    const best = { worth: 0, level: -1, state: 0 };
    while (level.size > 0 && steps.length < this.#partCount && !stopped()) {
      const shareLeft = (this.#partCount - steps.length - 1) / this.#partCount;
      this.#pieceCharge = taste.piece * this.#meanArea * Math.sqrt(shareLeft);
      this.#edgeCharge = taste.edge * Math.sqrt(this.#meanArea * shareLeft);
      shortlist.clear();
      for (let state = 0; state < level.size; state++) this.#expand(level, state, shortlist, mostWaste);
      const step = new Float64Array(STEP_FIELDS * shortlist.size);
      next.size = 0;
      for (let state = 0; state < shortlist.size; state++) {
        this.#build(level, next, shortlist.moves[state], step);
        if (next.worths[state] > best.worth)
          Object.assign(best, { worth: next.worths[state], level: steps.length, state });
      }
      steps.push(step);
      [level, next] = [next, level];
    }
    const placed: PlacedItem[] = [];
    for (let { level: at, state } = best; at >= 0; at--) {
      const [parent, pose, x, y] = steps[at].subarray(STEP_FIELDS * state);
      placed.push({ item: this.#lots[this.#lotOf[pose]].item, pose: this.#poseOf[pose], x, y });
      state = parent;
    }
    return placed.reverse();
  }

  #start(level: BeamLevel, room: Room): void {
    const counts = this.#lots.map(({ count }) => count);
    for (const axis of firstAxes(room).slice(0, room.maxStages === Infinity ? 1 : 2)) {
      const state = level.size++;
      level.counts.set(counts, state * counts.length);
      level.open(state, Float64Array.of(0, 0, room.width, room.height, 1, Number(axis === 'x')));
    }
  }

  #findSmallest(counts: Int32Array, base: number): void {
    const [widths, heights, lotOf, smallest] = [this.#widths, this.#heights, this.#lotOf, this.#smallest];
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
  #expand(level: BeamLevel, state: number, shortlist: Shortlist, mostWaste: number): void {
    const { pieces, counts } = level;
    const widths = this.#widths;
    const heights = this.#heights;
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
      const lot = this.#lotOf[pose];
      if (heights[pose] > height || counts[base + lot] === 0) continue;
      const besideWidth = width - widths[pose];
      const aboveHeight = height - heights[pose];
      const credited = charge - this.#credits[lot];
      if (waste + credited >= shortlist.threshold) continue;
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
        if (score > mostWaste) continue;
        score += credited;
        if (besideWaste < besideArea) score += this.#chargeFor(besideWidth, besideHeight);
        if (aboveWaste < aboveArea) score += this.#chargeFor(aboveWidth, aboveHeight);
        if (score >= shortlist.threshold) continue;
        let childHash = (hash + this.#hashes[lot]) | 0;
        if (besideWaste < besideArea)
          childHash = (childHash + hashOfPiece(besideWidth, besideHeight, (stage + 1 - onX) & stageMask)) | 0;
        if (aboveWaste < aboveArea)
          childHash = (childHash + hashOfPiece(aboveWidth, aboveHeight, (stage + onX) & stageMask)) | 0;
        shortlist.add(score, 2 * (state * widths.length + pose) + onX, childHash);
      }
    }
  }

  #build(level: BeamLevel, next: BeamLevel, move: number, step: Float64Array): void {
    const onX = move & 1;
    const pose = (move >> 1) % this.#widths.length;
    const parent = ((move >> 1) - pose) / this.#widths.length;
    const lot = this.#lotOf[pose];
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
    beside[X] = above[X] + this.#widths[pose];
    beside[WIDTH] = pieces[top + WIDTH] - this.#widths[pose];
    beside[HEIGHT] = onX ? pieces[top + HEIGHT] : this.#heights[pose];
    beside[STAGE] = stage + 1 - onX;
    beside[ON_X] = 1;
    above[Y] = beside[Y] + this.#heights[pose];
    above[WIDTH] = onX ? this.#widths[pose] : pieces[top + WIDTH];
    above[HEIGHT] = pieces[top + HEIGHT] - this.#heights[pose];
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
