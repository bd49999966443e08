import { binHeight, binWidth, columns, rows } from './density';

/*
 * Poisson's equation with mirrored borders, by Lee's fast cosine transform (1984). A transform runs down the
 * columns, so each of its steps is one operation on whole rows.
 */

const MAX_SIDE = 1024;
/** For a transform of length n, entry n/2 + i is 1 / (2 cos((i + ½)π / n)). */
const factors = memory.data(4 * MAX_SIDE, 16);
for (let half = 1; half < MAX_SIDE; half *= 2) {
  for (let index = 0; index < half; index++) {
    const angle = (((index as f64) + 0.5) * Math.PI) / ((2 * half) as f64);
    store<f32>(factors + 4 * (half + index), (0.5 / Math.cos(angle)) as f32);
  }
}

function addRows(target: usize, first: usize, second: usize, stride: usize): void {
  for (let at: usize = 0; at < stride; at += 16)
    v128.store(target + at, f32x4.add(v128.load(first + at), v128.load(second + at)));
}

function copyRow(target: usize, source: usize, stride: usize): void {
  for (let at: usize = 0; at < stride; at += 16) v128.store(target + at, v128.load(source + at));
}

function forward(data: usize, spare: usize, length: usize, stride: usize): void {
  if (length == 1) return;
  const half = length >> 1;
  const odd = spare + half * stride;
  for (let row: usize = 0; row < half; row++) {
    const factor = v128.load32_splat(factors + 4 * (half + row));
    const near = row * stride;
    const far = data + (length - 1 - row) * stride;
    for (let at: usize = 0; at < stride; at += 16) {
      const a = v128.load(data + near + at);
      const b = v128.load(far + at);
      v128.store(spare + near + at, f32x4.add(a, b));
      v128.store(odd + near + at, f32x4.mul(f32x4.sub(a, b), factor));
    }
  }
  forward(spare, data, half, stride);
  forward(odd, data, half, stride);
  for (let row: usize = 0; row < half; row++) {
    const target = data + 2 * row * stride;
    const source = odd + row * stride;
    copyRow(target, spare + row * stride, stride);
    if (row + 1 < half) addRows(target + stride, source, source + stride, stride);
    else copyRow(target + stride, source, stride);
  }
}

function inverse(data: usize, spare: usize, length: usize, stride: usize): void {
  if (length == 1) return;
  const half = length >> 1;
  const odd = spare + half * stride;
  for (let row: usize = 0; row < half; row++) {
    const source = data + 2 * row * stride;
    copyRow(spare + row * stride, source, stride);
    if (row > 0) addRows(odd + row * stride, source - stride, source + stride, stride);
    else copyRow(odd, source + stride, stride);
  }
  inverse(spare, data, half, stride);
  inverse(odd, data, half, stride);
  for (let row: usize = 0; row < half; row++) {
    const factor = v128.load32_splat(factors + 4 * (half + row));
    const near = row * stride;
    const far = data + (length - 1 - row) * stride;
    for (let at: usize = 0; at < stride; at += 16) {
      const a = v128.load(spare + near + at);
      const b = f32x4.mul(v128.load(odd + near + at), factor);
      v128.store(data + near + at, f32x4.add(a, b));
      v128.store(far + at, f32x4.sub(a, b));
    }
  }
}

function transpose(source: usize, target: usize, height: usize, width: usize): void {
  const from = width << 2;
  const to = height << 2;
  for (let row: usize = 0; row < height; row += 4) {
    for (let column: usize = 0; column < width; column += 4) {
      const tile = source + row * from + (column << 2);
      const a = v128.load(tile);
      const b = v128.load(tile + from);
      const c = v128.load(tile + 2 * from);
      const d = v128.load(tile + 3 * from);
      const lowAB = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
      const highAB = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
      const lowCD = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
      const highCD = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
      const out = target + column * to + (row << 2);
      v128.store(out, v128.shuffle<f32>(lowAB, lowCD, 0, 1, 4, 5));
      v128.store(out + to, v128.shuffle<f32>(lowAB, lowCD, 2, 3, 6, 7));
      v128.store(out + 2 * to, v128.shuffle<f32>(highAB, highCD, 0, 1, 4, 5));
      v128.store(out + 3 * to, v128.shuffle<f32>(highAB, highCD, 2, 3, 6, 7));
    }
  }
}

/** The field is the potential's downward slope, by central differences. */
function differentiate(potential: usize, fieldX: usize, fieldY: usize): void {
  const stride = (columns as usize) << 2;
  const perX: f32 = 0.5 / binWidth;
  const perY = f32x4.splat(0.5 / binHeight);
  for (let row = 0; row < rows; row++) {
    const start = (row as usize) * stride;
    const own = potential + start;
    const below = row > 0 ? own - stride : own;
    const above = row + 1 < rows ? own + stride : own;
    for (let at: usize = 0; at < stride; at += 16) {
      const drop = f32x4.sub(v128.load(own + at - 4), v128.load(own + at + 4));
      v128.store(fieldX + start + at, f32x4.mul(drop, f32x4.splat(perX)));
      v128.store(
        fieldY + start + at,
        f32x4.mul(f32x4.sub(v128.load(below + at), v128.load(above + at)), perY),
      );
    }
    store<f32>(fieldX + start, perX * (load<f32>(own) - load<f32>(own + 4)));
    store<f32>(
      fieldX + start + stride - 4,
      perX * (load<f32>(own + stride - 8) - load<f32>(own + stride - 4)),
    );
  }
}

/** Turns `density` into its potential, and writes the field. `gains` has each frequency's factor, column by column. */
export function solveField(density: usize, gains: usize, fieldX: usize, fieldY: usize): void {
  const width = columns as usize;
  const height = rows as usize;
  forward(density, fieldY, height, width << 2);
  transpose(density, fieldX, height, width);
  forward(fieldX, fieldY, width, height << 2);
  for (let at: usize = 0; at < (width * height) << 2; at += 16)
    v128.store(fieldX + at, f32x4.mul(v128.load(fieldX + at), v128.load(gains + at)));
  inverse(fieldX, fieldY, width, height << 2);
  transpose(fieldX, density, width, height);
  inverse(density, fieldY, height, width << 2);
  differentiate(density, fieldX, fieldY);
}
