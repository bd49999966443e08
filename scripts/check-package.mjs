// Packs the Linux app around a stand-in for Electron's runtime, and runs what was packed under Node.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { forkEngine } from '../electron/workspace/engine/fork.ts';
import { EnginePool } from '../electron/workspace/engine/pool.ts';
import { EXPORT_FORMATS } from '../engine/formats/export-layout.ts';
import { buildAppIfStale } from './build.mjs';
import { runTool } from './tools.mjs';

/** How @electron/fuses finds the fuses in an executable: this, a version, a count, and a digit for each. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';
const require = createRequire(import.meta.url);
const asar = createRequire(require.resolve('app-builder-lib'))('@electron/asar');
const folder = mkdtempSync(join(tmpdir(), 'inlay-package-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

await buildAppIfStale();
mkdirSync(join(folder, 'runtime/resources'), { recursive: true });
writeFileSync(join(folder, 'runtime/electron'), `${FUSE_MARK}10110001`);
runTool(
  'electron-builder',
  '--linux',
  'dir',
  '--x64',
  `-c.electronDist=${folder}/runtime`,
  `-c.directories.output=${folder}`,
);

const app = join(folder, 'linux-unpacked');
const archive = join(app, 'resources/app.asar');
const unpacked = `${archive}.unpacked`;
assert.equal(readFileSync(join(app, 'inlay-desktop'), 'latin1'), `${FUSE_MARK}00001100`, 'the fuses');
const { main } = JSON.parse(asar.extractFile(archive, 'package.json'));
const listed = asar.listPackage(archive);
for (const path of [main, 'dist/preload.cjs', 'dist/renderer/index.html', 'resources/icons/512x512.png']) {
  assert(listed.includes(`/${path}`), `${path} is packed`);
}
assert.deepEqual(
  readdirSync(join(unpacked, 'node_modules/better-sqlite3/prebuilds')),
  ['linux-x64.node'],
  "this system's SQLite is unpacked, and no other's",
);

// The engine has to manage with the unpacked files alone.
const engines = new EnginePool(forkEngine(join(unpacked, 'dist/engine-process.js')));
const job = JSON.parse(asar.extractFile(archive, 'resources/examples/general-tiles.json'));
// OpenROAD's Tcl takes no quarter turns.
for (const part of job.parts) part.rotations = [0];
const { layout } = await engines.run('search', { mode: 'pack', job, settings: { effort: 4 }, kept: [] });
for (const format of EXPORT_FORMATS)
  await engines.run('exportToPath', { path: join(folder, format), format, job, layout });
engines.close();

// The browser host needs all that the main process does, Electron aside.
asar.extractAll(archive, join(folder, 'whole'));
const host = spawn(process.execPath, [join(folder, 'whole/dist/browser-host.js'), `--data=${folder}/data`]);
const [address] = await Promise.race([once(host.stdout, 'data'), once(host, 'exit')]);
host.kill();
assert.match(String(address), /^http:/, 'the workspace opens');
const bytes = readdirSync(join(app, 'resources'), { recursive: true }).reduce(
  (sum, path) => sum + statSync(join(app, 'resources', path)).size,
  0,
);
console.log(`The packed contents are whole: ${(bytes / 1e6).toFixed(1)} MB, without Electron's runtime.`);
