import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIGRATIONS } from '../../../electron/workspace/store/migrations.ts';
import { verify } from '../../../engine/check/verify.ts';
import { openWorkspace, temporaryFolder } from '../../support/workspace.ts';

// Each folder holds the same work as one released version stored it. Never regenerate one.
const FIXTURES = 'test/electron/fixtures';
const VERSIONS = readdirSync(FIXTURES).filter((name) => name.startsWith('version-'));
const MODULES = [
  { unit: 'in', part: { name: 'bracket', outline: expect.arrayContaining([[4, 1.25]]) }, tags: [] },
  { unit: 'mm', part: { name: 'Côté', width: 1100, height: 1000, material: 'oak' }, tags: ['carcass'] },
];

async function expectChipProject({ call, exported }, projectId) {
  const { name, kind, job, layout, settings, runId } = await call('openProject', { id: projectId });
  expect([name, kind, job.spacing, settings]).toEqual(['top', 'chip', 5, { effort: 1, threads: 1 }]);
  expect(verify(job, layout)).toMatchObject({ valid: true, figures: { placed: 2 } });
  const runs = await call('listRuns', { projectId });
  expect(runs).toMatchObject([
    { id: runId, number: 2, outOfDate: false, figures: { fill: 12 } },
    { number: 1, outOfDate: true },
  ]);
  const first = await call('getRun', { id: runs[1].id });
  expect([verify(first.job, first.layout).valid, first.trace.at(-1).fill]).toEqual([true, 12]);
  expect(String(await exported('exportLayout', { projectId, format: 'def' }))).toContain(
    '# Kept with the project.',
  );
}

test('every version of the database has a fixture', () => {
  expect(new Set(VERSIONS)).toEqual(new Set(MIGRATIONS.map((_, index) => `version-${index + 1}`)));
});

test.each(VERSIONS)('the database of %s opens whole', async (version) => {
  const folder = temporaryFolder();
  copyFileSync(join(FIXTURES, version, 'inlay.sqlite'), join(folder, 'inlay.sqlite'));
  const bench = openWorkspace(folder);
  const { call } = bench;
  await expectChipProject(bench, 1);
  expect(await call('openProject', { id: 2 })).toMatchObject({ name: 'Cabinet', keptSheets: [0] });
  expect(await call('listProjects', { inBin: true })).toMatchObject([{ name: 'Binned' }]);
  expect(await call('listModules')).toMatchObject(MODULES);
  expect(await call('listModuleUpdates', { projectId: 2 })).toMatchObject([{ after: { width: 1100 } }]);
  expect(await call('getPreferences')).toEqual({ theme: 'dark' });
  expect(await call('listStock')).toMatchObject([{ offcut: true, width: 796.8 }, { quantity: 1 }]);
  await call('undoCut', { id: (await call('listCuts'))[0].id });
  expect(await call('listStock')).toMatchObject([{ name: 'Oak 18', quantity: 2 }]);
});

// A version of the database that left the files' formats alone has no files of its own.
test.each(VERSIONS.filter((version) => existsSync(join(FIXTURES, version, 'project.inlay'))))(
  'the project file and the library file of %s open whole',
  async (version) => {
    const bench = openWorkspace();
    const choose = (name) => bench.choose({ [name]: readFileSync(join(FIXTURES, version, name)) });
    const { project } = await bench.call('importProject', { files: await choose('project.inlay') });
    await expectChipProject(bench, project.id);
    await bench.call('importLibrary', { files: await choose('library.inlay-library') });
    expect(await bench.call('listModules')).toMatchObject(MODULES);
  },
);
