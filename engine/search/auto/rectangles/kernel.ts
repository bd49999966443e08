import { kernelLoader } from '../../toolkit/kernel-loader.ts';

/** What ./assembly exports, in the order of use. */
export interface Kernel {
  /** Forgets every set of pieces, and reuses their memory. */
  clear(): void;

  // Once for each set of pieces.
  beginSet(): void;
  addPiece(count: number, worth: number): void;
  /** One or two for the last piece. */
  addPose(width: number, height: number): void;
  /** Returns the set's handle. */
  finishSet(meanSide: number, nearlyEqual: number, isSymmetric: boolean): number;

  // For each run.
  selectSet(handle: number): void;
  /** Every piece, by falling reward. */
  rankPiece(piece: number, reward: number): void;
  /** The level stretches of the starting skyline, from the left. */
  addLedge(x: number, y: number): void;
  allowWaste(slack: number, isPartial: boolean): void;
  steer(foresight: number): void;
  /** The valley with the least sum under these weights is filled next. */
  orderValleys(byWidth: number, byX: number, byY: number, byDepth: number): void;
  reserveStates(beam: number): void;
  begin(width: number, height: number): void;

  // For each level.
  weighSteps(
    cost: number,
    leastShare: number,
    perHeight: number,
    nearlyLevel: number,
    meanSide: number,
  ): void;
  weighRisks(headroom: number, pairWorth: number, givingUp: number): void;
  weighRewards(scale: number): void;
  /** Places one more piece, and returns how many states are alive. */
  advance(piecesLeft: number, kept: number): number;
  /** For debugging: what lay under the starting skyline, as the last state of the level accounts for it. */
  startingArea(): number;

  // After a run.
  fullestWorth(): number;
  workDone(): number;
  /** The last placement of the fullest state. Before the first placement comes a negative step. */
  fullestStep(): number;
  stepBefore(step: number): number;
  pieceAt(step: number): number;
  poseAt(step: number): number;
  xAt(step: number): number;
  yAt(step: number): number;
}

const instantiate = kernelLoader<Kernel>(new URL('./kernel.wasm', import.meta.url));

/** One for each direction of sweep. The kernel frees no memory but by clearing all of it. */
const MAX_SETS = 2;

let kernel: Kernel | undefined;
const handles = new Map<object, number>();

/**
 * The thread's one kernel, turned to the pieces of `owner`. If it does not hold them, `load` adds them and returns
 * their handle. An instance for each owner would be simpler, but under Electron a process can have only about 120.
 */
export function kernelFor(owner: object, load: (kernel: Kernel) => number): Kernel {
  kernel ??= instantiate();
  if (!handles.has(owner) && handles.size === MAX_SETS) {
    kernel.clear();
    handles.clear();
  }
  const handle = handles.get(owner) ?? load(kernel);
  handles.set(owner, handle);
  kernel.selectSet(handle);
  return kernel;
}
