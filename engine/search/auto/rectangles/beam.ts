import type { PlacedItem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import type { SolveContext } from '../../search.ts';
import { assertRebuilt, IS_DEBUG, isCheckedLevel } from '../../toolkit/debug.ts';
import { rewardScale, rewardShares } from '../../toolkit/rewards.ts';
import type { Container } from './containers.ts';
import { kernelFor, type Kernel } from './kernel.ts';
import { Outlook } from './outlook.ts';
import { KEENNESS, NEARLY_EQUAL, PAIR_WORTH, type Parameters } from './parameters.ts';
import { isSymmetric, pieceCount, pieceFootprint, type Piece } from './pieces.ts';

/** The kernel's lengths are 32-bit integers, and the sum of two must be one too. */
export const MAX_SIDE = 2 ** 29;
export const FLAT_FLOOR: readonly number[] = [0, 0];

export interface BeamRun {
  readonly container: Container;
  readonly parameters: Parameters;
  /** The most states kept on a level. */
  readonly beam: number;
  /** What is already filled, as x, y pairs. */
  readonly skyline: readonly number[];
}

export interface BeamResult {
  /** The worth of the pieces that the fullest state left out. */
  readonly missing: number;
  /** Only when the container is satisfied: with every piece, or with any of them if it is partial. */
  readonly placed?: readonly PlacedItem[];
  readonly work: number;
}

export function areaUnder(skyline: readonly number[], width: number): number {
  let area = 0;
  for (let at = 0; at < skyline.length; at += 2)
    area += ((skyline[at + 2] ?? width) - skyline[at]) * skyline[at + 1];
  return area;
}

/** A beam search over skylines, one level for each piece placed. */
export class Beam {
  readonly #pieces: readonly Piece[];
  readonly #outlook: Outlook;
  readonly #count: number;
  readonly #footprint: number;
  readonly #worth: number;
  readonly #meanSide: number;

  constructor(pieces: readonly Piece[]) {
    this.#pieces = pieces;
    this.#outlook = new Outlook(pieces);
    this.#count = pieceCount(pieces);
    this.#footprint = pieceFootprint(pieces);
    this.#worth = pieces.reduce((sum, { count, worth }) => sum + count * worth, 0);
    this.#meanSide =
      pieces.reduce((sum, { count, footprint }) => sum + count * Math.sqrt(footprint), 0) / this.#count;
  }

  run({ container, parameters, beam, skyline }: BeamRun, context: SolveContext): BeamResult {
    const kernel = kernelFor(this, (empty) => this.#load(empty));
    this.#rankPieces(kernel, parameters, context.random);
    for (let at = 0; at < skyline.length; at += 2) kernel.addLedge(skyline[at], skyline[at + 1]);
    kernel.allowWaste(container.slack, container.isPartial);
    kernel.steer(parameters.foresight);
    if (parameters.lowestFirst) kernel.orderValleys(0, 0, 1, 0);
    else kernel.orderValleys(1, parameters.leftFirst, -parameters.highFirst, -parameters.deepFirst);
    kernel.reserveStates(beam);
    kernel.begin(container.width, container.height);
    let left = this.#count;
    for (; left > 0 && !context.stopped(); left--) {
      this.#weighLevel(kernel, parameters, left, beam);
      if (kernel.advance(left, this.#outlook.statesKept(beam, left)) === 0) break;
      if (IS_DEBUG && isCheckedLevel(left))
        assertRebuilt(
          'the area filled',
          kernel.startingArea(),
          areaUnder(skyline, container.width),
          container.width * container.height,
        );
    }
    const isSatisfied = left === 0 || container.isPartial;
    return {
      missing: left === 0 ? 0 : this.#worth - kernel.fullestWorth(),
      placed: isSatisfied ? this.#fullestPlacements(kernel) : undefined,
      work: kernel.workDone(),
    };
  }

  #weighLevel(kernel: Kernel, parameters: Parameters, piecesLeft: number, beam: number): void {
    const meanSide = this.#meanSide;
    const share = piecesLeft / this.#count;
    const fading = 1 - parameters.stepFading * (1 - share);
    const scale = Math.exp(
      parameters.sizePower * Math.log(this.#outlook.meanArea(piecesLeft)) +
        KEENNESS.power * Math.log(KEENNESS.nominal / Math.min(beam, KEENNESS.widest)),
    );
    const cost = (parameters.stepCost * fading * scale * this.#footprint) / this.#count;
    const nearlyLevel = Math.max(1, Math.round(parameters.nearlyLevel * meanSide));
    kernel.weighSteps(
      cost,
      parameters.leastStepShare,
      (parameters.stepHeightCost * cost) / meanSide,
      nearlyLevel,
      meanSide,
    );
    kernel.weighRisks(
      parameters.headroomCost * cost,
      PAIR_WORTH * share * share,
      parameters.giveUpCost * cost,
    );
    kernel.weighRewards(scale * rewardScale(piecesLeft, parameters.rewardGrowth));
  }

  #load(kernel: Kernel): number {
    kernel.beginSet();
    for (const { count, worth, sizes } of this.#pieces) {
      kernel.addPiece(count, worth);
      for (const { width, height } of sizes) kernel.addPose(width, height);
    }
    return kernel.finishSet(
      this.#meanSide,
      Math.floor(NEARLY_EQUAL * this.#meanSide),
      isSymmetric(this.#pieces),
    );
  }

  #fullestPlacements(kernel: Kernel): PlacedItem[] {
    const placed: PlacedItem[] = [];
    for (let step = kernel.fullestStep(); step >= 0; step = kernel.stepBefore(step)) {
      const { item, poses } = this.#pieces[kernel.pieceAt(step)];
      placed.push({ item, pose: poses[kernel.poseAt(step)], x: kernel.xAt(step), y: kernel.yAt(step) });
    }
    return placed.reverse();
  }

  #rankPieces(kernel: Kernel, parameters: Parameters, random: Random): void {
    const meanReward = (parameters.reward * this.#footprint) / this.#count;
    const rewards = rewardShares(this.#pieces, parameters).map(
      (share) => meanReward * share * (1 + parameters.rewardNoise * (random.fraction() - 0.5)),
    );
    for (const piece of [...rewards.keys()].sort((a, b) => rewards[b] - rewards[a]))
      kernel.rankPiece(piece, rewards[piece]);
  }
}
