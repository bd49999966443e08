import { kernelLoader } from '../../toolkit/kernel-loader.ts';

/** What ./assembly exports, in the order of use. */
export interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };

  // For each run.
  /** Forgets the last run, and reuses its memory. */
  reset(poseCount: number): void;
  addPose(width: number, height: number): void;
  /** After its poses. Lots come by falling reward. */
  closeLot(copies: number, worth: number, reward: number): void;
  /** Returns the address at which to write the gaps, in single precision. */
  reserveGaps(isAcross: boolean, buckets: number, unit: number): number;
  begin(beam: number, maxStages: number): void;
  /** Scores that differ by less than this are equal. */
  breakTies(tie: number): void;
  /** Once for each direction that the first cut may have. */
  addRoot(width: number, height: number, onX: boolean): void;
  allowWaste(maxWaste: number, mustHoldAll: boolean): void;
  steer(foresight: number, nearlyEqual: number, hope: number, filledShare: number): void;

  // For each level.
  weighPieces(piece: number, edge: number, mismatch: number): void;
  weighRewards(scale: number): void;
  /** Places one more part, and returns how many states are alive. */
  advance(kept: number, isLast: boolean): number;
  /** For debugging: the container's area, as the last state of the level accounts for it. */
  areaOfLastState(): number;

  // After a run.
  workDone(): number;
  /** The last placement of the state of most worth. Before the first placement comes a negative step. */
  fullestStep(): number;
  stepBefore(step: number): number;
  /** Poses are numbered as they were added. */
  poseAt(step: number): number;
  xAt(step: number): number;
  yAt(step: number): number;
}

const load = kernelLoader<Kernel>(new URL('./cutter.wasm', import.meta.url));
let kernel: Kernel | undefined;

/** One serves the whole thread, since no run outlasts its call. */
export function threadKernel(): Kernel {
  return (kernel ??= load());
}
