/** The smaller piece of a cut is filled first, so the open pieces halve in area up the stack. */
const MAX_PIECES = 40;

/** A piece's fields. It is what remains of a strip whose cuts are of stage `STAGE`; `ON_X` is 1 if they are vertical. */
export const [X, Y, WIDTH, HEIGHT, STAGE, ON_X, PIECE_FIELDS] = [0, 1, 2, 3, 4, 5, 6];
export const STACK_FIELDS = MAX_PIECES * PIECE_FIELDS;

/** The states of a beam that have placed equally many parts. */
export class BeamLevel {
  size = 0;
  /** Per state, a stack of open pieces. */
  readonly pieces: Float64Array;
  readonly depths: Int32Array;
  /** Per state, how many of each lot are left, and a hash of that. */
  readonly counts: Int32Array;
  readonly countHashes: Int32Array;
  /** Area that is neither covered nor in an open piece. */
  readonly wastes: Float64Array;
  /** Sums over the parts placed. */
  readonly worths: Float64Array;
  readonly credits: Float64Array;
  readonly #lots: number;

  constructor(capacity: number, lots: number) {
    this.#lots = lots;
    this.pieces = new Float64Array(capacity * STACK_FIELDS);
    this.depths = new Int32Array(capacity);
    this.counts = new Int32Array(capacity * lots);
    this.countHashes = new Int32Array(capacity);
    this.wastes = new Float64Array(capacity);
    this.worths = new Float64Array(capacity);
    this.credits = new Float64Array(capacity);
  }

  /** Where the piece to fill next starts in `pieces`. */
  topOf(state: number): number {
    return state * STACK_FIELDS + (this.depths[state] - 1) * PIECE_FIELDS;
  }

  /** Adds a copy of a state without its top piece. */
  descend(from: BeamLevel, parent: number): number {
    const state = this.size++;
    const lots = this.#lots;
    const { pieces, counts } = this;
    const depth = (this.depths[state] = from.depths[parent] - 1);
    for (let field = 0; field < depth * PIECE_FIELDS; field++) {
      pieces[state * STACK_FIELDS + field] = from.pieces[parent * STACK_FIELDS + field];
    }
    for (let lot = 0; lot < lots; lot++) counts[state * lots + lot] = from.counts[parent * lots + lot];
    this.countHashes[state] = from.countHashes[parent];
    this.wastes[state] = from.wastes[parent];
    this.worths[state] = from.worths[parent];
    this.credits[state] = from.credits[parent];
    return state;
  }

  open(state: number, piece: Float64Array): void {
    if (this.depths[state] === MAX_PIECES) {
      this.wastes[state] += piece[WIDTH] * piece[HEIGHT];
      return;
    }
    this.depths[state]++;
    const top = this.topOf(state);
    for (let field = 0; field < PIECE_FIELDS; field++) this.pieces[top + field] = piece[field];
  }
}
