import type { SolveContext } from '../../search.ts';
import type { PoseTable } from './board.ts';
import { ROUTED_SLOWNESS, setUp, sortRoughly, STEPS_BETWEEN_POLLS } from './rearrange.ts';
import { areaOf, type Shop } from './shop.ts';
import type { Outcome, PolishTask } from './tasks.ts';
import { COST_TOLERANCE } from './workbench.ts';

const POLISH_WORK = 1.5e6;

/** Ruin and recreate with every part in place, cooling as it goes, for a smooth likeness of `sheetMerit`. */
export function polish(
  shop: Shop,
  table: PoseTable,
  task: PolishTask,
  { random, stopped }: SolveContext,
): Outcome {
  const { bins } = shop;
  const { bench, footprints, sheetArea, partArea } = setUp(shop, table, task, true, random);
  const hasOffcuts = task.stock.some((count, bin) => count > 0 && bins[bin].offcut);
  // Each charge outweighs what the entries after it could gain.
  const [wholeSheetCharge, stockCharge] = [hasOffcuts ? 200 * sheetArea : 0, 3 * sheetArea];
  const badness = (): number => {
    let sum = 0;
    for (const { bin, covered, value } of bench.boards) {
      sum += (bins[bin].offcut ? 0 : wholeSheetCharge * covered) + stockCharge * areaOf(bins[bin]) - value;
    }
    return sum;
  };
  bench.wholeSheetCharge = wholeSheetCharge;
  bench.budget = bench.cost * (1 + COST_TOLERANCE);
  let current = badness();
  let [best, least] = [bench.sheets(), current];
  const heat = random.logBetween(0.002, 0.1) * sheetArea * partArea;
  const work = POLISH_WORK / (task.isRouted ? ROUTED_SLOWNESS : 1);
  const batch: number[] = [];
  for (let step = 1; bench.work < work && !(step % STEPS_BETWEEN_POLLS === 0 && stopped()); step++) {
    batch.length = 0;
    bench.work += 8;
    bench.ruin(batch);
    sortRoughly(batch, footprints, random);
    let placed =
      hasOffcuts && batch.length > 0 && random.below(8) === 0 && bench.placeOnNewBoard(batch[0]) ? 1 : 0;
    while (placed < batch.length && bench.place(batch[placed])) placed++;
    const warmth = 1 - bench.work / work;
    const now = placed === batch.length ? badness() : Infinity;
    const isCheaper = now < Infinity && bench.cost < bench.budget * (1 - 3 * COST_TOLERANCE);
    if (!isCheaper && now > current - heat * warmth * warmth * warmth * Math.log(1 - random.fraction())) {
      bench.undo();
      continue;
    }
    bench.commit();
    current = now;
    if (isCheaper) bench.budget = bench.cost * (1 + COST_TOLERANCE);
    if (isCheaper || now < least - 1e-12 * Math.abs(least)) {
      [best, least] = [bench.sheets(), now];
      for (const board of bench.boards) bench.work += 40 * board.count;
    }
  }
  return { plans: [best] };
}
