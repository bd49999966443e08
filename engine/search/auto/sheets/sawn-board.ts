import type { Guillotine, PlacedItem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import { withRoomFor } from '../../toolkit/typed-arrays.ts';
import {
  BLINK_RATE,
  leftoverValue,
  NO_SHEET,
  type Board,
  type PoseTable,
  type Sheet,
  type Spot,
  type Valuation,
} from './board.ts';
import { cutListOf, strandsStrip, type CutList } from './cut-list.ts';
import { placeCutList } from './place-cut-list.ts';
import { Settings } from './settings.ts';

/*
 * A slot is a place at the end of a piece. "Along" is the way that the piece grows when a part is added. The
 * part may be larger than the leftover that is there now, up to MAX_*, because the pieces around it can give
 * way; they take the room from leftovers further out, whose other sides are GIVE_*.
 */
const [MAX_WIDTH, MAX_HEIGHT, AXIS, ALONG, ACROSS, GIVE_ALONG, GIVE_ACROSS, POSITION, STAGE, SLOT_FIELDS] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9,
];

/*
 * The tree of a cut list, rebuilt by every refresh. A piece is a part (stage 0) or a run of pieces. SIZE and
 * LIMIT each have an x and a y field: what it takes, and could take with all else unchanged. SPAN is the room
 * across a run and REACH the room along it, as now cut.
 */
const [SIZE, LIMIT, SPAN, REACH, PIECE_FIELDS] = [0, 2, 4, 5, 6];
const [PARENT, RUN_STAGE, END, LINK_FIELDS] = [0, 1, 2, 3];
const tree = {
  pieces: new Float64Array(0),
  links: new Int32Array(0),
  finished: new Int32Array(0),
  open: new Int32Array(0),
};

/** A sheet as a `CutList`. A spot is a position in the list and a stage. */
export class SawnBoard implements Board {
  bin = 0;
  count = 0;
  poses = new Int32Array(8);
  covered = 0;
  value = 0;
  #stages = new Int32Array(8);
  /** The axis of a stage's cuts, 0 for x and 1 for y, is the parity of the stage plus this. */
  #parity = 0;
  protected sheet = NO_SHEET;
  #slots = new Float64Array(8 * SLOT_FIELDS);
  #slotsEnd = 0;
  #widest = 0;
  #tallest = 0;
  readonly #settings = new Settings();
  protected readonly table: PoseTable;
  readonly #rules: Guillotine;
  readonly #valuation: Valuation;

  constructor(table: PoseTable, rules: Guillotine, valuation: Valuation) {
    this.table = table;
    this.#rules = rules;
    this.#valuation = valuation;
  }

