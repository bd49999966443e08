import { inFile, InputError } from '../../../model/input-error.ts';
import type { InputFile } from '../../files.ts';
import { IntList } from '../int-list.ts';
import { CHIP_LIMITS } from '../limits.ts';
import { lineError } from '../numbers.ts';
import { quoted } from '../wording.ts';
import { CONSTANT, END, ESCAPED, Lexer, NUMBER, WORD } from './lexer.ts';
import {
  BEHAVIOURAL_END,
  DECLARATIONS_END,
  keyword,
  KEYWORDS_END,
  Modules,
  SCALAR,
  SKIPPED_END,
  TIED,
  type Module,
} from './modules.ts';

const [
  OPEN,
  CLOSE,
  OPEN_RANGE,
  CLOSE_RANGE,
  OPEN_BRACE,
  CLOSE_BRACE,
  COMMA,
  SEMICOLON,
  COLON,
  DOT,
  EQUALS,
  HASH,
  MINUS,
] = Buffer.from('()[]{},;:.=#-');
const OPERATORS = new Set(Buffer.from('~!&|^+-*/%<>?'));
const [MODULE, MACROMODULE, END_MODULE, ASSIGN, SPECIFY, PRIMITIVE, SUPPLY0, SUPPLY1] =
  'module macromodule endmodule assign specify primitive supply0 supply1'.split(' ').map(keyword);
const MAX_INDEX = 2 ** 30;
const ADVICE = 'Inlay reads gate-level netlists, so synthesize it first';

/** Reads one module, from its name on. */
class ModuleParser {
  readonly module: Module;
  readonly #lexer: Lexer;
  readonly #all: Modules;
  /** By name: its latest signal, which is this module's if it is not below the module's first. */
  readonly #signalOf: IntList;
  /** The range that `#range` read last. */
  #from = SCALAR;
  #to = SCALAR;

  constructor(lexer: Lexer, all: Modules, signalOf: IntList, file: string) {
    this.#lexer = lexer;
    this.#all = all;
    this.#signalOf = signalOf;
    const { line } = lexer;
    const name = this.#name();
    this.module = {
      name: all.names.text(name),
      file,
      line,
      ports: new Map(),
      bitCount: 0,
      signals: [all.signalNames.length, 0],
      joins: [all.joins.length, 0],
      instances: [all.instanceTypes.length, 0],
    };
    if (all.byName.has(name)) all.redefined.push(this.module.name);
    else all.byName.set(name, this.module);
  }

  parse(): void {
    const [lexer, all, { module }] = [this.#lexer, this.#all, this];
    try {
      this.#header();
      while (!this.#isAt(END_MODULE)) this.#item();
      for (const name of module.ports.keys()) module.ports.set(name, this.#signal(name));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      module.fault = error.message;
      while (lexer.kind !== END && !this.#isAt(END_MODULE)) lexer.advance();
      if (lexer.kind === END) throw error;
      // An instance that was cut off must not lend its connections to the next.
      all.connectionPorts.length = all.connectionStarts.values[all.instanceTypes.length];
      all.bitStarts.length = all.connectionPorts.length + 1;
      all.bits.length = all.bitStarts.values[all.connectionPorts.length];
    }
    module.signals[1] = all.signalNames.length;
    module.joins[1] = all.joins.length;
    module.instances[1] = all.instanceTypes.length;
    lexer.advance();
    if (lexer.accept(COLON)) this.#name();
  }

  #isAt(word: number): boolean {
    return this.#lexer.kind === WORD && this.#lexer.value === word;
  }

  #unexpected(wanted: string): InputError {
    const lexer = this.#lexer;
    return OPERATORS.has(lexer.kind)
      ? lexer.error(`the operator ${lexer.found} is behavioural Verilog; ${ADVICE}`)
      : lexer.error(`expected ${wanted} but found ${lexer.found}`);
  }

  #expect(kind: number): void {
    if (!this.#lexer.accept(kind)) throw this.#unexpected(`"${String.fromCharCode(kind)}"`);
  }

  #name(): number {
    const { kind, value } = this.#lexer;
    if (kind !== ESCAPED && (kind !== WORD || (value < KEYWORDS_END && value >= MODULE && value <= ASSIGN)))
      throw this.#unexpected('a name');
    this.#lexer.advance();
    return value;
  }

  /** Parameters and delays. */
  #skipHash(): void {
    const lexer = this.#lexer;
    if (!lexer.accept(HASH)) return;
    let depth = 0;
    do {
      if (lexer.kind === END) throw this.#unexpected('")"');
      depth += Number(lexer.kind === OPEN) - Number(lexer.kind === CLOSE);
      lexer.advance();
    } while (depth > 0);
  }

  #header(): void {
    const lexer = this.#lexer;
    this.#skipHash();
    if (lexer.accept(OPEN) && !lexer.accept(CLOSE)) {
      if (lexer.kind === WORD && lexer.value < DECLARATIONS_END) this.#declarations(true);
      else {
        do this.module.ports.set(this.#name(), -1);
        while (lexer.accept(COMMA));
      }
      this.#expect(CLOSE);
    }
    this.#expect(SEMICOLON);
  }

