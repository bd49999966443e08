import { boundsOfPoints, type Point } from '../../model/box.ts';
import { LIMITS } from '../../model/limits.ts';
import { orientPoint } from '../../model/orientation.ts';
import {
  eachOption,
  PLACED_WORDS,
  readComponent,
  readPlace,
  skipMovable,
  type DefComponent,
  type DefPlace,
  type Span,
} from './def-components.ts';
import { DefWiring } from './def-wiring.ts';
import { readDatabaseUnits } from './lef-reader.ts';
import { Tokens } from './tokens.ts';
import { quoted } from './wording.ts';

/** An entry of a section, from its dash to its semicolon, or a whole statement. */
export interface DefEntry {
  span: Span;
}

export interface DefPin extends DefEntry {
  /** The middle of its first placed port. */
  point?: Point;
  layer?: string;
  /** Where the shapes on that layer name it. */
  readonly layerSpans: Span[];
  isSupply?: boolean;
  /** The placement clause of each port. */
  readonly places: (DefPlace & DefEntry)[];
}

export interface DefShape extends DefEntry {
  /** Two opposite corners, or a polygon. */
  readonly points: Point[];
  readonly line: number;
}

export interface DefBlockage extends DefEntry {
  /** Their spans hold their points alone. */
  readonly shapes: DefShape[];
  /** Routing blockages, and SOFT and PARTIAL ones, do not bind macros. */
  kind: 'hard' | 'soft' | 'routing';
  owner?: string;
}

export interface DefRow extends DefEntry {
  readonly site: string;
  readonly origin: Point;
  readonly orientation: string;
  readonly count: Point;
  readonly step: Point;
}

export interface DefTracks extends DefEntry {
  readonly axis: 'x' | 'y';
  readonly start: number;
  readonly count: number;
  readonly step: number;
  readonly layers: string[];
  /** Of the words from the start to the count. */
  readonly extentSpan: Span;
}

export interface DefRegion extends DefEntry {
  readonly name: string;
  /** Two opposite corners for each box. */
  readonly points: Point[];
  type?: string;
}

export interface DefGroup extends DefEntry {
  /** Names of components, in which `*` stands for any text. */
  readonly patterns: string[];
  region?: string;
  regionSpan?: Span;
}

export interface DefSection extends DefEntry {
  readonly countSpan: Span;
  readonly entries: number;
  /** Where its END stands. */
  readonly closing: number;
}

/** Coordinates are in database units. */
export interface Def {
  /** What the spans index. */
  readonly bytes: Buffer;
  design?: string;
  divider: string;
  databaseUnits?: number;
  die?: DefShape;
  readonly rows: DefRow[];
  readonly tracks: DefTracks[];
  readonly gcellGrids: DefEntry[];
  /** The components that were asked for, and the fixed ones among the rest. */
  readonly components: Map<string, DefComponent>;
  readonly fixedCells: DefComponent[];
  /** The movable cells that name a region. */
  readonly cellsInRegions: DefComponent[];
  readonly pins: Map<string, DefPin>;
  readonly blockages: DefBlockage[];
  readonly regions: DefRegion[];
  readonly groups: DefGroup[];
  readonly wiring: DefWiring;
  readonly sections: Map<string, DefSection>;
  /** Where each kind of statement or section first starts; `END` is that of the design. */
  readonly starts: Map<string, number>;
}

/** Which components become objects. The others cost a few bytes each, which is what lets a million cells through. */
export interface DefSelection {
  readonly hasMacro: (macro: string) => boolean;
  readonly names?: ReadonlySet<string>;
  readonly skipsNets?: boolean;
}

const SKIPPED_SECTIONS = new Set([
  ...['PROPERTYDEFINITIONS', 'VIAS', 'STYLES', 'NONDEFAULTRULES', 'PINPROPERTIES', 'SLOTS', 'FILLS'],
  ...['SPECIALNETS', 'NETS', 'SCANCHAINS'],
]);
const POINT_SIZE = { width: 0, height: 0 };
const [DASH] = Buffer.from('-');

/** An entry that it returns is given its span. */
type EntryReader = (() => DefEntry) | (() => void);

