import { ENDGAME_PIECES, STAKE_POWER, TAPER } from './parameters.ts';
import { pieceCount, pieceFootprint, type Piece } from './pieces.ts';

/** The last few pieces say little about the size of what they fill. */
const MIN_PIECES_AVERAGED = 5;

/** What each level of a run can expect, if the pieces go largest first. Levels are known by the pieces left. */
export class Outlook {
  /** Both by level: the area of its piece, and the mean of those left, over the mean of all. */
  readonly #areas: Float64Array;
  readonly #means: Float64Array;

  constructor(pieces: readonly Piece[]) {
    const total = pieceCount(pieces);
    const mean = pieceFootprint(pieces) / total;
    const areas = new Float64Array(total + 1);
    let end = 1;
    for (const { count, footprint } of pieces) areas.fill(footprint / mean, end, (end += count));
    let sum = 0;
    this.#areas = areas.sort();
    this.#means = areas.map((area, level) => (sum += area) / level);
  }

  meanArea(piecesLeft: number): number {
    return this.#means[this.#within(Math.max(piecesLeft, MIN_PIECES_AVERAGED))];
  }

  statesKept(beam: number, piecesLeft: number): number {
    return Math.max(1, Math.round(beam * this.#shareOfBeam(piecesLeft)));
  }

  get statesPerBeam(): number {
    return this.#areas.reduce((sum, _, level) => (level > 0 ? sum + this.#shareOfBeam(level) : 0), 0);
  }

  #shareOfBeam(piecesLeft: number): number {
    const stake = Math.max(1, this.#areas[piecesLeft] / this.#areas[this.#within(ENDGAME_PIECES)]);
    return Math.min(
      1,
      Math.exp(TAPER * Math.log(ENDGAME_PIECES / piecesLeft) + STAKE_POWER * Math.log(stake)),
    );
  }

  #within(level: number): number {
    return Math.min(level, this.#areas.length - 1);
  }
}
