import { containerRank } from '../../engine/objective/container-rank.ts';
import { compile } from '../../engine/problem/compile.ts';
import { toLayout } from '../../engine/problem/to-layout.ts';
import { certify } from '../../engine/run/publish.ts';
import { Scoreboard } from '../../engine/run/scoreboard.ts';
import { searchFor } from '../../engine/search/choose.ts';
import { Random } from '../../engine/search/toolkit/random.ts';

/**
 * Runs a search without threads, for properties over many jobs. Each task is stopped after some polls, and every
 * packing that is offered must pass the verifier, not only the best.
 */
function run(compiled, search, { tasks, polls = Infinity, options = {}, isPaced = false }) {
  const { job, problem } = compiled;
  const board = new Scoreboard(problem, search);
  const offers = [];
  if (problem.items.length === 0) return { board, offers };
  const offer = (packing) => {
    offers.push({
      layout: certify(job, toLayout(compiled, packing)),
      rank: (search.rank ?? containerRank)(problem, packing),
    });
    board.weigh(packing);
  };
  let step = 0;
  const planner = search.plan(problem, {
    options,
    random: new Random(1),
    lanes: 1,
    progress: () => (isPaced ? step / tasks : 0),
    best: () => board.best,
    offer,
  });
  const solver = search.solver(problem, options);
  for (step = 1; step <= tasks; step++) {
    const task = planner.next();
    if (task === undefined) break;
    let polled = 0;
    planner.learn(
      task,
      solver.solve(task, { random: new Random(1, step), stopped: () => ++polled > polls, offer }),
    );
  }
  board.consult(planner);
  return { board, offers };
}

/** The scoreboard and the offers of the automatic search. Unless `isPaced`, its budget seems never to run down. */
export async function searchInThread(job, tasks, polls, { isPaced } = {}) {
  const compiled = compile(job);
  return run(compiled, await searchFor('auto', compiled.problem), { tasks, polls, isPaced });
}

/** The layout of every packing that this search offers. */
export function offeredLayouts(job, search, tasks, options) {
  return run(compile(job), search, { tasks, options }).offers.map(({ layout }) => layout);
}