/** The declared count is not trusted. */
function readSection(tokens: Tokens, name: string, read: EntryReader): DefSection {
  const opening = tokens.start;
  tokens.number();
  const countSpan: Span = [tokens.start, tokens.end];
  tokens.expect(';');
  let entries = 0;
  for (tokens.advance(); !tokens.spells('END'); tokens.advance(), entries++) {
    const { start, end } = tokens;
    if (!tokens.is(DASH))
      throw tokens.error(
        `expected "-" or "END ${name}" but found ${quoted(tokens.bytes.toString('utf8', start, Math.min(end, start + 100)))}`,
      );
    const entry = read();
    tokens.finishStatement();
    if (entry) entry.span = [start, tokens.end];
  }
  const closing = tokens.start;
  tokens.expect(name);
  return { span: [opening, tokens.end], countSpan, entries, closing };
}

function added<Entry>(list: Entry[], entry: Entry): Entry {
  list.push(entry);
  return entry;
}

function readRow(tokens: Tokens): DefRow {
  tokens.name();
  const site = tokens.name();
  const origin: Point = [tokens.number(), tokens.number()];
  const orientation = tokens.name();
  let [count, step]: Point[] = [
    [1, 1],
    [0, 0],
  ];
  if (tokens.accept('DO')) {
    const across = tokens.number();
    tokens.expect('BY');
    count = [across, tokens.number()];
    if (tokens.accept('STEP')) step = [tokens.number(), tokens.number()];
  }
  return { site, origin, orientation, count, step, span: [0, 0] };
}

function readTracks(tokens: Tokens): DefTracks {
  const axis = tokens.keyword() === 'X' ? 'x' : 'y';
  const start = tokens.number();
  const first = tokens.start;
  tokens.expect('DO');
  const count = tokens.number();
  const extentSpan: Span = [first, tokens.end];
  tokens.expect('STEP');
  const step = tokens.number();
  const words: string[] = [];
  for (let word = tokens.next(); word !== ';'; word = tokens.next()) words.push(word);
  const layers = words.slice(words.findIndex((word) => word.toUpperCase() === 'LAYER') + 1);
  return { axis, start, count, step, layers, extentSpan, span: [0, 0] };
}

function readPin(tokens: Tokens, def: Def): DefPin {
  const pin: DefPin = { places: [], layerSpans: [], span: [0, 0] };
  def.pins.set(tokens.name(), pin);
  let corners: Point[] = [];
  let place: DefPlace | undefined;
  const closePort = (): void => {
    if (place && !pin.point) {
      const { left, bottom, right, top } = boundsOfPoints(corners.length > 0 ? corners : [[0, 0]]);
      const [x, y] = orientPoint([(left + right) / 2, (bottom + top) / 2], POINT_SIZE, place);
      pin.point = [place.point[0] + x, place.point[1] + y];
    }
    [corners, place] = [[], undefined];
  };
  eachOption(tokens, (keyword, start) => {
    if (keyword === 'PORT') closePort();
    if (keyword === 'USE') pin.isSupply = ['POWER', 'GROUND'].includes(tokens.peek());
    if (PLACED_WORDS.has(keyword))
      place = added(pin.places, { ...readPlace(tokens, keyword), span: [start, tokens.end] });
    if (keyword !== 'LAYER' && keyword !== 'POLYGON') return;
    const layer = tokens.name();
    if (!pin.point && corners.length === 0) pin.layer = layer;
    if (layer === pin.layer) pin.layerSpans.push([tokens.start, tokens.end]);
    while (!['(', '+', ';'].includes(tokens.peek())) tokens.next();
    corners.push(...tokens.points());
  });
  closePort();
  return pin;
}

function readBlockage(tokens: Tokens): DefBlockage {
  const blockage: DefBlockage = {
    kind: tokens.keyword() === 'PLACEMENT' ? 'hard' : 'routing',
    shapes: [],
    span: [0, 0],
  };
  for (let word = tokens.keyword(); word !== ';'; word = tokens.keyword()) {
    if ((word === 'SOFT' || word === 'PARTIAL') && blockage.kind === 'hard') blockage.kind = 'soft';
    if (word === 'COMPONENT') blockage.owner = tokens.name();
    if (word !== 'RECT' && word !== 'POLYGON') continue;
    const { line, end } = tokens;
    blockage.shapes.push({ line, points: tokens.points(), span: [end, tokens.end] });
  }
  return blockage;
}

function readRegion(tokens: Tokens): DefRegion {
  const region: DefRegion = { name: tokens.name(), points: tokens.points(), span: [0, 0] };
  if (region.points.length === 0 || region.points.length % 2 !== 0)
    throw tokens.error(`the region ${quoted(region.name)} needs two corners for each box`);
  eachOption(tokens, (keyword) => {
    if (keyword === 'TYPE') region.type = tokens.keyword();
  });
  return region;
}

