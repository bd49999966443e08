import * as z from 'zod';
import { area, count, label, size } from '../field-types.ts';
import { faultAt, type Constraint } from './constraint.ts';
import { pinChecker, pinSchema } from './nets.ts';

/** The movable standard cells, and every net that has one. Nets without a cell are the job's `nets`. */
const logicSchema = z.strictObject({
  cells: count,
  /** Of all the cells. */
  area,
  masters: z.array(z.strictObject({ width: size, height: size })),
  /** The names of the top-level modules, by which cells and macros are coloured. */
  modules: z.array(label),
  /**
   * Where nets leave the cells: a pin of a part, a pad, or a fixed point that has only `x` and `y`. One that was
   * deleted is empty, so that the others keep their numbers.
   */
  terminals: z.array(pinSchema),
  /** Written by `encodeNetlist`. As one string, it costs next to nothing to copy, check or undo a job. */
  netlist: z.string(),
});

export type Logic = z.infer<typeof logicSchema>;

export const DEFAULT_DENSITY = 0.7;

export const logicJobFields = {
  logic: logicSchema.optional(),
  /** The share of the free area that cells may fill locally. */
  density: z.number().gt(0, 'must be above 0').max(1, 'must be at most 1').optional(),
};

export const logicPartFields = {
  /** The top-level module that holds this macro. */
  module: label.optional(),
};

export const logic: Constraint = {
  words: 'standard cells (logic)',
  clashesWithCutting: true,
  askedAt: (job) => (job.logic ? ['logic'] : undefined),
  *issues(job) {
    if (!job.logic) return;
    yield* faultAt(['logic'], job.goal.kind !== 'outline' && 'needs the goal "outline"');
    const check = pinChecker(job);
    for (const [index, pin] of job.logic.terminals.entries())
      if (pin.pad !== undefined || pin.part !== undefined) yield* check(pin, ['logic', 'terminals', index]);
  },
};
