import * as z from 'zod';

/** How the standard cells would lie around a layout's macros. It is an estimate, and the verifier does not judge it. */
export const logicEstimateSchema = z.object({
  /** Half-perimeter wirelength of all nets, with cells or without. */
  wirelength: z.number(),
  /** The cells' area over the area that macros, halos and blockages leave. */
  utilization: z.number(),
  /** Wire demand over the supply of tracks, in the worst twentieth of the map. Absent if the job has no tracks. */
  congestion: z.number().optional(),
  /** The share of the free area that lies in channels too narrow for cells. */
  slivers: z.number().optional(),
  /** Of the macros that have a like one, the share that stands next to one, in a row or a column. */
  aligned: z.number().optional(),
  /** Under `keepToEdges`, the share of macros that rest neither on an edge nor on a macro that does. */
  adrift: z.number().optional(),
  /** Groups of cells, as `[x, y, area, module]`: the centre, and an index of the logic's `modules`. */
  clusters: z.array(z.tuple([z.number(), z.number(), z.number(), z.number()])),
  /** Wirelength for each unit of area, on equal bins over the sheet, row by row from the bottom. */
  demand: z.object({ columns: z.number(), rows: z.number(), values: z.array(z.number()) }),
  /** For each macro, where the other ends of its nets lie, as `[x, y, nets, module]`, the strongest first. */
  pulls: z.array(
    z.object({
      part: z.string(),
      toward: z.array(z.tuple([z.number(), z.number(), z.number(), z.number()])),
    }),
  ),
});

export type LogicEstimate = z.infer<typeof logicEstimateSchema>;
