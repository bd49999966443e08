import * as z from 'zod';
import { label, name, size } from '../field-types.ts';

export const INCH_FRACTIONS = [16, 32, 64] as const;
export type InchFraction = (typeof INCH_FRACTIONS)[number];

const MAX_PRICE = 1e9;
const MAX_PERCENT = 1000;

const upTo = (most: number): z.ZodNumber =>
  z.number().min(0, 'must not be negative').max(most, `must be at most ${most}`);
const price = upTo(MAX_PRICE);
const percentage = upTo(MAX_PERCENT);

export const quoteSchema = z.strictObject({
  /** Who quotes. */
  seller: label.optional(),
  customer: label.optional(),
  date: z.iso.date('must be a date such as 2026-03-31').optional(),
  /** An ISO code such as EUR, or any other word or sign. */
  currency: z.string().max(8, 'must be at most 8 characters').optional(),
  /** The length that `bands` and `pricePerLength` are priced by: a metre, unless this says a foot. */
  per: z.enum(['m', 'ft']).optional(),
  /** A price without a thickness serves every band of its name. */
  bands: z.array(z.strictObject({ name, thickness: size.optional(), price })).optional(),
  pricePerCut: price.optional(),
  pricePerLength: price.optional(),
  /** Hardware, delivery and the like. */
  extras: z.array(z.strictObject({ name, quantity: price.optional(), price })).optional(),
  /** Percent of the subtotal. */
  markup: percentage.optional(),
  /** Works the markup into the prices, for a customer's eyes. */
  hideMarkup: z.boolean().optional(),
  /** Percent of the subtotal with its markup. */
  tax: percentage.optional(),
});

export type QuoteSettings = z.infer<typeof quoteSchema>;

/** These change what is shown and printed, never the plan. */
export const paperworkJobFields = {
  quote: quoteSchema.optional(),
  /** Inches are shown to the nearest such fraction. */
  inchFraction: z.literal(INCH_FRACTIONS, 'must be 16, 32 or 64').optional(),
};
