import type { Size } from '../../../model/orientation.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SolveContext } from '../../search.ts';
import { compactPacking } from '../../toolkit/compact/compact-packing.ts';
import { Beam, FLAT_FLOOR, MAX_SIDE, type BeamResult, type BeamRun } from './beam.ts';
import { Bulk, needsBulk, reserveOf } from './bulk.ts';
import type { Container } from './containers.ts';
import { BULK_WORK_PER_PIECE, MIN_BEAM_COMPACTED } from './parameters.ts';
import { pieceFootprint, piecesOf, untranspose, type Piece } from './pieces.ts';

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
  readonly #problem: Problem;
  readonly #exactPieces: readonly Piece[];
  readonly #fixedSides: Size;
  readonly #transposed: boolean;
  #scale = 1;
  #pieces: readonly Piece[];
  #beam: Beam | undefined;
  #split: { readonly bulk: Bulk; readonly reserve: readonly number[] } | undefined;

  constructor(problem: Problem, transposed: boolean) {
    const { target } = problem;
    const [width, height] = [
      'width' in target ? target.width : Infinity,
      'height' in target ? target.height : Infinity,
    ];
    this.#problem = problem;
    this.#transposed = transposed;
    this.#fixedSides = transposed ? { width: height, height: width } : { width, height };
    this.#pieces = this.#exactPieces = piecesOf(problem, transposed);
  }

  fill(run: Omit<BeamRun, 'skyline'>, context: SolveContext): BeamResult {
    const container = this.#rescale(run.container);
    const scale = this.#scale;
    const result = needsBulk(this.#pieces)
      ? this.#fillOverBulk({ ...run, container }, context)
      : (this.#beam ??= new Beam(this.#pieces)).run({ ...run, container, skyline: FLAT_FLOOR }, context);
    const placed =
      scale === 1
        ? result.placed
        : result.placed?.map((one) => ({ ...one, x: one.x * scale, y: one.y * scale }));
    const upright = placed && untranspose(placed, this.#transposed);
    // Where both sides are open, fine sizes seldom fill any row to the last step.
    const isWorthSliding =
      this.#problem.target.kind === 'area' && !needsBulk(this.#pieces) && run.beam >= MIN_BEAM_COMPACTED;
    return {
      ...result,
      placed: upright && isWorthSliding ? compactPacking(this.#problem, upright, context.stopped) : upright,
    };
  }

  #rescale(container: Container): Container {
    let scale = 1;
    while (Math.max(container.width, container.height) > scale * MAX_SIDE) scale *= 2;
    if (scale !== this.#scale) {
      this.#scale = scale;
      this.#pieces = scale === 1 ? this.#exactPieces : coarsen(this.#exactPieces, scale, this.#fixedSides);
      this.#beam = this.#split = undefined;
    }
    const [width, height] = [Math.floor(container.width / scale), Math.floor(container.height / scale)];
    return { ...container, width, height, slack: container.slack / scale / scale };
  }

  #splitPieces(): { bulk: Bulk; reserve: number[] } {
    const reserve = reserveOf(this.#pieces);
    return {
      reserve,
      bulk: new Bulk(this.#pieces.map((piece, index) => ({ ...piece, count: piece.count - reserve[index] }))),
    };
  }

  #fillOverBulk(run: Omit<BeamRun, 'skyline'>, context: SolveContext): BeamResult {
    const { container } = run;
    const { bulk, reserve } = (this.#split ??= this.#splitPieces());
    const { placed, skyline, left, waste } = bulk.lay(container).sort((a, b) => b.density - a.density)[0];
    const piecesWith = (counts: readonly number[]): Piece[] =>
      this.#pieces.flatMap((piece, index) => (counts[index] > 0 ? [{ ...piece, count: counts[index] }] : []));
    const rest = piecesWith(left.map((count, index) => count + reserve[index]));
    const bulkWork = BULK_WORK_PER_PIECE * (placed.length + this.#pieces.length);
    const tooMany = needsBulk(rest);
    if (tooMany && !container.isPartial) return { missing: pieceFootprint(rest), work: bulkWork };
    const finish = new Beam(tooMany ? piecesWith(reserve) : rest).run(
      { ...run, container: { ...container, slack: container.slack - waste }, skyline },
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
