import * as z from 'zod';
import type { Unit } from '../../model/length.ts';

export const chipOptionFields = {
  /** Scales Bookshelf pads from their own frame to the square that the blocks would just fill. */
  scalePads: z.boolean().optional(),
  /** Lets macros whose SYMMETRY has R90 take quarter turns. Most flows want only N, S, FN and FS. */
  allowR90: z.boolean().optional(),
  /** Places anew the macros that a DEF has as FIXED. Pad cells stay. */
  moveFixed: z.boolean().optional(),
  /** Lets macros leave the core, which is the box around a DEF's rows. */
  wholeDie: z.boolean().optional(),
  /** The Verilog's top module, where it is not clear. */
  top: z.string().min(1).optional(),
  /** Turns the cells of each module, down to this depth of the hierarchy, into one soft block. */
  softDepth: z.int().min(1).optional(),
  /** The share of such a block that its cells fill. */
  utilization: z.number().min(0.01).max(1).optional(),
  /** Leaves out only the default channels and pin clearance. */
  noDefaultGaps: z.boolean().optional(),
  /** Leaves out the default die, channels, pin clearance and density, for a caller that has its own to apply first. */
  noDefaults: z.boolean().optional(),
};

export type ChipOptions = z.infer<z.ZodObject<typeof chipOptionFields>> & { readonly unit?: Unit };
