import type { PoseTable } from '../../toolkit/pose-table.ts';

/** The fields of a space. FIRST is the first pose of the table that is left and fits it. */
export const LEFT = 0;
export const BOTTOM = 1;
export const RIGHT = 2;
export const TOP = 3;
export const FIRST = 4;
export const STRIDE = 5;

/** A corner is 0 for the lower left, plus either or both of these. */
export const AT_RIGHT = 1;
export const AT_TOP = 2;

export interface Snapshot {
  readonly spaces: Float64Array;
  readonly left: Int32Array;
  /** A pose, x and y for each placed item. */
  readonly moves: Float64Array;
  readonly area: number;
}

/**
 * A partly packed container. Its free room is the list of all maximal empty rectangles that can still take an
 * item; room that can take none counts as occupied. A space is named by its offset in `spaces`.
 */
export class ActionSpaces {
  readonly poses: PoseTable;
  spaces = new Float64Array(0);
  /** The offset after the last space. */
  end = 0;
  /** By item. */
  readonly left: Int32Array;
  isWide = false;
  placed = 0;
  area = 0;
  /** Roughly the inner-loop steps taken; whoever works on the container adds to it. */
  work = 0;
  /** Set by `cut`: the new spaces, with the stride and fields of `spaces`. */
  pieces = new Float64Array(0);
  piecesEnd = 0;
  #near = new Int32Array(0);
  readonly #moves: Float64Array;

  constructor(poses: PoseTable) {
    this.poses = poses;
    this.left = poses.counts.slice();
    this.#moves = new Float64Array(3 * poses.total);
  }

  get isComplete(): boolean {
    return this.placed === this.poses.total;
  }

  reset(width: number, height: number): void {
    const { counts, length } = this.poses;
    this.isWide = width > height;
    const first = this.poses.firstFitting(0, width, height, counts);
    const spaces = Float64Array.from(first < length ? [0, 0, width, height, first] : []);
    this.restore({ spaces, left: counts, moves: new Float64Array(0), area: 0 });
  }