  load(sheet: Sheet, placed: readonly PlacedItem[]): boolean {
    const list = cutListOf(this.table, placed, this.#rules);
    if (!list) return false;
    this.sheet = sheet;
    this.#parity = list.firstAxis === 'x' ? 1 : 0;
    this.#resize(placed.length);
    this.poses.set(list.poses);
    this.#stages.set(list.stages);
    return true;
  }

  copy(other: this): void {
    this.bin = other.bin;
    this.sheet = other.sheet;
    this.#parity = other.#parity;
    this.#resize(other.count);
    for (let at = 0; at < other.count; at++) {
      this.poses[at] = other.poses[at];
      this.#stages[at] = other.#stages[at];
    }
  }

  remove(count: number, random: Random, removed: number[]): void {
    const { poses } = this;
    const stages = this.#stages;
    const from = Math.max(0, Math.min(this.count - count, random.below(this.count) - random.below(count)));
    for (let at = from; at < from + count; at++) {
      removed.push(this.table.items[poses[at]]);
      if (at + 1 < this.count) stages[at + 1] = Math.min(stages[at + 1], stages[at]);
    }
    this.count -= count;
    for (let at = from; at < this.count; at++) {
      poses[at] = poses[at + count];
      stages[at] = stages[at + count];
    }
    if (this.#rules.firstCut || random.bits() < 0) return;
    // A sheet without a first-stage cut may as well start the other way.
    for (let at = 1; at < this.count; at++) if (stages[at] === 1) return;
    for (let at = 1; at < this.count; at++) stages[at]--;
    this.#parity ^= 1;
  }

  insert({ pose, first: position, second: stage }: Spot): void {
    this.#resize(this.count + 1);
    const { poses } = this;
    const stages = this.#stages;
    for (let at = this.count - 1; at > position; at--) {
      poses[at] = poses[at - 1];
      stages[at] = stages[at - 1];
    }
    poses[position] = pose;
    stages[position] = stage;
  }

  refresh(): void {
    const finishedCount = this.#growTree();
    const { pieces, links, finished } = tree;
    const { width, height } = this.sheet;
    this.#slots = withRoomFor(this.#slots, (2 * finishedCount + 1) * SLOT_FIELDS);
    this.#slotsEnd = this.value = this.#widest = this.#tallest = 0;
    const firstAxis = (1 + this.#parity) & 1;
    pieces[LIMIT] = width;
    pieces[LIMIT + 1] = height;
    pieces[REACH] = pieces[LIMIT + firstAxis];
    pieces[SPAN] = pieces[LIMIT + 1 - firstAxis];
    this.#addSlot(0, 1, pieces[REACH], pieces[SPAN], 0, 0);
    // A run is finished after its pieces, so going backwards meets parents first.
    for (let at = finishedCount - 1; at >= 0; at--) {
      const piece = finished[at];
      const own = piece * PIECE_FIELDS;
      const parent = links[piece * LINK_FIELDS + PARENT];
      const outer = parent * PIECE_FIELDS;
      const nextStage = links[parent * LINK_FIELDS + RUN_STAGE] + 1;
      const across = (nextStage + this.#parity) & 1;
      const along = 1 - across;
      const length = pieces[own + SIZE + along];
      pieces[own + LIMIT + along] = pieces[outer + LIMIT + along] - pieces[outer + SIZE + along] + length;
      pieces[own + LIMIT + across] = pieces[outer + LIMIT + across];
      this.#addSlot(
        piece,
        nextStage,
        pieces[outer + SPAN],
        length,
        pieces[outer + REACH],
        pieces[outer + SPAN],
      );
      const stage = links[piece * LINK_FIELDS + RUN_STAGE];
      if (stage === nextStage) {
        pieces[own + REACH] = pieces[outer + SPAN];
        pieces[own + SPAN] = length;
      } else if (stage > 0) {
        const axis = (stage + this.#parity) & 1;
        const reach = (pieces[own + REACH] = pieces[own + SIZE + axis]);
        const span = (pieces[own + SPAN] = pieces[own + SIZE + 1 - axis]);
        this.#addSlot(piece, stage, reach, span, pieces[outer + SPAN], pieces[outer + SPAN]);
      }
    }
    if (this.#valuation.polishing) this.value -= this.#workOf(finishedCount, this.#valuation.polishing);
  }

  improveSpot(pose: number, spot: Spot, random: Random): boolean {
    const width = this.table.widths[pose];
    const height = this.table.heights[pose];
    if (width > this.#widest || height > this.#tallest) return false;
    const slots = this.#slots;
    const lossBefore = spot.loss;
    const { settingLoss } = this.#valuation;
    const newSettings =
      settingLoss && Number(!this.#settings.has(width)) + Number(!this.#settings.has(height));
    for (let slot = 0; slot < this.#slotsEnd; slot += SLOT_FIELDS) {
      if (width > slots[slot + MAX_WIDTH] || height > slots[slot + MAX_HEIGHT]) continue;
      const onX = slots[slot + AXIS] === 0;
      const along = onX ? width : height;
      const across = onX ? height : width;
      const freeAlong = slots[slot + ALONG];
      const freeAcross = slots[slot + ACROSS];
      let loss = squared(freeAlong * freeAcross);
      if (across > freeAcross) {
        const most = slots[slot + (onX ? MAX_HEIGHT : MAX_WIDTH)];
        loss += squared(slots[slot + GIVE_ACROSS]) * (squared(most - freeAcross) - squared(most - across));
      } else if (slots[slot + STAGE] < this.#rules.maxStages) loss -= squared(along * (freeAcross - across));
      if (along > freeAlong) {
        const most = slots[slot + (onX ? MAX_WIDTH : MAX_HEIGHT)];
        loss += squared(slots[slot + GIVE_ALONG]) * (squared(most - freeAlong) - squared(most - along));
      } else loss -= squared((freeAlong - along) * Math.max(across, freeAcross));
      // A part as deep as its strip needs no trimming.
      if (settingLoss > 0) loss += settingLoss * (newSettings + (across === freeAcross ? 0 : 0.5));
      if (loss >= spot.loss || random.fraction() < BLINK_RATE) continue;
      if (!this.admits(pose, slots[slot + POSITION], slots[slot + STAGE])) continue;
      spot.loss = loss;
      spot.pose = pose;
      spot.first = slots[slot + POSITION];
      spot.second = slots[slot + STAGE];
    }
    return spot.loss < lossBefore;
  }

  placed(): PlacedItem[] {
    return placeCutList(this.table, this.cutList());
  }

  protected cutList(): CutList {
    const [poses, stages] = [this.poses.subarray(0, this.count), this.#stages.subarray(0, this.count)];
    return { firstAxis: this.#parity ? 'x' : 'y', poses, stages };
  }

  /** Whether a part that fits a slot may go there. */
  protected admits(pose: number, position: number, stage: number): boolean {
    const { isStrip } = this.table;
    const meetsStrip = isStrip[pose] === 1 || (position > 0 && isStrip[this.poses[position - 1]] === 1);
    return !meetsStrip || !strandsStrip(this.#parity ? 'x' : 'y', stage, this.#rules);
  }

  /** The fence moves that the tree takes, and its pieces that are left to size by a cut beside them. */
  #workOf(finishedCount: number, { moveWork, remainderWork }: NonNullable<Valuation['polishing']>): number {
    const { pieces, links, finished } = tree;
    const settings = this.#settings;
    settings.clear();
    let remainders = Number(this.count > 1 && pieces[SIZE + ((1 + this.#parity) & 1)] === pieces[REACH]);
    for (let at = 0; at < finishedCount; at++) {
      const piece = finished[at];
      const own = piece * PIECE_FIELDS;
      const parent = links[piece * LINK_FIELDS + PARENT];
      const along = (links[parent * LINK_FIELDS + RUN_STAGE] + this.#parity) & 1;
      const stage = links[piece * LINK_FIELDS + RUN_STAGE];
      const depth = pieces[own + SIZE + 1 - along];
      const isTrimmed = depth < pieces[parent * PIECE_FIELDS + SPAN];
      settings.add(pieces[own + SIZE + along], parent);
      if (stage !== links[parent * LINK_FIELDS + RUN_STAGE] + 1) {
        if (isTrimmed) settings.add(depth, parent);
      } else if (!isTrimmed) remainders++;
    }
    return moveWork * settings.moves + remainderWork * remainders;
  }

  #resize(count: number): void {
    this.count = count;
    if (count <= this.poses.length) return;
    this.poses = withRoomFor(this.poses, count);
    this.#stages = withRoomFor(this.#stages, count);
  }

  /** Parses the list as an expression in which later stages bind tighter. Piece 0 is the first-stage run. */
  #growTree(): number {
    const { count, poses } = this;
    if (tree.open.length < 2 * count + 2) {
      const most = 4 * count + 4;
      tree.pieces = new Float64Array(most * PIECE_FIELDS);
      tree.links = new Int32Array(most * LINK_FIELDS);
      [tree.finished, tree.open] = [new Int32Array(most), new Int32Array(most)];
    }
    const { pieces, links, finished, open } = tree;
    let made = 1;
    let finishedCount = 0;
    let top = 0;
    let covered = 0;
    pieces[SIZE] = pieces[SIZE + 1] = links[END] = 0;
    links[RUN_STAGE] = 1;
    for (let at = 0; at < count; at++) {
      const following = at + 1 < count ? this.#stages[at + 1] : 1;
      let piece = made++;
      const width = (pieces[piece * PIECE_FIELDS + SIZE] = this.table.widths[poses[at]]);
      covered += width * (pieces[piece * PIECE_FIELDS + SIZE + 1] = this.table.heights[poses[at]]);
      links[piece * LINK_FIELDS + RUN_STAGE] = 0;
      for (;;) {
        if (links[open[top] * LINK_FIELDS + RUN_STAGE] < following) {
          open[++top] = made;
          pieces[made * PIECE_FIELDS + SIZE] = pieces[made * PIECE_FIELDS + SIZE + 1] = 0;
          links[made++ * LINK_FIELDS + RUN_STAGE] = following;
        }
        const run = open[top];
        const stage = links[run * LINK_FIELDS + RUN_STAGE];
        const along = SIZE + ((stage + this.#parity) & 1);
        const across = along ^ 1;
        pieces[run * PIECE_FIELDS + along] += pieces[piece * PIECE_FIELDS + along];
        if (pieces[piece * PIECE_FIELDS + across] > pieces[run * PIECE_FIELDS + across]) {
          pieces[run * PIECE_FIELDS + across] = pieces[piece * PIECE_FIELDS + across];
        }
        links[piece * LINK_FIELDS + PARENT] = run;
        links[piece * LINK_FIELDS + END] = links[run * LINK_FIELDS + END] = at + 1;
        finished[finishedCount++] = piece;
        if (stage === following) break;
        piece = run;
        top--;
      }
    }
    this.covered = covered;
    return finishedCount;
  }

  /** Values the leftover at the end of a piece, in a room of `reach` by `span`, and keeps it if a part could go there. */
  #addSlot(
    piece: number,
    stage: number,
    reach: number,
    span: number,
    giveAlong: number,
    giveAcross: number,
  ): void {
    const { pieces, links } = tree;
    const own = piece * PIECE_FIELDS;
    const axis = (stage + this.#parity) & 1;
    const taken = pieces[own + SIZE + axis];
    const isUsable = stage <= this.#rules.maxStages;
    if (isUsable || this.#valuation.polishing)
      this.value += leftoverValue(this.#valuation, reach - taken, span);
    const width = pieces[own + LIMIT] - (axis === 0 ? taken : 0);
    const height = pieces[own + LIMIT + 1] - (axis === 0 ? 0 : taken);
    const { leastPart } = this.#valuation;
    if (!isUsable || width < leastPart.width || height < leastPart.height) return;
    const slots = this.#slots;
    const slot = this.#slotsEnd;
    this.#slotsEnd += SLOT_FIELDS;
    if (width > this.#widest) this.#widest = width;
    if (height > this.#tallest) this.#tallest = height;
    slots[slot + MAX_WIDTH] = width;
    slots[slot + MAX_HEIGHT] = height;
    slots[slot + AXIS] = axis;
    slots[slot + ALONG] = reach - taken;
    slots[slot + ACROSS] = span;
    slots[slot + GIVE_ALONG] = giveAlong;
    slots[slot + GIVE_ACROSS] = giveAcross;
    slots[slot + POSITION] = links[piece * LINK_FIELDS + END];
    slots[slot + STAGE] = stage;
  }
}

function squared(value: number): number {
  return value * value;
}
