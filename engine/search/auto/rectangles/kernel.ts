import { readFileSync } from 'node:fs';

/** What ./assembly exports: pieces and `prepare` once, then the rest, in this order, for each run. */
export interface Kernel {
  addPiece(
    count: number,
    worth: number,
    poses: number,
    width: number,
    height: number,
    turnedWidth: number,
    turnedHeight: number,
  ): void;
  prepare(meanSide: number, isSymmetric: boolean): void;
  /** Every piece, by falling reward. */
  rankPiece(piece: number, reward: number): void;
  /** The level stretches of the starting skyline, from the left. */
  addLedge(x: number, y: number): void;
  begin(
    width: number,
    height: number,
    slack: number,
    isPartial: boolean,
    beam: number,
    foresight: number,
    narrowestFirst: boolean,
  ): void;
  weighSteps(cost: number, leastShare: number, nearlyLevel: number, giveUpCost: number): void;
  /** Places one more piece, and returns how many states are alive. */
  advance(piecesLeft: number, kept: number): number;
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

/** Node has this global, but only the DOM's library declares it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

let compiled: object | undefined;

/**
 * The kernel must import nothing. Threads share V8's wrappers for calls from WebAssembly to JavaScript, and Node 24
 * can free one twice as threads come and go, which aborts the process.
 */
export function newKernel(): Kernel {
  // The build puts the binary beside this module, both in the source and in the bundle.
  compiled ??= new WebAssembly.Module(readFileSync(new URL('./kernel.wasm', import.meta.url)));
  return new WebAssembly.Instance(compiled).exports;
}
