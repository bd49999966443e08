import { tmpdir } from 'node:os';
import type { FromEngine, TaskContext, ToEngine } from './workspace/engine/messages.ts';
import { TASKS, type TaskName } from './workspace/engine/tasks.ts';
import { replyTo } from './workspace/replies.ts';

// Electron's utility process has a parent port; a Node child process has `send`.
const parentPort = process.parentPort as typeof process.parentPort | undefined;
let running: AbortController | undefined;

function send(message: FromEngine): void {
  if (parentPort) parentPort.postMessage(message);
  else process.send?.(message, () => {});
}

async function receive(message: ToEngine): Promise<void> {
  if ('stop' in message) return running?.abort();
  running = new AbortController();
  const context: TaskContext = { signal: running.signal, report: (report) => send({ report }) };
  const task = TASKS[message.task as TaskName] as (input: unknown, context: TaskContext) => unknown;
  const reply = await replyTo(() => task(message.input, context), tmpdir());
  send({ reply, residentBytes: process.memoryUsage.rss() });
}

if (parentPort) {
  parentPort.on('message', ({ data }) => void receive(data as ToEngine));
} else {
  process.on('message', (message) => void receive(message as ToEngine));
  process.on('disconnect', () => process.exit());
}
// These reach every process on the terminal, but the host must first collect the best layout.
for (const signal of ['SIGINT', 'SIGHUP']) process.on(signal, () => {});
