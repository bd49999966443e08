import * as z from 'zod';
import { logicEstimateSchema } from './chip/logic-estimate.ts';
import * as field from './field-types.ts';
import { UNITS } from './length.ts';

export const LAYOUT_FORMAT = 'inlay-layout/1';

const placementSchema = z.object({
  part: z.string(),
  x: z.number(),
  y: z.number(),
  rotation: field.rotation.default(0),
  mirror: z.boolean().default(false),
  /** A soft block's size, before turning. Other parts ignore them. */
  width: z.number().optional().catch(undefined),
  height: z.number().optional().catch(undefined),
});

const cutSchema = z.object({
  axis: z.enum(['x', 'y']),
  at: z.number(),
  from: z.number(),
  to: z.number(),
  stage: field.count.optional(),
});

const sheetSchema = z.object({
  stock: z.string().optional(),
  width: z.number().min(0),
  height: z.number().min(0),
  placements: z.array(placementSchema),
  cuts: z.array(cutSchema).optional(),
});

const barSchema = z.object({
  stock: z.string(),
  length: z.number().min(0),
  placements: z.array(z.object({ part: z.string(), x: z.number() })),
});

const figuresSchema = z.object({
  placed: z.number(),
  unplaced: z.number(),
  sheets: z.number(),
  /** Area of the placed parts, and of the sheets, in square units. */
  partArea: z.number(),
  sheetArea: z.number(),
  /** Percent. */
  fill: z.number(),
  wirelength: z.number().optional(),
  /** Percent of the parts' pins that are centred on a routing track. */
  pinsOnTracks: z.number().optional(),
  /** Of the stock, and of the labour where the job prices it. */
  cost: z.number().optional(),
  /** What `cutCost` and `patternCost` add to the cost. */
  labourCost: z.number().optional(),
  /** Over all sheets: the cuts, those that need another fence setting than the one before, and the distinct sheets. */
  cuts: z.number().optional(),
  fenceMoves: z.number().optional(),
  patterns: z.number().optional(),
  /** Only with bars: their number, cuts and distinct patterns, their length, and that of the parts on them. */
  bars: z.number().optional(),
  barCuts: z.number().optional(),
  barPatterns: z.number().optional(),
  barLength: z.number().optional(),
  partLength: z.number().optional(),
  /** No layout of all the parts has less area (`area`), height (`strip`) or cost (`sheets`). */
  bound: z.number().optional(),
  /** The fill that a layout at the bound would have. */
  fillBound: z.number().optional(),
  /** Only ever true when proven. */
  optimal: z.boolean().optional(),
});

const originSchema = z.object({
  method: z.string(),
  seed: z.number(),
  /** With the job and the seed, the effort repeats the run. A run against the clock has `time` instead. */
  effort: z.number().optional(),
  time: z.number().optional(),
  options: z.record(z.string(), z.string()).optional(),
});

export const layoutSchema = z.object({
  format: z.literal(LAYOUT_FORMAT),
  unit: z.enum(UNITS),
  // Other programs may write figures of their own; ours are recomputed anyway.
  figures: figuresSchema.optional().catch(undefined),
  made: originSchema.optional().catch(undefined),
  /** Things the user should know about this layout. */
  notes: z.array(z.string()).optional().catch(undefined),
  logic: logicEstimateSchema.optional().catch(undefined),
  sheets: z.array(sheetSchema),
  bars: z.array(barSchema).optional(),
  unplaced: z
    .array(z.object({ part: z.string(), quantity: field.count, reason: z.string().default('') }))
    .default([]),
});

export type Layout = z.infer<typeof layoutSchema>;
export type Sheet = z.infer<typeof sheetSchema>;
export type Bar = z.infer<typeof barSchema>;
export type Placement = z.infer<typeof placementSchema>;
export type Cut = z.infer<typeof cutSchema>;
export type Figures = z.infer<typeof figuresSchema>;
export type Unplaced = Layout['unplaced'][number];
