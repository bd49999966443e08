import { describe, expect, it } from 'vitest';
import { verify } from '../../../engine/check/verify.ts';
import { compile } from '../../../engine/problem/compile.ts';
import { fromLayout } from '../../../engine/problem/from-layout.ts';
import { indexOfBest } from '../../../engine/objective/best-layout.ts';
import { jobOf, packed } from '../../support/jobs.ts';
import { layoutOf } from '../formats/chip/fixtures.ts';

describe('keeping to the edges, with a layout that the search cannot represent', () => {
  // At the left edge the macro touches the blockage, and rounding both to the grid makes them overlap.
  const job = jobOf([{ name: 'ram', width: 10.5, height: 10.5 }], {
    goal: { kind: 'outline', width: 100, height: 100 },
    grid: 1,
    blockages: [[10.5, 40, 5, 20]],
    keepToEdges: true,
    pads: [{ name: 'clock', x: 40, y: 50 }],
    nets: [{ pins: [{ pad: 'clock' }, { part: 'ram' }] }],
  });
  const at = (x, y) => layoutOf(job, [['ram', x, y]]);
  const atEdge = at(0, 45);

  it('is such a layout', () => {
    expect(verify(job, atEdge).faults).toEqual([]);
    expect(fromLayout(compile(job), atEdge)).toBeUndefined();
  });

  it('still puts the edges before short wires, and placed area before both', () => {
    const empty = { ...layoutOf(job, []), unplaced: [{ part: 'ram', quantity: 1, reason: 'left out' }] };
    expect(indexOfBest(job, [empty, at(35, 45), atEdge, at(0, 0)])).toBe(2);
  });

  it('keeps it as the start until the search finds a better one', async () => {
    const { sheets } = await packed(job, { start: atEdge, effort: 0 });
    expect(sheets[0].placements).toMatchObject([{ x: 0, y: 45 }]);
  });
});
