import { encodeNetlist } from '../../engine/model/chip/netlist.ts';

const MODULES = ['cpu', 'dsp', 'bus'];

/** Three modules of cells in meshes, each with two memories and two pads, on a die of 200 × 160. */
export function smallChip(side = 30) {
  const [each, cells] = [side * side, MODULES.length * side * side];
  const parts = MODULES.flatMap((module) =>
    [0, 1].map((bank) => ({ name: `${module}/ram${bank}`, macro: 'RAM', module, width: 40, height: 24 })),
  );
  const pads = MODULES.flatMap((module, at) =>
    [0, 1].map((bit) => ({
      name: `${module}_io${bit}`,
      x: [0, 200, 90 + 20 * bit][at],
      y: [60 + 40 * bit, 60 + 40 * bit, 0][at],
    })),
  );
  const nets = [];
  for (let cell = 0; cell < cells; cell++) {
    if ((cell + 1) % side > 0) nets.push([cell, cell + 1]);
    if ((cell % each) + side < each) nets.push([cell, cell + side]);
  }
  for (const at of parts.keys()) {
    const first = (at >> 1) * each + (at % 2) * (each - side);
    for (let bit = 0; bit < side; bit++) nets.push([first + bit, cells + at]);
    nets.push([first, cells + parts.length + at], [first, (first + each) % cells]);
  }
  const netlist = encodeNetlist({
    masters: new Int32Array(cells),
    modules: Int32Array.from({ length: cells }, (_, cell) => Math.floor(cell / each)),
    netStarts: Int32Array.from({ length: nets.length + 1 }, (_, net) => 2 * net),
    netNodes: Int32Array.from(nets.flat()),
  });
  const terminals = [
    ...parts.map(({ name }) => ({ part: name })),
    ...pads.map(({ name }) => ({ pad: name })),
  ];
  return {
    ...{ format: 'inlay-job/1', unit: 'um', goal: { kind: 'outline', width: 200, height: 160 }, parts, pads },
    logic: {
      cells,
      area: 4 * cells,
      masters: [{ width: 2, height: 2 }],
      modules: MODULES,
      terminals,
      netlist,
    },
  };
}