function readGroup(tokens: Tokens): DefGroup {
  tokens.name();
  const group: DefGroup = { patterns: [], span: [0, 0] };
  while (!['+', ';'].includes(tokens.peek())) group.patterns.push(tokens.name());
  eachOption(tokens, (keyword, start) => {
    if (keyword !== 'REGION' || tokens.peek() === '(') return;
    group.region = tokens.name();
    group.regionSpan = [start, tokens.end];
  });
  return group;
}

function componentReader(tokens: Tokens, def: Def, { hasMacro, names }: DefSelection): () => void {
  const { wiring } = def;
  const types: { name: string; isKept: boolean }[] = [];
  return () => {
    const instance = wiring.readComponentHead();
    const type = wiring.typeOf(instance);
    if (type === types.length)
      types.push({ name: wiring.types.text(type), isKept: hasMacro(wiring.types.text(type)) });
    const isKept = types[type].isKept || instance < (names?.size ?? 0);
    if (!isKept && skipMovable(tokens)) return;
    if (isKept && def.components.size >= LIMITS.parts)
      throw tokens.error(`the macros are over the limit of ${LIMITS.parts} parts`);
    const component = readComponent(tokens, instance, wiring.instances.text(instance), types[type].name);
    if (isKept) def.components.set(component.name, component);
    else if (component.place?.isFixed) def.fixedCells.push(component);
    else if (component.region) def.cellsInRegions.push(component);
  };
}

function readStatement(tokens: Tokens, keyword: string, def: Def): void {
  const { start, line } = tokens;
  let entry: DefEntry | undefined;
  if (keyword === 'DESIGN') def.design = tokens.name();
  if (keyword === 'DIVIDERCHAR' && tokens.next() === '""')
    def.divider = String.fromCharCode(tokens.bytes[tokens.start + 1]);
  if (keyword === 'ROW') entry = added(def.rows, readRow(tokens));
  if (keyword === 'TRACKS') entry = added(def.tracks, readTracks(tokens));
  if (keyword === 'GCELLGRID') entry = added(def.gcellGrids, { span: [0, 0] });
  if (keyword === 'DIEAREA') {
    def.die = { line, points: tokens.points(), span: [0, 0] };
    entry = def.die;
  }
  if (keyword === 'UNITS') {
    tokens.expect('DISTANCE');
    def.databaseUnits = readDatabaseUnits(tokens);
  }
  if (['DESIGN', 'DIEAREA', 'UNITS'].includes(keyword)) tokens.expect(';');
  else tokens.finishStatement();
  if (entry) entry.span = [start, tokens.end];
}

/** Statements that do not bear on a floorplan are skipped. A file cut short is refused. */
export function readDef(bytes: Uint8Array, selection: DefSelection): Def {
  const tokens = new Tokens(bytes);
  const def: Def = {
    bytes: tokens.bytes,
    divider: '/',
    rows: [],
    tracks: [],
    gcellGrids: [],
    components: new Map(),
    fixedCells: [],
    cellsInRegions: [],
    pins: new Map(),
    blockages: [],
    regions: [],
    groups: [],
    wiring: new DefWiring(tokens, selection.names ?? []),
    sections: new Map(),
    starts: new Map(),
  };
  const entryReaders = new Map<string, EntryReader>([
    ['COMPONENTS', componentReader(tokens, def, selection)],
    ['PINS', () => readPin(tokens, def)],
    ['BLOCKAGES', () => added(def.blockages, readBlockage(tokens))],
    ['REGIONS', () => added(def.regions, readRegion(tokens))],
    ['GROUPS', () => added(def.groups, readGroup(tokens))],
  ]);
  if (!selection.skipsNets) {
    entryReaders.set('NETS', () => def.wiring.readNet());
    entryReaders.set('SPECIALNETS', () => def.wiring.readSpecialNet());
  }
  while (!tokens.isDone) {
    const keyword = tokens.keyword();
    if (keyword === 'END' || !def.starts.has(keyword)) def.starts.set(keyword, tokens.start);
    const readEntry = entryReaders.get(keyword);
    if (readEntry) def.sections.set(keyword, readSection(tokens, keyword, readEntry));
    else if (SKIPPED_SECTIONS.has(keyword)) tokens.finishBlock(keyword);
    else if (keyword === 'BEGINEXT') tokens.finishExtension();
    else if (keyword === 'HISTORY') tokens.finishText();
    else if (keyword !== 'END') readStatement(tokens, keyword, def);
    else if (tokens.keyword() === 'DESIGN') return def;
  }
  throw tokens.error('the file ends without END DESIGN; is it a whole DEF?');
}
