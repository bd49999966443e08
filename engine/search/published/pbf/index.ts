import { singleSheet } from '../../../problem/measure.ts';
import { packGroups } from '../../toolkit/no-fit/pack-groups.ts';
import { bestFitRefusal, THESIS } from '../../toolkit/no-fit/single-pass.ts';
import { containerOf } from '../../toolkit/open-container.ts';
import { ORDER_OPTION } from '../../toolkit/no-fit/sizes.ts';
import type { Method } from '../../search.ts';
import { divideByInclusion, GROUP_RULES } from './partition.ts';
import { PARTITION_RULES, PartitionPlanner, type Outcome, type Task } from './planner.ts';

export const search: Method<Task, Outcome | undefined> = {
  info: {
    name: 'pbf',
    title: 'Partition-based best-fit',
    citation: `${THESIS}, chapter 6`,
    options: [
      {
        name: 'partition',
        description: 'How a group is divided in two',
        choices: ['all', ...PARTITION_RULES],
      },
      { name: 'group', description: 'Which group is divided next', choices: ['all', ...GROUP_RULES] },
      ORDER_OPTION,
    ],
  },
  refusal: bestFitRefusal,
  plan: (problem, context) => new PartitionPlanner(problem, context),
  solver: (problem) => ({
    solve(task, { stopped, offer }) {
      const groups = task.byInclusion ? divideByInclusion(task.groups, problem.items, stopped) : task.groups;
      const pass = groups && packGroups(problem, containerOf(problem), groups, stopped, task.probe);
      if (!groups || !pass) return undefined;
      if (task.series === undefined) return { groups, ...pass };
      offer(singleSheet(pass.placed));
      return { groups, levels: pass.levels };
    },
  }),
};
