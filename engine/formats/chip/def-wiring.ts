import { EVERY_INSTANCE, PORT, type Circuit } from './circuit.ts';
import { Hierarchy } from './hierarchy.ts';
import { IntList } from './int-list.ts';
import { CHIP_LIMITS } from './limits.ts';
import { NameTable } from './name-table.ts';
import type { Tokens } from './tokens.ts';
import { quoted } from './wording.ts';

const [OPEN, CLOSE, PLUS, SEMICOLON, STAR, DOT] = Buffer.from('()+;*.');

/** A DEF's components and signal nets, in typed arrays. An instance is the number of its name. */
export class DefWiring {
  readonly types = new NameTable();
  /** By type. */
  readonly typeCounts: number[] = [];
  readonly typeLines: number[] = [];
  /** SPECIALNETS that are USE POWER or GROUND. */
  readonly supplyNets = new Set<string>();
  readonly instances: NameTable;
  readonly #instanceTypes = new IntList();
  readonly #instanceLines = new IntList();
  readonly #pinNames = new NameTable();
  readonly #pinOwners = new IntList();
  readonly #pinIds = new IntList();
  readonly #netStarts = new IntList();
  /** Where each net's name starts and ends in the file. */
  readonly #netNames = new IntList();
  readonly #netLines = new IntList();
  readonly #netWeights = new Map<number, number>();
  readonly #tokens: Tokens;

  /** The `first` names get the numbers from 0. */
  constructor(tokens: Tokens, first: Iterable<string>) {
    this.#tokens = tokens;
    this.instances = new NameTable(first);
    this.#netStarts.push(0);
  }

  typeOf(instance: number): number {
    return this.#instanceTypes.values[instance];
  }

  /** Reads a component's name and macro, and returns the instance. */
  readComponentHead(): number {
    const tokens = this.#tokens;
    tokens.advanceToName();
    const instance = this.#instance();
    if (this.typeOf(instance) >= 0)
      throw tokens.error(`the component ${quoted(this.instances.text(instance))} is listed twice`);
    tokens.advanceToName();
    const type = tokens.intern(this.types);
    if (type === this.typeCounts.length) {
      this.typeCounts.push(0);
      this.typeLines.push(tokens.line);
    }
    this.typeCounts[type]++;
    this.#instanceTypes.values[instance] = type;
    this.#instanceLines.values[instance] = tokens.line;
    return instance;
  }

  readNet(): void {
    const tokens = this.#tokens;
    tokens.advanceToName();
    const { bytes, start, end, line } = tokens;
    const name = (): string => bytes.toString('utf8', start, end);
    for (tokens.advance(); tokens.is(OPEN); tokens.advance()) {
      tokens.advanceToName();
      this.#pinOwners.push(tokens.is(STAR) ? EVERY_INSTANCE : tokens.spells('PIN') ? PORT : this.#instance());
      tokens.advanceToName();
      this.#pinIds.push(tokens.intern(this.#pinNames));
      for (tokens.advance(); !tokens.is(CLOSE); tokens.advance()) {
        if (tokens.is(SEMICOLON))
          throw tokens.error(`a connection of the net ${quoted(name())} lacks its ")"`);
      }
    }
    const net = this.#netLines.length;
    if (
      this.#readOptions(net) ||
      (this.supplyNets.size > 0 && end - start < 32 && this.supplyNets.has(name()))
    ) {
      this.#pinOwners.length = this.#pinIds.length = this.#netStarts.values[net];
      this.#netWeights.delete(net);
      return;
    }
    this.#netStarts.push(this.#pinIds.length);
    this.#netNames.push(start);
    this.#netNames.push(end);
    this.#netLines.push(line);
  }

  readSpecialNet(): void {
    const name = this.#tokens.name();
    if (this.#readOptions()) this.supplyNets.add(name);
  }

  circuit(file: string, top: string, divider: string): Circuit {
    const { instances } = this;
    const hierarchy = new Hierarchy();
    const instanceTypes = this.#instanceTypes.view();
    const scopesAt = (byte: number): Int32Array =>
      instanceTypes.map((_, instance) =>
        hierarchy.enter(0, instances.prefix(instance, byte), String.fromCharCode(byte)),
      );
    const scopes = scopesAt(divider.charCodeAt(0));
    const textsOf = (table: NameTable): string[] =>
      Array.from({ length: table.size }, (_, id) => table.text(id));
    return {
      top,
      types: textsOf(this.types),
      instanceTypes,
      // Yosys flattens with dots, whatever the DEF calls its divider.
      instanceScopes: hierarchy.paths.length > 1 ? scopes : scopesAt(DOT),
      hierarchy,
      instanceName: (instance) => instances.text(instance),
      instanceSource: (instance) => `${file}: line ${this.#instanceLines.values[instance]}`,
      netStarts: this.#netStarts.view(),
      pinOwners: this.#pinOwners.view(),
      pinIds: this.#pinIds.view(),
      pinNames: textsOf(this.#pinNames),
      netName: (net) =>
        this.#tokens.bytes.toString('utf8', ...this.#netNames.values.subarray(2 * net, 2 * net + 2)),
      netSource: (net) => `${file}: line ${this.#netLines.values[net]}`,
      netWeights: this.#netWeights,
    };
  }

  #instance(): number {
    const instance = this.#tokens.intern(this.instances);
    if (instance >= CHIP_LIMITS.instances)
      throw this.#tokens.error(`the components are over the limit of ${CHIP_LIMITS.instances}`);
    this.#instanceTypes.padTo(instance + 1, -1);
    this.#instanceLines.padTo(instance + 1, this.#tokens.line);
    return instance;
  }

  /** Reads up to the semicolon, and returns whether the net is a supply. */
  #readOptions(net?: number): boolean {
    const tokens = this.#tokens;
    let isSupply = false;
    while (!tokens.is(SEMICOLON)) {
      const isOption = tokens.is(PLUS);
      tokens.advance();
      if (!isOption) continue;
      if (tokens.spells('WEIGHT') && net !== undefined) this.#netWeights.set(net, tokens.number());
      if (!tokens.spells('USE')) continue;
      tokens.advance();
      isSupply = tokens.spells('POWER') || tokens.spells('GROUND');
    }
    return isSupply;
  }
}
