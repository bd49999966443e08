import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as read from './readers.ts';

const text = (path) => readFileSync(path, 'utf8');
const padded = (number, digits) => `${number}`.padStart(digits, '0');
const sum = (values) => values.reduce((total, value) => total + value, 0);
const unturned = (parts) => parts.map((part) => ({ ...part, rotations: [0] }));
const sawn = (stock, parts, maxStages) => ({
  goal: { kind: 'sheets', stock },
  guillotine: true,
  maxStages,
  parts,
});

const WHITE_SPACE = 0.1;
const SOFT_ASPECT = [0.333333, 3];
const HU_SCALES = [1, 2, 4, 8];

/** MCNC, GSRC and Imahori's. NPBenchmark calls GSRC's n100 `gsrc.b100`. */
const CLASSIC = /^(?:mcnc\.(\w+)\.b\d+|(gsrc|rp|pcb)\.b(\d+))a\d+\.txt$/;
const classicName = ([, circuit, family, count]) => circuit ?? `${family.replace('gsrc', 'n')}${count}`;

function smallestRectangle(path, name) {
  const parts = read.readRectangles(text(path));
  const leaderboard = join(dirname(path), '..', 'ReadMe.md');
  const least = existsSync(leaderboard)
    ? read.readLeaderboard(text(leaderboard)).get(basename(path))
    : undefined;
  const area = sum(parts.map(({ width, height, quantity }) => width * height * quantity));
  return { name, goal: { kind: 'area' }, parts, record: least && (100 * area) / least };
}

function classicWith(constraints) {
  return (path, match) => ({
    ...smallestRectangle(path, classicName(match)),
    record: undefined,
    ...constraints,
  });
}

const itemsOf = (path) => read.readItems(text(path));
const binsOf = (path) => read.readBins(text(path.replace(/_items\.csv$/, '_bins.csv')));
const strip = (path, name) => ({
  name,
  goal: { kind: 'strip', width: binsOf(path)[0].width },
  parts: itemsOf(path),
});

/** The first size alone, without a limit or a price. */
function oneSheet(path) {
  const [{ width, height }] = binsOf(path);
  return [{ name: 'sheet', width, height }];
}

function polygonArea(outline) {
  const twice = sum(outline.map(([x, y], at) => x * outline.at(at - 1)[1] - y * outline.at(at - 1)[0]));
  return Math.abs(twice) / 2;
}

/** Hu's recipe: so many copies of each block, at each of these scales, in a strip as wide as a square of their area. */
function huStrip(name, blocks, quantity, scales) {
  const parts = scales.flatMap((scale) =>
    blocks.map(({ name, outline }) => ({
      name: scales.length > 1 ? `${name}x${scale}` : name,
      outline: outline.map((corner) => corner.map((length) => length * scale)),
      quantity,
    })),
  );
  const width = Math.floor(Math.sqrt(quantity * sum(parts.map(({ outline }) => polygonArea(outline)))));
  return { name: `${name}-${padded(quantity, 3)}`, goal: { kind: 'strip', width }, parts: unturned(parts) };
}

function huStrips(path) {
  const blocks = read.readPolygons(text(path));
  const doublings = (count) => Array.from({ length: count }, (_, power) => 2 ** power);
  return [
    ...doublings(10).map((copies) => huStrip('c', blocks, copies, [1])),
    ...doublings(8).map((copies) => huStrip('e', blocks, copies, HU_SCALES)),
  ];
}

/** A square outline with its white space. Pads that lie beyond it, as in the original files, are scaled onto it. */
function fixedOutline(path, [, name]) {
  const beside = (extension) => text(join(dirname(path), `${name}.${extension}`));
  const { parts, pads, nets } = read.readNetlist(text(path), beside('nets'), beside('pl'));
  const side = Math.floor(
    Math.sqrt((1 + WHITE_SPACE) * sum(parts.map(({ width, height }) => width * height))),
  );
  const reach = Math.max(side, ...pads.flatMap(({ x, y }) => [x, y]));
  const scaled = (length) => (reach > side ? Math.floor((length * side) / reach) : length);
  const moved = pads.map(({ name, x, y }) => ({ name, x: scaled(x), y: scaled(y) }));
  return { name, goal: { kind: 'outline', width: side, height: side }, parts, pads: moved, nets };
}

function softened({ parts, ...job }) {
  return {
    ...job,
    parts: parts.map(({ name, width, height }) => ({ name, area: width * height, aspect: SOFT_ASPECT })),
  };
}

const blocks = (path, name) => ({ name, goal: { kind: 'area' }, parts: read.readPolygons(text(path)) });
const GSRC = /^(n[123]00)\.(?:hard)?blocks$/;
const GCUT = /^gcut(\d|1[0-2])d\.txt_items\.csv$/;

