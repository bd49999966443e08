import { InputError } from '../../engine/model/input-error.ts';
import type { Part } from '../../engine/model/job.ts';
import { calculateLength } from '../../engine/model/length-arithmetic.ts';
import { formatLength } from '../../engine/model/length-text.ts';
import type { Unit } from '../../engine/model/length.ts';
import { showLength, type Display } from '../../engine/model/shop/shown-length.ts';
import type { Catalogue } from '../../engine/model/workshop/workshop.ts';

export interface Reading {
  readonly unit: Unit;
  /** The unit of a number that names none. */
  readonly bareUnit: Unit;
  /** The thickness that an edge band of this name has elsewhere in the job. */
  bandThickness(name: string): number | undefined;
  bandOverhang(band: { readonly name: string }): number | undefined;
  /** In the job's unit. */
  readonly catalogue: Catalogue;
}

/** Every cell is text, so that typing, copying and pasting are the same for all of them. */
export interface Column {
  /** The part's field, as an issue's path names it; a dot leads into the field. */
  readonly key: string;
  readonly title: string;
  /** Other headings under which a pasted column may come, in lower case. */
  readonly aliases?: readonly string[];
  readonly hint?: string;
  readonly look: 'text' | 'length' | 'area' | 'count' | 'toggle' | 'shape';
  /** The least width, in pixels. */
  readonly width: number;
  text(part: Part, unit: Unit): string;
  /** What the cell shows while it is not edited, where that is rounded. */
  shown?(part: Part, display: Display): string;
  /** For sorting, where the text will not do. */
  value?(part: Part): number | undefined;
  /** Throws an `InputError` for text that it cannot read. A column without it only shows. */
  write?(part: Part, text: string, reading: Reading): Part;
  suggestions?(parts: readonly Part[], unit: Unit, catalogue: Catalogue): string[];
}

const YES = /^(y|yes|true|x|1|on|✓|✔)$/i;
const NO = /^(|n|no|false|0|off|-)$/i;

/** Sets a field, or removes it for `undefined`. */
export function withField<Key extends keyof Part>(part: Part, key: Key, value: Part[Key]): Part {
  const changed = { ...part, [key]: value };
  if (value === undefined) Reflect.deleteProperty(changed, key);
  return changed;
}

export function readLength(text: string, { unit, bareUnit }: Reading): number {
  return calculateLength(text, unit, bareUnit);
}

export function readToggle(text: string): boolean {
  if (!YES.test(text) && !NO.test(text)) throw new InputError(`"${text}" is neither yes nor no`);
  return YES.test(text);
}

export function toggleText(on: boolean | undefined): string {
  return on ? 'yes' : '';
}

/** Semicolons part the items if there are any, which leaves commas free to be decimal. */
export function splitList(text: string): string[] {
  const separator = [/;/, /,\s+/, /,/].find((candidate) => candidate.test(text)) ?? /\s+/;
  return text
    .split(separator)
    .map((item) => item.trim())
    .filter(Boolean);
}

const MAX_SUGGESTIONS = 200;

export function distinct(texts: readonly (string | undefined)[]): string[] {
  return [...new Set(texts)].filter((text): text is string => Boolean(text)).slice(0, MAX_SUGGESTIONS);
}

/** A column of one length that may be left empty. */
export function lengthCells(
  value: (part: Part) => number | undefined,
): Pick<Column, 'look' | 'value' | 'text' | 'shown'> {
  const written = (part: Part, write: (length: number) => string): string => {
    const length = value(part);
    return length === undefined ? '' : write(length);
  };
  return {
    look: 'length',
    value,
    text: (part, unit) => written(part, (length) => formatLength(length, unit)),
    shown: (part, display) => written(part, (length) => showLength(length, display)),
  };
}

export function textColumn(key: 'macro' | 'mark' | 'note' | 'region', title: string, width: number): Column {
  return {
    key,
    title,
    look: 'text',
    width,
    text: (part) => part[key] ?? '',
    write: (part, text) => withField(part, key, text || undefined),
    suggestions:
      key === 'note' || key === 'mark' ? undefined : (parts) => distinct(parts.map((part) => part[key])),
  };
}
