import { parseJob, parseLayout } from '../../engine/model/parse.ts';

const band = { name: 'Oak edge', thickness: 2, overhang: 50 };
const oak = { material: 'Oak', thickness: 19 };
const front = { ...oak, height: 400, grainGroup: 'Drawers', assembly: 'Chest' };
const tubeOf = (...placements) => ({
  stock: 'Tube',
  length: 3000,
  placements: placements.map(([part, x]) => ({ part, x })),
});

/**
 * A plan with a little of everything. The sheet is trimmed to x 10–2000 and y 0–995; X is a defect.
 *
 *     +--------------------------------+
 *     | door         |    offcut     X |
 *     +------+-----+-+-----------------+
 *     | top  | low |       offcut      |
 *     +------+-----+-------------------+
 */
export function workshopPlan(changes = {}) {
  const job = parseJob({
    format: 'inlay-job/1',
    name: 'Hall',
    unit: 'mm',
    goal: {
      kind: 'sheets',
      stock: [
        {
          name: 'Veneer',
          width: 2000,
          height: 1000,
          cost: 80,
          ...oak,
          trim: [10, 0, 0, 5],
          defects: [[1800, 800, 60, 40]],
        },
        { name: 'Tube', length: 3000, cost: 12.35, material: 'Steel' },
      ],
    },
    guillotine: true,
    spacing: 4,
    margin: 5,
    assemblies: [{ name: 'Table', quantity: 2 }],
    parts: [
      {
        name: 'door',
        ...oak,
        width: 902,
        height: 591,
        rotations: [0, 180],
        mark: 'D1',
        oversize: 2,
        banding: { left: band, bottom: band },
      },
      { name: 'top', ...front, width: 300 },
      { name: 'low', ...front, width: 300 },
      { name: 'leg', length: 700, quantity: 8, material: 'Steel', assembly: 'Table' },
      { name: 'rail', length: 1200, material: 'Steel', oversize: 10 },
    ],
    ...changes,
  });
  const legs = tubeOf(['leg', 5], ['leg', 709], ['leg', 1413], ['leg', 2117]);
  const layout = parseLayout({
    format: 'inlay-layout/1',
    unit: 'mm',
    sheets: [
      {
        stock: 'Veneer',
        width: 2000,
        height: 1000,
        placements: [
          { part: 'door', x: 10, y: 404 },
          { part: 'top', x: 10, y: 0 },
          { part: 'low', x: 314, y: 0 },
        ],
        cuts: [
          { axis: 'y', at: 400, from: 10, to: 2000, stage: 1 },
          { axis: 'x', at: 310, from: 0, to: 400, stage: 2 },
          { axis: 'x', at: 614, from: 0, to: 400, stage: 2 },
          { axis: 'x', at: 912, from: 404, to: 995, stage: 2 },
        ],
      },
    ],
    bars: [legs, legs, tubeOf(['rail', 5])],
  });
  return { job, layout };
}

export const QUOTE = {
  customer: 'Hall & Sons',
  date: '2026-03-31',
  currency: 'EUR',
  bands: [{ name: 'oak edge ', price: 1.5 }],
  pricePerCut: 0.5,
  extras: [{ name: 'Hinge', quantity: 2, price: 3.2 }],
  markup: 20,
  tax: 19,
};

/** These parts in a row, on a sheet that is as high as they are. */
export function stripPlan(names, { height = 200, width = 400 } = {}) {
  const length = (width + 4) * names.length + 100;
  const job = parseJob({
    format: 'inlay-job/1',
    unit: 'mm',
    goal: { kind: 'sheets', stock: [{ name: 'Board', width: length, height }] },
    guillotine: true,
    spacing: 4,
    parts: names.map((name) => ({ name, width, height })),
  });
  const placements = names.map((part, index) => ({ part, x: (width + 4) * index, y: 0 }));
  const cuts = placements.map(({ x }) => ({ axis: 'x', at: x + width, from: 0, to: height, stage: 1 }));
  const sheets = [{ stock: 'Board', width: length, height, placements, cuts }];
  return { job, layout: parseLayout({ format: 'inlay-layout/1', unit: 'mm', sheets }) };
}
