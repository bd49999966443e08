import type { Size } from '../../../model/orientation.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SolveContext } from '../../search.ts';
import { bestFit } from './best-fit.ts';
import type { Container } from './containers.ts';
import { Beam, FLAT_FLOOR, MAX_SIDE, type BeamResult, type BeamRun } from './beam.ts';
import { BEST_FIT_WORK_PER_PIECE, MAX_KINDS, MAX_PIECES, RESERVED_PIECES } from './parameters.ts';
import { pieceCount, pieceFootprint, piecesOf, type Piece } from './pieces.ts';

function needsBulk(pieces: readonly Piece[]): boolean {
  return pieces.length > MAX_KINDS || pieceCount(pieces) > MAX_PIECES;
}

/** How many copies of each piece to hold back: an even sample of the smaller half. */
function reserveOf(pieces: readonly Piece[]): number[] {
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

function areaUnder(skyline: readonly number[], width: number): number {
  let area = 0;
  for (let at = 0; at < skyline.length; at += 2)
    area += ((skyline[at + 2] ?? width) - skyline[at]) * skyline[at + 1];
  return area;
}

/** Rounds pieces up to a coarser step. A side that spans the whole of a fixed container still fits it. */
function coarsen(pieces: readonly Piece[], scale: number, fixed: Size): Piece[] {
  const side = (length: number, limit: number): number =>
    Math.min(Math.ceil(length / scale), length <= limit ? Math.floor(limit / scale) : Infinity, MAX_SIDE + 1);
  return pieces.map((piece) => {
    const sizes = piece.sizes.map(({ width, height }) => ({
      width: side(width, fixed.width),
      height: side(height, fixed.height),
    }));
    return { ...piece, sizes, footprint: Math.min(...sizes.map(({ width, height }) => width * height)) };
  });
}

/** Fills containers of one heading with the beam, whatever the size and the resolution of the job. */
export class ContainerFiller {
  readonly #exactPieces: readonly Piece[];
  readonly #fixedSides: Size;
  #scale = 1;
  #pieces: readonly Piece[];
  #beam: Beam | undefined;

  constructor(problem: Problem, transposed: boolean) {
    const { target } = problem;
    const [width, height] = [
      'width' in target ? target.width : Infinity,
      'height' in target ? target.height : Infinity,
    ];
    this.#fixedSides = transposed ? { width: height, height: width } : { width, height };
    this.#pieces = this.#exactPieces = piecesOf(problem, transposed);
  }

  fill(run: Omit<BeamRun, 'skyline'>, context: SolveContext): BeamResult {
    const container = this.#rescale(run.container);
    const scale = this.#scale;
    const result = needsBulk(this.#pieces)
      ? this.#fillOverBulk({ ...run, container }, context)
      : (this.#beam ??= new Beam(this.#pieces)).run({ ...run, container, skyline: FLAT_FLOOR }, context);
    if (scale === 1) return result;
    return {
      ...result,
      placed: result.placed?.map((one) => ({ ...one, x: one.x * scale, y: one.y * scale })),
    };
  }

  #rescale(container: Container): Container {
    let scale = 1;
    while (Math.max(container.width, container.height) > scale * MAX_SIDE) scale *= 2;
    if (scale !== this.#scale) {
      this.#scale = scale;
      this.#pieces = scale === 1 ? this.#exactPieces : coarsen(this.#exactPieces, scale, this.#fixedSides);
      this.#beam = undefined;
    }
    const [width, height] = [Math.floor(container.width / scale), Math.floor(container.height / scale)];
    return { ...container, width, height, slack: container.slack / scale / scale };
  }

  #fillOverBulk(run: Omit<BeamRun, 'skyline'>, context: SolveContext): BeamResult {
    const { container } = run;
    const reserve = reserveOf(this.#pieces);
    const bulk = this.#pieces.map((piece, index) => ({ ...piece, count: piece.count - reserve[index] }));
    const { placed, skyline, left } = bestFit(bulk, container.width, container.height);
    const piecesWith = (counts: readonly number[]): Piece[] =>
      this.#pieces.flatMap((piece, index) => (counts[index] > 0 ? [{ ...piece, count: counts[index] }] : []));
    const rest = piecesWith(left.map((count, index) => count + reserve[index]));
    const bulkWaste =
      areaUnder(skyline, container.width) - (pieceFootprint(this.#pieces) - pieceFootprint(rest));
    const bulkWork = BEST_FIT_WORK_PER_PIECE * (placed.length + bulk.length);
    const tooMany = needsBulk(rest);
    if (tooMany && !container.isPartial) return { missing: pieceFootprint(rest), work: bulkWork };
    const finish = new Beam(tooMany ? piecesWith(reserve) : rest).run(
      { ...run, container: { ...container, slack: container.slack - bulkWaste }, skyline },
      context,
    );
    return {
      missing:
        finish.missing +
        (tooMany ? piecesWith(left).reduce((sum, { count, worth }) => sum + count * worth, 0) : 0),
      placed: finish.placed && placed.concat(finish.placed),
      work: finish.work + bulkWork,
    };
  }
}
