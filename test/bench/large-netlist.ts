// Writes a LEF, a DEF and a hierarchical Verilog netlist: node test/bench/large-netlist.ts FOLDER [CELLS] [MACROS]
// Each tile is a module of its own with a few memories. Wires follow a power law of distance within a tile, and
// buses join each tile to its neighbours in a mesh and to one far tile.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const MACROS_PER_TILE = 5;
const BUS = 32;
const [SITE, ROW, PITCH, MARGIN] = [0.2, 1.6, 0.2, 10];
const UTILIZATION = 0.6;
const GATES = [
  { name: 'INV', sites: 2, inputs: ['A'] },
  { name: 'NAND2', sites: 3, inputs: ['A', 'B'] },
  { name: 'AOI21', sites: 4, inputs: ['A', 'B', 'C'] },
  { name: 'MUX2', sites: 7, inputs: ['A', 'B', 'S'] },
  { name: 'DFF', sites: 17, inputs: ['D'], isClocked: true },
];
const RAMS = [
  { name: 'RAM_WIDE', width: 72, height: 40 },
  { name: 'RAM_TALL', width: 36, height: 56 },
];
const LINKS = ['west', 'south', 'far'];

const range = (length) => Array.from({ length }, (_, index) => index);
const fixed = (value) => Number(value.toFixed(3));
const ramOf = (index) => RAMS[index % MACROS_PER_TILE < 3 ? 0 : 1];

function library() {
  const pin = (name, y) =>
    `  PIN ${name} PORT LAYER m3 ; RECT 0 ${fixed(y - 0.05)} 0.1 ${fixed(y + 0.05)} ; END END ${name}`;
  const layers = range(6).map(
    (index) =>
      `LAYER m${index + 1} TYPE ROUTING ; DIRECTION ${index % 2 ? 'VERTICAL' : 'HORIZONTAL'} ; PITCH ${PITCH} ; WIDTH 0.1 ; END m${index + 1}`,
  );
  const gates = GATES.flatMap(({ name, sites, inputs, isClocked }) => [
    `MACRO ${name} CLASS CORE ; SIZE ${fixed(sites * SITE)} BY ${ROW} ; SYMMETRY X Y ; SITE core ;`,
    ...[...inputs, 'Z', ...(isClocked ? ['CK'] : [])].map((port, index) => pin(port, 0.3 + PITCH * index)),
    `END ${name}`,
  ]);
  const ports = ['CK', ...['D', 'Q'].flatMap((bus) => range(BUS).map((bit) => `${bus}[${bit}]`))];
  const rams = RAMS.flatMap(({ name, width, height }) => [
    `MACRO ${name} CLASS BLOCK ; SIZE ${width} BY ${height} ; SYMMETRY X Y ;`,
    ...ports.map((port, index) => pin(port, 2 + 2 * PITCH * index)),
    `END ${name}`,
  ]);
  const head = ['VERSION 5.8 ;', 'UNITS DATABASE MICRONS 1000 ; END UNITS', 'MANUFACTURINGGRID 0.005 ;'];
  return [
    ...head,
    ...layers,
    `SITE core CLASS CORE ; SIZE ${SITE} BY ${ROW} ; END core`,
    ...gates,
    ...rams,
    'END LIBRARY',
    '',
  ].join('\n');
}

/** The cells lie on a notional square, and take their inputs from cells nearby. */
function tile(index, cells, macros, random) {
  const side = Math.ceil(Math.sqrt(cells));
  const near = (cell, least = 1) => {
    const [distance, angle] = [Math.min(side / 2, least * (1 - random()) ** -0.7), 2 * Math.PI * random()];
    const within = (at) => Math.min(side - 1, Math.abs(Math.round(at)));
    const [x, y] = [
      within((cell % side) + distance * Math.cos(angle)),
      within(Math.floor(cell / side) + distance * Math.sin(angle)),
    ];
    return Math.min(cells - 1, y * side + x);
  };
  const around = () => {
    const centre = Math.floor(random() * cells);
    return range(BUS).map(() => near(centre, 4));
  };
  const sources = new Map();
  const feed = (bus) => around().forEach((cell, bit) => sources.set(cell, `${bus}[${bit}]`));
  const tap = () =>
    `{${around()
      .map((cell) => `n${cell}`)
      .join(', ')}}`;
  LINKS.forEach(feed);
  const lines = [
    `module tile${index} (input clk, ${LINKS.map((link) => `input [${BUS - 1}:0] ${link}`).join(', ')}, output [${BUS - 1}:0] out);`,
    `  wire ${range(cells)
      .map((cell) => `n${cell}`)
      .join(', ')};`,
    `  assign out = ${tap()};`,
  ];
  for (const macro of range(macros)) {
    feed(`q${macro}`);
    lines.push(
      `  wire [${BUS - 1}:0] q${macro};`,
      `  ${ramOf(macro).name} ram${macro} (.CK(clk), .D(${tap()}), .Q(q${macro}));`,
    );
  }
  for (const cell of range(cells)) {
    const { name, inputs, isClocked } = GATES[cell % GATES.length];
    const pins = inputs.map((pin, at) => `.${pin}(${(at === 0 && sources.get(cell)) || `n${near(cell)}`})`);
    lines.push(`  ${name} g${cell} (${pins.join(', ')}, ${isClocked ? '.CK(clk), ' : ''}.Z(n${cell}));`);
  }
  return `${lines.join('\n')}\nendmodule\n`;
}

