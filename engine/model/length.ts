export const UNITS = ['mm', 'cm', 'm', 'in', 'um', 'nm', 'none'] as const;
export type Unit = (typeof UNITS)[number];

/** Lengths are exact to six places, so all arithmetic is done on whole millionths of the unit: ticks. */
export const TICKS_PER_UNIT = 1e6;

export function toTicks(length: number = 0): number {
  return Math.round(length * TICKS_PER_UNIT) + 0; // Adding zero turns -0 into 0.
}

export function fromTicks(ticks: number): number {
  return ticks / TICKS_PER_UNIT;
}

/** Whether a number has at most six places, forgiving binary noise such as 0.1 + 0.2. */
export function isExact(length: number): boolean {
  return Math.abs(fromTicks(toTicks(length)) - length) <= Math.max(1e-10, Math.abs(length) * 1e-15);
}

const NANOMETRES = { mm: 1e6, cm: 1e7, m: 1e9, in: 25.4e6, um: 1e3, nm: 1 } as const;

/** Converts to the nearest tick. A unitless length keeps its number. */
export function convertLength(length: number, from: Unit, to: Unit): number {
  if (from === to || from === 'none' || to === 'none') return length;
  return fromTicks(Math.round((toTicks(length) * NANOMETRES[from]) / NANOMETRES[to]));
}

export function unitSymbol(unit: Unit): string {
  if (unit === 'none') return '';
  return unit === 'um' ? 'µm' : unit;
}

export function greatestCommonDivisor(first: number, second: number): number {
  let [a, b] = [Math.abs(first), Math.abs(second)];
  while (b > 0) [a, b] = [b, a % b];
  return a;
}

export function floorTo(length: number, grid: number): number {
  return grid ? length - (((length % grid) + grid) % grid) : length;
}

export function ceilTo(length: number, grid: number): number {
  return 0 - floorTo(-length, grid);
}
