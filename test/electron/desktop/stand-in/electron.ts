// A stand-in for the part of Electron's API that the shell uses, written from Electron's documentation. It throws
// where that says a call comes too early or too late, and has nothing that the shell is not meant to call. It is
// not Electron: it shows that the shell keeps to these rules, not that a window opens.
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';

const PARENT_PORT = new URL('./parent-port.mjs', import.meta.url).href;

/** Returns whether a listener prevented the default. */
export function emitPreventable(emitter, name, fields = {}, ...rest) {
  let isPrevented = false;
  emitter.emit(name, { ...fields, preventDefault: () => (isPrevented = true) }, ...rest);
  return isPrevented;
}

export function standIn({ hasLock = true } = {}) {
  const [ready, exited] = [Promise.withResolvers(), Promise.withResolvers()];
  const seen = { windows: [], engines: [], errorBoxes: [], paths: {}, exposed: {}, exited: exited.promise };
  const handlers = new Map();
  let isReady = false;
  const when =
    (isAllowed, rule, action) =>
    (...input) => {
      if (!isAllowed()) throw new Error(rule);
      return action(...input);
    };
  const beforeReady = (name, action) =>
    when(() => !isReady, `${name} must come before the app is ready`, action);
  const afterReady = (name, action) => when(() => isReady, `${name} needs the app to be ready`, action);
  const keep = (key) => (value) => void (seen[key] = value);

  const app = Object.assign(new EventEmitter(), {
    isPackaged: true,
    setName: keep('name'),
    setAboutPanelOptions: keep('about'),
    setPath: beforeReady('setPath', (name, path) => void (seen.paths[name] = path)),
    getPath(name) {
      if (!seen.paths[name]) throw new Error(`Failed to get '${name}' path`);
      return seen.paths[name];
    },
    requestSingleInstanceLock() {
      seen.lockedFolder = seen.paths.userData;
      return hasLock;
    },
    whenReady: () => ready.promise,
    quit: () => void (emitPreventable(app, 'will-quit') || app.exit()),
    exit: (code = 0) => exited.resolve(code),
  });

  const ipcRenderer = Object.assign(new EventEmitter(), {
    invoke: (channel, ...input) => invokeFrom({}, channel, ...input),
  });
  async function invokeFrom(event, channel, ...input) {
    const [{ webContents, url }] = seen.windows;
    const senderFrame = { parent: null, origin: url.replace(/\/$/, '') };
    const reply = await handlers.get(channel)(
      { sender: webContents, senderFrame, ...event },
      ...structuredClone(input),
    );
    return structuredClone(reply);
  }

  class BrowserWindow extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: keep('onWindowOpen'),
      isDestroyed: () => false,
      send: (channel, value) => ipcRenderer.emit(channel, { sender: ipcRenderer }, structuredClone(value)),
    });

    constructor(options) {
      super();
      afterReady('BrowserWindow', () => seen.windows.push(Object.assign(this, { options })))();
    }

    async loadURL(url) {
      const guards = ['serve', 'onRequest', 'onPermissionRequest', 'onPermissionCheck', 'onWindowOpen'];
      seen.missingAtLoad = guards.filter((name) => !seen[name]);
      this.url = url;
    }

    show = () => void (this.isShown = true);
    focus = () => {};
    isDestroyed = () => false;
    isMinimized = () => false;
  }

  const defaultSession = {
    webRequest: { onBeforeRequest: keep('onRequest') },
    setPermissionRequestHandler: keep('onPermissionRequest'),
    setPermissionCheckHandler: keep('onPermissionCheck'),
    setSpellCheckerEnabled: keep('checksSpelling'),
    setSpellCheckerLanguages: () => {},
  };

  function forkUtility(script) {
    const options = { execArgv: ['--import', PARENT_PORT], serialization: 'advanced' };
    const child = fork(script.replace(/\.js$/, '.ts'), options);
    seen.engines.push(child);
    return Object.assign(child, { postMessage: (message) => void child.send(message, () => {}) });
  }

  const electron = {
    ...{ app, BrowserWindow, ipcRenderer },
    protocol: {
      registerSchemesAsPrivileged: beforeReady('registerSchemesAsPrivileged', keep('schemes')),
      handle: afterReady('protocol.handle', (scheme, handler) => {
        if (!seen.schemes?.some((known) => known.scheme === scheme))
          throw new Error(`${scheme} is not registered`);
        seen.serve = handler;
      }),
    },
    session: {
      get defaultSession() {
        return afterReady('defaultSession', () => defaultSession)();
      },
    },
    ipcMain: {
      handle(channel, handler) {
        if (handlers.has(channel)) throw new Error(`a second handler for ${channel}`);
        handlers.set(channel, handler);
      },
    },
    dialog: { showErrorBox: (title, message) => void seen.errorBoxes.push(`${title}: ${message}`) },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: keep('menu') },
    utilityProcess: { fork: afterReady('utilityProcess.fork', forkUtility) },
    contextBridge: { exposeInMainWorld: (name, api) => void (seen.exposed[name] = api) },
    webUtils: { getPathForFile: (file) => file.droppedFrom ?? '' },
  };

  async function becomeReady() {
    isReady = true;
    ready.resolve();
    await new Promise(setImmediate);
  }

  return { electron, seen, invokeFrom, becomeReady };
}
