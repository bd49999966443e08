import { containerRank } from '../../../objective/container-rank.ts';
import { compareRanks } from '../../../objective/rank.ts';
import { allRectangles, singleSheet } from '../../../problem/measure.ts';
import type { Packing, Problem } from '../../../problem/problem.ts';
import { search as beam } from '../rectangles/index.ts';
import { search as blocks } from '../blocks/index.ts';
import type { Incumbent, PlanContext, Planner, Search, Solver } from '../../search.ts';

/*
 * The search that the job would get without its wires. It gives the first layout, fills outlines that are too
 * tight to anneal, chooses what to leave out, and serves a wire weight near zero.
 */

export interface DenseOutcome {
  readonly outcome: unknown;
  /** The best that the task offered, in the unwired problem's terms. */
  readonly found?: Incumbent;
}

/** The problem without wires, in which items and poses that differ only in their pins are one. */
class Unwired {
  readonly problem: Problem;
  readonly search: Search;
  /** By unwired item: each copy's own item, and its own pose for each unwired one. */
  readonly #copies: { item: number; poses: number[] }[][];

  constructor(wired: Problem) {
    const groups = new Map<string, { item: number; poses: number[] }[]>();
    for (const [item, { poses, area, count }] of wired.items.entries()) {
      const byShape = new Map(poses.map(({ boxes }, pose) => [JSON.stringify(boxes), pose]));
      const key = `${area} ${[...byShape.keys()].join()}`;
      const group = groups.get(key) ?? [];
      const copy = { item, poses: [...byShape.values()] };
      for (let made = 0; made < count; made++) group.push(copy);
      groups.set(key, group);
    }
    this.#copies = [...groups.values()];
    const items = this.#copies.map((copies) => {
      const [{ item, poses }] = copies;
      const own = wired.items[item];
      return { ...own, count: copies.length, poses: poses.map((pose) => ({ ...own.poses[pose], pins: [] })) };
    });
    this.problem = { ...wired, items, wires: [], keepToEdges: false };
    this.search = wired.obstacles.length > 0 || !allRectangles(wired) ? blocks : beam;
  }

  /** The packing with its rank, if it beats `best`. */
  improvement(packing: Packing, best: Incumbent | undefined): Incumbent | undefined {
    const rank = (this.search.rank ?? containerRank)(this.problem, packing);
    return !best || compareRanks(rank, best.rank) < 0 ? { packing, rank } : undefined;
  }

  rewire([{ placed }]: Packing): Packing {
    const used = this.#copies.map(() => 0);
    return singleSheet(
      placed.map(({ item, pose, x, y }) => {
        const copy = this.#copies[item][used[item]++];
        return { item: copy.item, pose: copy.poses[pose], x, y };
      }),
    );
  }
}

export function densePlanner(problem: Problem, context: PlanContext): Planner<unknown, DenseOutcome> {
  const unwired = new Unwired(problem);
  let best: Incumbent | undefined;
  const offer = (packing: Packing): void => {
    best = unwired.improvement(packing, best) ?? best;
    if (best?.packing === packing) context.offer(unwired.rewire(packing));
  };
  const planner = unwired.search.plan(unwired.problem, { ...context, best: () => best, offer });
  return {
    next: () => (planner.isProven?.() ? undefined : planner.next()),
    learn(task, { outcome, found }) {
      if (found) best = unwired.improvement(found.packing, best) ?? best;
      planner.learn(task, outcome);
    },
  };
}

export function denseSolver(problem: Problem): Solver<unknown, DenseOutcome> {
  const unwired = new Unwired(problem);
  const solver = unwired.search.solver(unwired.problem, {});
  return {
    solve(task, context) {
      let found: Incumbent | undefined;
      const offer = (packing: Packing): void => {
        found = unwired.improvement(packing, found) ?? found;
        context.offer(unwired.rewire(packing));
      };
      const outcome = solver.solve(task, { ...context, offer });
      return { outcome, found };
    },
  };
}
