import type { CutRecord } from '../../electron/api/index.ts';
import { convertUnits } from '../../engine/model/convert-units.ts';
import { isBar } from '../../engine/model/cutting/stock.ts';
import { stockSchema, type Job, type Stock } from '../../engine/model/job.ts';
import type { Unit } from '../../engine/model/length.ts';
import { needsOf, serves } from '../../engine/model/workshop/job-supplies.ts';
import { client } from '../state/client.ts';
import { inventory } from '../state/inventory.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import type { OpenProject } from '../state/open-project.svelte.ts';
import { counted } from '../text/format.ts';
import { mergeStock, storeStock } from './stock.ts';

/** The inventory's ids of what was left over when this project was cut. */
export function ownOffcuts(projectId: number): Set<number> {
  const cuts = inventory.cuts.filter((cut) => cut.projectId === projectId);
  return new Set(cuts.flatMap(({ added }) => added.map(({ id }) => id)));
}

/** The project's stock as the shelf has it now, with the shelf's other sheets that suit its parts. */
export function stockFromInventory(
  job: Job,
  stock: readonly Stock[],
  without: ReadonlySet<number> = new Set(),
): Stock[] {
  const available = inventory.items
    .filter(({ id, quantity }) => quantity !== 0 && !without.has(id))
    .map((item) => convertUnits(stockSchema.strip().parse(item), item.unit, job.unit));
  const groups = available.length > 0 ? needsOf(job.parts) : [];
  const isListed = ({ name }: Stock): boolean => stock.some((item) => item.name === name);
  const suitable = available.filter((item) => isListed(item) || groups.some((group) => serves(item, group)));
  const everShelved = [
    ...inventory.items,
    ...inventory.cuts.flatMap(({ taken }) => taken.map(({ item }) => item)),
  ];
  const isUsedUp = ({ name }: Stock): boolean =>
    everShelved.some((item) => item.name === name) && !available.some((item) => item.name === name);
  return mergeStock(
    stock.filter((item) => !isUsedUp(item)),
    suitable,
  );
}

export function sameStock(first: readonly Stock[], second: readonly Stock[]): boolean {
  const key = (stock: readonly Stock[]): string =>
    JSON.stringify(stock, [
      'name',
      'width',
      'height',
      'thickness',
      'material',
      'quantity',
      'cost',
      'length',
      'trim',
      'defects',
    ]);
  return key(first) === key(second);
}

export async function takeFromInventory(
  project: OpenProject,
  stock: readonly Stock[],
  withOwn: boolean = false,
): Promise<void> {
  await inventory.refresh();
  const taken = stockFromInventory(project.job, stock, withOwn ? new Set() : ownOffcuts(project.id));
  if (sameStock(stock, taken)) return notices.tell('The inventory has nothing new for these parts.');
  storeStock(project, 'Take stock from the inventory', taken);
  project.tab = 'stock';
}

export async function putInInventory(stock: readonly Stock[], unit: Unit): Promise<void> {
  await inventory.refresh();
  const fresh = stock.filter(({ name }) => !inventory.items.some((item) => item.name === name));
  if (fresh.length === 0) return notices.tell('The inventory already lists these sheets.');
  await inventory.apply('Add sheets', () =>
    Promise.all(fresh.map((item) => client.call('saveStock', { item: { ...item, unit } }))),
  );
  notices.tell(`Added ${counted(fresh.length, 'size')} to the inventory.`);
}

export function cutText({ taken, added, untracked }: CutRecord): string {
  const total = (entries: readonly { count: number }[]): number =>
    entries.reduce((sum, { count }) => sum + count, 0);
  const offcuts = total(added.map(({ quantity = 1 }) => ({ count: quantity })));
  const unlisted =
    untracked.length > 0
      ? ` Not in the inventory, so not deducted: ${untracked.map(({ name, count }) => `${count} × ${name}`).join('; ')}.`
      : '';
  const bars = total(taken.filter(({ item }) => isBar(item)));
  const took = counted(total(taken) - bars, 'sheet') + (bars > 0 ? `, ${counted(bars, 'bar')}` : '');
  return `Took ${took} and shelved ${counted(offcuts, 'offcut')}.${unlisted}`;
}
