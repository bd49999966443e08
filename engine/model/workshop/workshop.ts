import * as z from 'zod';
import { convertBySchema } from '../convert-units.ts';
import { gap, name, size } from '../field-types.ts';
import { jobSchema, stockSchema, type Job, type Stock } from '../job.ts';
import { convertLength, UNITS, type Unit } from '../length.ts';
import type { Size } from '../orientation.ts';
import { quoteSchema } from '../shop/fields.ts';

const unit = z.enum(UNITS);

export const materialSchema = z.strictObject({
  name,
  unit,
  thickness: size.optional(),
  /** Its parts keep their length along the grain. */
  grain: z.boolean().optional(),
  oversize: gap.optional(),
  /** The sheets, or the bars, that it is sold in. */
  sizes: z.array(stockSchema.pick({ width: true, height: true, length: true, cost: true })),
});

export const bandSchema = z.strictObject({
  name,
  unit,
  thickness: size.optional(),
  overhang: gap.optional(),
  /** For a metre, or for a foot if the band is measured in inches. */
  price: stockSchema.shape.cost,
});

/** The fields of a job that a new cutting project starts with. */
export const defaultsSchema = jobSchema
  .pick({
    ...{ unit: true, spacing: true, margin: true, guillotine: true, maxStages: true, firstCut: true },
    ...{
      minOffcut: true,
      minBarOffcut: true,
      prefer: true,
      cutCost: true,
      patternCost: true,
      inchFraction: true,
    },
  } as const)
  .extend({ quote: quoteSchema.omit({ customer: true, date: true, bands: true, extras: true }).optional() });

export const workshopSchema = z.strictObject({
  /** Unset until the user changes one, so that each unit has its own usual kerf. */
  defaults: defaultsSchema.optional(),
  materials: z.array(materialSchema),
  bands: z.array(bandSchema),
});

export type Material = z.infer<typeof materialSchema>;
export type CatalogueBand = z.infer<typeof bandSchema>;
export type Defaults = z.infer<typeof defaultsSchema>;
export type Workshop = z.infer<typeof workshopSchema>;
export type Catalogue = Pick<Workshop, 'materials' | 'bands'>;

export const EMPTY_CATALOGUE: Catalogue = { materials: [], bands: [] };

export function usualDefaults(unit: Unit): Defaults {
  return { unit, guillotine: true, spacing: unit === 'in' ? 0.125 : convertLength(3.2, 'mm', unit) };
}

export function defaultsIn(unit: Unit, defaults?: Defaults): Defaults {
  return defaults
    ? { ...convertBySchema(defaultsSchema, defaults, defaults.unit, unit), unit }
    : usualDefaults(unit);
}

/** The job's own settings, as defaults. */
export function defaultsOf({ quote, ...job }: Job): Defaults {
  const rates = quote && defaultsSchema.shape.quote.unwrap().strip().parse(quote);
  return defaultsSchema.strip().parse({ ...job, quote: rates });
}

function fromMillimetres(length: number, unit: Unit): number {
  return convertLength(length, unit === 'um' || unit === 'nm' ? unit : 'mm', unit);
}

/** A common panel: 8 × 4 ft, or its European counterpart. */
export function commonSheet(unit: Unit): Size {
  if (unit === 'in') return { width: 96, height: 48 };
  return { width: fromMillimetres(2800, unit), height: fromMillimetres(2070, unit) };
}

/** 20 ft, or 6 m. */
export function commonBar(unit: Unit): { length: number } {
  return { length: unit === 'in' ? 240 : fromMillimetres(6000, unit) };
}

/** What a project is planned on until it is told of real stock. */
export function standardStock(unit: Unit): { sheet: Stock; bar: Stock } {
  return {
    sheet: { name: 'Standard sheet', ...commonSheet(unit) },
    bar: { name: 'Standard bar', ...commonBar(unit) },
  };
}
