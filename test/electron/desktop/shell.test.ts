// Runs main.ts and the preload script against a stand-in for Electron, with the real workspace and engine.
import { readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Client } from '../../../electron/api/client.ts';
import { MENUS } from '../../../electron/api/menu.ts';
import { CHANNELS } from '../../../electron/desktop/channels.ts';
import { jobOf, randomRectangles } from '../../support/jobs.ts';
import { openWorkspace, temporaryFolder } from '../../support/workspace.ts';
import { emitPreventable, standIn } from './stand-in/electron.ts';

// The screen is not built for unit tests.
vi.mock('../../../electron/workspace/page.ts', async (original) => ({
  ...(await original()),
  loadPage: () => new Map([['/', { type: 'text/html', bytes: Buffer.from('the page') }]]),
}));

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

async function launch({ dataFolder = temporaryFolder(), files = [], hasLock, platform = 'linux' } = {}) {
  const shell = standIn({ hasLock });
  const real = { argv: process.argv, platform: process.platform };
  const listeners = SIGNALS.map((signal) => process.listeners(signal));
  vi.resetModules();
  vi.doMock('electron', () => shell.electron);
  process.argv = ['inlay', `--data=${dataFolder}`, ...files];
  await import('../../../electron/main.ts');
  await shell.becomeReady();
  process.argv = real.argv;
  // SQLite picks its binary by the platform, so only the menu is made as on another.
  if (platform !== real.platform && shell.seen.menu) {
    const { installMenu } = await import('../../../electron/desktop/native-menu.ts');
    Object.defineProperty(process, 'platform', { value: platform });
    installMenu(() => {});
    Object.defineProperty(process, 'platform', { value: real.platform });
  }
  onTestFinished(async () => {
    shell.electron.app.quit();
    await shell.seen.exited;
    for (const [index, signal] of SIGNALS.entries())
      for (const listener of process.listeners(signal))
        if (!listeners[index].includes(listener)) process.off(signal, listener);
  });
  const [window] = shell.seen.windows;
  if (!window) return shell;
  await import('../../../electron/preload.ts');
  const client = new Client(shell.seen.exposed.inlayHost);
  const finishLoading = () =>
    ['did-finish-load', 'did-stop-loading'].map((name) => window.webContents.emit(name));
  return { ...shell, ...shell.electron, window, client, dataFolder, finishLoading };
}

/** Starts a long search, and waits for its first layout. */
async function startSearch({ client }) {
  const job = jobOf(randomRectangles(60));
  const { id } = await client.call('createProject', { name: 'Long', kind: 'general', job });
  await client.call('saveProject', { id, settings: { threads: 1 } });
  const first = new Promise((resolve) => client.on('layout', resolve));
  const outcome = client.call('pack', { projectId: id, time: 600 });
  await first;
  return { id, outcome };
}

const itemsOf = (menu) => menu.flatMap(({ submenu = [] }) => submenu);

