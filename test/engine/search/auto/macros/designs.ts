import { encodeNetlist } from '../../../../../engine/model/chip/netlist.ts';
import { jobOf } from '../../../../support/jobs.ts';

/**
 * A die of 100 × 100. Each bank is a square mesh of unit cells, with a bus to its macro and one to its pad:
 *
 *   macro ══ mesh ══ pad
 */
export function bankedJob(pads, { side = 12, macro = {}, ...fields } = {}) {
  const cells = pads.length * side * side;
  const [nets, terminals] = [[], []];
  const terminal = (pin) => cells + terminals.push(pin) - 1;
  for (const bank of pads.keys()) {
    const cell = (column, row) => (bank * side + row) * side + column;
    for (let row = 0; row < side; row++) {
      nets.push([cell(0, row), terminal({ part: `ram${bank}`, x: 0, y: 1 + (row % 8) })]);
      nets.push([cell(side - 1, row), terminal({ pad: `io${bank}` })]);
      for (let column = 1; column < side; column++)
        nets.push([cell(column - 1, row), cell(column, row)], [cell(row, column - 1), cell(row, column)]);
    }
  }
  const netStarts = [0];
  for (const net of nets) netStarts.push(netStarts.at(-1) + net.length);
  const modules = Int32Array.from({ length: cells }, (_, cell) => Math.floor(cell / (side * side)));
  const parts = pads.map((_, bank) => ({
    name: `ram${bank}`,
    width: 14,
    height: 10,
    rotations: [0, 180],
    mirror: true,
    ...macro,
  }));
  return jobOf(parts, {
    goal: { kind: 'outline', width: 100, height: 100 },
    grid: 0.01,
    pads: pads.map(([x, y], bank) => ({ name: `io${bank}`, x, y })),
    density: 0.7,
    logic: {
      cells,
      area: cells,
      masters: [{ width: 1, height: 1 }],
      modules: pads.map((_, bank) => `bank${bank}`),
      terminals,
      netlist: encodeNetlist({ masters: new Int32Array(cells), modules, netStarts, netNodes: nets.flat() }),
    },
    ...fields,
  });
}

// prettier-ignore
export const CORNERS = [[0, 10], [100, 10], [100, 90], [0, 90]];

export function placementOf(layout, part) {
  return layout.sheets[0].placements.find((placement) => placement.part === part);
}