  #item(): void {
    const lexer = this.#lexer;
    const word = lexer.kind === WORD ? lexer.value : KEYWORDS_END;
    if (lexer.kind === END || word === MODULE)
      throw lineError(this.module.line, `the module ${quoted(this.module.name)} has no endmodule`);
    if (word === SPECIFY) return skipPast(lexer, 'endspecify');
    if (word < DECLARATIONS_END) this.#declarations(false);
    else if (word < SKIPPED_END) while (lexer.kind !== SEMICOLON && lexer.kind !== END) lexer.advance();
    else if (word < BEHAVIOURAL_END) throw lexer.error(`${lexer.found} is behavioural Verilog; ${ADVICE}`);
    else if (word === ASSIGN) this.#assignments();
    else if (lexer.kind !== SEMICOLON) this.#instances();
    this.#expect(SEMICOLON);
  }

  #index(): number {
    const lexer = this.#lexer;
    const sign = lexer.accept(MINUS) ? -1 : 1;
    const { kind, value } = lexer;
    if (kind !== NUMBER) throw lexer.error(`an index must be a plain number, not ${lexer.found}; ${ADVICE}`);
    if (value >= MAX_INDEX) throw lexer.error(`the index ${lexer.found} is too large`);
    lexer.advance();
    return sign * value;
  }

  #range(): void {
    this.#from = this.#to = SCALAR;
    if (!this.#lexer.accept(OPEN_RANGE)) return;
    this.#from = this.#index();
    this.#to = this.#lexer.accept(COLON) ? this.#index() : this.#from;
    this.#refuseWidth(Math.abs(this.#from - this.#to) + 1);
    this.#expect(CLOSE_RANGE);
  }

  #refuseWidth(width: number): void {
    if (width > CHIP_LIMITS.busWidth)
      throw this.#lexer.error(`a bus is over the limit of ${CHIP_LIMITS.busWidth} bits`);
    if (
      Math.max(this.module.bitCount, this.#all.bits.length + this.#all.joins.length) + width >
      CHIP_LIMITS.bits
    )
      throw this.#lexer.error(`the wires are over the limit of ${CHIP_LIMITS.bits} bits`);
  }

  /** The signal of that name. One that is new gets the range; without a declaration it is a single wire. */
  #signal(name: number, from: number = SCALAR, to: number = SCALAR): number {
    const all = this.#all;
    this.#signalOf.padTo(name + 1, -1);
    const known = this.#signalOf.values[name];
    if (known >= this.module.signals[0]) return known;
    const width = Math.abs(from - to) + 1;
    this.#refuseWidth(width);
    all.signalNames.push(name);
    all.signalFirstBits.push(this.module.bitCount);
    all.signalFroms.push(from);
    all.signalTos.push(to);
    this.module.bitCount += width;
    return (this.#signalOf.values[name] = all.signalNames.length - 1);
  }

  #declarations(arePorts: boolean): void {
    const lexer = this.#lexer;
    const all = this.#all;
    let from = SCALAR;
    let to = SCALAR;
    let isSupply = false;
    do {
      while (lexer.kind === WORD && lexer.value < DECLARATIONS_END) {
        isSupply = lexer.value === SUPPLY0 || lexer.value === SUPPLY1;
        lexer.advance();
        this.#range();
        from = this.#from;
        to = this.#to;
      }
      const name = this.#name();
      const signal = this.#signal(name, from, to);
      if (from !== SCALAR && all.widthOf(signal) !== Math.abs(from - to) + 1)
        throw lexer.error(`${quoted(all.names.text(name))} was declared or used before with another width`);
      if (lexer.kind === OPEN_RANGE) throw lexer.error(`an array of wires is behavioural Verilog; ${ADVICE}`);
      if (arePorts) this.module.ports.set(name, signal);
      if (!isSupply && lexer.kind !== EQUALS) continue;
      const start = all.bits.length;
      this.#pushBits(all.signalFirstBits.values[signal], all.widthOf(signal), 1);
      this.#join(start, lexer.accept(EQUALS));
    } while (lexer.accept(COMMA));
  }

  #assignments(): void {
    this.#lexer.advance();
    this.#skipHash();
    do {
      const start = this.#all.bits.length;
      this.#expression(0);
      this.#expect(EQUALS);
      this.#join(start, true);
    } while (this.#lexer.accept(COMMA));
  }

  /** Joins the bits from `start` on to the expression that follows, from the lowest. Those left over are tied. */
  #join(start: number, hasExpression: boolean): void {
    const { bits, joins } = this.#all;
    const middle = bits.length;
    if (hasExpression) this.#expression(0);
    for (let target = middle - 1, source = bits.length - 1; target >= start; target--, source--) {
      joins.push(bits.values[target]);
      joins.push(source >= middle ? bits.values[source] : TIED);
    }
    bits.length = start;
  }

  #pushBits(first: number, count: number, step: number): void {
    if (count > 1) this.#refuseWidth(count);
    for (let index = 0; index < count; index++) this.#all.bits.push(first + index * step);
  }

  #expression(depth: number): void {
    const lexer = this.#lexer;
    const { kind, value } = lexer;
    if (kind === WORD || kind === ESCAPED) return this.#selection();
    if (depth > CHIP_LIMITS.depth) throw lexer.error(`braces are nested more than ${CHIP_LIMITS.depth} deep`);
    if (kind !== OPEN_BRACE && kind !== OPEN && kind !== NUMBER && kind !== CONSTANT)
      throw this.#unexpected('a wire or a constant');
    lexer.advance();
    if (kind === CONSTANT) return this.#pushBits(TIED, value || 1, 0);
    if (kind === NUMBER)
      return lexer.kind === OPEN_BRACE ? this.#repeat(value, depth) : this.#pushBits(TIED, 1, 0);
    do this.#expression(depth + 1);
    while (kind === OPEN_BRACE && lexer.accept(COMMA));
    this.#expect(kind === OPEN ? CLOSE : CLOSE_BRACE);
  }

  #repeat(times: number, depth: number): void {
    const { bits } = this.#all;
    const start = bits.length;
    this.#expression(depth + 1);
    const width = (bits.length - start) * Math.min(times, MAX_INDEX);
    this.#refuseWidth(width);
    for (let from = start; bits.length < start + width; from++) bits.push(bits.values[from]);
    bits.length = start + width;
  }

  #selection(): void {
    const all = this.#all;
    const name = this.#name();
    const signal = this.#signal(name);
    const firstBit = all.signalFirstBits.values[signal];
    const width = all.widthOf(signal);
    if (this.#lexer.kind !== OPEN_RANGE) return this.#pushBits(firstBit, width, 1);
    this.#range();
    const from = all.signalFroms.values[signal];
    const sign = all.signalTos.values[signal] < from ? -1 : 1;
    const first = sign * (this.#from - from);
    const last = sign * (this.#to - from);
    if (Math.min(first, last) < 0 || Math.max(first, last) >= width) {
      const cause =
        from === SCALAR
          ? 'is not declared as a bus'
          : `has no bit ${first < 0 || first >= width ? this.#from : this.#to}`;
      throw this.#lexer.error(`${quoted(all.names.text(name))} ${cause}`);
    }
    this.#pushBits(firstBit + first, Math.abs(last - first) + 1, last < first ? -1 : 1);
  }

  #instances(): void {
    const lexer = this.#lexer;
    const all = this.#all;
    const type = this.#name();
    this.#skipHash();
    do {
      const { line } = lexer;
      const name = this.#name();
      if (lexer.kind === OPEN_RANGE) throw lexer.error(`an array of instances is not read; ${ADVICE}`);
      this.#expect(OPEN);
      let position = 0;
      do this.#connection(position++);
      while (lexer.accept(COMMA));
      this.#expect(CLOSE);
      all.instanceTypes.push(type);
      all.instanceNames.push(name);
      all.instanceLines.push(line);
      all.connectionStarts.push(all.connectionPorts.length);
    } while (lexer.accept(COMMA));
  }

  #connection(position: number): void {
    const lexer = this.#lexer;
    const all = this.#all;
    if (lexer.kind === COMMA || lexer.kind === CLOSE) return;
    let port = ~position;
    if (lexer.accept(DOT)) {
      port = this.#name();
      this.#expect(OPEN);
      if (lexer.accept(CLOSE)) return;
    }
    this.#expression(0);
    if (port >= 0) this.#expect(CLOSE);
    all.connectionPorts.push(port);
    all.bitStarts.push(all.bits.length);
  }
}

function skipPast(lexer: Lexer, closing: string): void {
  const [word, { line }] = [keyword(closing), lexer];
  for (; lexer.kind !== WORD || lexer.value !== word; lexer.advance())
    if (lexer.kind === END) throw lineError(line, `the ${closing} is missing`);
  lexer.advance();
}

/** Reads the modules of structural Verilog files. */
export function readVerilog(files: readonly InputFile[]): Modules {
  const [modules, signalOf] = [new Modules(), new IntList()];
  for (const { name, bytes } of files) {
    inFile(name, () => {
      const lexer = new Lexer(bytes, modules.names, modules.defines);
      while (lexer.kind !== END) {
        const word = lexer.kind === WORD ? lexer.value : -1;
        if (word === PRIMITIVE) skipPast(lexer, 'endprimitive');
        else if (word === MODULE || word === MACROMODULE) {
          lexer.advance();
          new ModuleParser(lexer, modules, signalOf, name).parse();
        } else if (!lexer.accept(SEMICOLON)) throw lexer.error(`expected "module" but found ${lexer.found}`);
      }
    });
  }
  return modules;
}
