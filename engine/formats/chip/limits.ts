/** Each is many times that of the largest public designs. */
export const CHIP_LIMITS = {
  /** Cells, macros and module instances, once the hierarchy is flattened. */
  instances: 20_000_000,
  /** Of those, the module instances, each of which has a path. */
  modules: 2_000_000,
  pathLength: 2_000,
  /** Likewise for the bits of all wires, and for the pins. */
  bits: 100_000_000,
  busWidth: 2 ** 20,
  /** Of modules in modules, and of braces in braces. */
  depth: 200,
} as const;
