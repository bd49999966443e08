import { readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build as bundle } from 'esbuild';
import { buildEngine } from './build-engine.mjs';
import { runTool } from './tools.mjs';

const SOURCES = ['engine', 'electron', 'renderer', 'resources', 'scripts'];

/** The command, the library, both hosts and the screen. */
async function buildApp() {
  rmSync('dist', { recursive: true, force: true });
  await buildEngine({
    'browser-host': 'electron/browser/main.ts',
    'electron-main': 'electron/main.ts',
    'engine-process': 'electron/engine-process.ts',
  });
  // A sandboxed preload script can be neither a module nor more than one file.
  await bundle({
    entryPoints: ['electron/preload.ts'],
    outfile: 'dist/preload.cjs',
    bundle: true,
    format: 'cjs',
    external: ['electron'],
    logLevel: 'error',
  });
  // In an installed app dist/ lies outside the archive, away from the package.json that calls it modules.
  writeFileSync('dist/package.json', '{ "type": "module" }\n');
  runTool('vite', 'build', '--config', 'renderer/vite.config.js', '--logLevel', 'error');
}

export async function buildAppIfStale() {
  const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const builtAt = Math.min(changedAt('dist/browser-host.js'), changedAt('dist/renderer/index.html'));
  const sources = SOURCES.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  if ([...sources, 'package-lock.json'].some((path) => changedAt(path) > builtAt)) await buildApp();
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  await buildApp();
  runTool('tsc', '--project', 'scripts/tsconfig.types.json');
}
