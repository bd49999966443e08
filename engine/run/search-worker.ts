import { on } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { searchFor } from '../search/choose.ts';
import { Random } from '../search/toolkit/random.ts';
import type { Assignment, Report, WorkerSetup } from './worker-messages.ts';

if (!parentPort) throw new Error('the search worker runs only on a worker thread');
const port = parentPort;
const report = (message: Report): void => port.postMessage(message);

// The first message is the setup. Assignments that come while its search loads wait their turn.
const messages = on(port, 'message');
const [{ problem, method, options, seed, stopFlag }] = (await messages.next()).value as [WorkerSetup];
const solver = (await searchFor(method, problem)).solver(problem, options);

for await (const [{ number, task }] of messages as AsyncIterable<[Assignment]>) {
  const outcome = solver.solve(task, {
    random: new Random(seed, number),
    stopped: () => Atomics.load(stopFlag, 0) !== 0,
    offer: (offered) => report({ offered }),
  });
  report({ outcome });
}
