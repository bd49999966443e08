import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withoutStoredParts } from '../../../renderer/table/changed-parts.ts';
import { jobOf } from '../../support/jobs.ts';
import { openWorkspace, temporaryFolder, windowOn } from '../../support/workspace.ts';

const BIRCH = {
  name: 'Birch',
  unit: 'mm',
  thickness: 18,
  grain: true,
  oversize: 4,
  sizes: [{ width: 2440, height: 1220, cost: 60 }],
};
const TAPE = { name: 'Tape', unit: 'in', overhang: 1, price: 0.3048 };
const SHEETS = {
  kind: 'sheets',
  stock: [{ name: 'Ply', width: 2000, height: 1000, trim: [10, 0, 0, 0], defects: [[1900, 900, 50, 50]] }],
};

test('an imported list takes the defaults, and what the catalogue knows of its materials and bands', async () => {
  const { call, choose } = openWorkspace();
  await call('saveWorkshop', { materials: [BIRCH], bands: [TAPE] });
  await call('saveWorkshop', { defaults: { unit: 'in', spacing: 0.125, quote: { currency: 'USD' } } });
  const files = await choose({
    'a.csv': 'Name,Length (mm),Width (mm),Material,Edge Length 1\nside,700,500,birch ,tape\n',
  });
  const { job } = (await call('importProject', { files })).project;
  expect(job).toMatchObject({
    spacing: 3.175,
    quote: { currency: 'USD', per: 'm', bands: [{ name: 'Tape', price: 1 }] },
  });
  expect(job.goal.stock).toEqual([
    { name: 'Birch, 18 mm', material: 'Birch', thickness: 18, ...BIRCH.sizes[0] },
  ]);
  expect(job.parts).toMatchObject([
    { material: 'Birch', thickness: 18, width: 704, height: 504, rotations: [0, 180] },
  ]);
  expect(Object.values(job.parts[0].banding)).toEqual([{ name: 'Tape', overhang: 25.4 }]);
  expect((await call('createProject', { name: 'b', kind: 'cutting' })).job).toMatchObject({
    unit: 'in',
    spacing: 0.125,
  });
});

test('the catalogue refuses a second spelling, half a size and a window that is behind, and stays as it was', async () => {
  const { call, workspace } = openWorkspace();
  const other = windowOn(workspace);
  await other.call('getWorkshop');
  await call('saveWorkshop', { materials: [BIRCH] });
  await expect(call('saveWorkshop', { materials: [BIRCH, { ...BIRCH, name: 'birch ' }] })).rejects.toThrow(
    'already has',
  );
  await expect(call('saveWorkshop', { materials: [{ ...BIRCH, sizes: [{ width: 5 }] }] })).rejects.toThrow(
    'is missing',
  );
  await expect(other.call('saveWorkshop', { materials: [] })).rejects.toThrow('another window');
  expect(await call('getWorkshop')).toEqual({ materials: [BIRCH], bands: [] });
});

test('a released database gains a workshop', async () => {
  const folder = temporaryFolder();
  copyFileSync('test/electron/fixtures/version-1/inlay.sqlite', join(folder, 'inlay.sqlite'));
  const first = openWorkspace(folder);
  expect(await first.call('getWorkshop')).toEqual({ materials: [], bands: [] });
  await first.call('saveWorkshop', { materials: [BIRCH] });
  await first.workspace.close();
  expect((await openWorkspace(folder).call('getWorkshop')).materials).toEqual([BIRCH]);
});

test('an offcut is shelved with sawn edges, and with the defects that lie on it', async () => {
  const { call, project } = openWorkspace();
  const parts = [{ name: 'top', width: 990, height: 1000, rotations: [0] }];
  const projectId = await project(jobOf(parts, { unit: 'mm', goal: SHEETS, guillotine: true }), 'cutting');
  await call('pack', { projectId });
  const { added } = await call('markAsCut', { projectId });
  expect(added).toMatchObject([
    { width: 1000, height: 1000, trim: [0, 0, 0, 0], defects: [[900, 900, 50, 50]] },
  ]);
});

test('an assembly comes out of a library whole, and again adds to its quantity', async () => {
  const { call } = openWorkspace();
  const { id: libraryId } = await call('createLibrary', { name: 'Cabinets' });
  const modules = [
    { name: 'side', quantity: 2 },
    { name: 'upper', grainGroup: 'Fronts' },
    { name: 'lower', grainGroup: 'Fronts' },
  ].map((part) => ({ unit: 'cm', part: { ...part, width: 70, height: 50, assembly: 'Chest' } }));
  await call('addModules', { libraryId, modules });
  expect((await call('addModules', { libraryId, modules }))[0].part.assembly).toBe('Chest (2)');
  const { id: projectId } = await call('createProject', { name: 'Hall', kind: 'cutting' });
  const add = () =>
    call('addModulesToProject', {
      projectId,
      modules: [],
      assemblies: [{ libraryId, name: 'Chest', quantity: 1 }],
    });
  await add();
  const { job } = await add();
  expect(job.assemblies).toEqual([{ name: 'Chest', quantity: 2 }]);
  expect(
    job.parts.map(({ name, width, quantity = 1, grainGroup }) => [name, width, quantity, grainGroup]),
  ).toEqual([
    ['side', 700, 4, undefined],
    ['upper', 700, 1, 'Fronts'],
    ['lower', 700, 1, 'Fronts'],
    ['upper (set 2)', 700, 1, 'Fronts (set 2)'],
    ['lower (set 2)', 700, 1, 'Fronts (set 2)'],
  ]);
});

test('a save that leaves out unchanged parts stores the whole job', async () => {
  const { call, project } = openWorkspace();
  const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => ({ name, width: 1, height: 1 }));
  let stored = jobOf([a, b, c]);
  const id = await project(stored);
  for (const parts of [[a, d, c], [a, d, c, b], [d, c, b], [d, b], [d, b], [b, d], []]) {
    const job = { ...stored, parts };
    await call('saveProject', { id, ...withoutStoredParts({ job }, stored) });
    expect((await call('getProject', { id })).job.parts).toEqual(parts);
    stored = job;
  }
  expect(
    withoutStoredParts({ job: { ...stored, parts: [a, d, c] } }, { ...stored, parts: [a, b, c] }).job.parts,
  ).toEqual([d]);
  await expect(call('saveProject', { id, job: stored, keepsParts: { first: 1, last: 0 } })).rejects.toThrow(
    'fewer parts',
  );
});
