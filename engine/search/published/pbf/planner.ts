import { singleSheet } from '../../../problem/measure.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import type { Groups, Probe } from '../../toolkit/no-fit/pack-groups.ts';
import { largestFirst, SIZES, type SizeName } from '../../toolkit/no-fit/sizes.ts';
import type { PlanContext, Planner } from '../../search.ts';
import { divideAtGap, GROUP_RULES, type GroupRule } from './partition.ts';

/** In the order in which they are tried. */
export const PARTITION_RULES = [
  'area',
  'BL-midway',
  'bounding-area',
  'BL-final',
  'height',
  'inclusion',
  'width',
] as const;
type PartitionRule = (typeof PARTITION_RULES)[number];
const PROBES: Partial<Record<PartitionRule, Probe>> = { 'BL-midway': 'midway', 'BL-final': 'final' };

export interface Task {
  readonly groups: Groups;
  readonly probe?: Probe;
  /** Whether to divide by inclusion first, which is too slow for the planner. */
  readonly byInclusion?: boolean;
  /** Indexes the series; the opening bottom-left and best-fit passes belong to none. */
  readonly series?: number;
}

export interface Outcome {
  readonly groups: Groups;
  readonly levels: readonly number[];
  /** Only of an opening pass; the others offer theirs. */
  readonly placed?: readonly PlacedItem[];
}

/** The ever finer partitions that one pair of rules makes. */
interface Series {
  readonly partition: PartitionRule;
  readonly group: GroupRule;
  groups: Groups;
  /** By item: its size, or the level that the last pass found for it. */
  values: readonly number[];
}

function chosen<Rule extends string>(rules: readonly Rule[], choice: string): Rule[] {
  return rules.filter((rule) => choice === 'all' || choice === rule);
}

/** Opens with bottom-left and best-fit, then takes the series in turn, one division at a time. */
export class PartitionPlanner implements Planner<Task, Outcome | undefined> {
  readonly #context: PlanContext;
  readonly #openings: Task[];
  readonly #opened: (readonly PlacedItem[])[] = [];
  readonly #series: Series[];
  readonly #ready: number[] = [];
  /** Partitions that were packed, since series often agree, with the levels of those that were probed. */
  readonly #known = new Map<string, readonly number[] | undefined>();

  constructor({ items }: Problem, context: PlanContext) {
    const { options } = context;
    const order = largestFirst(items, options.order as SizeName);
    this.#context = context;
    this.#openings = [{ groups: order.map((item) => [item]) }, { groups: [order], probe: 'final' }];
    this.#series = chosen(GROUP_RULES, options.group).flatMap((group, position) =>
      chosen(PARTITION_RULES, options.partition)
        .filter((partition) => partition !== 'inclusion' || position === 0)
        .map((partition) => {
          if (!(partition in SIZES)) return { partition, group, groups: [order], values: [] };
          const size = partition as SizeName;
          return { partition, group, groups: [largestFirst(items, size)], values: items.map(SIZES[size]) };
        }),
    );
  }

  next(): Task | undefined {
    if (this.#openings.length > 0) return this.#openings.pop();
    for (let index = this.#ready.shift(); index !== undefined; index = this.#ready.shift()) {
      const task = this.#nextOf(this.#series[index]);
      if (task) return { ...task, series: index };
    }
    return undefined;
  }

  learn(task: Task, outcome: Outcome | undefined): void {
    if (!outcome) return;
    const { groups, levels, placed } = outcome;
    if (task.series !== undefined) {
      this.#series[task.series].groups = groups;
      if (task.probe) this.#series[task.series].values = levels;
      this.#known.set(keyOf(task), levels);
      this.#ready.push(task.series);
      return;
    }
    if (task.probe) for (const series of this.#series) if (PROBES[series.partition]) series.values = levels;
    // A run may end as soon as it has a packing, so neither opening is offered without the other.
    if (this.#opened.push(placed ?? []) < 2) return;
    for (const opening of this.#opened) this.#context.offer(singleSheet(opening));
    this.#ready.push(...this.#series.keys());
  }

  #nextOf(series: Series): Task | undefined {
    if (series.partition === 'inclusion') return { groups: series.groups, byInclusion: true };
    const probe = PROBES[series.partition];
    for (;;) {
      const groups = divideAtGap(series.groups, series.values, series.group);
      if (!groups) return undefined;
      const key = keyOf({ groups, probe });
      const levels = this.#known.get(key);
      if (probe ? !levels : !this.#known.has(key)) {
        this.#known.set(key, undefined);
        return { groups, probe };
      }
      series.groups = groups;
      if (probe && levels) series.values = levels;
    }
  }
}

function keyOf({ groups, probe }: Task): string {
  return `${probe} ${groups.join(' ')}`;
}
