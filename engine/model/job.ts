import * as z from 'zod';
import { chipJobFields, chipPartFields } from './chip/fields.ts';
import { blockageJobFields } from './constraints/blockages.ts';
import { fixedPartFields } from './constraints/fixed.ts';
import { gapJobFields, gapPartFields } from './constraints/gaps.ts';
import { groupJobFields } from './constraints/groups.ts';
import { guillotineJobFields } from './constraints/guillotine.ts';
import { keepToEdgesJobFields } from './constraints/keep-to-edges.ts';
import { logicJobFields, logicPartFields } from './constraints/logic.ts';
import { netJobFields, type netSchema, type padSchema, type pinSchema } from './constraints/nets.ts';
import { pinAccessJobFields } from './constraints/pin-access.ts';
import { polygonGoalFields } from './constraints/polygon.ts';
import { regionJobFields, regionPartFields } from './constraints/regions.ts';
import { softPartFields } from './constraints/soft.ts';
import { symmetryJobFields } from './constraints/symmetry.ts';
import { cuttingJobFields, cuttingPartFields, cuttingStockFields } from './cutting/fields.ts';
import * as field from './field-types.ts';
import { UNITS } from './length.ts';
import { LIMITS } from './limits.ts';
import { ROTATIONS, type Orientation } from './orientation.ts';
import { paperworkJobFields } from './shop/fields.ts';

export const JOB_FORMAT = 'inlay-job/1';

// Objects are strict: a misspelt constraint must be refused, not ignored.
export const partSchema = z.strictObject({
  name: field.name,
  width: field.size.optional(),
  height: field.size.optional(),
  outline: field.corners.optional(),
  rects: z
    .array(field.rectangle)
    .min(1, 'must not be empty')
    .max(LIMITS.cornersPerPart / 4)
    .optional(),
  quantity: field.count.optional(),
  rotations: z.array(field.rotation).min(1, 'must allow at least one rotation').optional(),
  mirror: z.boolean().optional(),
  material: field.label.optional(),
  ...softPartFields,
  ...gapPartFields,
  ...fixedPartFields,
  ...regionPartFields,
  ...logicPartFields,
  ...cuttingPartFields,
  ...chipPartFields,
});

export const stockSchema = z.strictObject({
  name: field.name,
  width: field.size.optional(),
  height: field.size.optional(),
  quantity: field.count.optional(),
  cost: z.number().min(0, 'must not be negative').optional(),
  material: field.label.optional(),
  ...cuttingStockFields,
});

const goalSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('area'), maxAspect: z.number().min(1, 'must be at least 1').optional() }),
  z.strictObject({ kind: z.literal('strip'), width: field.size }),
  z.strictObject({
    kind: z.literal('outline'),
    width: field.size,
    height: field.size,
    ...polygonGoalFields,
  }),
  z.strictObject({ kind: z.literal('sheets'), stock: z.array(stockSchema) }),
]);

/** The fields and their types alone, which an unfinished job meets too. `parseJob` adds the rules between them. */
export const jobSchema = z.strictObject({
  format: z.literal(JOB_FORMAT),
  name: field.label.optional(),
  unit: z.enum(UNITS),
  goal: goalSchema,
  ...gapJobFields,
  ...guillotineJobFields,
  ...keepToEdgesJobFields,
  ...cuttingJobFields,
  ...chipJobFields,
  parts: z.array(partSchema),
  ...blockageJobFields,
  ...regionJobFields,
  ...groupJobFields,
  ...symmetryJobFields,
  ...netJobFields,
  ...pinAccessJobFields,
  ...logicJobFields,
  ...paperworkJobFields,
});

export type Job = z.infer<typeof jobSchema>;
export type Goal = z.infer<typeof goalSchema>;
export type Part = z.infer<typeof partSchema>;
export type Stock = z.infer<typeof stockSchema>;
export type Pad = z.infer<typeof padSchema>;
export type Pin = z.infer<typeof pinSchema>;
export type Net = z.infer<typeof netSchema>;

export function quantityOf(part: Part): number {
  return part.quantity ?? 1;
}

export function partCount(job: Job): number {
  return job.parts.reduce((sum, part) => sum + quantityOf(part), 0);
}

export function partsByName(job: Job): Map<string, Part> {
  return new Map(job.parts.map((part) => [part.name, part]));
}

/** An offcut is paid for already, so it is free unless it is given a cost. */
export function stockCost(stock: Stock): number {
  return stock.cost ?? (stock.offcut ? 0 : (stock.length ?? (stock.width ?? 0) * (stock.height ?? 0)));
}

/** The orientations that a movable part may take, the plainest first. */
export function orientationsOf(part: Part): Required<Orientation>[] {
  const rotations = ROTATIONS.filter((rotation) => part.rotations?.includes(rotation) ?? true);
  const mirrors = part.mirror ? [false, true] : [false];
  const all = mirrors.flatMap((mirror) => rotations.map((rotation) => ({ rotation, mirror })));
  return part.flipOnly ? all.filter((orientation) => !breaksFlipOnly(part, orientation)) : all;
}

/** `flipOnly` rules out a mirror without a half turn, and the reverse, for a part that may lie unturned and mirrored. */
function breaksFlipOnly(part: Part, { rotation, mirror }: Required<Orientation>): boolean {
  const applies = Boolean(part.flipOnly && part.mirror) && (part.rotations?.includes(0) ?? true);
  return applies && rotation % 180 === 0 && mirror !== (rotation === 180);
}