test('start-up locks its own data folder, confines the session, and only then loads the page', async () => {
  const { seen, window, dataFolder, finishLoading } = await launch();
  expect(seen).toMatchObject({ errorBoxes: [], missingAtLoad: [], lockedFolder: join(dataFolder, 'window') });
  expect([window.url, window.isShown]).toEqual(['inlay://app/', undefined]);
  finishLoading();
  expect(window.isShown).toBe(true);
  expect(seen.about.applicationVersion).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

test('the page is sandboxed, gets only its own files, and can go nowhere else', async () => {
  const { seen, window } = await launch();
  expect(window.options.webPreferences).toEqual({
    preload: expect.stringMatching(/preload\.cjs$/),
    ...{ sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false, devTools: false },
  });
  expect(seen.schemes).toEqual([{ scheme: 'inlay', privileges: { standard: true, secure: true } }]);
  const page = seen.serve({ url: 'inlay://app/' });
  expect(await page.text()).toBe('the page');
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
  expect(['inlay://app/absent.js', 'inlay://other/'].map((url) => seen.serve({ url }).status)).toEqual([
    404, 404,
  ]);

  const answerOf = (handler, ...input) => new Promise((resolve) => handler(...input, resolve));
  expect(await answerOf(seen.onRequest, { url: 'inlay://app/' })).toEqual({ cancel: false });
  for (const url of ['https://site.invalid/', 'file:///notes.txt', 'inlay://app.invalid/']) {
    expect(await answerOf(seen.onRequest, { url })).toEqual({ cancel: true });
    expect(emitPreventable(window.webContents, 'will-navigate', { url })).toBe(true);
  }
  expect(seen.onWindowOpen()).toEqual({ action: 'deny' });
  expect(await answerOf(seen.onPermissionRequest, window.webContents, 'media')).toBe(false);
  expect([seen.onPermissionCheck(window.webContents, 'geolocation'), seen.checksSpelling]).toEqual([
    false,
    false,
  ]);
});

test('the preload script exposes the transport alone, and only the top frame is answered', async () => {
  const { seen, client, invokeFrom, window } = await launch();
  expect(Object.keys(seen.exposed)).toEqual(['inlayHost']);
  expect(Object.keys(seen.exposed.inlayHost).sort()).toEqual([
    'acceptFile',
    'call',
    'chooseFiles',
    'host',
    'listen',
    'saveFile',
  ]);
  const heard = [];
  seen.exposed.inlayHost.listen((...values) => heard.push(values));
  window.webContents.send(CHANNELS.event, { name: 'menu' });
  expect(heard).toEqual([[{ name: 'menu' }]]);

  expect(await client.call('listProjects')).toEqual([]);
  for (const event of [
    { sender: {} },
    { senderFrame: null },
    { senderFrame: { parent: {}, origin: 'inlay://app' } },
    { senderFrame: { parent: null, origin: 'https://site.invalid' } },
  ])
    expect(await invokeFrom(event, CHANNELS.call, 'listProjects', '{}')).toMatchObject({
      error: { message: 'Refused.' },
    });
  await expect(client.acceptFiles([{ name: 'made up by a script' }])).rejects.toThrow('not a file');
});

test('a job is chosen, packed and saved, even where there is no Documents folder', async () => {
  const { client, dialog } = await launch();
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'job.json'), JSON.stringify(jobOf(randomRectangles(3))));
  const [file] = await client.acceptFiles([{ droppedFrom: join(folder, 'job.json') }]);
  const { project } = await client.call('importProject', { files: [file.id] });
  await client.call('saveProject', { id: project.id, settings: { effort: 1, threads: 1 } });
  await client.call('pack', { projectId: project.id });

  dialog.showSaveDialog = vi.fn(async () => ({ canceled: false, filePath: join(folder, 'out.json') }));
  expect(
    await client.saveFile(await client.call('exportLayout', { projectId: project.id, format: 'json' })),
  ).toBe(true);
  expect(dialog.showSaveDialog.mock.calls[0][1].defaultPath.startsWith(homedir())).toBe(true);
  expect(JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8')).figures.placed).toBe(3);
});

test('files from the command line, the Finder and a second start wait for the page', async () => {
  const paths = ['first', 'second', 'third'].map((name) => join(temporaryFolder(), `${name}.inlay`));
  for (const path of paths) writeFileSync(path, '');
  const { app, client, finishLoading } = await launch({ files: [paths[0]] });
  expect(emitPreventable(app, 'open-file', {}, paths[1])).toBe(true);
  const opened = [];
  client.on('open', ({ files }) => opened.push(files[0].name));
  finishLoading();
  app.emit('second-instance', {}, ['inlay', paths[2]], '/');
  await expect
    .poll(() => opened.sort(), { timeout: 30_000 })
    .toEqual(['first.inlay', 'second.inlay', 'third.inlay']);
});

test('a second start on the same folder opens no window', async () => {
  const { seen } = await launch({ hasLock: false });
  expect([await seen.exited, seen.windows]).toEqual([0, []]);
});

test('a data folder that cannot be used gets a message and status 2', async () => {
  const dataFolder = join(temporaryFolder(), 'file');
  writeFileSync(dataFolder, '');
  const { seen } = await launch({ dataFolder });
  expect([await seen.exited, seen.errorBoxes]).toEqual([2, [expect.stringContaining(dataFolder)]]);
});

test.each([
  ['closing the window', ({ app }) => app.emit('window-all-closed')],
  ['a Windows shutdown', ({ window }) => expect(emitPreventable(window, 'query-session-end')).toBe(true)],
])('%s keeps the best layout of a search', async (_, end) => {
  const shell = await launch();
  expect(emitPreventable(shell.window, 'query-session-end')).toBe(false);
  const { id } = await startSearch(shell);
  end(shell);
  expect(await shell.seen.exited).toBe(0);
  const runs = await openWorkspace(shell.dataFolder).call('listRuns', { projectId: id });
  expect(runs).toMatchObject([{ ending: 'cancelled', figures: { placed: 60 } }]);
});

test.skipIf(process.platform === 'win32')("the engine outlives the terminal's Ctrl-C", async () => {
  const shell = await launch();
  const { id, outcome } = await startSearch(shell);
  shell.seen.engines[0].kill('SIGINT');
  await shell.client.call('stop', { projectId: id });
  expect((await outcome).run.ending).toBe('cancelled');
  await shell.client.call('appInfo');
  expect(shell.seen.engines.map(({ signalCode }) => signalCode)).toEqual([null]);
});

test.each(['linux', 'win32', 'darwin'])(
  'on %s the menu has every command, and no key twice',
  async (platform) => {
    const items = itemsOf((await launch({ platform })).seen.menu);
    const commands = Object.values(MENUS).flatMap((menu) => menu.map(({ command }) => command));
    expect(items.flatMap(({ id }) => id ?? []).sort()).toEqual(commands.sort());
    const roles = items.map(({ role }) => role);
    const textRoles = ['undo', 'redo', 'selectAll'].filter((role) => roles.includes(role));
    expect(textRoles).toHaveLength(platform === 'darwin' ? 3 : 0);
    const keys = items.flatMap(({ accelerator }) => accelerator ?? []);
    expect(new Set(keys).size).toBe(keys.length);
    // A role brings its own key.
    expect(keys.filter((key) => /\+[ZA]$/.test(key))).toHaveLength(3 - textRoles.length);
  },
);

test('a click in the menu reaches the page', async () => {
  const { seen, client } = await launch({ platform: process.platform });
  const heard = new Promise((resolve) => client.on('menu', resolve));
  itemsOf(seen.menu)
    .find(({ id }) => id === 'pack')
    .click();
  expect(await heard).toEqual({ command: 'pack' });
});
