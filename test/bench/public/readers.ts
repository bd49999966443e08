import Papa from 'papaparse';

/** The lines that hold nothing but numbers, as numbers. */
function numberRows(text) {
  return text
    .split(/\r?\n/)
    .filter((line) => /^[\d.\s]+$/.test(line) && line.trim() !== '')
    .map((line) => line.trim().split(/\s+/).map(Number));
}

function counted(count, items) {
  if (items.length !== count) throw new Error(`it announces ${count} items, and has ${items.length}`);
  return items;
}

/** Equal items become one part with a quantity, in order of first appearance. */
function partsOf(items) {
  const parts = new Map();
  for (const { quantity = 1, ...size } of items) {
    const key = JSON.stringify(size);
    if (!parts.has(key)) parts.set(key, { name: `p${parts.size + 1}`, ...size, quantity: 0 });
    parts.get(key).quantity += quantity;
  }
  return [...parts.values()];
}

const rectangles = (rows) => rows.map(([width, height, quantity]) => ({ width, height, quantity }));

/** NPBenchmark: the number of rectangles, then the sides of each. */
export function readRectangles(text) {
  const [[count], ...rows] = numberRows(text);
  return partsOf(counted(count, rectangles(rows)));
}

/** NPBenchmark's leaderboard: the least area, by the instance's file name. */
export function readLeaderboard(text) {
  const leaders = text.matchAll(/^## (\S+)\s+(?:\|.*\s+){2}\| 0 \|[^|]*\| (\d+)/gm);
  return new Map([...leaders].map(([, file, area]) => [file, Number(area)]));
}

const table = (text) => Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

/** PackingSolver's `_items.csv`. */
export function readItems(text) {
  return partsOf(table(text).map((row) => ({ width: row.WIDTH, height: row.HEIGHT, quantity: row.COPIES })));
}

/** PackingSolver's `_bins.csv`. */
export function readBins(text) {
  return table(text).map(({ WIDTH, HEIGHT, COPIES, COST }, index) => ({
    name: `s${index + 1}`,
    width: WIDTH,
    height: HEIGHT,
    quantity: COPIES,
    cost: COST,
  }));
}

/** 2DCPackGen: a header, the number of instances, the sheet, the number of items, then sides and demand. */
export function readCuttingStock(text) {
  const [, [width, height], [count], ...rows] = numberRows(text);
  return { stock: [{ name: 'sheet', width, height }], parts: partsOf(counted(count, rectangles(rows))) };
}

/** BPPLIB: the number of items, the bar's length, then each length, with or without its demand. */
export function readBars(text) {
  const [[count], [length], ...rows] = numberRows(text);
  const items = rows.map(([length, quantity]) => ({ length, quantity }));
  return { stock: [{ name: 'bar', length }], parts: partsOf(counted(count, items)) };
}

const cornersIn = (line) =>
  [...line.matchAll(/\(\s*(-?[\d.]+),\s*(-?[\d.]+)\s*\)/g)].map(([, x, y]) => [Number(x), Number(y)]);

function fromOrigin(corners) {
  const [left, bottom] = [0, 1].map((axis) => Math.min(...corners.map((corner) => corner[axis])));
  return corners.map(([x, y]) => [x - left, y - bottom]);
}

/** SmartMPW: for each polygon a line with its name, and one with its corners. */
export function readPolygons(text) {
  const outlines = text
    .split('\n')
    .map(cornersIn)
    .filter((corners) => corners.length > 0);
  return outlines.map((corners, index) => ({ name: `b${index + 1}`, outline: fromOrigin(corners) }));
}

/** GSRC's blocks, nets and places, with or without Bookshelf's headers. Pins lie at their blocks' centres. */
export function readNetlist(blocks, nets, places) {
  const parts = [...blocks.matchAll(/^(\S+)\s+hardrectilinear(.*)/gm)].map(([, name, corners]) => {
    const [width, height] = [0, 1].map((axis) =>
      Math.max(...fromOrigin(cornersIn(corners)).map((corner) => corner[axis])),
    );
    return { name, width, height };
  });
  const padNames = new Set(blocks.match(/^\S+(?=\s+terminal)/gm));
  const pads = [...places.matchAll(/^(\S+)[ \t]+([\d.]+)[ \t]+([\d.]+)/gm)]
    .filter(([, name]) => padNames.has(name))
    .map(([, name, x, y]) => ({ name, x: Number(x), y: Number(y) }));
  const pinsIn = (lines) =>
    lines.match(/^[^\s#]\S*/gm).map((name) => (padNames.has(name) ? { pad: name } : { part: name }));
  const members = nets.split(/^NetDegree.*$/m).slice(1);
  return {
    parts,
    pads,
    nets: members.map((lines, index) => ({ name: `net${index + 1}`, pins: pinsIn(lines) })),
  };
}
