import { sumLanes } from './lanes';

/*
 * A body is four numbers: half its width and half its height in bins, the charge that it puts on a bin that it
 * covers, and its total charge. Maps go row by row, and have a vector's room to spare at the end.
 */

export let columns: i32 = 0;
export let rows: i32 = 0;
export let binWidth: f32 = 1;
export let binHeight: f32 = 1;

export function setGrid(columnCount: i32, rowCount: i32, width: f32, height: f32): void {
  columns = columnCount;
  rows = rowCount;
  binWidth = width;
  binHeight = height;
}

/** A body's left, bottom, right and top in bins, moved inside the grid. */
function footprint(point: usize, body: usize, scale: v128, limit: v128): v128 {
  const half = v128.load64_splat(body);
  const centre = f32x4.pmax(
    half,
    f32x4.pmin(f32x4.mul(v128.load64_splat(point), scale), f32x4.sub(limit, half)),
  );
  return f32x4.pmin(limit, f32x4.add(centre, f32x4.mul(half, f32x4(-1, -1, 1, 1))));
}

/** How much of four bins, from `first` on, lies between `low` and `high`. */
function coverage(first: i32, low: f32, high: f32): v128 {
  const starts = f32x4.add(f32x4.splat(first as f32), f32x4(0, 1, 2, 3));
  const ends = f32x4.pmin(f32x4.add(starts, f32x4.splat(1)), f32x4.splat(high));
  return f32x4.pmax(f32x4.splat(0), f32x4.sub(ends, f32x4.pmax(starts, f32x4.splat(low))));
}

function rowCoverage(row: i32, low: f32, high: f32): v128 {
  const start = f32x4.splat(row as f32);
  return f32x4.sub(
    f32x4.pmin(f32x4.add(start, f32x4.splat(1)), f32x4.splat(high)),
    f32x4.pmax(start, f32x4.splat(low)),
  );
}

function perBin(): v128 {
  return f32x4(1 / binWidth, 1 / binHeight, 1 / binWidth, 1 / binHeight);
}

function gridLimit(): v128 {
  return f32x4.sub(f32x4(columns as f32, rows as f32, columns as f32, rows as f32), f32x4.splat(0.001));
}

export function deposit(points: usize, bodies: usize, first: i32, end: i32, density: usize): void {
  const scale = perBin();
  const limit = gridLimit();
  const stride = (columns as usize) << 2;
  for (let node = first as usize; node < (end as usize); node++) {
    const body = bodies + (node << 4);
    const box = footprint(points + (node << 3), body, scale, limit);
    const bins = i32x4.trunc_sat_f32x4_s(box);
    const firstRow = i32x4.extract_lane(bins, 1);
    const lastRow = i32x4.extract_lane(bins, 3);
    for (let column = i32x4.extract_lane(bins, 0); column <= i32x4.extract_lane(bins, 2); column += 4) {
      const across = coverage(column, f32x4.extract_lane(box, 0), f32x4.extract_lane(box, 2));
      const charge = f32x4.mul(across, v128.load32_splat(body, 8));
      let bin = density + (((firstRow * columns + column) as usize) << 2);
      for (let row = firstRow; row <= lastRow; row++, bin += stride) {
        const up = rowCoverage(row, f32x4.extract_lane(box, 1), f32x4.extract_lane(box, 3));
        v128.store(bin, f32x4.add(v128.load(bin), f32x4.mul(charge, up)));
      }
    }
  }
}

/** The sum of what is above zero. */
export function excess(density: usize): f32 {
  let sum = f32x4.splat(0);
  const end = density + (((columns * rows) as usize) << 2);
  for (; density < end; density += 16) sum = f32x4.add(sum, f32x4.pmax(f32x4.splat(0), v128.load(density)));
  return sumLanes(sum);
}

/** Writes the field's force on each body. */
export function gather(
  points: usize,
  bodies: usize,
  count: i32,
  fieldX: usize,
  fieldY: usize,
  forces: usize,
): void {
  const scale = perBin();
  const limit = gridLimit();
  const stride = (columns as usize) << 2;
  for (let node: usize = 0; node < (count as usize); node++) {
    const body = bodies + (node << 4);
    const box = footprint(points + (node << 3), body, scale, limit);
    const bins = i32x4.trunc_sat_f32x4_s(box);
    const firstRow = i32x4.extract_lane(bins, 1);
    const lastRow = i32x4.extract_lane(bins, 3);
    let forceX = f32x4.splat(0);
    let forceY = f32x4.splat(0);
    for (let column = i32x4.extract_lane(bins, 0); column <= i32x4.extract_lane(bins, 2); column += 4) {
      const across = coverage(column, f32x4.extract_lane(box, 0), f32x4.extract_lane(box, 2));
      let bin = ((firstRow * columns + column) as usize) << 2;
      for (let row = firstRow; row <= lastRow; row++, bin += stride) {
        const share = f32x4.mul(
          across,
          rowCoverage(row, f32x4.extract_lane(box, 1), f32x4.extract_lane(box, 3)),
        );
        forceX = f32x4.add(forceX, f32x4.mul(share, v128.load(fieldX + bin)));
        forceY = f32x4.add(forceY, f32x4.mul(share, v128.load(fieldY + bin)));
      }
    }
    const charge = load<f32>(body, 8);
    store<f32>(forces + (node << 3), charge * sumLanes(forceX));
    store<f32>(forces + (node << 3), charge * sumLanes(forceY), 4);
  }
}