function top(tiles, random) {
  const columns = Math.ceil(Math.sqrt(tiles));
  const instances = range(tiles).map((index) => {
    const west = index % columns > 0 ? `bus${index - 1}` : 'in';
    const south = index >= columns ? `bus${index - columns}` : 'in';
    return `  tile${index} t${index} (.clk(clk), .west(${west}), .south(${south}), .far(bus${Math.floor(random() * tiles)}), .out(bus${index}));`;
  });
  return [
    `module large (input clk, input [${BUS - 1}:0] in, output [${BUS - 1}:0] out);`,
    `  wire [${BUS - 1}:0] ${range(tiles)
      .map((index) => `bus${index}`)
      .join(', ')};`,
    ...instances,
    `  assign out = bus${tiles - 1};`,
    'endmodule\n',
  ].join('\n');
}

function floorplan(cells, macros) {
  const cellArea = (cells * GATES.reduce((sum, { sites }) => sum + sites, 0) * SITE * ROW) / GATES.length;
  const macroArea = range(macros).reduce((sum, index) => sum + ramOf(index).width * ramOf(index).height, 0);
  const rows = Math.ceil(Math.sqrt((cellArea + macroArea) / UTILIZATION) / ROW);
  const units = (length) => Math.round(1000 * length);
  const side = units(rows * ROW + 2 * MARGIN);
  const pin = (name, x, y) =>
    `- ${name} + NET ${name} + LAYER m3 ( -50 -50 ) ( 50 50 ) + FIXED ( ${x} ${y} ) N ;`;
  const pins = range(BUS).flatMap((bit) => [
    pin(`in[${bit}]`, 0, 20100 + 800 * bit),
    pin(`out[${bit}]`, side, side - 20100 - 800 * bit),
  ]);
  return [
    ...[
      'VERSION 5.8 ;',
      'DESIGN large ;',
      'UNITS DISTANCE MICRONS 1000 ;',
      `DIEAREA ( 0 0 ) ( ${side} ${side} ) ;`,
    ],
    ...range(rows).map(
      (row) =>
        `ROW r${row} core ${units(MARGIN)} ${units(MARGIN + row * ROW)} ${row % 2 ? 'FS' : 'N'} DO ${Math.round((rows * ROW) / SITE)} BY 1 STEP ${units(SITE)} 0 ;`,
    ),
    ...range(6).map(
      (index) =>
        `TRACKS ${index % 2 ? 'X' : 'Y'} 100 DO ${Math.floor(side / units(PITCH))} STEP ${units(PITCH)} LAYER m${index + 1} ;`,
    ),
    ...[`PINS ${pins.length + 1} ;`, pin('clk', 0, 15100), ...pins, 'END PINS', 'END DESIGN', ''],
  ].join('\n');
}

/** Returns the paths of the LEF, the DEF and the Verilog. The same arguments give the same files. */
export function writeLargeNetlist(folder, cells = 1_000_000, macros = 500) {
  let state = 1;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const [lef, def, verilog] = ['large.lef', 'large.def', 'large.v'].map((name) => join(folder, name));
  const tiles = Math.ceil(macros / MACROS_PER_TILE);
  mkdirSync(folder, { recursive: true });
  writeFileSync(lef, library());
  writeFileSync(def, floorplan(cells, macros));
  writeFileSync(verilog, top(tiles, random));
  for (const index of range(tiles)) {
    const own = Math.floor((cells * (index + 1)) / tiles) - Math.floor((cells * index) / tiles);
    appendFileSync(
      verilog,
      tile(index, own, Math.min(MACROS_PER_TILE, macros - index * MACROS_PER_TILE), random),
    );
  }
  return [lef, def, verilog];
}

if (process.argv[1] === import.meta.filename) {
  const [folder, ...counts] = process.argv.slice(2);
  if (!folder) throw new Error('usage: large-netlist.ts FOLDER [CELLS] [MACROS]');
  console.log(writeLargeNetlist(folder, ...counts.map(Number)).join(' '));
}
