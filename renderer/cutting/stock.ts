import { boardLabel } from '../../engine/model/cutting/groups.ts';
import { isBar, isSheet, stockNamed } from '../../engine/model/cutting/stock.ts';
import { InputError } from '../../engine/model/input-error.ts';
import type { Job, Part, Stock } from '../../engine/model/job.ts';
import type { Bar, Layout, Sheet } from '../../engine/model/layout.ts';
import type { Unit } from '../../engine/model/length.ts';
import { showLengthWithUnit, showLength, type Display } from '../../engine/model/shop/shown-length.ts';
import { commonBar, commonSheet } from '../../engine/model/workshop/workshop.ts';
import type { OpenProject } from '../state/open-project.svelte.ts';
import { freeName } from '../text/format.ts';

export type StockSize = Pick<Stock, 'width' | 'height' | 'length'>;

/** Sized like the last whole sheet of the list. */
export function newSheet(stock: readonly Stock[], unit: Unit, name: string = 'Sheet'): Stock {
  const { width, height } = stock.findLast((item) => isSheet(item) && !item.offcut) ?? commonSheet(unit);
  return { name: freeName(name, stock), width, height };
}

export function newBar(stock: readonly Stock[], unit: Unit, name: string = 'Bar'): Stock {
  const { length } = stock.findLast((item) => isBar(item) && !item.offcut) ?? commonBar(unit);
  return { name: freeName(name, stock), length };
}

export function stockSizeText({ length, width = 0, height = 0 }: StockSize, display: Display): string {
  return length
    ? showLengthWithUnit(length, display)
    : `${showLength(width, display)} × ${showLengthWithUnit(height, display)}`;
}

/** What to fetch for a sheet or a bar. The name of stock that serves any material would not say. */
export function stockTitle(
  job: Job,
  parts: ReadonlyMap<string, Part>,
  { stock = '', placements }: Sheet | Bar,
): string {
  const part = parts.get(placements[0]?.part);
  return part?.material && !stockNamed(job, stock)?.material ? boardLabel(part, job.unit) : stock;
}

/** `stock` with `added`, which replaces what has the same name. */
export function mergeStock(stock: readonly Stock[], added: readonly Stock[]): Stock[] {
  return [...new Map([...stock, ...added].map((item) => [item.name, item])).values()];
}

export function storeStock(project: OpenProject, label: string, stock: Stock[]): void {
  project.editJob(label, { goal: { kind: 'sheets', stock } });
}

/** The plan knows its stock by name. `nameOf` gives each sheet's and bar's new one. */
export function restocked(
  layout: Layout,
  nameOf: (stock: string, index: number, isBar: boolean) => string,
): Layout {
  const sheets = layout.sheets.map((sheet, index) => ({
    ...sheet,
    stock: nameOf(sheet.stock ?? '', index, false),
  }));
  const bars = layout.bars?.map((bar, index) => ({ ...bar, stock: nameOf(bar.stock, index, true) }));
  return { ...layout, sheets, ...(bars && { bars }) };
}

export function changeStock(
  project: OpenProject,
  stock: readonly Stock[],
  item: Stock,
  change: Partial<Stock>,
): void {
  const { name = item.name } = change;
  if (name !== item.name && stock.some((other) => other.name === name))
    throw new InputError(`"${name}" is already in use`);
  const { job, layout } = project.document.content;
  const changed = stock.map((other) => (other === item ? { ...item, ...change } : other));
  project.document.edit(`Change "${item.name}"`, {
    job: { ...job, goal: { kind: 'sheets', stock: changed } },
    ...(layout &&
      name !== item.name && { layout: restocked(layout, (used) => (used === item.name ? name : used)) }),
  });
}

/** One sheet taken out of a stack to have flaws of its own, and what is left of the stack. */
export function splitOne<Item extends Stock>(
  item: Item,
  change: Partial<Stock>,
  others: readonly Stock[],
): [rest: Item, one: Item] {
  return [
    { ...item, quantity: item.quantity && item.quantity - 1 },
    { ...item, ...change, name: freeName(`${item.name}, flawed`, others), quantity: 1 },
  ];
}
