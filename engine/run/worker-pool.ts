import type { Worker } from 'node:worker_threads';
import { takeWorker } from './spare-workers.ts';
import type { Assignment, Report, WorkerSetup } from './worker-messages.ts';

export interface PoolListener {
  report(number: number, report: Report): void;
  fail(error: Error): void;
}

/** Runs assignments on worker threads, which it takes only when there is work for them. */
export class WorkerPool {
  readonly #setup: WorkerSetup;
  readonly #size: number;
  readonly #listener: PoolListener;
  readonly #idle: Worker[] = [];
  readonly #busy = new Map<Worker, number>();
  readonly #waiting: Assignment[] = [];

  constructor(setup: Omit<WorkerSetup, 'stopFlag'>, size: number, listener: PoolListener) {
    this.#setup = { ...setup, stopFlag: new Int32Array(new SharedArrayBuffer(4)) };
    this.#size = size;
    this.#listener = listener;
  }

  get isBusy(): boolean {
    return this.#busy.size > 0;
  }

  submit(assignment: Assignment): void {
    const worker = this.#idle.pop() ?? (this.#busy.size < this.#size ? this.#spawn() : undefined);
    if (!worker) return void this.#waiting.push(assignment);
    this.#busy.set(worker, assignment.number);
    worker.postMessage(assignment);
  }

  /** Asks running tasks to return, and drops those that have not begun. */
  windDown(): void {
    Atomics.store(this.#setup.stopFlag, 0, 1);
    this.#waiting.length = 0;
  }

  close(): void {
    this.windDown();
    for (const worker of [...this.#idle, ...this.#busy.keys()]) {
      worker.removeAllListeners('message');
      void worker.terminate();
    }
  }

  #spawn(): Worker {
    const worker = takeWorker();
    worker.postMessage(this.#setup);
    worker.on('error', (error: Error) => this.#listener.fail(error));
    worker.on('message', (report: Report) => {
      const number = this.#busy.get(worker) ?? 0;
      if ('outcome' in report) {
        this.#busy.delete(worker);
        this.#idle.push(worker);
        const next = this.#waiting.shift();
        if (next) this.submit(next);
      }
      this.#listener.report(number, report);
    });
    return worker;
  }
}
