import type { Point } from '../../model/box.ts';
import { orientationFromDef } from '../../model/chip/orientation-names.ts';
import type { Orientation } from '../../model/orientation.ts';
import type { Tokens } from './tokens.ts';
import { quoted } from './wording.ts';

const [DASH, SEMICOLON] = Buffer.from('-;');
const LOST_SEMICOLON = 'the entry before this one lacks its ";"';

/** A range of the file's bytes. */
export type Span = [start: number, end: number];

export interface DefPlace extends Required<Orientation> {
  /** In database units. */
  readonly point: Point;
  readonly isFixed: boolean;
  /** COVER is fixed for good. */
  readonly isCover: boolean;
}

export interface DefComponent {
  /** Its number in the DEF's circuit. */
  readonly instance: number;
  readonly name: string;
  readonly macro: string;
  readonly line: number;
  place?: DefPlace;
  halo?: number[];
  hasSoftHalo?: boolean;
  haloSpan?: Span;
  region?: string;
  regionSpan?: Span;
  /** Where its semicolon stands. */
  end: number;
  /** The bytes of its placement clause; where it has none, the empty span at which one belongs. */
  span: Span;
}

export const PLACED_WORDS = new Set(['PLACED', 'FIXED', 'COVER']);

export function readPlace(tokens: Tokens, status: string): DefPlace {
  const points = tokens.points();
  if (points.length !== 1) throw tokens.error(`${status} needs one point, as in ( 0 0 )`);
  const word = tokens.next();
  const orientation = orientationFromDef(word.toUpperCase());
  if (!orientation) throw tokens.error(`${quoted(word)} is not one of N, S, E, W, FN, FS, FE and FW`);
  return { point: points[0], ...orientation, isFixed: status !== 'PLACED', isCover: status === 'COVER' };
}

/** Calls `read` after each `+ KEYWORD` up to the semicolon, with the byte at which the `+` stands. */
export function eachOption(tokens: Tokens, read: (keyword: string, start: number) => void): void {
  for (let word = tokens.next(); word !== ';'; word = tokens.next()) {
    if (word === '-') throw tokens.error(LOST_SEMICOLON);
    const { start } = tokens;
    if (word === '+') read(tokens.keyword(), start);
  }
}

/** Skips a movable cell's options. At a FIXED, COVER or REGION it goes back to where it began, and returns false. */
export function skipMovable(tokens: Tokens): boolean {
  const { end, line } = tokens;
  for (tokens.advance(); !tokens.is(SEMICOLON); tokens.advance()) {
    // A lost semicolon would hide the next component.
    if (tokens.is(DASH)) throw tokens.error(LOST_SEMICOLON);
    if (!tokens.spells('FIXED') && !tokens.spells('COVER') && !tokens.spells('REGION')) continue;
    tokens.end = end;
    tokens.line = line;
    return false;
  }
  return true;
}

/** Reads what follows a component's name and macro. */
export function readComponent(tokens: Tokens, instance: number, name: string, macro: string): DefComponent {
  const component: DefComponent = { instance, name, macro, line: tokens.line, span: [0, 0], end: 0 };
  eachOption(tokens, (keyword, start) => {
    if (keyword === 'HALO') {
      component.hasSoftHalo = tokens.accept('SOFT');
      component.halo = Array.from({ length: 4 }, () => tokens.number());
      if (component.halo.some((side) => side < 0)) throw tokens.error('a HALO must not be negative');
      component.haloSpan = [start, tokens.end];
    }
    if (keyword === 'REGION' && tokens.peek() !== '(') {
      component.region = tokens.name();
      component.regionSpan = [start, tokens.end];
    }
    if (PLACED_WORDS.has(keyword)) component.place = readPlace(tokens, keyword);
    else if (keyword !== 'UNPLACED') return;
    else if (tokens.peek() === '(') readPlace(tokens, keyword);
    component.span = [start, tokens.end];
  });
  component.end = tokens.start;
  if (component.span[1] === 0) component.span = [tokens.start, tokens.start];
  return component;
}
