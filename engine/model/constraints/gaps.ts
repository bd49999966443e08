import * as z from 'zod';
import { gap } from '../field-types.ts';
import { formatLengthWithUnit } from '../length-text.ts';
import { toTicks } from '../length.ts';
import { faultAt, type Constraint } from './constraint.ts';

// The compile step folds these into the shapes, so every search honours them.
export const gapJobFields = { spacing: gap.optional(), margin: gap.optional(), grid: gap.optional() };

export const gapPartFields = { halo: z.tuple([gap, gap, gap, gap]).optional() };

export const margin: Constraint = {
  words: 'a margin',
  askedAt: (job) => (job.margin ? ['margin'] : undefined),
  *issues({ goal, margin = 0, unit }) {
    const eats = (what: string, ...sides: number[]): string | false =>
      sides.some((side) => toTicks(side) <= 2 * toTicks(margin)) &&
      `a ${goal.kind === 'sheets' ? 'trim' : 'margin'} of ${formatLengthWithUnit(margin, unit)} on each side leaves nothing of ${what}`;
    if (goal.kind === 'strip') yield* faultAt(['margin'], eats('the strip', goal.width));
    if (goal.kind === 'outline') yield* faultAt(['margin'], eats('the outline', goal.width, goal.height));
    if (goal.kind !== 'sheets') return;
    // A remnant too small to trim is merely useless; it must not stop the job.
    for (const stock of goal.stock.filter(({ offcut, trim }) => !offcut && !trim)) {
      const sides = [stock.width, stock.height, stock.length].filter((side) => side !== undefined);
      yield* faultAt(['margin'], eats(`the ${stock.length ? 'bar' : 'sheet'} "${stock.name}"`, ...sides));
    }
  },
};
