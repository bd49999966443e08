import { tidy } from '../check/figures.ts';
import { placedParts, shapedParts } from '../check/placed-parts.ts';
import { usableBox } from '../model/container.ts';
import { barBoxes, usableBar } from '../model/cutting/bars.ts';
import { setupKey } from '../model/cutting/labour.ts';
import { chosenBoards } from '../model/cutting/one-board.ts';
import { stockNamed } from '../model/cutting/stock.ts';
import { tariffOf } from '../model/cutting/tariff.ts';
import { partsByName, stockCost, type Job } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';
import { shapeArea } from '../model/shape.ts';
import { planMerit, sheetMerit, type SheetMerit } from './cutting-merit.ts';
import type { Rank } from './rank.ts';

/** Of a valid cutting plan: place the most, keep parts that name no material to one, then `planMerit`. */
export function planRank(job: Job, layout: Layout): Rank {
  const [shaped, parts, tariff] = [shapedParts(job), partsByName(job), tariffOf(job)];
  const known = new Map<string, SheetMerit>();
  let [placed, cost] = [0, 0];
  const merits = [...layout.sheets, ...(layout.bars ?? [])].map((one) => {
    const stock = stockNamed(job, one.stock);
    const linear = 'length' in one;
    const boxes = linear ? barBoxes(job, one, parts) : placedParts(shaped, one).map(({ bounds }) => bounds);
    cost += stock ? stockCost(stock) : 0;
    for (const { part } of one.placements) {
      const found = shaped.get(part);
      if (found) placed += found.part.length ?? shapeArea(found.shape);
    }
    const setup = setupKey(one.stock ?? '', parts.get(one.placements[0]?.part) ?? {}, boxes);
    const usable = linear ? usableBar(job, one) : usableBox(job, one);
    const merit =
      known.get(setup) ??
      sheetMerit({ usable, offcut: stock?.offcut ?? false, linear }, boxes, setup, tariff);
    known.set(setup, merit);
    return merit;
  });
  const spread = [...chosenBoards(job, layout).values()].filter(({ isSpread }) => isSpread).length;
  return [-tidy(placed), spread, ...planMerit(cost, merits, tariff)];
}
