import { expect, it } from 'vitest';
import { commandFolder } from '../../support/command.ts';

const FILES = {
  'top.lef': 'MACRO ram CLASS BLOCK ; SIZE 6 BY 4 ; END ram MACRO gate CLASS CORE ; SIZE 1 BY 1 ; END gate',
  'top.def': `DESIGN top ; UNITS DISTANCE MICRONS 1000 ; DIEAREA ( 0 0 ) ( 10000 10000 ) ;
    COMPONENTS 2 ; - m ram ; - g gate ; END COMPONENTS END DESIGN`,
};

it('writes a job file back into its DEF, and says what is missing without it', async () => {
  const { inlay, read, write } = commandFolder(FILES);
  write('job.json', (await inlay('import', 'top.def', 'top.lef')).stdout);
  const pack = (...flags) => inlay('pack', 'job.json', '--effort', '1', '--out', 'out.def', ...flags);
  expect((await pack()).stderr).toContain('--source-def');
  expect(read('out.def')).not.toContain('- g gate');
  expect((await pack('--source-def', 'top.def')).stderr).not.toContain('--source-def');
  expect(read('out.def')).toMatch(/- m ram .*PLACED.*- g gate/);
});

it("says that a job's own nets are not written back", async () => {
  const { inlay, write } = commandFolder(FILES);
  const job = JSON.parse((await inlay('import', 'top.def', 'top.lef')).stdout);
  const nets = [{ pins: [{ part: 'm' }, { pad: 'p' }] }];
  write('job.json', JSON.stringify({ ...job, pads: [{ name: 'p', x: 0, y: 5 }], nets }));
  const flags = ['--effort', '1', '--out', 'out.def', '--source-def', 'top.def'];
  expect((await inlay('pack', 'job.json', ...flags)).stderr).toContain('netlist stays as it is in top.def');
});

it('says what a file is when it stands in the place of another', async () => {
  const { inlay } = commandFolder({ ...FILES, 'layout.json': { format: 'inlay-layout/1' } });
  expect(await inlay('check', 'top.def', 'layout.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('inlay import'),
  });
  expect((await inlay('check', 'layout.json', 'top.def')).stderr).toBe(
    'inlay: layout.json: is a layout, not a job\n',
  );
});

it('gives the size of an unnamed sheet once', async () => {
  const { inlay } = commandFolder({ 'parts.csv': 'name,length (mm),width (mm)\ntop,900,600' });
  const { stderr } = await inlay('pack', 'parts.csv', '--stock', '500x400', '--effort', '1');
  expect(stderr).toContain('the largest sheet is 500 × 400 mm');
});
