import { isBar, stockOf } from '../../engine/model/cutting/stock.ts';
import { stockCost, type Job, type Stock } from '../../engine/model/job.ts';
import type { Figures, Layout } from '../../engine/model/layout.ts';
import { formatMoney } from '../../engine/model/shop/money.ts';
import { stockInUse } from '../../engine/model/workshop/job-supplies.ts';
import { counted, formatNumber } from './format.ts';

/** Costs are sums of doubles. */
const TOLERANCE = 1e-9;

/** Stock without a price costs its area, and a sum with areas in it is no price. */
export function isPriced(job: Job, layout?: Layout): boolean {
  const used = layout && stockInUse(layout);
  const stock = stockOf(job).filter(({ name }) => used?.has(name) ?? true);
  const hasPrice = ({ cost, offcut }: Stock): boolean => cost !== undefined || offcut === true;
  return stock.every(hasPrice) && stock.some(({ cost }) => cost !== undefined);
}

/** Where all whole stock is of one form and cost, the cost counts it. Returns the cost of one, and its noun. */
function countedStock(job: Job, { labourCost }: Figures): { cost: number; noun: string } | undefined {
  const paid = stockOf(job).filter((item) => stockCost(item) > 0);
  const [first] = paid;
  const isUniform = paid.every(
    (item) => stockCost(item) === stockCost(first) && isBar(item) === isBar(first),
  );
  if (!first || !isUniform || labourCost) return undefined;
  const hasFree = paid.length < stockOf(job).length;
  return { cost: stockCost(first), noun: `${hasFree ? 'new ' : ''}${isBar(first) ? 'bar' : 'sheet'}` };
}

/** What is proven of a plan on stock, in a joiner's words: that none is cheaper, or how much one could save. */
export function planStanding(
  job: Job,
  layout: Layout,
  figures: Figures,
): { isBest: boolean; text: string } | undefined {
  const { optimal, bound, cost, unplaced } = figures;
  if (job.goal.kind !== 'sheets' || cost === undefined || unplaced > 0) return undefined;
  const [each, priced] = [countedStock(job, figures), isPriced(job, layout)];
  if (!optimal && bound === undefined) return undefined;
  const saving = optimal ? 0 : cost - (bound ?? 0);
  const count = each && Math.floor(saving / each.cost + TOLERANCE);
  if (each && count === 0) return { isBest: true, text: `No plan uses fewer ${each.noun}s` };
  if (saving <= cost * TOLERANCE)
    return { isBest: true, text: priced ? 'No plan costs less' : 'No plan uses less material' };
  const percent = `${formatNumber(Math.ceil((1000 * saving) / cost) / 10, 1)}%`;
  const amount = priced
    ? `${formatMoney(saving, job.quote?.currency)} (${percent})`
    : `${percent} of the material`;
  return {
    isBest: false,
    text: `Another plan could save at most ${each && count ? counted(count, each.noun) : amount}`,
  };
}
