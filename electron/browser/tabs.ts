import type { ServerResponse } from 'node:http';
import { Caller } from '../workspace/caller.ts';

/** A tab that falls this far behind misses some passing layouts, rather than fill the host's memory. */
const MAX_UNSENT_BYTES = 32 * 2 ** 20;

/** The open pages, by the id that each makes up as it loads. */
export class Tabs {
  readonly #callers = new Map<string, Caller>();
  readonly #streams = new Map<string, ServerResponse>();
  readonly #onClose: (caller: Caller) => void;

  constructor(onClose: (caller: Caller) => void) {
    this.#onClose = onClose;
  }

  caller(id: string): Caller {
    const caller =
      this.#callers.get(id) ??
      new Caller((event) => {
        const stream = this.#streams.get(id);
        if (stream && stream.writableLength < MAX_UNSENT_BYTES)
          stream.write(`data: ${JSON.stringify(event)}\n\n`);
      });
    this.#callers.set(id, caller);
    return caller;
  }

  /** Sends the tab its events for as long as it stays open. */
  stream(id: string, response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write(': open\n\n');
    this.#streams.set(id, response);
    response.on('close', () => {
      if (this.#streams.get(id) !== response) return;
      this.#streams.delete(id);
      this.#onClose(this.caller(id));
    });
  }
}
