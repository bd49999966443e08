import { expect, test } from 'vitest';
import { verify } from '../../../engine/check/verify.ts';
import { smallChip } from '../../support/small-chip.ts';
import { openWorkspace } from '../../support/workspace.ts';

const LEF = 'MACRO RAM\n CLASS BLOCK ;\n SIZE 40 BY 30 ;\nEND RAM\n';
const OVERLAPPING = `VERSION 5.8 ;
DESIGN rough ;
UNITS DISTANCE MICRONS 1000 ;
DIEAREA ( 0 0 ) ( 200000 100000 ) ;
COMPONENTS 2 ;
- a RAM + PLACED ( 50000 20000 ) N ;
- b RAM + PLACED ( 85000 20000 ) N ;
END COMPONENTS
END DESIGN
`;

test('a save can leave the logic where it is, and a run knows when it has changed', async () => {
  const { call, project } = openWorkspace();
  const job = smallChip(4);
  const id = await project(job, 'chip');
  await call('pack', { projectId: id });
  const isOutOfDate = async () => (await call('listRuns', { projectId: id }))[0].outOfDate;

  await call('saveProject', { id, job: { ...job, name: 'Renamed', logic: undefined }, keepsLogic: true });
  expect((await call('openProject', { id })).job).toEqual({ ...job, name: 'Renamed' });
  expect(await isOutOfDate()).toBe(false);
  await call('saveProject', { id, job: { ...job, logic: { ...job.logic, modules: ['a', 'b', 'c'] } } });
  expect((await call('duplicateProject', { id })).job.logic.modules).toEqual(['a', 'b', 'c']);
  expect(await isOutOfDate()).toBe(true);
  await call('saveProject', { id, job: { ...job, logic: undefined } });
  expect((await call('openProject', { id })).job.logic).toBeUndefined();
});

test('a trial die is packed with the stored logic, and nothing is kept', async () => {
  const { call, project } = openWorkspace();
  const job = smallChip(4);
  const projectId = await project(job, 'chip');
  const wider = { ...job, goal: { ...job.goal, width: 260 }, logic: undefined };
  const layout = await call('packTrial', { projectId, job: wider, keepsLogic: true, time: 1 });
  expect(layout.sheets[0].width).toBe(260);
  expect(layout.logic.wirelength).toBeGreaterThan(0);
  expect(await call('listRuns', { projectId })).toEqual([]);
  expect(await call('estimateLogic', { projectId })).toBeNull();
});

test("a DEF's own placement is a run, survives a project file though invalid, and is legalized", async () => {
  const { call, choose, exported } = openWorkspace();
  const { project } = await call('importProject', {
    files: await choose({ 'ram.lef': LEF, 'rough.def': OVERLAPPING }),
  });
  const projectId = project.id;
  expect(project.layout.sheets[0].placements.map(({ x }) => x)).toEqual([50, 85]);
  expect(await call('listRuns', { projectId })).toMatchObject([
    { id: project.runId, mode: 'import', faults: 1, outOfDate: false },
  ]);

  const file = await exported('exportProject', { projectId });
  const { project: copy } = await call('importProject', { files: await choose({ 'rough.inlay': file }) });
  expect(await call('listRuns', { projectId: copy.id })).toMatchObject([{ mode: 'import', faults: 1 }]);

  await call('saveProject', { id: projectId, settings: { effort: 2, threads: 1, method: 'bl' } });
  const { project: legal } = await call('pack', { projectId, mode: 'legalize' });
  expect(verify(legal.job, legal.layout).valid).toBe(true);
  const [a, b] = legal.layout.sheets[0].placements.toSorted((one, other) => one.x - other.x);
  expect(Math.abs(a.x - 50) + Math.abs(b.x - 85) + Math.abs(a.y - 20) + Math.abs(b.y - 20)).toBeCloseTo(5, 1);
});
