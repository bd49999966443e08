import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { verify } from '../../../engine/check/verify.ts';
import { copyReleasedDatabase, RELEASE, RELEASED_ANSWERS } from '../../support/release.ts';
import { openWorkspace, temporaryFolder } from '../../support/workspace.ts';

const answersTo = (operation) =>
  RELEASED_ANSWERS.filter(([name]) => name === operation).map(([, , answer]) => answer);
const choose = (bench, name) => bench.choose({ [name]: readFileSync(join(RELEASE, name)) });

test('the released database gives every answer that it gave then, and its layouts are still valid', async () => {
  const { call } = openWorkspace(copyReleasedDatabase(temporaryFolder()));
  for (const [name, input, answer] of RELEASED_ANSWERS)
    expect(await call(name, input), name).toMatchObject(answer);
  const runs = answersTo('getRun');
  expect(runs.length).toBeGreaterThan(5);
  for (const { job, layout } of runs) expect(verify(job, layout).faults).toEqual([]);
});

test.each([
  ['chip.inlay', 'mixer', 'def'],
  ['cutting.inlay', 'parts', 'csv'],
])('the released project file %s opens whole', async (file, name, format) => {
  const bench = openWorkspace();
  const { project } = await bench.call('importProject', { files: await choose(bench, file) });
  const { id, kind, job, layout, settings, sourceDefName } = answersTo('openProject').find(
    (one) => one.name === name,
  );
  expect(project).toMatchObject({ name, kind, job, layout, settings, sourceDefName });
  const runs = await bench.call('listRuns', { projectId: project.id });
  const released = answersTo('getRun').filter(({ projectId }) => projectId === id);
  expect(runs).toMatchObject(
    released.map(({ number, mode, trace }) => ({ number, mode, trace, outOfDate: false })),
  );
  const text = String(await bench.exported('exportLayout', { projectId: project.id, format }));
  expect(text).toContain(job.parts[0].name);
});

test('the released library file opens whole', async () => {
  const bench = openWorkspace();
  await bench.call('importLibrary', { files: await choose(bench, 'library.inlay-library') });
  const contentOf = ({ unit, part, tags }) => ({ unit, part, tags });
  expect((await bench.call('listModules')).map(contentOf)).toEqual(
    answersTo('listModules')[0].map(contentOf),
  );
});
