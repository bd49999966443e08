import { kernelLoader } from '../../toolkit/kernel-loader.ts';

/** A byte offset into the kernel's memory. */
export type Address = number;

/** What ./assembly exports; the layout of each array is described there. */
export interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  allocate(bytes: number): Address;
  setGrid(columns: number, rows: number, binWidth: number, binHeight: number): void;
  deposit(points: Address, bodies: Address, first: number, end: number, density: Address): void;
  excess(density: Address): number;
  solveField(density: Address, gains: Address, fieldX: Address, fieldY: Address): void;
  gather(
    points: Address,
    bodies: Address,
    count: number,
    fieldX: Address,
    fieldY: Address,
    forces: Address,
  ): void;
  pullWires(nets: Address, end: Address, points: Address, slopes: Address, smoothing: number): number;
  precondition(
    count: number,
    slopes: Address,
    forces: Address,
    masses: Address,
    gradient: Address,
    penalty: number,
  ): number;
  advance(
    count: number,
    points: Address,
    settled: Address,
    gradient: Address,
    limits: Address,
    step: number,
    momentum: number,
  ): number;
}

const load = kernelLoader<Kernel>(new URL('./placer.wasm', import.meta.url));

/** Vectors read a little past either end of an array. */
const SPARE_BYTES = 32;

/** A kernel with arrays of the given lengths in its memory. An array's `byteOffset` is its address. */
export function newKernel<Name extends string>(
  lengths: Record<Name, number>,
): [Kernel, Record<Name, Float32Array<ArrayBuffer>>] {
  const kernel = load();
  // Growing the memory detaches its views, so all is allocated first.
  const spans = Object.entries<number>(lengths).map(([name, length]) => ({
    name,
    length,
    address: kernel.allocate(4 * length + SPARE_BYTES),
  }));
  const arrays = spans.map(({ name, length, address }) => [
    name,
    new Float32Array(kernel.memory.buffer, address, length),
  ]);
  return [kernel, Object.fromEntries(arrays) as Record<Name, Float32Array<ArrayBuffer>>];
}
