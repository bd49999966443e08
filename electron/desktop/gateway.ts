import { homedir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { app, dialog, ipcMain, type BrowserWindow } from 'electron';
import * as z from 'zod';
import { ApiError, type Reply } from '../api/errors.ts';
import type { HostEvent } from '../api/events.ts';
import { FILE_FILTERS, filePurposeSchema } from '../api/files.ts';
import { Caller } from '../workspace/caller.ts';
import { replyTo } from '../workspace/replies.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { CHANNELS } from './channels.ts';
import { ORIGIN } from './window.ts';

/** Windows has none to give while, say, the network drive that it is redirected to is away. */
function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return homedir();
  }
}

/** The one way from the page to the workspace. It answers only the window's own top frame. */
export function openGateway(window: BrowserWindow, workspace: Workspace): Caller {
  const { webContents } = window;
  const { shelf } = workspace;
  const caller = new Caller((event: HostEvent) => {
    if (!webContents.isDestroyed()) webContents.send(CHANNELS.event, event);
  });
  let lastFolder: string | undefined;

  function handle(channel: string, answer: (...texts: string[]) => Promise<Reply>): void {
    ipcMain.handle(channel, ({ sender, senderFrame }, ...input: unknown[]) => {
      const isOwn = sender === webContents && senderFrame?.parent === null && senderFrame.origin === ORIGIN;
      const texts = z.array(z.string()).safeParse(input);
      return isOwn && texts.success
        ? answer(...texts.data)
        : new ApiError('connection', 'Refused.').toReply();
    });
  }

  async function chooseFiles(purpose: string): Promise<unknown> {
    const { filePaths } = await dialog.showOpenDialog(window, {
      defaultPath: lastFolder,
      filters: [FILE_FILTERS[filePurposeSchema.parse(purpose)], { name: 'All files', extensions: ['*'] }],
      properties: ['openFile', 'multiSelections'],
    });
    if (filePaths.length > 0) lastFolder = dirname(filePaths[0]);
    return Promise.all(filePaths.map((path) => shelf.choose(path)));
  }

  function saveFile(id: string): Promise<boolean> {
    return shelf.handOver(id, async (file) => {
      const extension = extname(file.name).slice(1);
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(lastFolder ?? documentsFolder(), file.name),
        filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled) return false;
      await workspace.saveExport(file, filePath);
      lastFolder = dirname(filePath);
      return true;
    });
  }

  handle(CHANNELS.call, (name, json) => workspace.call(name, json, caller));
  handle(CHANNELS.chooseFiles, (purpose) => replyTo(() => chooseFiles(purpose), 'that folder'));
  handle(CHANNELS.acceptFile, (path) => replyTo(() => shelf.choose(path), 'that folder'));
  handle(CHANNELS.saveFile, (id) => replyTo(() => saveFile(id), 'that folder'));
  // A page that has been reloaded knows nothing of the search that it started, nor of what it has seen.
  webContents.on('did-navigate', () => {
    workspace.release(caller);
    caller.revisions.clear();
  });
  return caller;
}
