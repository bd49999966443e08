import { unitSymbol, type Unit } from '../../engine/model/length.ts';
import type { Size } from '../../engine/model/orientation.ts';
import { showLength, showLengthWithUnit } from '../../engine/model/shop/shown-length.ts';

/** Making one takes far longer than using it. */
const FORMATS = new Map<string, Intl.NumberFormat>();

/** Thousands are parted by a thin space, since a comma is a decimal mark in what users type. */
export function formatNumber(value: number, places: number = 0, fewestPlaces: number = 0): string {
  const options = { maximumFractionDigits: places, minimumFractionDigits: fewestPlaces };
  const key = `${places} ${fewestPlaces}`;
  const format = FORMATS.get(key) ?? new Intl.NumberFormat('en', { ...options, useGrouping: 'min2' });
  FORMATS.set(key, format);
  return format.format(value).replaceAll(',', '\u202f');
}

export function formatPercent(percent: number): string {
  // Only a layout without any waste may read 100.
  return `${formatNumber(percent < 100 ? Math.min(percent, 99.99) : percent, 2, 2)}%`;
}

export function formatCost(cost: number): string {
  return formatNumber(cost, 2, 2);
}

export function formatSeconds(seconds: number): string {
  return `${formatNumber(seconds, seconds < 1 ? 2 : 1)} s`;
}

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}

export function formatSize({ width, height }: Size, unit: Unit): string {
  return `${showLength(width, { unit })} × ${showLengthWithUnit(height, { unit })}`;
}

/** The unit that totals read better in, and how many of the job's unit it holds. */
const LARGER_UNITS: Partial<Record<Unit, readonly [symbol: string, size: number]>> = {
  mm: ['m', 1000],
  cm: ['m', 100],
  in: ['ft', 12],
  um: ['mm', 1000],
  nm: ['µm', 1000],
};

function formatTotal(total: number, unit: Unit, power: 1 | 2): string {
  const larger = LARGER_UNITS[unit];
  const [symbol, size] = larger && total >= larger[1] ** power ? larger : [unitSymbol(unit), 1];
  const value = total / size ** power;
  const text = formatNumber(value, value < 10 ? 3 : value < 1000 ? 2 : 1);
  return symbol ? `${text} ${symbol}${power === 2 ? '²' : ''}` : text;
}

export function formatTotalLength(length: number, unit: Unit): string {
  return formatTotal(length, unit, 1);
}

/** In the job's own unit, as other floorplanners report it. */
export function formatWirelength(length: number, unit: Unit): string {
  return `${formatNumber(length, length < 10_000 ? 2 : 0)} ${unitSymbol(unit)}`.trimEnd();
}

export function formatArea(area: number, unit: Unit): string {
  return formatTotal(area, unit, 2);
}

export function formatMoment(time: number): string {
  const moment = new Date(time);
  const isToday = moment.toDateString() === new Date().toDateString();
  return moment.toLocaleString(undefined, { timeStyle: 'short', ...(!isToday && { dateStyle: 'medium' }) });
}

/** Leaves a file's name, or any other first word that is not plain, as it is. */
export function capitalized(text: string): string {
  return /^[a-z]+([ ,]|$)/.test(text) ? text[0].toUpperCase() + text.slice(1) : text;
}

/** `stem`, or else `stem 2`, `stem 3` and so on. */
export function freeName(stem: string, named: readonly { readonly name: string }[]): string {
  const taken = new Set(named.map(({ name }) => name));
  let name = stem;
  for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
  return name;
}
