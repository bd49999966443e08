import type { LefMacro } from './lef-reader.ts';

const FILLER_NAME =
  /(^|_)(fill(er|cell)?|(well)?tap(cell|vpwrvgnd|vgnd)?|filltie|de?cap|endcap|boundary)(?![a-wyz]{3})/i;
const SUPPLY_NAME = /^(v(dd|ss|cc|pwr|gnd|pb|nb|pp|bb|nw|pw)\w*|gnd\w*)$/i;

/** Whether a cell that no LEF defines is, by its name, a filler, tap, decoupling or end cap cell. */
export function isFillerName(name: string): boolean {
  return FILLER_NAME.test(name);
}

/** Such cells are no part of the logic: a flow inserts them around the macros. */
export function isFiller({ name, classWords: [main, subclass] }: LefMacro): boolean {
  return main === 'ENDCAP' || subclass === 'SPACER' || subclass === 'WELLTAP' || isFillerName(name);
}

/** For the well and supply pins that netlists connect and many a LEF lacks. */
export function isSupplyName(pin: string): boolean {
  return SUPPLY_NAME.test(pin);
}
