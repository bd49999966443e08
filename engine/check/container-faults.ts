import { isSheet } from '../model/cutting/stock.ts';
import { quantityOf, type Job, type Stock } from '../model/job.ts';
import type { Layout, Sheet } from '../model/layout.ts';
import { toTicks } from '../model/length.ts';
import type { Size } from '../model/orientation.ts';
import { fault, type Faults } from './fault.ts';
import type { PlacedPart } from './placed-parts.ts';
import { materialFaults } from './stock-faults.ts';

const ASPECT_TOLERANCE = 1e-9;

function sameSize(a: Size, b: Size): boolean {
  return toTicks(a.width) === toTicks(b.width) && toTicks(a.height) === toTicks(b.height);
}

function* stockFaults(stock: Stock | undefined, sheet: Sheet, placed: readonly PlacedPart[]): Faults {
  if (!stock || !isSheet(stock) || !sameSize(stock, sheet)) {
    yield fault('container', `there is no stock "${sheet.stock ?? ''}" of ${sheet.width} × ${sheet.height}`);
    return;
  }
  yield* materialFaults(
    stock,
    placed.map(({ part }) => part),
  );
}

export function* containerFaults({ goal }: Job, sheet: Sheet, placed: readonly PlacedPart[]): Faults {
  const { width, height } = sheet;
  if (goal.kind === 'sheets') {
    yield* stockFaults(
      goal.stock.find(({ name }) => name === sheet.stock),
      sheet,
      placed,
    );
  } else if (goal.kind === 'outline') {
    if (!sameSize(goal, sheet))
      yield fault('container', `the outline must be ${goal.width} × ${goal.height}`);
  } else if (goal.kind === 'strip') {
    if (toTicks(width) !== toTicks(goal.width))
      yield fault('container', `the strip must be ${goal.width} wide`);
  } else if (Math.max(width / height, height / width) > (goal.maxAspect ?? Infinity) + ASPECT_TOLERANCE) {
    yield fault('container', `${width} × ${height} is over the aspect limit of ${goal.maxAspect}`);
  }
}

/** Whether the layout uses exactly the job's parts, and no more sheets than there are. */
export function* tallyFaults(job: Job, layout: Layout): Faults {
  const stockUsed = [...layout.sheets, ...(layout.bars ?? [])];
  if (job.goal.kind === 'sheets') {
    for (const { name, length, quantity = Infinity } of job.goal.stock) {
      const used = stockUsed.filter(({ stock }) => stock === name).length;
      if (used > quantity)
        yield fault(
          'count',
          `${used} ${length ? 'bars' : 'sheets'} of "${name}" are used, but ${quantity} are in stock`,
        );
    }
  } else if (layout.sheets.length !== 1) {
    yield fault('count', `the goal "${job.goal.kind}" takes one sheet, not ${layout.sheets.length}`);
  }
  const tally = new Map<string, number>();
  const add = (name: string, count: number): unknown => tally.set(name, (tally.get(name) ?? 0) + count);
  for (const { placements } of stockUsed) for (const { part } of placements) add(part, 1);
  for (const { part, quantity } of layout.unplaced) add(part, quantity);
  for (const part of job.parts) {
    const found = tally.get(part.name) ?? 0;
    if (found !== quantityOf(part))
      yield fault('count', `the job has ${quantityOf(part)} of "${part.name}", the layout ${found}`);
    tally.delete(part.name);
  }
  for (const name of tally.keys()) yield fault('count', `the job has no part "${name}"`);
}
