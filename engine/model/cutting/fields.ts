import * as z from 'zod';
import { gap, label, name, positiveCount, rectangle, size } from '../field-types.ts';

const MAX_DEFECTS = 100;

const band = z
  .strictObject({
    name,
    thickness: gap.optional(),
    /** How much longer than its edge the band is cut, both ends together. */
    overhang: gap.optional(),
  })
  .optional();

const price = z.number().min(0, 'must not be negative');

export const cuttingPartFields = {
  /** Instead of a shape: a linear part, cut from a bar. */
  length: size.optional(),
  /** With the material, it decides which parts may share a sheet. */
  thickness: size.optional(),
  /** Edge banding on the sides of the unturned part. `width` and `height` are always the size as sawn. */
  banding: z.strictObject({ left: band, bottom: band, right: band, top: band }).optional(),
  /** The bands' thickness has been taken off `width` and `height`, so the finished part is that much larger. */
  bandingDeducted: z.boolean().optional(),
  /** `width` and `height`, or `length`, each include this much that is machined off after sawing. */
  oversize: gap.optional(),
  /** Parts with the same value lie end to end on one sheet, in the job's order, so that the grain runs on. */
  grainGroup: label.optional(),
  /** The cabinet that it belongs to. */
  assembly: label.optional(),
  /** Its short sign on drawings and labels, such as a position number. */
  mark: label.optional(),
  note: label.optional(),
};

export const cuttingStockFields = {
  /** Instead of `width` and `height`: a bar. */
  length: size.optional(),
  thickness: size.optional(),
  /** A remnant of an earlier job, to be used before whole sheets. */
  offcut: z.boolean().optional(),
  /** Left, bottom, right and top, in place of the job's margin. A bar uses left and right. */
  trim: z.tuple([gap, gap, gap, gap]).optional(),
  /** No part may cover them. Cuts may cross them. */
  defects: z.array(rectangle).max(MAX_DEFECTS, `may be at most ${MAX_DEFECTS}`).optional(),
};

export const cuttingJobFields = {
  /** Waste at least this large, either way round, is an offcut worth keeping. */
  minOffcut: z.strictObject({ width: size, height: size }).optional(),
  /** The same for what is left of a bar. */
  minBarOffcut: size.optional(),
  /** How many of each cabinet are built. A part's own `quantity` is always the total to cut. */
  assemblies: z.array(z.strictObject({ name, quantity: positiveCount })).optional(),
  /** What decides between plans of equal cost: large offcuts, or little work at the saw. */
  prefer: z.enum(['board', 'time']).optional(),
  /** The price of one cut, and of setting up one pattern, in the money of the stock's `cost`. */
  cutCost: price.optional(),
  patternCost: price.optional(),
};
