import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { LIMITS } from '../../../engine/model/limits.ts';
import { jobOf, randomRectangles } from '../../support/jobs.ts';
import { openWorkspace } from '../../support/workspace.ts';

const LEF = 'MACRO ram\n CLASS BLOCK ;\n SIZE 30 BY 20 ;\nEND ram\n';
const DEF = `VERSION 5.8 ;
# A remark that only writing back can keep.
DESIGN top ;
UNITS DISTANCE MICRONS 1000 ;
DIEAREA ( 0 0 ) ( 100000 100000 ) ;
COMPONENTS 2 ;
- left ram ;
- right ram ;
END COMPONENTS
END DESIGN
`;
const LIST = 'name,length (in),width (in),quantity\nside,30,11 1/4,2\n';

test('a project file opens whole on another machine, with its runs and its source DEF', async () => {
  const here = openWorkspace();
  const files = await here.choose({ 'ram.lef': LEF, 'top.def': DEF });
  const { id } = (await here.call('importProject', { files })).project;
  await here.call('saveProject', { id, settings: { effort: 1, threads: 1 } });
  const { project: first } = await here.call('pack', { projectId: id });
  await here.call('saveProject', { id, job: { ...first.job, spacing: 5 } });
  const { project } = await here.call('pack', { projectId: id });

  const there = openWorkspace();
  await there.call('createProject', { name: 'Their own', kind: 'general' });
  const sent = await there.choose({ 'top.inlay': await here.exported('exportProject', { projectId: id }) });
  const { project: opened } = await there.call('importProject', { files: sent });
  const { job, layout, settings } = project;
  expect(opened).toMatchObject({
    name: 'top',
    kind: 'chip',
    sourceDefName: 'top.def',
    job,
    layout,
    settings,
  });
  const runs = await here.call('listRuns', { projectId: id });
  expect(runs.map(({ outOfDate }) => outOfDate)).toEqual([false, true]);
  expect(await there.call('listRuns', { projectId: opened.id })).toEqual(
    runs.map((run) => ({ ...run, projectId: opened.id })),
  );
  const written = String(await there.exported('exportLayout', { projectId: opened.id, format: 'def' }));
  expect(written).toContain('# A remark that only writing back can keep.');
  expect(written).toMatch(/- left ram\s+\+ (PLACED|FIXED)/);
});

test("a project file's runs are verified and measured, not believed", async () => {
  const { call, choose, exported, project } = openWorkspace();
  const projectId = await project(jobOf([{ name: 'tile', width: 3, height: 2, quantity: 4 }]));
  await call('pack', { projectId });
  const file = JSON.parse(gunzipSync(await exported('exportProject', { projectId })));
  const open = async () =>
    call('importProject', { files: await choose({ 'sent.inlay': gzipSync(JSON.stringify(file)) }) });
  const { figures, sheets } = file.runs[0].layout;

  figures.fill = 50;
  const [run] = await call('listRuns', { projectId: (await open()).project.id });
  expect([run.figures.fill, run.figures.optimal]).toEqual([100, undefined]);

  const [{ x, y }, second] = sheets[0].placements;
  Object.assign(second, { x, y });
  await expect(open()).rejects.toThrow(/^sent\.inlay: run 1: the layout is invalid/);
  expect(await call('listProjects')).toHaveLength(2);
});

test('an export claims what a run proved only while the job is the one that it ran on', async () => {
  const { call, exported, project } = openWorkspace();
  const part = { name: 'tile', width: 3, height: 2, quantity: 4 };
  const projectId = await project(jobOf([{ ...part, rotations: [0] }]));
  await call('pack', { projectId });
  const figures = async () =>
    JSON.parse(await exported('exportLayout', { projectId, format: 'json' })).figures;
  expect(await figures()).toMatchObject({ fill: 100, optimal: true });
  await call('saveProject', { id: projectId, job: jobOf([part]) });
  const { fill, optimal, bound } = await figures();
  expect([fill, optimal, bound]).toEqual([100, undefined, undefined]);
});

test('a write that fills the disk says so, and gives the space back', async () => {
  let partial;
  const writing = openWorkspace().workspace.shelf.prepare('plan.pdf', async (path) => {
    writeFileSync((partial = path), 'half');
    throw Object.assign(new Error(), { code: 'ENOSPC' });
  });
  await expect(writing).rejects.toThrow('the disk is full');
  expect(existsSync(partial)).toBe(false);
});

test('a LEF makes a library, and a later one updates it', async () => {
  const { call, choose } = openWorkspace();
  const { library } = await call('importLibrary', { files: await choose({ 'memories.lef': LEF }) });
  const files = await choose({ 'newer.lef': LEF.replace('30', '31') + LEF.replaceAll('ram', 'rom') });
  await call('importLibrary', { files, libraryId: library.id });
  expect(await call('listModules', { libraryId: library.id })).toMatchObject([
    { unit: 'um', revision: 2, part: { name: 'ram', width: 31 } },
    { revision: 1, part: { name: 'rom' } },
  ]);
});

