import { ApiError, unwrap, type Reply } from '../../api/errors.ts';
import type { EngineProcess, FromEngine, SpawnEngine, TaskContext } from './messages.ts';
import type { TaskInput, TaskName, TaskResult } from './tasks.ts';

/** An engine that has grown past this is replaced, which hands its memory back. */
const MAX_IDLE_BYTES = 400 * 2 ** 20;
/** How long an engine may take to obey Stop before it is killed. */
const STOP_GRACE_MS = 3000;
const DIED = 'The engine stopped unexpectedly. Your project is safe, and you can try again.';

interface Engine {
  readonly process: EngineProcess;
  listener?: (message: FromEngine) => void;
}

/** Gives each task a process to itself, so that none can stall or crash the window or another task. */
export class EnginePool {
  readonly #spawn: SpawnEngine;
  readonly #living = new Set<Engine>();
  #idle: Engine | undefined;

  constructor(spawn: SpawnEngine) {
    this.#spawn = spawn;
  }

  async run<Name extends TaskName>(
    task: Name,
    input: TaskInput<Name>,
    { signal, report }: Partial<TaskContext> = {},
  ): Promise<TaskResult<Name>> {
    const engine = this.#idle ?? this.#start();
    this.#idle = undefined;
    let killer: NodeJS.Timeout | undefined;
    const stop = (): void => {
      engine.process.send({ stop: true });
      killer = setTimeout(() => engine.process.kill(), STOP_GRACE_MS);
    };
    const reply = await new Promise<Reply>((resolve) => {
      engine.listener = (message) => {
        if ('report' in message) return report?.(message.report);
        this.#release(engine, message.residentBytes);
        resolve(message.reply);
      };
      engine.process.send({ task, input });
      signal?.addEventListener('abort', stop);
    });
    signal?.removeEventListener('abort', stop);
    clearTimeout(killer);
    return unwrap(reply) as TaskResult<Name>;
  }

  close(): void {
    for (const engine of this.#living) this.#retire(engine);
  }

  #start(): Engine {
    const engine: Engine = {
      process: this.#spawn({
        message: (message) => engine.listener?.(message),
        exit: () => {
          this.#living.delete(engine);
          if (this.#idle === engine) this.#idle = undefined;
          engine.listener?.({ reply: new ApiError('engine', DIED).toReply(), residentBytes: 0 });
        },
      }),
    };
    this.#living.add(engine);
    return engine;
  }

  /** One engine stays warm, so that the next run shows its first layout at once. */
  #release(engine: Engine, residentBytes: number): void {
    engine.listener = undefined;
    if (!this.#living.has(engine)) return;
    if (this.#idle || residentBytes > MAX_IDLE_BYTES) this.#retire(engine);
    else this.#idle = engine;
  }

  #retire(engine: Engine): void {
    this.#living.delete(engine);
    engine.process.kill();
  }
}
