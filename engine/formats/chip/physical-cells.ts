import type { LefMacro } from './lef-reader.ts';

/** The word, and at most a size or a library's suffix after it: `FILLCELL_X4`, but not `filter` or `tap_ram`. */
const FILLER_NAME =
  /(^|_)(fill(er|cell|tie|cap)?|(well)?tap(cell|vpwrvgnd|vgnd)?|de?cap|endcap|boundary)(_?[a-z]{0,4}\d\w*)?$/i;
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
