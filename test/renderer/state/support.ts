import { onTestFinished, vi } from 'vitest';
import { Caller } from '../../../electron/workspace/caller.ts';
import { openWorkspace } from '../../support/workspace.ts';

/**
 * A fresh copy of the screen's state on a real workspace, and `other`, a second window on it. `line.isDeaf` keeps
 * events from the screen, and `line.before` sees each call first, and may hold it up or answer it.
 */
export async function openScreen() {
  const other = openWorkspace();
  const line = { isDeaf: false, before: () => undefined, calls: [] };
  // The screen goes on refreshing itself, so the line falls silent before the workspace closes.
  onTestFinished(() => void (line.before = () => new Promise(() => {})));
  let listener;
  const caller = new Caller((event) => line.isDeaf || listener(event));
  vi.resetModules();
  vi.stubGlobal('window', { innerHeight: 900 });
  // The screen tells errors apart by their class, so its client must come from the same copy of the modules.
  const api = await import('../../../electron/api/index.ts');
  const client = new api.Client({
    listen: (given) => void (listener = given),
    async call(name, json) {
      line.calls.push([name, JSON.parse(json)]);
      return JSON.parse(
        JSON.stringify((await line.before(name)) ?? (await other.workspace.call(name, json, caller))),
      );
    },
  });
  vi.doMock('../../../renderer/state/client.ts', () => ({ client }));
  const { workspace } = await import('../../../renderer/state/workspace.svelte.ts');
  const { inventory } = await import('../../../renderer/state/inventory.svelte.ts');
  return { workspace, inventory, line, other };
}
