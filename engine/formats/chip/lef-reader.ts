import { boundsOf, boundsOfPoints, shiftBox, type Box, type Point } from '../../model/box.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Size } from '../../model/orientation.ts';
import { Tokens } from './tokens.ts';
import { quoted } from './wording.ts';

export interface LefShape {
  readonly layer?: string;
  /** Two opposite corners for a RECT. */
  readonly points: readonly Point[];
  readonly kind: string;
  readonly line: number;
}

export interface LefPin {
  /** Around all its shapes, from the macro's lower-left corner. */
  readonly bounds: Box;
  readonly layer?: string;
  /** Where a wire would reach it: its first rectangle, or else its first shape. */
  readonly access: { readonly bounds: Box; readonly layer?: string };
}

/** Lengths are in microns. */
export interface LefMacro {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  size?: Size;
  /** The words after CLASS. */
  classWords: string[];
  symmetry: string[];
  hasSite: boolean;
  origin: Point;
  /** Nothing for a pin without a shape. */
  readonly pins: Map<string, LefPin | undefined>;
  /** The pins that are USE POWER or GROUND. */
  readonly supplyPins: Set<string>;
  /** As written: `origin` is still to be added. */
  readonly obstructions: LefShape[];
}

export interface LefLayer {
  type?: string;
  /** Its tracks are lines of constant `x` if it runs vertically. */
  axis?: 'x' | 'y';
  /** Across x and across y. */
  pitch?: Point;
}

export function isBlackBox({ classWords }: LefMacro): boolean {
  return classWords[1] === 'BLACKBOX';
}

/** What a set of LEF files says together. */
export class Library {
  readonly macros = new Map<string, LefMacro>();
  readonly sites = new Map<string, Size>();
  /** The sites of CLASS PAD, whose rows are no part of the core. */
  readonly padSites = new Set<string>();
  readonly layers = new Map<string, LefLayer>();
  /** Macros that were defined again with another size; the first definition holds, as in OpenROAD. */
  readonly redefined: string[] = [];
  databaseUnits?: number;
  manufacturingGrid?: number;

  /** Without the technology LEF, the customary name has to do. */
  isOverlapLayer(layer: string = ''): boolean {
    return (this.layers.get(layer)?.type ?? layer.toUpperCase()) === 'OVERLAP';
  }
}

const NAMED_BLOCKS = new Set(['VIA', 'VIARULE', 'NONDEFAULTRULE', 'ARRAY']);
const PLAIN_BLOCKS = new Set(['PROPERTYDEFINITIONS', 'SPACING', 'IRDROP', 'NOISETABLE', 'CORRECTIONTABLE']);
const AXES = new Map<string, LefLayer['axis']>([
  ['VERTICAL', 'x'],
  ['HORIZONTAL', 'y'],
]);
const SHAPES = new Set(['RECT', 'POLYGON', 'PATH', 'VIA']);

/** Calls `read` with the first word of each statement up to an END. It returns true if it read a whole block. */
function eachStatement(tokens: Tokens, read: (keyword: string) => unknown): void {
  for (let keyword = tokens.keyword(); keyword !== 'END'; keyword = tokens.keyword()) {
    if (read(keyword) !== true) tokens.finishStatement();
  }
}

function expectEnd(tokens: Tokens, name: string): void {
  const found = tokens.next();
  if (found.toUpperCase() !== name.toUpperCase())
    throw tokens.error(`expected the END of ${quoted(name)} but found that of ${quoted(found)}`);
}

function readWords(tokens: Tokens): string[] {
  const words: string[] = [];
  for (let word = tokens.keyword(); word !== ';'; word = tokens.keyword()) words.push(word);
  return words;
}

function readPoint(tokens: Tokens): Point {
  const isBracketed = tokens.accept('(');
  const point = [tokens.number(LIMITS.length), tokens.number(LIMITS.length)] as const;
  if (isBracketed) tokens.expect(')');
  return point;
}

function readSize(tokens: Tokens): Size {
  const width = tokens.number(LIMITS.length);
  tokens.expect('BY');
  return { width, height: tokens.number(LIMITS.length) };
}

function readShapes(tokens: Tokens, shapes: LefShape[]): true {
  let layer: string | undefined;
  eachStatement(tokens, (kind) => {
    if (kind === 'LAYER') layer = tokens.name();
    if (!SHAPES.has(kind)) return;
    const { line } = tokens;
    let isArray = tokens.accept('ITERATE');
    if (tokens.accept('MASK')) tokens.next();
    isArray ||= tokens.accept('ITERATE');
    const points = [readPoint(tokens)];
    if (kind === 'RECT') points.push(readPoint(tokens));
    else if (kind !== 'VIA')
      while (![';', 'DO'].includes(tokens.peek())) tokens.limitCorners(points.push(readPoint(tokens)));
    shapes.push({ layer, points, kind: isArray ? `${kind} ITERATE` : kind, line });
  });
  return true;
}

