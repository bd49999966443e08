import type { Hierarchy } from './hierarchy.ts';

/** A flat netlist, as a DEF or flattened Verilog gives it. */
export interface Circuit {
  readonly top: string;
  /** The names of the LEF macros in use. */
  readonly types: readonly string[];
  /** By instance. The type is −1 for a name that only a net mentions. */
  readonly instanceTypes: Int32Array;
  readonly instanceScopes: Int32Array;
  readonly hierarchy: Hierarchy;
  /** As a DEF spells it. */
  instanceName(instance: number): string;
  /** Such as `top.v: line 12`, for messages. */
  instanceSource(instance: number): string;
  /** Net `n` has the pins from `netStarts[n]` up to `netStarts[n + 1]`. */
  readonly netStarts: Int32Array;
  /** By pin: an instance, `PORT` or `EVERY_INSTANCE`; and an index of `pinNames`. */
  readonly pinOwners: Int32Array;
  readonly pinIds: Int32Array;
  readonly pinNames: readonly string[];
  netName(net: number): string;
  netSource(net: number): string;
  readonly netWeights: ReadonlyMap<number, number>;
}

/** The owner of the design's own pins. */
export const PORT = -1;
/** DEF's `*`. */
export const EVERY_INSTANCE = -2;
