import { kernelLoader } from '../../toolkit/kernel-loader.ts';

/** What ./assembly exports, in the order of use. Lists and steps are handles, and flags come back as 0 or 1. */
export interface Kernel {
  /** Forgets everything, and reuses the memory. */
  clear(): void;
  newList(length: number): number;
  setNumber(list: number, index: number, value: number): void;
  weigh(
    step: number,
    halfStep: number,
    fade: number,
    caution: number,
    bulk: number,
    hollow: number,
    lag: number,
  ): void;
  /** The most that a level, the hand and the list of finds will hold. */
  reserve(breadth: number, kinds: number, profiles: number, finds: number): void;

  // To make or top up the hand.
  addKind(
    item: number,
    count: number,
    worth: number,
    footprint: number,
    valueCorrection: number,
    stamp: number,
  ): void;
  /** At least one for the last kind. */
  addProfile(
    pose: number,
    width: number,
    height: number,
    footLeft: number,
    footRight: number,
    toeWidth: number,
    thickness: number,
    boxes: number,
    underside: number,
    topside: number,
  ): void;
  survey(): void;

  // For each container.
  open(width: number, height: number, floor: number, obstacles: number, narrowest: boolean): void;
  seek(isDensity: boolean, leastMerit: number): void;

  // For each stage.
  /** Gives the one frontier all copies of the hand, and returns their number. */
  deal(): number;
  /** Places one more part, if there is room for one. */
  advance(placed: number, waiting: number): number;
  /** For debugging: whether the last frontier of the level is in order, and agrees with its trail. */
  isSound(levels: number): number;
  /** Keeps the best frontier and the kinds that it has left, and returns their number. */
  narrowToBest(ageing: number): number;

  // Afterwards.
  findCount(): number;
  /** Before the first placement comes the step 0. */
  lastStep(find: number): number;
  stepBefore(step: number): number;
  itemAt(step: number): number;
  poseAt(step: number): number;
  xAt(step: number): number;
  yAt(step: number): number;
}

const load = kernelLoader<Kernel>(new URL('./block-beam.wasm', import.meta.url));
let kernel: Kernel | undefined;

/** The thread's one kernel, emptied. Under Electron a process can have only about 120 instances. */
export function clearedKernel(): Kernel {
  kernel ??= load();
  kernel.clear();
  return kernel;
}
