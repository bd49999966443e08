import type { Board } from '../cutting/groups.ts';
import type { Stock } from '../job.ts';
import { formatLength } from '../length-text.ts';
import { fromTicks, TICKS_PER_UNIT, toTicks, unitSymbol, type Unit } from '../length.ts';
import type { InchFraction } from './fields.ts';
import { joined } from './text-direction.ts';

export const DEFAULT_INCH_FRACTION: InchFraction = 32;
/** `readLength` passes over it. */
export const ROUNDED_MARK = '≈';

/** How lengths are shown. A job is one. */
export interface Display {
  readonly unit: Unit;
  readonly inchFraction?: InchFraction;
}

/**
 * A length for a person to read, without its unit: inches to the chosen fraction, marked where that rounds, as in
 * `≈23 5/8`. Until a fraction is chosen, exact 64ths stay. To edit or store a length, use `formatLength`.
 */
export function showLength(length: number, { unit, inchFraction }: Display): string {
  if (unit !== 'in') return formatLength(length, unit);
  const ticks = Math.abs(toTicks(length));
  if (ticks % (TICKS_PER_UNIT / (inchFraction ?? 64)) === 0) return formatLength(length, unit);
  const step = TICKS_PER_UNIT / (inchFraction ?? DEFAULT_INCH_FRACTION);
  const rounded = Math.round(ticks / step) * step;
  // A thin band is not nothing.
  if (rounded === 0) return formatLength(length, unit);
  return `${ROUNDED_MARK}${formatLength(Math.sign(length) * fromTicks(rounded), unit)}`;
}

export function showLengthWithUnit(length: number, display: Display): string {
  return withUnit(showLength(length, display), display);
}

export function showSize(width: number, height: number, display: Display): string {
  return `${showLength(width, display)} × ${showLength(height, display)}`;
}

/** A sheet's size, or a bar's length. */
export function showStockSize({ length, width = 0, height = 0 }: Stock, display: Display): string {
  return length === undefined ? showSize(width, height, display) : showLength(length, display);
}

/** As in "Oak, 18 mm"; empty where neither is known. */
export function showBoard({ material, thickness }: Board, display: Display): string {
  return joined([material, thickness && showLengthWithUnit(thickness, display)], ', ');
}

/** To the finest fraction, or bands of 1 and 2 mm would both be 1/16 in. */
export function showBandThickness(thickness: number, { unit }: Display): string {
  return showLengthWithUnit(thickness, { unit, inchFraction: 64 });
}

export function withUnit(text: string, { unit }: Display): string {
  return `${text} ${unitSymbol(unit)}`.trimEnd();
}
