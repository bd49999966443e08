// What differs between systems, as far as it can be tested on any one of them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { toSaveError } from '../../../electron/workspace/replies.ts';
import { sandboxAdvice } from '../../../engine/cli/electron-runtime.ts';
import { maxThreads } from '../../../engine/run/thread-limit.ts';
import { jobOf, randomRectangles } from '../../support/jobs.ts';
import { temporaryFolder } from '../../support/workspace.ts';

test('a file that Windows will not replace is said to be open, and a closed folder is not', () => {
  const failure = (syscall) => Object.assign(new Error(), { code: 'EPERM', syscall });
  expect(toSaveError(failure('rename'), 'plans/cuts.csv', 'win32').message).toMatch(
    /^cuts.csv is open in another/,
  );
  expect(toSaveError(failure('open'), 'plans/cuts.csv', 'win32').message).toContain('not yours to change');
  expect(toSaveError(failure('rename'), 'plans/cuts.csv', 'linux').message).toContain('not yours to change');
});

test('a failed start is put down to the sandbox only where the system bars it', () => {
  const settings = temporaryFolder();
  mkdirSync(join(settings, 'kernel'));
  const advice = (value) => {
    writeFileSync(join(settings, 'kernel/apparmor_restrict_unprivileged_userns'), value);
    return sandboxAdvice(join('runtime', 'electron'), false, settings);
  };
  expect(advice('0\n')).toBeUndefined();
  expect(advice('1\n')).toContain(`chmod 4755 '${join('runtime', 'chrome-sandbox')}'`);
  expect(sandboxAdvice('electron', true, settings)).toContain('as root');
});

test('under Electron a larger job gets fewer threads, and under Node there is no limit', () => {
  const [small, large] = [10, 50_000].map((count) => jobOf(randomRectangles(count)));
  expect(maxThreads(large)).toBe(Infinity);
  process.versions.electron = '45.0.0';
  onTestFinished(() => void delete process.versions.electron);
  expect([maxThreads(small), maxThreads(large)]).toEqual([31, 10]);
});
