import type { BandTotal } from '../cutting/banding.ts';
import { materialKey } from '../cutting/stock.ts';
import type { Job } from '../job.ts';
import type { Layout } from '../layout.ts';
import { convertLength } from '../length.ts';
import type { QuoteSettings } from './fields.ts';
import { currencyPlaces, roundTo } from './money.ts';
import { patternCount, planTotals, type PlanTotals, type StockUse } from './plan-totals.ts';
import { showBandThickness, showBoard, showStockSize, withUnit } from './shown-length.ts';
import { joined, withoutIsolates } from './text-direction.ts';

export type RunUnit = NonNullable<QuoteSettings['per']>;

export interface QuoteItem {
  readonly kind: 'sheet' | 'bar' | 'offcut' | 'band' | 'cutting' | 'extra';
  readonly name: string;
  /** Its material and size, where the name does not give them. */
  readonly detail: string;
  readonly quantity: number;
  /** What the quantity measures; absent for a count. */
  readonly per?: RunUnit;
  /** For one. Absent where the job gives none. */
  readonly price?: number;
}

export interface QuoteLine extends QuoteItem {
  readonly amount?: number;
}

/** Every amount is rounded to the currency's smallest coin, and the totals are sums of those. */
export interface Quote {
  readonly lines: readonly QuoteLine[];
  readonly subtotal: number;
  /** Zero where it is worked into the prices. */
  readonly markup: number;
  readonly tax: number;
  readonly total: number;
  /** What the total leaves out, in sentences. */
  readonly warnings: readonly string[];
}

const METRES_PER_FOOT = 0.3048;

/** Lengths are bought by the foot in an inch job, unless its quote is priced by the metre. */
export function runUnitOf({ quote, unit }: Job): RunUnit {
  const isPricedByLength = quote?.pricePerLength !== undefined || Boolean(quote?.bands?.length);
  return quote?.per ?? (unit === 'in' && !isPricedByLength ? 'ft' : 'm');
}

/** In metres or feet, to two places. */
export function runLength(length: number, job: Job): number {
  const metres = convertLength(length, job.unit, 'm');
  return roundTo(runUnitOf(job) === 'ft' ? metres / METRES_PER_FOOT : metres, 2);
}

function stockItem(job: Job, use: StockUse): QuoteItem {
  const { stock, numbers, kind } = use;
  const [board, size] = [showBoard(use, job), showStockSize(stock, job)];
  return {
    kind: stock.offcut ? 'offcut' : kind,
    name: stock.name,
    detail: joined([
      !stock.name.includes(withoutIsolates(board)) && board,
      !stock.name.includes(size) && withUnit(size, job),
      stock.offcut && 'offcut',
    ]),
    quantity: numbers.length,
    price: stock.cost ?? (stock.offcut ? 0 : undefined),
  };
}

function bandItem(job: Job, { name, thickness, length }: BandTotal): QuoteItem {
  const named = job.quote?.bands?.filter((band) => materialKey(band.name) === materialKey(name)) ?? [];
  const priced = named.find((band) => band.thickness === thickness) ?? named.find((band) => !band.thickness);
  const detail = thickness ? `Edge band, ${showBandThickness(thickness, job)}` : 'Edge band';
  return {
    kind: 'band',
    name,
    detail,
    quantity: runLength(length, job),
    per: runUnitOf(job),
    price: priced?.price,
  };
}

/** A quote without rates of its own passes on the labour that the plan was made to save. */
function cuttingItems(job: Job, layout: Layout, { cuts, cutLength }: PlanTotals): QuoteItem[] {
  const { pricePerCut, pricePerLength } = job.quote ?? {};
  const { cutCost, patternCost }: Partial<Job> =
    pricePerCut === undefined && pricePerLength === undefined ? job : {};
  const cutting = { kind: 'cutting', name: 'Cutting' } as const;
  const items: QuoteItem[] = [
    { ...cutting, detail: 'By the cut', quantity: cuts, price: pricePerCut ?? cutCost },
    {
      ...cutting,
      detail: 'By length',
      quantity: runLength(cutLength, job),
      per: runUnitOf(job),
      price: pricePerLength,
    },
    {
      ...cutting,
      detail: 'Setting up each pattern',
      quantity: patternCost ? patternCount(job, layout) : 0,
      price: patternCost,
    },
  ];
  return items.filter(({ price, quantity }) => price && quantity > 0);
}

function materialItems(job: Job, totals: PlanTotals): QuoteItem[] {
  return [
    ...totals.stock.map((use) => stockItem(job, use)),
    ...totals.bands.map((band) => bandItem(job, band)),
  ];
}

function tally(items: readonly QuoteItem[], layout: Layout, settings: QuoteSettings): Quote {
  const { currency, hideMarkup, markup: markupRate = 0, tax: taxRate = 0 } = settings;
  const money = (value: number): number => roundTo(value, currencyPlaces(currency));
  const lines = items.map((item): QuoteLine => {
    if (item.price === undefined) return item;
    const price = hideMarkup ? roundTo(item.price * (1 + markupRate / 100), 4) : item.price;
    return { ...item, price, amount: money(price * item.quantity) };
  });
  const subtotal = money(lines.reduce((sum, { amount = 0 }) => sum + amount, 0));
  const markup = hideMarkup ? 0 : money((subtotal * markupRate) / 100);
  const tax = money(((subtotal + markup) * taxRate) / 100);
  const unpriced = new Set(lines.filter(({ price }) => price === undefined).map(({ name }) => name));
  const unplaced = layout.unplaced.reduce((sum, { quantity }) => sum + quantity, 0);
  const warnings = [
    unpriced.size > 0 && `The total leaves out what has no price: ${joined([...unpriced], '; ')}.`,
    unplaced > 0 &&
      `The total leaves out ${unplaced === 1 ? 'a part that is' : `${unplaced} parts that are`} not placed.`,
  ].filter((warning) => warning !== false);
  return { lines, subtotal, markup, tax, total: money(subtotal + markup + tax), warnings };
}

/** What the customer pays for a plan. */
export function quoteOf(job: Job, layout: Layout): Quote {
  const totals = planTotals(job, layout);
  const extras = (job.quote?.extras ?? []).map(({ name, quantity = 1, price }): QuoteItem => ({
    kind: 'extra',
    name,
    detail: '',
    quantity,
    price,
  }));
  return tally(
    [...materialItems(job, totals), ...cuttingItems(job, layout, totals), ...extras],
    layout,
    job.quote ?? {},
  );
}

/** What the shop must buy, at its own prices: sheets, bars and bands, but no offcuts. */
export function buyingListOf(job: Job, layout: Layout): Quote {
  const items = materialItems(job, planTotals(job, layout)).filter(({ kind }) => kind !== 'offcut');
  return tally(items, layout, { currency: job.quote?.currency });
}

/** The rows under a quote's lines. The last is the total. */
export function quoteTotals(
  { subtotal, markup, tax, total }: Quote,
  rates: QuoteSettings = {},
): [string, number][] {
  const added: [string, number][] = [
    [`Markup ${rates.markup}%`, markup],
    [`Tax ${rates.tax}%`, tax],
  ];
  const shown = added.filter(([, amount]) => amount > 0);
  return shown.length > 0 ? [['Subtotal', subtotal], ...shown, ['Total', total]] : [['Total', total]];
}
