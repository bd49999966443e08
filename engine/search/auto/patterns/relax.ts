import type { SolveContext } from '../../search.ts';
import { countOf, footprintOf } from '../guillotine/container.ts';
import { largestBinArea, type Group, type Shop } from '../sheets/shop.ts';
import type { Outcome, RelaxTask } from '../sheets/tasks.ts';
import { Master } from './master.ts';
import { PARAMETERS } from './parameters.ts';
import type { Pricer } from './pricer.ts';

/** Whether choosing among patterns is within reach for a group, and likely to pay. */
export function suitsPatterns(shop: Shop, group: Group): boolean {
  const { lots, bins, linear } = group;
  const rows = lots.length + bins.filter((bin) => shop.bins[bin].count < Infinity).length;
  if (rows > PARAMETERS.maxRows || bins.every((bin) => shop.bins[bin].cost === 0)) return false;
  const parts = countOf(lots);
  const perSheet = (parts * largestBinArea(shop, group)) / footprintOf(shop.items, lots);
  return (
    linear || parts >= PARAMETERS.minMeanQuantity * lots.length || perSheet <= PARAMETERS.maxSinglesPerSheet
  );
}

/** Column generation on the whole group with all its stock: for a bound, and for patterns to dive among. */
export function relax(shop: Shop, pricer: Pricer, task: RelaxTask, context: SolveContext): Outcome {
  const group = shop.groups[task.group];
  const stock = shop.bins.map(({ count }) => count);
  const master = new Master(shop, group, stock, task.pool);
  const terms = { maxWork: PARAMETERS.maxPricingWork, keepsSurplus: true };
  let [bound, isSolved, isTooLarge] = [0, false, false];
  for (let isLast = false; !isLast && !isSolved && !context.stopped();) {
    master.solve();
    isLast = master.work > PARAMETERS.relaxWork;
    const priced = master.price((bin, pricing) => {
      const found = isTooLarge ? undefined : pricer.exactly(group, bin, pricing, isLast);
      isTooLarge ||= found?.patterns.length === 0 && found.work >= pricing.maxWork;
      return found && !isTooLarge ? found : pricer.roughly(group, bin, pricing, context);
    }, terms);
    bound = Math.max(bound, priced.bound?.() ?? 0);
    isSolved = priced.added === 0;
  }
  return { plans: [], relaxed: { pool: master.pool(), bound, isSolved } };
}
