import { fork, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError, type Command } from 'commander';
import { InputError } from '../model/input-error.ts';
import { electronRuntime, hasDisplay, sandboxAdvice } from './electron-runtime.ts';

interface AppFlags {
  readonly browser?: boolean;
  readonly open: boolean;
  readonly port?: number;
  readonly data?: string;
}

/** On anything older, loading SQLite crashes the process. */
const [MIN_MAJOR, MIN_MINOR] = [22, 12];
/** An Electron that fails sooner than this never showed its window. */
const START_MS = 5000;

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('It must be from 0 to 65535.');
  return Number(text);
}

function requireRecentNode(): void {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > MIN_MAJOR || (major === MIN_MAJOR && minor >= MIN_MINOR)) return;
  throw new InputError(
    `the application needs Node.js ${MIN_MAJOR}.${MIN_MINOR} or later for its SQLite database, and this is ` +
      `${process.versions.node}. The other commands work as they are.`,
  );
}

/** The hosts are programs of their own, built beside the command. */
function builtFolder(): string {
  const file = fileURLToPath(import.meta.url);
  const folder = extname(file) === '.ts' ? resolve(file, '../../../dist') : dirname(file);
  if (existsSync(join(folder, 'renderer'))) return folder;
  throw new InputError('the application has not been built; run "npm run build"');
}

/** Passes signals on, so that the host can put its work away. Null if the host itself was killed. */
async function exitCodeOf(host: ChildProcess): Promise<number | null> {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    // On Windows the console tells the host itself, and `kill` would end it at once.
    process.on(signal, () => process.platform !== 'win32' && host.kill(signal));
  }
  return (await once(host, 'exit'))[0];
}

/** Returns why there can be no window, if there cannot. */
async function runElectron(dist: string, data: readonly string[]): Promise<string | undefined> {
  const runtime = electronRuntime();
  if (!runtime) return "Electron's runtime is not installed";
  if (!hasDisplay()) return 'There is no display';
  const began = performance.now();
  // Editors built on Electron set this for their terminals, and it would turn the runtime into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  // In a group of its own, its helper processes are spared the terminal's Ctrl-C, which is passed on to it alone.
  const detached = process.platform !== 'win32';
  const host = spawn(runtime, [join(dist, 'electron-main.js'), ...data], { stdio: 'inherit', env, detached });
  const code = await exitCodeOf(host).catch(() => null);
  const hasFailed = code !== 0 && code !== 2 && !host.killed;
  if (hasFailed && performance.now() - began < START_MS) {
    const advice = process.platform === 'linux' && sandboxAdvice(runtime, process.getuid?.() === 0);
    if (advice) console.error(advice);
    return 'Electron could not start';
  }
  process.exitCode = code ?? 1;
  return undefined;
}

async function openApp(flags: AppFlags): Promise<void> {
  requireRecentNode();
  const dist = builtFolder();
  const data = flags.data === undefined ? [] : [`--data=${resolve(flags.data)}`];
  if (!flags.browser && flags.open && flags.port === undefined) {
    const obstacle = await runElectron(dist, data);
    if (!obstacle) return;
    console.error(`${obstacle}, so Inlay opens in your browser instead.`);
  }
  const hostFlags = [...data, `--port=${flags.port ?? 0}`, ...(flags.open ? ['--open'] : [])];
  process.exitCode =
    (await exitCodeOf(fork(join(dist, 'browser-host.js'), hostFlags, { execArgv: [] }))) ?? 1;
}

export function addAppCommand(program: Command): void {
  program
    .command('app')
    .description('open the application')
    .option('--browser', 'run it in your browser, and print its address')
    .option('--no-open', 'print the address without starting a browser')
    .option('--port <n>', 'the loopback port for the browser (default: any free one)', parsePort)
    .option('--data <dir>', 'the folder for projects and libraries (default: your data folder)')
    .action(openApp);
}