function readPin(tokens: Tokens, { pins, supplyPins }: LefMacro): true {
  const name = tokens.name();
  const shapes: LefShape[] = [];
  eachStatement(tokens, (keyword) => {
    if (keyword === 'USE' && ['POWER', 'GROUND'].includes(tokens.keyword())) supplyPins.add(name);
    return keyword === 'PORT' && readShapes(tokens, shapes);
  });
  expectEnd(tokens, name);
  const bounds = boundsOf(shapes.map(({ points }) => boundsOfPoints(points)));
  const first = shapes.find(({ kind }) => kind === 'RECT') ?? shapes.at(0);
  pins.set(
    name,
    first && {
      bounds,
      layer: shapes[0].layer,
      access: { bounds: boundsOfPoints(first.points), layer: first.layer },
    },
  );
  return true;
}

function readMacro(tokens: Tokens, file: string): LefMacro {
  const macro: LefMacro = {
    name: tokens.name(),
    file,
    line: tokens.line,
    classWords: [],
    symmetry: [],
    hasSite: false,
    origin: [0, 0],
    pins: new Map(),
    supplyPins: new Set(),
    obstructions: [],
  };
  eachStatement(tokens, (keyword) => {
    if (keyword === 'PIN') return readPin(tokens, macro);
    if (keyword === 'OBS') return readShapes(tokens, macro.obstructions);
    if (keyword === 'DENSITY') return readShapes(tokens, []);
    if (keyword === 'MACRO') throw tokens.error(`the macro ${quoted(macro.name)} has no END`);
    if (keyword === 'TIMING') tokens.finishBlock(keyword);
    else if (keyword === 'CLASS') macro.classWords = readWords(tokens);
    else if (keyword === 'SYMMETRY') macro.symmetry = readWords(tokens);
    else if (keyword === 'SITE') macro.hasSite = true;
    else if (keyword === 'ORIGIN') macro.origin = readPoint(tokens);
    else if (keyword === 'SIZE') macro.size = readSize(tokens);
    return keyword === 'TIMING';
  });
  expectEnd(tokens, macro.name);
  for (const [name, pin] of macro.pins) {
    if (!pin) continue;
    const access = { ...pin.access, bounds: shiftBox(pin.access.bounds, ...macro.origin) };
    macro.pins.set(name, { ...pin, bounds: shiftBox(pin.bounds, ...macro.origin), access });
  }
  return macro;
}

/** Reads the block that `name` opens, of which only the statement that starts with `wanted` matters. */
function readBlock(tokens: Tokens, name: string, wanted: string, read: () => unknown): void {
  eachStatement(tokens, (keyword) => {
    if (keyword === wanted) read();
  });
  expectEnd(tokens, name);
}

function readLayer(tokens: Tokens, { layers }: Library): void {
  const name = tokens.name();
  const layer: LefLayer = {};
  eachStatement(tokens, (keyword) => {
    if (keyword === 'TYPE') layer.type = tokens.keyword();
    if (keyword === 'DIRECTION') layer.axis = AXES.get(tokens.keyword());
    if (keyword !== 'PITCH') return;
    const across = tokens.number(LIMITS.length);
    layer.pitch = [across, tokens.peek() === ';' ? across : tokens.number(LIMITS.length)];
  });
  expectEnd(tokens, name);
  layers.set(name, { ...layer, ...layers.get(name) });
}

function readSite(tokens: Tokens, { sites, padSites }: Library): void {
  const name = tokens.name();
  eachStatement(tokens, (keyword) => {
    if (keyword === 'SIZE') sites.set(name, readSize(tokens));
    if (keyword === 'CLASS' && tokens.keyword() === 'PAD') padSites.add(name);
  });
  expectEnd(tokens, name);
}

export function readDatabaseUnits(tokens: Tokens): number {
  tokens.expect('MICRONS');
  const units = tokens.number(1e6);
  if (!Number.isInteger(units) || units < 1)
    throw tokens.error(`the database units must be a whole number above zero, not ${units}`);
  return units;
}

/** Adds one file to the library. Statements that do not bear on a floorplan are skipped. */
export function readLef(bytes: Uint8Array, file: string, library: Library): void {
  const tokens = new Tokens(bytes);
  while (!tokens.isDone) {
    const keyword = tokens.keyword();
    if (keyword === 'MACRO') {
      const macro = readMacro(tokens, file);
      const earlier = library.macros.get(macro.name);
      if (earlier && JSON.stringify(earlier.size) !== JSON.stringify(macro.size))
        library.redefined.push(macro.name);
      if (!earlier) library.macros.set(macro.name, macro);
    } else if (keyword === 'LAYER') readLayer(tokens, library);
    else if (keyword === 'SITE') readSite(tokens, library);
    else if (keyword === 'UNITS') {
      readBlock(tokens, keyword, 'DATABASE', () => (library.databaseUnits = readDatabaseUnits(tokens)));
    } else if (keyword === 'MANUFACTURINGGRID') {
      library.manufacturingGrid = tokens.number(LIMITS.length);
      if (library.manufacturingGrid < 0) throw tokens.error('MANUFACTURINGGRID must not be negative');
      tokens.finishStatement();
    } else if (NAMED_BLOCKS.has(keyword)) tokens.finishBlock(tokens.name());
    else if (PLAIN_BLOCKS.has(keyword)) tokens.finishBlock(keyword);
    else if (keyword === 'BEGINEXT') tokens.finishExtension();
    else if (keyword === 'END') tokens.next();
    else tokens.finishStatement();
  }
}
