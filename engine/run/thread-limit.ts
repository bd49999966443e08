import type { Job } from '../model/job.ts';

/** Electron's V8 keeps the heaps of all threads within 4 GB. The rest is for the coordinating thread. */
const SHARED_HEAP_BYTES = 3 * 2 ** 30;
/** Generous guesses at what a worker's heap holds, its young generation included. */
const WORKER_BYTES = 96 * 2 ** 20;
const WORKER_BYTES_PER_PART = 4096;

/**
 * How many worker threads this runtime can hold for a job. The limit under Electron, 32 at most, also keeps their
 * WebAssembly memories well below the 120 or so that a process can have there.
 */
export function maxThreads(job: Job): number {
  if (!process.versions.electron) return Infinity;
  const bytes = WORKER_BYTES + WORKER_BYTES_PER_PART * job.parts.length;
  return Math.max(1, Math.floor(SHARED_HEAP_BYTES / bytes));
}
