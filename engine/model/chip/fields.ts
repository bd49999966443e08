import * as z from 'zod';
import { count, dimensions, gap, name, point, position, positiveCount, size } from '../field-types.ts';

export const chipPartFields = {
  /** The LEF macro that this part is an instance of. */
  macro: name.optional(),
  /** The half turn and the mirror go only together, as a flip upside down: LEF's SYMMETRY X alone. */
  flipOnly: z.boolean().optional(),
  /** The macro's signal pins, measured from the unturned part's lower-left corner. Nets carry their own. */
  pins: z.array(z.strictObject({ name, x: position, y: position, layer: name.optional() })).optional(),
};

/** What a LEF or DEF said that is no constraint, but that export or the screen needs. Lengths are in microns. */
const chipSchema = z.strictObject({
  design: name.optional(),
  /** Database units to the micron. */
  databaseUnits: positiveCount.optional(),
  /** Where the job's (0, 0) lies in the DEF, in microns. */
  origin: point.optional(),
  /** In microns. */
  manufacturingGrid: gap.optional(),
  /** The macros that the DEF's parts were made from, so that export notices a deleted or resized part. */
  macros: z
    .array(z.strictObject({ name, width: size, height: size, kind: z.enum(['pad', 'ring']).optional() }))
    .optional(),
  /** The LEF's routing layers. With axis `x` the tracks are vertical lines. */
  layers: z.array(z.strictObject({ name, axis: z.enum(['x', 'y']), pitch: size })).optional(),
  /** How far the core lies inside the die: left, bottom, right and top. */
  coreMargins: z.tuple([gap, gap, gap, gap]).optional(),
  /** The sites of the core's rows. */
  rowSites: z.array(z.strictObject({ name, width: size, height: size })).optional(),
  /** Writes soft blocks to DEF as regions, rather than as macros. */
  softAsRegions: z.boolean().optional(),
  /** Writes every macro to DEF as FIXED, so that the flow's cell placer leaves it be. */
  fixMacros: z.boolean().optional(),
  /** The movable ones. The area is in square microns. */
  standardCells: z.strictObject({ count, area: z.number().min(0, 'must not be negative') }).optional(),
});

export const chipJobFields = {
  /** For the goals `area` and `strip` with nets: 0 weighs area alone, 1 wirelength alone. */
  wireWeight: z.number().min(0, 'must be from 0 to 1').max(1, 'must be from 0 to 1').optional(),
  chip: chipSchema.register(dimensions, { power: 0 }).optional(),
};