  save(): Snapshot {
    const [spaces, moves] = [this.spaces.slice(0, this.end), this.#moves.slice(0, 3 * this.placed)];
    return { spaces, left: this.left.slice(), moves, area: this.area };
  }

  restore({ spaces, left, moves, area }: Snapshot): void {
    this.#reserve(spaces.length);
    this.spaces.set(spaces);
    this.end = spaces.length;
    this.left.set(left);
    this.#moves.set(moves);
    this.placed = moves.length / 3;
    this.area = area;
  }

  /** Whether the whole box is free. */
  holds(left: number, bottom: number, right: number, top: number): boolean {
    const { spaces, end } = this;
    this.work += end / STRIDE;
    for (let at = 0; at < end; at += STRIDE) {
      const isAcross = spaces[at + LEFT] <= left && spaces[at + RIGHT] >= right;
      if (isAcross && spaces[at + BOTTOM] <= bottom && spaces[at + TOP] >= top) return true;
    }
    return false;
  }

  /** Whether the unit square with this lower-left corner is free. */
  isFree(x: number, y: number): boolean {
    return this.holds(x, y, x + 1, y + 1);
  }

  /** Whether items or walls form both sides of the corner. */
  isRealCorner(space: number, corner: number): boolean {
    const { spaces } = this;
    const x = corner & AT_RIGHT ? spaces[space + RIGHT] - 1 : spaces[space + LEFT];
    const y = corner & AT_TOP ? spaces[space + TOP] - 1 : spaces[space + BOTTOM];
    return (
      !this.isFree(corner & AT_RIGHT ? x + 1 : x - 1, y) && !this.isFree(x, corner & AT_TOP ? y + 1 : y - 1)
    );
  }

  /** Where a pose lies when it is pushed into a corner of a space. */
  xIn(space: number, corner: number, pose: number): number {
    return corner & AT_RIGHT
      ? this.spaces[space + RIGHT] - this.poses.width[pose]
      : this.spaces[space + LEFT];
  }

  yIn(space: number, corner: number, pose: number): number {
    return corner & AT_TOP ? this.spaces[space + TOP] - this.poses.height[pose] : this.spaces[space + BOTTOM];
  }

  /** Works out the `pieces` that placing the pose would leave, and returns how many spaces there would be. */
  cut(pose: number, x: number, y: number): number {
    const { spaces, end } = this;
    const near = this.#near;
    const right = x + this.poses.width[pose];
    const top = y + this.poses.height[pose];
    let nearCount = 0;
    for (let at = 0; at < end; at += STRIDE) {
      const isAcross = spaces[at + LEFT] <= right && spaces[at + RIGHT] >= x;
      if (isAcross && spaces[at + BOTTOM] <= top && spaces[at + TOP] >= y) near[nearCount++] = at;
    }
    let gone = 0;
    this.piecesEnd = 0;
    for (let index = 0; index < nearCount; index++) {
      const at = near[index];
      const spaceLeft = spaces[at + LEFT];
      const spaceBottom = spaces[at + BOTTOM];
      const spaceRight = spaces[at + RIGHT];
      const spaceTop = spaces[at + TOP];
      if (spaceLeft === right || spaceRight === x || spaceBottom === top || spaceTop === y) continue;
      gone++;
      let keepsLeft = spaceLeft < x;
      let keepsBottom = spaceBottom < y;
      let keepsRight = spaceRight > right;
      let keepsTop = spaceTop > top;
      // A piece is not maximal when another space that reaches the item spans it on its three outer sides.
      for (let rival = 0; rival < nearCount; rival++) {
        const other = near[rival];
        if (other === at) continue;
        const spansLeft = spaces[other + LEFT] <= spaceLeft;
        const spansBottom = spaces[other + BOTTOM] <= spaceBottom;
        const spansRight = spaces[other + RIGHT] >= spaceRight;
        const spansTop = spaces[other + TOP] >= spaceTop;
        if (spansBottom && spansTop) {
          if (spansLeft) keepsLeft = false;
          if (spansRight) keepsRight = false;
        } else if (spansLeft && spansRight) {
          if (spansBottom) keepsBottom = false;
          if (spansTop) keepsTop = false;
        }
      }
      if (keepsLeft) this.#addPiece(at, RIGHT, x);
      if (keepsBottom) this.#addPiece(at, TOP, y);
      if (keepsRight) this.#addPiece(at, LEFT, right);
      if (keepsTop) this.#addPiece(at, BOTTOM, top);
    }
    this.work += end / STRIDE + 4 * gone * nearCount + 10;
    return (end + this.piecesEnd) / STRIDE - gone;
  }

  place(pose: number, x: number, y: number): void {
    const { poses, spaces, left } = this;
    const at = 3 * this.placed++;
    this.#moves[at] = pose;
    this.#moves[at + 1] = x;
    this.#moves[at + 2] = y;
    this.area += poses.area[pose];
    left[poses.item[pose]]--;
    this.cut(pose, x, y);
    const right = x + poses.width[pose];
    const top = y + poses.height[pose];
    const oldEnd = this.end;
    this.end = 0;
    for (let space = 0; space < oldEnd; space += STRIDE) {
      const isBeside = spaces[space + LEFT] >= right || spaces[space + RIGHT] <= x;
      if (isBeside || spaces[space + BOTTOM] >= top || spaces[space + TOP] <= y) this.#keep(spaces, space);
    }
    for (let piece = 0; piece < this.piecesEnd; piece += STRIDE) this.#keep(this.pieces, piece);
    this.#reserve(this.end);
  }

  #addPiece(parent: number, side: number, position: number): void {
    const { pieces, spaces, piecesEnd } = this;
    for (let field = 0; field < STRIDE; field++) pieces[piecesEnd + field] = spaces[parent + field];
    pieces[piecesEnd + side] = position;
    this.piecesEnd += STRIDE;
  }

  /** Appends a space if it can take an item. Spaces only shrink and items only run out, so FIRST only grows. */
  #keep(source: Float64Array, at: number): void {
    const { poses, spaces, end } = this;
    const start = source[at + FIRST] | 0;
    const width = source[at + RIGHT] - source[at + LEFT];
    const first = poses.firstFitting(start, width, source[at + TOP] - source[at + BOTTOM], this.left);
    this.work += 4 + ((first - start) >> 2);
    if (first === poses.length) return;
    for (let field = 0; field < FIRST; field++) spaces[end + field] = source[at + field];
    spaces[end + FIRST] = first;
    this.end += STRIDE;
  }

  /** Makes room for the next placement, which turns a space into four at most. */
  #reserve(end: number): void {
    if (4 * end <= this.spaces.length) return;
    const grown = new Float64Array(8 * end);
    grown.set(this.spaces);
    this.spaces = grown;
    this.pieces = new Float64Array(grown.length);
    this.#near = new Int32Array(grown.length / STRIDE);
  }
}
