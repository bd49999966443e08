import { sumsOf, type Sums } from '../guillotine/piece-beam.ts';
import { allLots } from '../guillotine/container.ts';
import type { Search } from '../../search.ts';
import { PoseTable } from './board.ts';
import { buildPlan } from './build.ts';
import { beamBuilder } from './builders.ts';
import { SheetsPlanner } from './planner.ts';
import { polish } from './polish.ts';
import { rankOf } from './rank.ts';
import { reduce } from './reduce.ts';
import { shopOf, stockAfter } from './shop.ts';
import type { Outcome, Task } from './tasks.ts';

/** Cutting plans: the goal `sheets`. */
export const search: Search<Task, Outcome> = {
  rank: (problem, packing) => rankOf(shopOf(problem), allLots(problem.items), packing),

  plan: (problem, context) => new SheetsPlanner(shopOf(problem), context),

  solver(problem) {
    const shop = shopOf(problem);
    const table = new PoseTable(shop.items);
    const sums: Sums[] = [];
    return {
      solve(task, context) {
        if (task.kind === 'reduce') return reduce(shop, table, task, context);
        if (task.kind === 'polish') return polish(shop, table, task, context);
        let { stock } = task;
        const plans = task.groups.map((index) => {
          const group = shop.groups[index];
          sums[index] ??= sumsOf(shop.items, group.lots);
          const sheets = buildPlan(shop, group, stock, beamBuilder(shop, group, sums[index], task, context));
          stock = stockAfter(stock, sheets);
          return sheets;
        });
        return { plans };
      },
    };
  },
};
