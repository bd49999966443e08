import { browserTransport } from './browser-transport.ts';
import { unwrap } from './errors.ts';
import type { Events, HostEvent } from './events.ts';
import type { ChosenFile, FilePurpose, PreparedFile } from './files.ts';
import type { ArgumentsOf, OperationName, ResultOf } from './operations.ts';
import type { Transport } from './transport.ts';

/** These wait for the calls before them, but hold up none after them. */
const LENGTHY = /^(pack|estimateLogic$|previewImport$|import|export)/;

type CallArguments<Name extends OperationName> =
  Record<string, never> extends ArgumentsOf<Name> ? [ArgumentsOf<Name>?] : [ArgumentsOf<Name>];

/**
 * The screen's one way to its host. Every method rejects with an `ApiError`.
 *
 *     const files = await client.chooseFiles('import'); // or client.acceptFiles(event.dataTransfer.files)
 *     const { project } = await client.call('importProject', { files: files.map(({ id }) => id) });
 *     await client.call('pack', { projectId: project.id });
 *     await client.saveFile(await client.call('exportLayout', { projectId: project.id, format: 'svg' }));
 */
export class Client {
  readonly #transport: Transport;
  readonly #listeners = new Set<(event: HostEvent) => void>();
  /** Files opened by a double click can arrive before the screen is listening for them. */
  #earlyOpens: HostEvent[] | undefined = [];
  #queue: Promise<unknown> = Promise.resolve();

  constructor(transport: Transport) {
    this.#transport = transport;
    transport.listen((event) => {
      if (event.name === 'open') this.#earlyOpens?.push(event);
      for (const listener of this.#listeners) listener(event);
    });
  }

  get host(): Transport['host'] {
    return this.#transport.host;
  }

  /**
   * Calls take effect in the order made, so there is no need to await a save before the next one or before
   * `pack`. The arguments are copied at once, and may be reactive proxies.
   */
  async call<Name extends OperationName>(
    name: Name,
    ...[input]: CallArguments<Name>
  ): Promise<ResultOf<Name>> {
    const json = JSON.stringify(input ?? {});
    const reply = this.#queue.then(() => this.#transport.call(name, json));
    if (!LENGTHY.test(name)) this.#queue = reply.catch(() => {});
    return unwrap(await reply) as ResultOf<Name>;
  }

  /** Returns the function that stops listening. */
  on<Name extends keyof Events>(name: Name, listener: (detail: Events[Name]) => void): () => void {
    const filtered = (event: HostEvent): void => {
      if (event.name === name) listener(event.detail as Events[Name]);
    };
    this.#listeners.add(filtered);
    if (name === 'open') {
      this.#earlyOpens?.forEach(filtered);
      this.#earlyOpens = undefined;
    }
    return () => void this.#listeners.delete(filtered);
  }

  /** Shows the file dialog; call it straight from a click or a key. Empty if the user cancels. */
  async chooseFiles(purpose: FilePurpose): Promise<ChosenFile[]> {
    return unwrap(await this.#transport.chooseFiles(purpose));
  }

  /** For files dropped on the window. */
  acceptFiles(files: Iterable<File>): Promise<ChosenFile[]> {
    return Promise.all([...files].map(async (file) => unwrap(await this.#transport.acceptFile(file))));
  }

  /** A save dialog under Electron, a download in a browser. False if the user cancels. */
  async saveFile({ id, name }: PreparedFile): Promise<boolean> {
    return unwrap(await this.#transport.saveFile({ id, name }));
  }
}

/** Call it once, as the page starts. */
export function connect(): Client {
  return new Client((globalThis as { inlayHost?: Transport }).inlayHost ?? browserTransport());
}
