import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';

// The worker lies beside this module, both as TypeScript source and in the build.
const WORKER_URL = new URL(`./search-worker${extname(import.meta.url)}`, import.meta.url);
/** A job may need none of them, so the rest start only when there is work. */
const MAX_SPARES = 4;

// Run from source, each worker strips types with WebAssembly that calls JavaScript. Node 24 can free the code for
// those calls twice as threads come and go, which aborts the process, so it is never freed.
if (WORKER_URL.pathname.endsWith('.ts')) {
  process.getBuiltinModule('node:v8').setFlagsFromString('--no-wasm-code-gc');
}

const spares = new Set<Worker>();

function startWorker(): Worker {
  // The host's own flags, such as --input-type, are not valid for a worker.
  return new Worker(WORKER_URL, { execArgv: [] });
}

/** Lets search threads start up while the job is still being read and checked. They keep no process alive. */
export function warmWorkers(threads: number = availableParallelism()): void {
  while (spares.size < Math.min(threads, MAX_SPARES)) {
    const worker = startWorker();
    // One that cannot start is forgotten. Its successor fails in the same way, and tells the run.
    worker.once('error', () => spares.delete(worker));
    worker.unref();
    spares.add(worker);
  }
}

/** A thread that waits for its `WorkerSetup`. */
export function takeWorker(): Worker {
  const [spare] = spares;
  if (!spare) return startWorker();
  spares.delete(spare);
  spare.ref();
  return spare;
}