/** For each suite, its repository, and pairs of a file's name and what makes jobs of that file. */
export const SUITES = {
  area: {
    from: 'ssfc/npbenchmark',
    files: [
      [CLASSIC, (path, match) => smallestRectangle(path, classicName(match))],
      [/^PRAMP(\d[13579])\..*txt$/, (path, [, number]) => smallestRectangle(path, `rpamp${number}`)],
    ],
  },
  'area-square': {
    from: 'ssfc/npbenchmark',
    files: [[CLASSIC, classicWith({ goal: { kind: 'area', maxAspect: 2 } })]],
  },
  'area-guillotine': { from: 'ssfc/npbenchmark', files: [[CLASSIC, classicWith({ guillotine: true })]] },
  strip: {
    from: 'fontanf/packingsolver',
    files: [
      [/^C([1-7])_([1-3])_items\.csv$/, (path, [, group, number]) => strip(path, `c${group}-${number}`)],
      [/^BKW(\d+)_items\.csv$/, (path, [, number]) => strip(path, `n${number}`)],
    ],
  },
  'strip-large': {
    from: 'fontanf/packingsolver',
    files: [[/^(zdf(?:1|9|14|16))_items\.csv$/, (path, [, name]) => strip(path, name)]],
  },
  sheets: {
    from: 'fontanf/packingsolver',
    files: [
      [
        /^Class_(\d\d)\.2bp_(\d+)_([12])_items\.csv$/,
        (path, [, group, size, number]) => ({
          name: `c${group}-${padded(size, 3)}-${number}`,
          ...sawn(oneSheet(path), itemsOf(path), 3),
        }),
      ],
    ],
  },
  batches: {
    from: 'fontanf/packingsolver',
    files: [
      [
        GCUT,
        (path, [, number]) => ({
          name: `gcut${padded(number, 2)}`,
          ...sawn(oneSheet(path), unturned(itemsOf(path)), 3),
        }),
      ],
      [
        /^([A-D][LSV][XZ])_items\.csv$/,
        (path, [, name]) => ({
          name: name.toLowerCase(),
          ...sawn(oneSheet(path), unturned(itemsOf(path)), 3),
        }),
      ],
    ],
  },
  'mixed-stock': {
    from: 'fontanf/packingsolver',
    files: [
      [
        GCUT,
        (path, [, number]) => [
          { name: `gcut${padded(number, 2)}-o`, ...sawn(binsOf(path), unturned(itemsOf(path))) },
          { name: `gcut${padded(number, 2)}-r`, ...sawn(binsOf(path), itemsOf(path)) },
        ],
      ],
      [
        /^(M[1-3][a-e])_items\.csv$/,
        (path, [, name]) => ({ name: name.toLowerCase(), ...sawn(binsOf(path), unturned(itemsOf(path))) }),
      ],
    ],
  },
  furniture: {
    from: 'henriquebecker91/phd',
    folder: /G2CSP[\\/]A$/,
    files: [
      [
        /^A([1-8]|1[02357]|2[023]|3[4679]|4[0-3])$/,
        (path, [, number]) => {
          const { stock, parts } = read.readCuttingStock(text(path));
          return { name: `a${padded(number, 2)}`, ...sawn(stock, unturned(parts)) };
        },
      ],
    ],
  },
  bars: {
    from: 'BPPLIB, or a copy of its files',
    files: [
      [
        /^(hard28|waescher)_((?:bpp|test)\w+)(?:\.txt)?$/i,
        (path, [, family, number]) => {
          const { stock, parts } = read.readBars(text(path));
          return { name: `${family}-${number}`.toLowerCase(), goal: { kind: 'sheets', stock }, parts };
        },
      ],
    ],
  },
  blocks: {
    from: 'lyandut/SmartMPW',
    folder: /Instance$/,
    files: [
      [/^ami33_lt_Ma\.txt$/, (path) => blocks(path, 'ami33-lt')],
      [
        /^ami49_lt_Xu_([12])\.txt$/,
        (path, [, number]) => blocks(path, number === '1' ? 'ami49-l' : 'ami49-lt'),
      ],
      [/^polygon_area_etc_input_([13579])\.txt$/, (path, [, number]) => blocks(path, `wafer${number}`)],
    ],
  },
  'blocks-strip': {
    from: 'lyandut/SmartMPW',
    folder: /Instance$/,
    files: [[/^ami49_lt_Xu_2\.txt$/, huStrips]],
  },
  wires: { from: 'romulus0914/fixed-outline_floorplanning', files: [[GSRC, fixedOutline]] },
  'wires-soft': {
    from: 'romulus0914/fixed-outline_floorplanning',
    files: [[GSRC, (path, match) => softened(fixedOutline(path, match))]],
  },
};

export function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.')) return [];
    return entry.isDirectory() ? filesUnder(path) : [path];
  });
}

/** The suite's jobs among these files, each with its `record` where the checkout has one. Of two copies the first counts. */
export function instancesOf(suite, paths) {
  const { files, folder = /(?:)/ } = SUITES[suite];
  const instances = new Map();
  for (const path of paths.filter((one) => folder.test(dirname(one)))) {
    for (const [pattern, convert] of files) {
      const match = pattern.exec(basename(path));
      try {
        for (const { record, ...job } of match ? [convert(path, match)].flat() : []) {
          if (!instances.has(job.name))
            instances.set(job.name, { job: { format: 'inlay-job/1', unit: 'none', ...job }, record });
        }
      } catch (error) {
        throw new Error(`${path}: ${error.message}`, { cause: error });
      }
    }
  }
  return [...instances.values()].sort((a, b) =>
    a.job.name.localeCompare(b.job.name, 'en', { numeric: true }),
  );
}
