import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { childrenOf, isRunning } from '../../support/processes.ts';
import { startHost } from '../support/browser-host.ts';

const command = (...flags) => [
  'dist/inlay.js',
  'app',
  '--browser',
  '--no-open',
  '--data',
  test.info().outputPath('data'),
  ...flags,
];
// Playwright sets FORCE_COLOR, and beside NO_COLOR that makes Node print a warning.
const env = { ...process.env, FORCE_COLOR: undefined };
const run = (args) => spawnSync(process.execPath, args, { encoding: 'utf8', env, timeout: 60_000 });

test('inlay app prints its address first, serves the page, and ends cleanly on Ctrl-C', async () => {
  const { host, address, exited } = await startHost(command());
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#token=[\w-]{32}$/);
  expect(await (await fetch(address)).text()).toContain('<title>Inlay</title>');
  expect(existsSync(test.info().outputPath('data', 'inlay.sqlite'))).toBe(true);
  host.kill('SIGINT');
  // Windows has no signals: there `kill` ends the process outright.
  expect(await exited).toEqual(process.platform === 'win32' ? [null, 'SIGINT'] : [0, null]);
});

test('killing the command leaves no process behind', async () => {
  const { host, call } = await startHost(command());
  await call('appInfo', '{}');
  const descendants = childrenOf(host.pid).flatMap((pid) => [pid, ...childrenOf(pid)]);
  expect(descendants).toHaveLength(2);
  host.kill('SIGKILL');
  await expect.poll(() => descendants.filter(isRunning)).toEqual([]);
});

test('a port in use, or a data folder that is a file, gets one line and status 2', async () => {
  const { host, address } = await startHost(command());
  const { port } = new URL(address);
  const clash = run(command('--port', port));
  host.kill();
  expect(clash).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^inlay: port \d+ is in use.*\n$/),
  });

  const file = test.info().outputPath('file');
  writeFileSync(file, '');
  expect(run(command('--data', file))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^inlay: Inlay cannot write to its data folder .*\n$/),
  });
});
