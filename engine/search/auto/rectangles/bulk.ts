import type { Size } from '../../../model/orientation.ts';
import { byWidth, type PoseTable } from '../../toolkit/pose-table.ts';
import { areaUnder } from './beam.ts';
import { bestFit, type Filled } from './best-fit.ts';
import { byHeight, packLevels } from './levels.ts';
import { DENSE_LEVELS, MAX_KINDS, MAX_PIECES, RESERVED_PIECES } from './parameters.ts';
import { pieceCount, poseTableOf, type Piece } from './pieces.ts';

export interface Laid extends Filled {
  /** Of the area under the skyline. */
  readonly waste: number;
  readonly density: number;
}

export function needsBulk(pieces: readonly Piece[]): boolean {
  return pieces.length > MAX_KINDS || pieceCount(pieces) > MAX_PIECES;
}

/** How many copies of each piece to hold back: an even sample of the smaller half. */
export function reserveOf(pieces: readonly Piece[]): number[] {
  const reserve = pieces.map(() => 0);
  const share = (2 * RESERVED_PIECES) / pieceCount(pieces);
  let [due, taken] = [0, 0];
  for (const index of [...pieces.keys()].sort((a, b) => pieces[a].footprint - pieces[b].footprint)) {
    due = Math.min(RESERVED_PIECES, due + share * pieces[index].count);
    reserve[index] = Math.min(pieces[index].count, Math.floor(due) - taken);
    taken += reserve[index];
  }
  return reserve;
}

/** More pieces than the beam can take. Levels suit those of like sizes, and best fit those that differ widely. */
export class Bulk {
  readonly #pieces: readonly Piece[];
  readonly #byHeight: PoseTable;
  #byWidth: PoseTable | undefined;

  constructor(pieces: readonly Piece[]) {
    this.#pieces = pieces;
    this.#byHeight = poseTableOf(pieces, byHeight);
  }

  /** In levels, and by best fit too unless that is dear and the levels are dense. */
  lay(container: Size): Laid[] {
    const pieces = this.#pieces;
    const measured = (filled: Filled): Laid => {
      const covered = pieces.reduce(
        (sum, { count, footprint }, piece) => sum + (count - filled.left[piece]) * footprint,
        0,
      );
      const area = areaUnder(filled.skyline, container.width);
      // In the job's order, what follows reads memory in sequence, which halves its time.
      filled.placed.sort((a, b) => a.item - b.item);
      return { ...filled, waste: area - covered, density: covered / area || 0 };
    };
    const levels = measured(packLevels(pieces, this.#byHeight, container));
    if (pieces.length > MAX_KINDS && levels.density >= DENSE_LEVELS) return [levels];
    this.#byWidth ??= poseTableOf(pieces, byWidth);
    return [levels, measured(bestFit(pieces, container.width, container.height, this.#byWidth))];
  }
}
