import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from '@playwright/test';
import Sqlite from 'better-sqlite3';
import { unwrap } from '../../../electron/api/errors.ts';
import { Random } from '../../../engine/search/toolkit/random.ts';
import { childrenOf, isRunning } from '../../support/processes.ts';
import { copyReleasedDatabase, RELEASED_ANSWERS } from '../../support/release.ts';
import { startHost } from '../support/browser-host.ts';

const KILLS = 100;
const parts = Array.from({ length: 300 }, (_, index) => ({
  name: `p${index}`,
  width: 101 + index,
  height: 499 - index,
}));
const JOB = { format: 'inlay-job/1', unit: 'none', goal: { kind: 'area' }, parts };
const hostArguments = (folder) => ['dist/browser-host.js', '--data', folder];

async function start(folder) {
  const started = await startHost(hostArguments(folder));
  return {
    ...started,
    call: async (name, input = {}) => unwrap(await started.call(name, JSON.stringify(input))),
  };
}

function expectSound(folder) {
  const database = new Sqlite(join(folder, 'inlay.sqlite'), { readonly: true });
  expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
  expect(database.pragma('foreign_key_check')).toEqual([]);
  database.close();
  expect(readdirSync(folder).filter((name) => name.startsWith('damaged'))).toEqual([]);
}

test(`${KILLS} kills at random moments lose no acknowledged edit, and leave the database sound`, async () => {
  test.setTimeout(900_000);
  const folder = test.info().outputPath('data');
  const random = new Random(9);
  let app = await start(folder);
  const { id } = await app.call('createProject', { name: 'Edited', kind: 'general', job: JOB });
  // An edit writes its number into two fields, so half an edit would show.
  const edit = (seed) =>
    app.call('saveProject', { id, job: { ...JOB, name: String(seed) }, settings: { seed, threads: 1 } });
  let [acknowledged, killsWhileWriting] = [0, 0];

  for (let kill = 0; kill < KILLS; kill++) {
    const isPacking = kill % 10 === 0;
    if (isPacking) app.call('pack', { projectId: id, time: 60 }).catch(() => {});
    await edit(++acknowledged);
    const editing = (async () => {
      for (;;) await edit(acknowledged + 1).then(() => acknowledged++);
    })().catch((error) => error);
    await setTimeout(random.below(isPacking ? 1000 : 150));
    const engines = isPacking ? childrenOf(app.host.pid) : [];
    if (kill % 20 === 0) {
      for (const pid of engines) process.kill(pid, 'SIGKILL');
      await setTimeout(random.below(50));
    }
    app.host.kill('SIGKILL');
    await app.exited;
    // Only the lost connection may have ended the edits.
    expect(await editing).toBeInstanceOf(TypeError);
    await expect.poll(() => engines.filter(isRunning)).toEqual([]);
    if (existsSync(join(folder, 'inlay.sqlite-journal'))) killsWhileWriting++;

    app = await start(folder);
    const { job, settings } = await app.call('openProject', { id });
    expect([acknowledged, acknowledged + 1]).toContain(settings.seed);
    expect(job).toEqual({ ...JOB, name: String(settings.seed) });
    acknowledged = settings.seed;
    expectSound(folder);
  }
  app.host.kill();
  console.log(`${acknowledged} edits; ${killsWhileWriting} kills fell inside a write`);
});

test('a kill while the database is first being made does no harm', async () => {
  for (let delay = 0; delay < 10; delay += 2) {
    const folder = test.info().outputPath(`data-${delay}`);
    const host = spawn(process.execPath, hostArguments(folder));
    while (!existsSync(join(folder, 'inlay.sqlite')) && host.exitCode === null) await setTimeout(1);
    await setTimeout(delay);
    host.kill('SIGKILL');
    await once(host, 'close');
    const app = await start(folder);
    expect(await app.call('listProjects')).toEqual([]);
    app.host.kill();
    expectSound(folder);
  }
});

test('kills at random moments while the released database is migrated lose nothing', async () => {
  test.setTimeout(600_000);
  const random = new Random(4);
  const interrupted = { backup: 0, migration: 0 };
  // Each step lasts milliseconds, so a kill is timed from the file that marks its start, until both have been hit.
  for (let kill = 0; kill < 12 || Math.min(...Object.values(interrupted)) === 0; kill++) {
    expect(kill).toBeLessThan(200);
    const folder = copyReleasedDatabase(test.info().outputPath(`data-${kill}`));
    const mark = kill % 2 === 0 ? 'backups' : 'inlay.sqlite-journal';
    const host = spawn(process.execPath, hostArguments(folder));
    const watcher = watch(folder, (_event, name) => {
      if (name !== mark) return;
      for (const until = performance.now() + 4 * random.fraction(); performance.now() < until;);
      host.kill('SIGKILL');
    });
    host.stdout.on('data', () => host.kill('SIGKILL'));
    await once(host, 'close');
    watcher.close();
    const backups = () => readdirSync(join(folder, 'backups'));
    if (existsSync(join(folder, 'inlay.sqlite-journal'))) interrupted.migration++;
    if (!backups().some((name) => name.endsWith('.sqlite'))) interrupted.backup++;

    const app = await start(folder);
    for (const [name, input, answer] of RELEASED_ANSWERS)
      expect(await app.call(name, input)).toMatchObject(answer);
    app.host.kill();
    expectSound(folder);
    expect(new Set(backups().map((name) => name.replace(/-\d{4}-.*Z/, '')))).toEqual(
      new Set(['version-1.sqlite']),
    );
  }
  console.log(
    `${interrupted.backup} kills fell inside the backup, ${interrupted.migration} inside the migration`,
  );
});

test('two instances that start and write at once on one folder lose nothing', async () => {
  const folder = test.info().outputPath('data');
  const apps = await Promise.all([start(folder), start(folder)]);
  await Promise.all(
    apps.map(async ({ call }) => {
      for (let count = 0; count < 40; count++)
        await call('createProject', { name: 'Twin', kind: 'general', job: JOB });
    }),
  );
  const projects = await apps[0].call('listProjects');
  for (const { host } of apps) host.kill();
  expect(new Set(projects.map(({ name }) => name)).size).toBe(80);
  expectSound(folder);
});