test('a parts list is previewed without a trace, and imports ready for the saw', async () => {
  const { call, choose } = openWorkspace();
  const files = await choose({ 'Bookcase.csv': LIST });
  expect(await call('previewImport', { files })).toMatchObject({
    name: 'Bookcase',
    kind: 'cutting',
    table: { ready: true },
  });
  expect(await call('listProjects')).toEqual([]);
  expect((await call('importProject', { files })).project.job).toMatchObject({
    unit: 'in',
    guillotine: true,
    goal: { kind: 'sheets', stock: [{ width: 96, height: 48 }] },
    parts: [{ name: 'side', width: 30, height: 11.25, quantity: 2 }],
  });
});

test("an empty project takes a list's unit; a project with parts keeps its own, and its names", async () => {
  const { call, choose, project } = openWorkspace();
  const files = await choose({ 'list.csv': LIST });
  const empty = await project({
    ...jobOf([{ name: 'a', width: 1, height: 1 }]),
    unit: 'mm',
    spacing: 3.175,
    parts: [],
  });
  expect((await call('importParts', { files, projectId: empty })).project.job).toMatchObject({
    unit: 'in',
    spacing: 0.125,
  });

  const projectId = await project(jobOf([{ name: 'side', width: 1, height: 1 }], { unit: 'mm' }));
  const { project: joined, notes } = await call('importParts', { files, projectId });
  expect(joined.job.parts).toMatchObject([
    { name: 'side' },
    { name: 'side (2)', width: 762, height: 285.75 },
  ]);
  expect(notes).toContainEqual(expect.stringContaining('"side (2)"'));
});

test.each([
  ['list.csv', 'name,width,height\nshelf,600,wide\n', /^list\.csv.*line 2/s],
  ['notes.docx', 'words', /^notes\.docx: Inlay reads/],
  ['cut.inlay', gzipSync('{"format":"inlay-project/1"}').subarray(0, 20), /^cut\.inlay: is damaged/],
  ['odd.inlay', gzipSync('{"format":"inlay-project/1"}'), /^odd\.inlay: name: is missing/],
  ['new.inlay', gzipSync('{"format":"inlay-project/2"}'), /^new\.inlay: .*newer Inlay/],
  ['new.inlay-library', '{"format":"inlay-library/2"}', /^new\.inlay-library: .*newer Inlay/],
])('%s is refused by name and cause, and nothing is stored', async (name, content, message) => {
  const { call, choose } = openWorkspace();
  const files = await choose({ [name]: content });
  await expect(call('importProject', { files })).rejects.toMatchObject({
    kind: 'input',
    message: expect.stringMatching(message),
  });
  expect(await call('listProjects')).toEqual([]);
});

test('only chosen files can be read, and none over the limit', async () => {
  const { call, workspace, userFolder } = openWorkspace();
  const path = join(userFolder, 'huge.def');
  writeFileSync(path, '');
  await expect(call('importProject', { files: [path] })).rejects.toMatchObject({ kind: 'input' });
  await expect(call('importProject', { files: [randomUUID()] })).rejects.toThrow('no longer exists');
  await expect(workspace.shelf.choose('')).rejects.toThrow('is not a file');
  truncateSync(path, LIMITS.fileBytes + 1);
  await expect(workspace.shelf.choose(path)).rejects.toThrow('huge.def: is over the limit');
});

test('an export replaces an earlier export, but never an input, even through a link or after a restart', async () => {
  const first = openWorkspace();
  const { userFolder, dataFolder } = first;
  const text = JSON.stringify(jobOf(randomRectangles(2)));
  const { project } = await first.call('importProject', { files: await first.choose({ 'job.json': text }) });
  await first.workspace.close();
  // Anyone may link to a folder on Windows, as a junction, but only an administrator to a file.
  symlinkSync(userFolder, join(dataFolder, 'link'), 'junction');
  writeFileSync(join(userFolder, 'out.json'), 'earlier');

  const { call, workspace } = openWorkspace(dataFolder);
  const saveAs = async (path) => {
    const { id } = await call('exportJob', { projectId: project.id });
    return workspace.shelf.handOver(id, (file) => workspace.saveExport(file, path));
  };
  for (const path of [
    join(userFolder, 'job.json'),
    join(dataFolder, 'link', 'job.json'),
    join(dataFolder, 'inlay.sqlite'),
  ]) {
    await expect(saveAs(path)).rejects.toThrow('will not replace it');
  }
  await saveAs(join(userFolder, 'out.json'));
  expect(readFileSync(join(userFolder, 'job.json'), 'utf8')).toBe(text);
  expect(JSON.parse(readFileSync(join(userFolder, 'out.json'))).parts).toEqual(project.job.parts);
  expect(readdirSync(userFolder).sort()).toEqual(['job.json', 'out.json']);
});
