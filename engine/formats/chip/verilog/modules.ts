import { IntList } from '../int-list.ts';
import { NameTable } from '../name-table.ts';

const DIRECTIONS = ['input', 'output', 'inout'];
const NET_KINDS = ['wire', 'tri', 'wand', 'wor', 'uwire', 'logic', 'reg', 'signed', 'supply0', 'supply1'];
const SKIPPED = ['parameter', 'localparam', 'defparam', 'specparam', 'timeunit', 'timeprecision', 'genvar'];
const BEHAVIOURAL = [
  ...[
    'always',
    'always_ff',
    'always_comb',
    'always_latch',
    'initial',
    'generate',
    'for',
    'if',
    'case',
    'begin',
  ],
  ...['function', 'task', 'integer', 'real', 'typedef', 'import'],
  ...['and', 'nand', 'or', 'nor', 'xor', 'xnor', 'not', 'buf', 'bufif0', 'bufif1', 'notif0', 'notif1'],
];
const STRUCTURE = [
  'module',
  'macromodule',
  'endmodule',
  'assign',
  'specify',
  'endspecify',
  'primitive',
  'endprimitive',
];
/** They are the first names of every table, so that a word's number tells what it is. */
const KEYWORDS = [...DIRECTIONS, ...NET_KINDS, ...SKIPPED, ...BEHAVIOURAL, ...STRUCTURE];

export const keyword = (word: string): number => KEYWORDS.indexOf(word);
export const DECLARATIONS_END = DIRECTIONS.length + NET_KINDS.length;
export const SKIPPED_END = DECLARATIONS_END + SKIPPED.length;
export const BEHAVIOURAL_END = SKIPPED_END + BEHAVIOURAL.length;
export const KEYWORDS_END = KEYWORDS.length;

/** In place of a bit: a constant. */
export const TIED = -1;
/** In place of both ends of a signal's range. */
export const SCALAR = -(2 ** 31);

/** Each module numbers its own bits from 0. Its signals, joins and instances are ranges of the shared lists. */
export interface Module {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** The names of its ports, in order, and their signals. */
  readonly ports: Map<number, number>;
  bitCount: number;
  readonly signals: [start: number, end: number];
  readonly joins: [start: number, end: number];
  readonly instances: [start: number, end: number];
  /** Why it cannot be read. That matters only if it is used and no LEF stands in for it. */
  fault?: string;
}

/** What a set of Verilog files says together. Names are numbers of `names`. */
export class Modules {
  readonly names = new NameTable(KEYWORDS);
  readonly byName = new Map<number, Module>();
  /** The first definition holds. */
  readonly redefined: string[] = [];
  readonly defines = new Set<string>();

  /** By signal. Its first bit is the one at `from`, the left end of its range. */
  readonly signalNames = new IntList();
  readonly signalFirstBits = new IntList();
  readonly signalFroms = new IntList();
  readonly signalTos = new IntList();
  /** Pairs of bits that an `assign` makes one. */
  readonly joins = new IntList();
  /** By instance. Its connections end where those of the next start. */
  readonly instanceTypes = new IntList();
  readonly instanceNames = new IntList();
  readonly instanceLines = new IntList();
  readonly connectionStarts = new IntList();
  /** By connection: the port's name, or the complement of its position; and its `bits`, the highest first. */
  readonly connectionPorts = new IntList();
  readonly bitStarts = new IntList();
  readonly bits = new IntList();

  constructor() {
    this.connectionStarts.push(0);
    this.bitStarts.push(0);
  }

  widthOf(signal: number): number {
    return Math.abs(this.signalFroms.values[signal] - this.signalTos.values[signal]) + 1;
  }

  /** Such as `data[3]`; `offset` counts from the signal's first bit. */
  bitName(signal: number, offset: number): string {
    const name = this.names.text(this.signalNames.values[signal]);
    const [from, to] = [this.signalFroms.values[signal], this.signalTos.values[signal]];
    return from === SCALAR ? name : `${name}[${from + (to < from ? -offset : offset)}]`;
  }
}
