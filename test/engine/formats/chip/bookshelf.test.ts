import { describe, expect, it } from 'vitest';
import { parseJob } from '../../../../engine/model/parse.ts';
import { commandFolder } from '../../../support/command.ts';
import { imported, ISPD, layoutOf, logicNets, written } from './fixtures.ts';

const AUX = 'RowBasedPlacement : bay.nodes bay.nets bay.wts bay.pl bay.scl\n';

describe('an ISPD design', () => {
  it('gives macros, pads and logic, measured from the corner of the rows', async () => {
    const job = parseJob((await imported(ISPD)).job);
    expect(job).toMatchObject({
      goal: { width: 300, height: 200 },
      grid: 2,
      parts: [{ name: 'loose' }, { name: 'rock', fixed: { x: 100, y: 10, rotation: 180, mirror: true } }],
      pads: [{ name: 'io', x: -19, y: 70 }],
      nets: [{ name: 'n1', pins: [{ pad: 'io' }, { part: 'rock', x: 50, y: 25 }] }],
      logic: { cells: 3, area: 140 },
    });
    expect(logicNets(job)).toEqual(['2 loose:0,50.5']);
  });

  it('frees its fixed macros when asked, and writes them in its own coordinates', async () => {
    const { job, placement } = await imported(ISPD, { moveFixed: true });
    expect(placement.sheets[0].placements).toMatchObject([{ part: 'rock', x: 100, y: 10 }]);
    const layout = layoutOf(job, [
      ['loose', 2, 0],
      ['rock', 80, 4],
    ]);
    expect(await written('pl', { job, layout })).toBe('UCLA pl 1.0\n\nloose 22 30 : N\nrock 100 34 : N\n');
  });

  it('is found from its .aux file by the command, and asks for the rest elsewhere', async () => {
    const { stdout } = await commandFolder({ ...ISPD, 'bay.aux': AUX }).inlay('import', 'bay.aux');
    expect(JSON.parse(stdout)).toEqual((await imported(ISPD)).job);
    await expect(imported({ 'bay.aux': AUX, 'bay.pl': ISPD['bay.pl'] })).rejects.toThrow(
      'lists: "bay.nodes", "bay.nets", "bay.scl"',
    );
  }, 60_000);

  it('names the line of an unknown node', async () => {
    await expect(imported({ ...ISPD, 'bay.nets': 'NetDegree : 1\nghost I' })).rejects.toThrow(
      'bay.nets: line 2: the .nodes file has no node "ghost"',
    );
  });
});

it('writes soft blocks of any size to DEF, still abutting', async () => {
  const { job } = await imported({ 'a.blocks': 'a softrectangular 2 1 1\nb softrectangular 2 1 1' });
  const layout = layoutOf(
    job,
    [
      ['a', 0, 0],
      ['b', 1.414214, 0],
    ],
    { width: 2.828428, height: 1.414214 },
  );
  for (const placement of layout.sheets[0].placements)
    Object.assign(placement, { width: 1.414214, height: 1.414214 });
  expect(await written('def', { job, layout })).toContain('- b b + PLACED ( 1414 0 ) N ;');
  expect(await written('lef', { job, layout })).toMatch(/MACRO a\n.*\n.*\n {2}SIZE 1.414 BY 1.414 ;/);
});

it('reads soft blocks with their limits in either order, and the sizes that it wrote for them', async () => {
  const blocks = { 'a.blocks': 'a softrectangular 200 3.0 0.5' };
  const { job } = await imported(blocks);
  expect(parseJob(job).parts).toEqual([{ name: 'a', area: 200, aspect: [0.5, 3] }]);
  const layout = layoutOf(job, [['a', 1, 2]], { width: 30, height: 30 });
  Object.assign(layout.sheets[0].placements[0], { width: 20, height: 10 });
  const { placement } = await imported({ ...blocks, 'a.pl': await written('pl', { job, layout }) });
  expect(placement.sheets[0].placements).toEqual(layout.sheets[0].placements);
});
