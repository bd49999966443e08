import { allLots } from '../guillotine/container.ts';
import type { Search } from '../../search.ts';
import { dive } from '../patterns/dive.ts';
import { Pricer } from '../patterns/pricer.ts';
import { relax } from '../patterns/relax.ts';
import { buildPlan } from './build.ts';
import { beamBuilder } from './builders.ts';
import { SheetsPlanner } from './planner.ts';
import { polish } from './polish.ts';
import { rankOf } from './rank.ts';
import { reduce } from './reduce.ts';
import { shopOf, stockAfter, stockOfKind } from './shop.ts';
import type { Outcome, Task } from './tasks.ts';

/** Cutting plans: the goal `sheets`, with sheets and bars. */
export const search: Search<Task, Outcome> = {
  rank: (problem, packing) => rankOf(shopOf(problem), allLots(problem.items), packing),

  plan: (problem, context) => new SheetsPlanner(shopOf(problem), context),

  solver(problem) {
    const shop = shopOf(problem);
    const pricer = new Pricer(shop);
    return {
      solve(task, context) {
        if (task.kind === 'reduce') return reduce(shop, task, context);
        if (task.kind === 'polish') return polish(shop, task, context);
        if (task.kind === 'relax') return relax(shop, pricer, task, context);
        if (task.kind === 'dive') return dive(shop, pricer, task, context);
        let { stock } = task;
        const plans = task.groups.map((index, at) => {
          const group = shop.groups[index];
          const builder = beamBuilder(shop, group, task, context);
          const sheets = buildPlan(shop, group, stockOfKind(stock, task.kinds[at]), builder);
          stock = stockAfter(stock, sheets);
          return sheets;
        });
        return { plans };
      },
    };
  },
};
