import { expect, test } from 'vitest';
import { jobOf, randomRectangles } from '../../support/jobs.ts';
import { openScreen } from './support.ts';

const FULL_DISK = { error: { kind: 'storage', message: 'the disk is full' } };

async function openProject() {
  const screen = await openScreen();
  const { other, workspace } = screen;
  const id = await other.project(jobOf(randomRectangles(3)));
  const project = await workspace.openProject(id);
  const stored = () => other.call('getProject', { id });
  const editElsewhere = async (change) =>
    other.call('saveProject', { id, job: { ...(await stored()).job, ...change } });
  return { ...screen, id, project, document: project.document, stored, editElsewhere };
}

test('an edit sends only its field, and undo and redo are saved too', async () => {
  const { project, document, stored, line } = await openProject();
  project.editJob('Change margin', { margin: 3 });
  expect([document.isSaving, document.history.undoLabel]).toEqual([true, 'Change margin']);
  await document.requireSaved();
  const [, sent] = line.calls.find(([name]) => name === 'saveProject');
  expect(Object.keys(document.content).filter((field) => field in sent)).toEqual(['job']);
  for (const [step, margin] of [
    ['undo', undefined],
    ['redo', 3],
  ]) {
    await document.history[step]();
    await document.requireSaved();
    expect((await stored()).job.margin).toBe(margin);
  }
});

test('an edit that cannot be saved stays on the screen, blocks operations, and goes with the next save', async () => {
  const { project, document, stored, line } = await openProject();
  line.before = (name) => (name === 'saveProject' ? FULL_DISK : undefined);
  project.editJob('Change margin', { margin: 3 });
  await project.pack('pack');
  expect([project.runFailure, document.failure.conflict]).toEqual(['the disk is full', false]);
  expect(line.calls.map(([name]) => name)).not.toContain('pack');

  line.before = () => undefined;
  document.edit('Change seed', { settings: { seed: 5 } });
  await document.requireSaved();
  expect([await stored(), document.failure]).toMatchObject([
    { job: { margin: 3 }, settings: { seed: 5 } },
    undefined,
  ]);
});

test('a run is one undo step, and keeps an edit that was made meanwhile', async () => {
  const { project, document, stored, line } = await openProject();
  line.before = (name) =>
    void (name === 'pack' && document.edit('Change seed', { settings: { seed: 5, effort: 1 } }));
  await project.pack('pack');
  await document.requireSaved();
  expect(document.content).toMatchObject({ layout: (await stored()).layout, settings: { seed: 5 } });
  await document.history.undo();
  await document.requireSaved();
  expect(await stored()).toMatchObject({ layout: null, settings: { seed: 5 } });
});

test("undo after a run that another window overtook leaves that window's work alone", async () => {
  const { project, document, stored, line, editElsewhere, other } = await openProject();
  project.editJob('Change spacing', { spacing: 1 });
  const packing = project.pack('pack');
  await expect.poll(() => other.workspace.isSearching, { interval: 1, timeout: 30_000 }).toBe(true);
  await editElsewhere({ margin: 7 });
  await packing;
  await document.history.undo();
  await document.requireSaved();
  expect([project.job, (await stored()).job]).toMatchObject(Array(2).fill({ margin: 7, spacing: 1 }));
  expect([project.runs.length, line.calls.filter(([name]) => name === 'saveProject').length]).toEqual([1, 1]);
});

test("an edit made while another window's change is being read is merged with it", async () => {
  const { project, document, stored, line, editElsewhere } = await openProject();
  await editElsewhere({ margin: 7 });
  line.before = (name) => void (name === 'getProject' && project.editJob('Change spacing', { spacing: 2 }));
  expect(await document.follow()).toBe(true);
  await document.requireSaved();
  expect((await stored()).job).toMatchObject({ margin: 7, spacing: 2 });
});

test('after a clash nothing is saved over the other version, and this one can be kept as a copy', async () => {
  const { project, document, stored, editElsewhere, workspace, other } = await openProject();
  await editElsewhere({ margin: 7 });
  project.editJob('Change margin', { margin: 9 });
  await expect(document.requireSaved()).rejects.toThrow('another window');
  project.editJob('Change spacing', { spacing: 2 });
  await expect(document.requireSaved()).rejects.toThrow('another window');
  expect((await stored()).job).toEqual(jobOf(randomRectangles(3), { margin: 7 }));

  await workspace.splitOff(project);
  const copy = workspace.projects.find(({ name }) => name === 'Trial (my version)');
  expect((await other.call('getProject', { id: copy.id })).job).toMatchObject({ margin: 9, spacing: 2 });
  expect([project.job.margin, document.failure, document.history.undoLabel]).toEqual([
    7,
    undefined,
    undefined,
  ]);
});

test('the window follows changes unasked, and leaves a project that is deleted', async () => {
  const { project, workspace, editElsewhere, other, id } = await openProject();
  await workspace.start();
  await editElsewhere({ margin: 7 });
  await expect.poll(() => project.job.margin).toBe(7);
  await other.call('deleteProject', { id });
  await expect.poll(() => [workspace.page.type, workspace.projects]).toEqual(['start', []]);
});
