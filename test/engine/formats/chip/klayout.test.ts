import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { pinLocator } from '../../../../engine/check/wirelength.ts';
import { resizeDie } from '../../../../engine/model/chip/resize-die.ts';
import { ROTATIONS } from '../../../../engine/model/orientation.ts';
import { placeShape } from '../../../../engine/model/shape.ts';
import { CELLS, imported, layoutOf, TECH, written } from './fixtures.ts';

const hasKLayout = spawnSync('klayout', ['-b', '-v']).status === 0;
const NAMES = Array.from({ length: 8 }, (_, index) => `m${index}`);
const EIGHT = `VERSION 5.8 ; DESIGN eight ; UNITS DISTANCE MICRONS 2000 ; DIEAREA ( -20000 10000 ) ( 800000 200000 ) ;
COMPONENTS 8 ; ${NAMES.map((name) => `- ${name} ram ;`).join('\n')} END COMPONENTS
NETS 1 ; - all ${NAMES.map((name) => `( ${name} q )`).join(' ')} ; END NETS END DESIGN`;

function readInKLayout(files, scriptName = 'read-def.py') {
  const folder = mkdtempSync(join(tmpdir(), 'inlay-klayout-'));
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    const script = join(import.meta.dirname, scriptName);
    const output = execFileSync('klayout', [
      '-b',
      '-r',
      script,
      '-rd',
      `folder=${folder}`,
      '-rd',
      'design=eight',
    ]);
    return JSON.parse(String(output).trim().split('\n').at(-1));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

describe.skipIf(!hasKLayout)('KLayout (skipped where it is not installed)', () => {
  it.each(['a written-back DEF', 'a whole DEF'])(
    'finds each macro of %s, and its pin, where the layout has them in all eight orientations',
    async (kind) => {
      const lefs = { '1-tech.lef': TECH, '2-cells.lef': CELLS };
      const { job, sourceDef } = await imported({ ...lefs, 'eight.def': EIGHT }, { allowR90: true });
      const layout = layoutOf(
        job,
        NAMES.map((name, index) => [name, 45 * index + 0.005, 3 * index, ROTATIONS[index % 4], index >= 4]),
      );
      const macros = readInKLayout(
        kind === 'a whole DEF'
          ? { 'a.def': await written('def', { job, layout }), 'a.lef': await written('lef', { job, layout }) }
          : { 'a.def': await written('def', { job, layout, sourceDef }), ...lefs },
      );
      const inDesign = (ticks, index) => (ticks + 1e6 * job.chip.origin[index % 2]) / 1e6;
      expect(Object.keys(macros).sort()).toEqual(NAMES);
      for (const [index, placement] of layout.sheets[0].placements.entries()) {
        const { left, bottom, right, top } = placeShape(job.parts[index], placement).bounds;
        expect(macros[placement.part].bounds).toEqual([left, bottom, right, top].map(inDesign));
        expect(macros[placement.part].pins).toContainEqual(
          pinLocator(job, layout)(job.nets[0].pins[index]).map(inDesign),
        );
      }
    },
    120_000,
  );

  it('reads the die, blockages, regions and pins that were edited, past the new rows, tracks and halos', async () => {
    const lefs = { '1-tech.lef': TECH, '2-cells.lef': CELLS };
    const def = `VERSION 5.8 ; DESIGN eight ; UNITS DISTANCE MICRONS 2000 ; DIEAREA ( 0 0 ) ( 200000 200000 ) ;
ROW r unit 4000 4000 N DO 192 BY 48 STEP 1000 4000 ; TRACKS Y 200 DO 500 STEP 400 LAYER m3 ;
COMPONENTS 1 ; - m0 ram ; END COMPONENTS
PINS 1 ; - p + NET p + LAYER m3 ( -100 -100 ) ( 100 100 ) + FIXED ( 200000 100200 ) N ; END PINS END DESIGN`;
    const { job: original, sourceDef } = await imported({ ...lefs, 'eight.def': def });
    const job = resizeDie(original, { width: 150, height: 100 });
    job.blockages.push([10, 70, 5, 6]);
    job.regions = [{ name: 'quiet', kind: 'fence', boxes: [[20, 20, 50, 40]] }];
    job.pads.push({ name: 'added', x: 30, y: 0, layer: 'm3' });
    Object.assign(job.parts[0], { region: 'quiet', halo: [1, 2, 3, 4] });
    const text = await written('def', { job, sourceDef, layout: layoutOf(job, [['m0', 25, 25]]) });
    expect(text).toMatch(/ROW CORE_ROW_47 [^]*TRACKS [^]*\+ HALO 2000 4000 6000 8000 \+ REGION quiet/);
    expect(readInKLayout({ 'a.def': text, ...lefs }, 'read-floorplan.py')).toEqual({
      OUTLINE: [[0, 0, 150, 100]],
      PLACEMENT_BLK: [[10, 70, 15, 76]],
      REGIONS: [[20, 20, 70, 60]],
      'm3.PIN': [
        [29.9995, -0.0005, 30.0005, 0.0005],
        [149.95, 50.05, 150.05, 50.15],
      ],
    });
  }, 120_000);
});
