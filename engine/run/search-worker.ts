import { parentPort, workerData } from 'node:worker_threads';
import { searchFor } from '../search/choose.ts';
import { Random } from '../search/toolkit/random.ts';
import type { Assignment, Report, WorkerSetup } from './worker-messages.ts';

const { problem, method, options, seed, stopFlag } = workerData as WorkerSetup;
const solver = (await searchFor(method, problem)).solver(problem, options);
const report = (message: Report): void => parentPort?.postMessage(message);

parentPort?.on('message', ({ number, task }: Assignment) => {
  const outcome = solver.solve(task, {
    random: new Random(seed, number),
    stopped: () => Atomics.load(stopFlag, 0) !== 0,
    offer: (offered) => report({ offered }),
  });
  report({ outcome });
});
