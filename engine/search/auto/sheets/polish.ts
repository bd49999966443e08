import type { SolveContext } from '../../search.ts';
import { ROUTED_SLOWNESS, setUp, sortRoughly, STEPS_BETWEEN_POLLS } from './rearrange.ts';
import { areaOf, type Shop } from './shop.ts';
import { tidySheet } from './sound-sheet.ts';
import type { Outcome, PolishTask } from './tasks.ts';
import { COST_TOLERANCE } from './workbench.ts';

const POLISH_WORK = 1.5e6;
/** In fence moves, for a whole sheet's area. Each outweighs what the entries after it could gain. */
const [WHOLE_SHEET_CHARGE, STOCK_CHARGE] = [4e4, 700];
/** In fence moves. */
const HEATS = [0.2, 2] as const;

/** Ruin and recreate with every part in place, cooling as it goes, for a smooth likeness of `planMerit`. */
export function polish(shop: Shop, task: PolishTask, { random, stopped }: SolveContext): Outcome {
  const { bins } = shop;
  const { bench, valuation, footprints, sheetArea, partArea, usefulWork } = setUp(shop, task, true, random);
  const hasOffcuts = task.stock.some((count, bin) => count > 0 && bins[bin].offcut);
  const wholeSheetCharge = hasOffcuts ? WHOLE_SHEET_CHARGE : 0;
  const badness = (): number => {
    let sum = 0;
    for (const { bin, covered, value } of bench.boards) {
      sum +=
        ((bins[bin].offcut ? 0 : wholeSheetCharge * covered) + STOCK_CHARGE * areaOf(bins[bin])) / sheetArea -
        value;
    }
    return sum;
  };
  bench.wholeSheetCharge = hasOffcuts ? 200 * sheetArea : 0;
  bench.budget = bench.cost * (1 + COST_TOLERANCE);
  let current = badness();
  let [best, least] = [bench.sheets(), current];
  const heat = random.logBetween(HEATS[0], HEATS[1]);
  const work = Math.min(POLISH_WORK, usefulWork) / (task.isRouted ? ROUTED_SLOWNESS : 1);
  const batch: number[] = [];
  for (let step = 1; bench.work < work && !(step % STEPS_BETWEEN_POLLS === 0 && stopped()); step++) {
    batch.length = 0;
    bench.work += 8;
    const pull = random.fraction();
    valuation.settingLoss = pull * pull * sheetArea * partArea;
    bench.ruin(batch);
    sortRoughly(batch, footprints, random);
    let placed =
      hasOffcuts && batch.length > 0 && random.below(8) === 0 && bench.placeOnNewBoard(batch[0]) ? 1 : 0;
    while (placed < batch.length && bench.place(batch[placed])) placed++;
    const warmth = 1 - bench.work / work;
    const now = placed === batch.length ? badness() : Infinity;
    const isCheaper = now < Infinity && bench.cost < bench.budget * (1 - 3 * COST_TOLERANCE);
    if (!isCheaper && now > current - heat * warmth * Math.log(1 - random.fraction())) {
      bench.undo();
      continue;
    }
    bench.commit();
    current = now;
    if (isCheaper) bench.budget = bench.cost * (1 + COST_TOLERANCE);
    if (isCheaper || now < least - 1e-9) {
      [best, least] = [bench.sheets(), now];
      for (const board of bench.boards) bench.work += 40 * board.count;
    }
  }
  return { plans: [best.map((sheet) => tidySheet(shop, shop.groups[task.group], sheet))] };
}
