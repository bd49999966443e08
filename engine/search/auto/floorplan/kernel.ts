import { kernelLoader } from '../../toolkit/kernel-loader.ts';

/** What ./assembly exports. Lists of numbers go in and out through a buffer of doubles. */
export interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  /** Makes the buffer hold so many numbers, and returns its address. */
  reserve(numbers: number): number;
  /** Reads what `describeFloor` wrote. Once, before all else. */
  create(): void;
  seedRandom(high: number, low: number): void;
  /** Reads the die's size, and each block's pose, x, y, width and height. 0 if a block fits nowhere in it. */
  loadBlocks(): number;
  saveBlocks(): void;
  /** Reads the slot and the weight of so many pairs. */
  loadWeights(count: number): void;
  countWeights(): number;
  saveWeights(): void;
  /** Makes each present overlap dearer and the past ones cheaper. Returns the number of overlaps. */
  reweigh(raise: number, decay: number): number;
  /** Visits every block. */
  sweep(temperature: number, price: number): void;
  /** Visits the blocks that overlapped at the last reweighing, and a few others. Returns their number. */
  sweepCrowded(temperature: number, price: number, sweeps: number): number;
  /** Visits and pushes every block of a floor without overlap, and makes none. */
  sweepClear(temperature: number): void;
  /** What the moves since `loadBlocks` claim to have added to the cost. */
  costChange(): number;
  /** The number of the first fault in the incremental state, or 0. */
  audit(): number;
}

export const newKernel = kernelLoader<Kernel>(new URL('./annealer.wasm', import.meta.url));
