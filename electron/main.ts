import { accessSync, constants, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { app, dialog } from 'electron';
import { filesToOpen, requestedDataFolder } from './desktop/command-line.ts';
import { openGateway } from './desktop/gateway.ts';
import { installMenu } from './desktop/native-menu.ts';
import { utilityEngine } from './desktop/utility-engine.ts';
import { confineSession, createWindow, registerScheme } from './desktop/window.ts';
import { dataFolderOf } from './workspace/data-folder.ts';
import { loadPage } from './workspace/page.ts';
import { toApiError } from './workspace/replies.ts';
import { versionOf } from './workspace/version.ts';
import { Workspace } from './workspace/workspace.ts';

// This runs as dist/electron-main.js.
const dist = import.meta.dirname;
const packageFolder = dirname(dist);
const dataFolder = dataFolderOf(requestedDataFolder(process.argv));

/** Files can be asked for before there is a page to show them in. */
const waitingPaths = filesToOpen(process.argv, process.cwd());
let openPaths = (paths: readonly string[]): void => void waitingPaths.push(...paths);

function fail(error: unknown): void {
  const { message } = toApiError(error, `its data folder ${dataFolder}`);
  dialog.showErrorBox('Inlay cannot start', message);
  app.exit(2);
}

function start(): void {
  const spawnEngine = utilityEngine(join(dist, 'engine-process.js'));
  const workspace = new Workspace({ dataFolder, packageFolder, spawnEngine });
  confineSession(loadPage(join(dist, 'renderer')));
  const window = createWindow(dist, packageFolder);
  const caller = openGateway(window, workspace);
  app.setAboutPanelOptions({
    applicationName: 'Inlay',
    // Run from a checkout, `app.getVersion` would give Electron's.
    applicationVersion: versionOf(packageFolder),
    copyright: 'The Inlay authors. MIT licence.',
  });
  installMenu((command) => caller.emit({ name: 'menu', detail: { command } }));

  window.webContents.once('did-finish-load', () => {
    openPaths = (paths) => {
      if (window.isDestroyed()) return;
      if (window.isMinimized()) window.restore();
      window.focus();
      for (const path of paths) {
        workspace.shelf.choose(path).then(
          (file) => caller.emit({ name: 'open', detail: { files: [file] } }),
          (error: Error) => dialog.showErrorBox('Inlay cannot open the file', error.message),
        );
      }
    };
    openPaths(waitingPaths);
  });

  let closing: Promise<void> | undefined;
  const closeFirst = (event: { preventDefault(): void }): void => {
    event.preventDefault();
    closing ??= workspace.close().finally(() => app.exit());
  };
  app.on('will-quit', closeFirst);
  // Windows shuts down without `will-quit`. It is held up only for as long as it takes to keep a search's best.
  window.on('query-session-end', (event) => workspace.isSearching && closeFirst(event));
  // Electron's own handlers work once, but Ctrl-C comes both from the terminal and from `inlay app`.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => app.quit());
}

/** Chromium's own files follow the data folder, and so does the lock: one window for each folder. */
function chooseProfile(): void {
  const profile = join(dataFolder, 'window');
  try {
    mkdirSync(profile, { recursive: true, mode: 0o700 });
    accessSync(profile, constants.W_OK);
    app.setPath('userData', profile);
  } catch {
    // No lock could be taken there. Electron's usual folder serves, and the workspace says what is wrong.
  }
}

function launch(): void {
  app.setName('Inlay');
  chooseProfile();
  if (!app.requestSingleInstanceLock()) {
    console.error(`Inlay is already open, with its data in ${dataFolder}.`);
    return app.quit();
  }
  registerScheme();
  app.on('second-instance', (_event, argv, workingFolder) => openPaths(filesToOpen(argv, workingFolder)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openPaths([path]);
  });
  app.on('window-all-closed', () => app.quit());
  // Awaiting this at the top level would hang: Electron gets ready only once this module has finished.
  app.whenReady().then(start).catch(fail);
}

try {
  launch();
} catch (error) {
  fail(error);
}
