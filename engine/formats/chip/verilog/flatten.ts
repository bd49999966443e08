import { InputError } from '../../../model/input-error.ts';
import { PORT, type Circuit } from '../circuit.ts';
import { Hierarchy } from '../hierarchy.ts';
import { IntList } from '../int-list.ts';
import { isBlackBox, type LefMacro } from '../lef-reader.ts';
import { CHIP_LIMITS } from '../limits.ts';
import { unescaped } from '../name-matcher.ts';
import { isSupplyName } from '../physical-cells.ts';
import { noteOn, quoted } from '../wording.ts';
import type { Elaboration } from './elaborate.ts';
import { TIED, type Module, type Modules } from './modules.ts';

const [SLASH, DOT] = Buffer.from('/.');

interface LeafType {
  readonly index: number;
  readonly macro: LefMacro;
  /** By port, as a connection names it: its pins, the highest bit first. */
  readonly ports: Map<number, number[]>;
  /** The LEF's pins by bus, in the LEF's order. */
  readonly buses: Map<string, string[]>;
}

/** One instance of a module. Its bits are numbered from `base`. */
interface Frame {
  readonly module: Module;
  readonly path: string;
  readonly base: number;
}

function busesOf({ pins }: LefMacro): Map<string, string[]> {
  const buses = new Map<string, [index: number, pin: string][]>();
  for (const pin of pins.keys()) {
    const [, bus = unescaped(pin), index = 0] = /^(.+)[[<(](\d+)[\]>)]$/.exec(unescaped(pin)) ?? [];
    if (!buses.get(bus)?.push([Number(index), pin])) buses.set(bus, [[Number(index), pin]]);
  }
  return new Map(
    [...buses].map(([bus, bits]) => [bus, bits.sort((a, b) => b[0] - a[0]).map(([, pin]) => pin)]),
  );
}

/** The last of `count` ascending keys that is not above `value`. */
function lastAtMost(count: number, keyAt: (index: number) => number, value: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (keyAt(middle) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

class Flattener {
  readonly orderedByLef = new Set<string>();
  readonly #modules: Modules;
  readonly #design: Elaboration;
  readonly #hierarchy = new Hierarchy();
  readonly #frames: Frame[] = [];
  readonly #types = new Map<number, LeafType>();
  readonly #pinIds = new Map<string, number>();
  /** Sets of joined bits. A set's root is its lowest bit, which is the one highest in the hierarchy; bit 0 is every constant. */
  readonly #parents: Int32Array;
  #bitCount = 1;
  readonly #leaves = {
    types: new IntList(),
    scopes: new IntList(),
    frames: new IntList(),
    sources: new IntList(),
  };
  readonly #pins = { owners: new IntList(), ids: new IntList(), bits: new IntList() };

  constructor(modules: Modules, design: Elaboration) {
    this.#modules = modules;
    this.#design = design;
    this.#parents = new Int32Array(design.totals.bits + 1).map((_, bit) => bit);
    const base = this.#expand(design.top, '', 0);
    for (const signal of design.top.ports.values()) {
      for (let offset = 0; offset < modules.widthOf(signal); offset++) {
        const bit = base + modules.signalFirstBits.values[signal] + offset;
        this.#addPin(PORT, this.#pinId(modules.bitName(signal, offset)), bit);
      }
    }
  }

  circuit(): Circuit {
    const { names, instanceNames, instanceLines } = this.#modules;
    const [frames, leaves, hierarchy, { top }] = [this.#frames, this.#leaves, this.#hierarchy, this.#design];
    const nameOf = (leaf: number): number => instanceNames.values[leaves.sources.values[leaf]];
    // Yosys flattens with dots.
    const instanceScopes =
      hierarchy.paths.length > 1
        ? leaves.scopes.view()
        : leaves.scopes.view().map((_, leaf) => hierarchy.enter(0, names.prefix(nameOf(leaf), DOT), '.'));
    const { roots, ...nets } = this.#nets();
    return {
      top: top.name,
      types: [...this.#types.values()].map(({ macro }) => macro.name),
      instanceTypes: leaves.types.view(),
      instanceScopes,
      hierarchy,
      instanceName: (leaf) =>
        (frames[leaves.frames.values[leaf]].path + names.text(nameOf(leaf))).replace(/[[\]]/g, '\\$&'),
      instanceSource: (leaf) =>
        `${frames[leaves.frames.values[leaf]].module.file}: line ${instanceLines.values[leaves.sources.values[leaf]]}`,
      ...nets,
      pinNames: [...this.#pinIds.keys()],
      netName: (net) => this.#bitName(roots[net]),
      netSource: () => top.file,
      netWeights: new Map(),
    };
  }

  #bitName(bit: number): string {
    const frames = this.#frames;
    const { module, path, base } = frames[lastAtMost(frames.length, (frame) => frames[frame].base, bit)];
    const firstBits = this.#modules.signalFirstBits.values.subarray(...module.signals);
    const index = lastAtMost(firstBits.length, (signal) => firstBits[signal], bit - base);
    return path + this.#modules.bitName(module.signals[0] + index, bit - base - firstBits[index]);
  }

  /** Sorts the pins by net. Tied nets and those with one pin are left out. */
  #nets(): Pick<Circuit, 'netStarts' | 'pinOwners' | 'pinIds'> & { roots: Int32Array } {
    const { owners, ids, bits } = this.#pins;
    const pinRoots = bits.view();
    const next = new Int32Array(this.#bitCount);
    for (let pin = 0; pin < pinRoots.length; pin++) next[(pinRoots[pin] = this.#rootOf(pinRoots[pin]))]++;
    const [starts, roots] = [new IntList(), new IntList()];
    let total = 0;
    for (let root = 0; root < next.length; root++) {
      const count = next[root];
      next[root] = root > 0 && count > 1 ? total : -1;
      if (next[root] < 0) continue;
      starts.push(total);
      roots.push(root);
      total += count;
    }
    starts.push(total);
    const [pinOwners, pinIds] = [new Int32Array(total), new Int32Array(total)];
    for (let pin = 0; pin < pinRoots.length; pin++) {
      if (next[pinRoots[pin]] < 0) continue;
      const slot = next[pinRoots[pin]]++;
      pinOwners[slot] = owners.values[pin];
      pinIds[slot] = ids.values[pin];
    }
    return { netStarts: starts.view(), pinOwners, pinIds, roots: roots.view() };
  }

  #rootOf(start: number): number {
    const parents = this.#parents;
    let bit = start;
    while (parents[bit] !== bit) bit = parents[bit] = parents[parents[bit]];
    return bit;
  }

  #join(first: number, second: number): void {
    const a = this.#rootOf(first);
    const b = this.#rootOf(second);
    this.#parents[Math.max(a, b)] = Math.min(a, b);
  }

  #pinId(name: string): number {
    if (!this.#pinIds.has(name)) this.#pinIds.set(name, this.#pinIds.size);
    return this.#pinIds.get(name) ?? 0;
  }

  #addPin(owner: number, id: number, bit: number): void {
    this.#pins.owners.push(owner);
    this.#pins.ids.push(id);
    this.#pins.bits.push(bit);
  }

  /** Returns the number of the module's first bit. */
  #expand(module: Module, path: string, scope: number): number {
    const { joins, instanceTypes, instanceNames, names } = this.#modules;
    if (path.length > CHIP_LIMITS.pathLength)
      throw new InputError(
        `${module.file}: line ${module.line}: the path of an instance of ${quoted(module.name)} is over the limit of ${CHIP_LIMITS.pathLength} characters`,
      );
    const base = this.#bitCount;
    this.#bitCount += module.bitCount;
    const frame = this.#frames.push({ module, path, base }) - 1;
    for (let at = module.joins[0]; at < module.joins[1]; at += 2)
      this.#join(flatBit(base, joins.values[at]), flatBit(base, joins.values[at + 1]));
    for (let instance = module.instances[0]; instance < module.instances[1]; instance++) {
      const type = instanceTypes.values[instance];
      const leafType = this.#types.get(type) ?? this.#newLeafType(type);
      if (leafType) {
        const ownScope = this.#hierarchy.enter(scope, names.prefix(instanceNames.values[instance], SLASH));
        this.#addLeaf(leafType, instance, frame, ownScope);
        continue;
      }
      const child = this.#design.submodules.get(type);
      if (!child) continue;
      const name = names.text(instanceNames.values[instance]);
      const childBase = this.#expand(child, `${path}${name}/`, this.#hierarchy.enter(scope, name));
      this.#connect(instance, frame, child, childBase);
    }
    return base;
  }

  #newLeafType(type: number): LeafType | undefined {
    const macro = this.#design.leaves.get(type);
    if (macro)
      this.#types.set(type, { index: this.#types.size, macro, ports: new Map(), buses: busesOf(macro) });
    return this.#types.get(type);
  }

  #noPort(instance: number, frame: number, port: number, owner: string): InputError {
    const { names, instanceLines } = this.#modules;
    const what = port < 0 ? `no port number ${~port + 1}` : `no port ${quoted(names.text(port))}`;
    return new InputError(
      `${this.#frames[frame].module.file}: line ${instanceLines.values[instance]}: ${owner} has ${what}`,
    );
  }

  #connect(instance: number, frame: number, child: Module, childBase: number): void {
    const all = this.#modules;
    const { base } = this.#frames[frame];
    let inOrder: number[] | undefined;
    for (
      let at = all.connectionStarts.values[instance];
      at < all.connectionStarts.values[instance + 1];
      at++
    ) {
      const port = all.connectionPorts.values[at];
      const signal = port < 0 ? (inOrder ??= [...child.ports.values()]).at(~port) : child.ports.get(port);
      if (signal === undefined) throw this.#noPort(instance, frame, port, `the module ${quoted(child.name)}`);
      const first = childBase + all.signalFirstBits.values[signal];
      let outer = all.bitStarts.values[at + 1] - 1;
      for (
        let inner = first + all.widthOf(signal) - 1;
        inner >= first && outer >= all.bitStarts.values[at];
        inner--
      )
        this.#join(inner, flatBit(base, all.bits.values[outer--]));
    }
  }

  #addLeaf(type: LeafType, instance: number, frame: number, scope: number): void {
    const all = this.#modules;
    const { base } = this.#frames[frame];
    const leaves = this.#leaves;
    const leaf = leaves.types.length;
    leaves.types.push(type.index);
    leaves.scopes.push(scope);
    leaves.frames.push(frame);
    leaves.sources.push(instance);
    for (
      let at = all.connectionStarts.values[instance];
      at < all.connectionStarts.values[instance + 1];
      at++
    ) {
      const port = all.connectionPorts.values[at];
      const start = all.bitStarts.values[at];
      let outer = all.bitStarts.values[at + 1] - 1;
      const pins = type.ports.get(port) ?? this.#portPins(type, instance, port, outer - start + 1);
      if (!pins) throw this.#noPort(instance, frame, port, `the LEF macro ${quoted(type.macro.name)}`);
      for (let pin = pins.length - 1; pin >= 0 && outer >= start; pin--)
        this.#addPin(leaf, pins[pin], flatBit(base, all.bits.values[outer--]));
    }
  }

  /** The order of ports, and the direction of a bus, come from a module of the macro's name where there is one. */
  #portPins(
    { macro, buses, ports }: LeafType,
    instance: number,
    port: number,
    width: number,
  ): number[] | undefined {
    const all = this.#modules;
    const stub = all.byName.get(all.instanceTypes.values[instance]);
    const id = port < 0 ? [...(stub?.ports.keys() ?? [])].at(~port) : port;
    if (port < 0 && !stub) this.orderedByLef.add(macro.name);
    const signalBuses = [...buses].filter(([, [pin]]) => !macro.supplyPins.has(pin));
    const name = id === undefined ? (stub ? undefined : signalBuses.at(~port)?.[0]) : all.names.text(id);
    if (name === undefined) return undefined;
    let pins = macro.pins.has(name) ? [name] : buses.get(name);
    const signal = stub?.ports.get(id ?? -1) ?? -1;
    if (signal >= 0 && all.signalFroms.values[signal] < all.signalTos.values[signal])
      pins = pins?.toReversed();
    if (!pins && isSupplyName(name)) pins = [];
    if (!pins && isBlackBox(macro))
      return Array.from({ length: width }, (_, bit) =>
        this.#pinId(width > 1 ? `${name}[${width - 1 - bit}]` : name),
      );
    if (pins)
      ports.set(
        port,
        pins.map((pin) => this.#pinId(pin)),
      );
    return ports.get(port);
  }
}

function flatBit(base: number, bit: number): number {
  return bit === TIED ? 0 : base + bit;
}

/** The top module with every module in it expanded, down to the LEF's macros and cells. */
export function flatten(modules: Modules, design: Elaboration): { circuit: Circuit; notes: string[] } {
  const flattener = new Flattener(modules, design);
  const guessed = noteOn("Ports connected by position are taken in the order of the LEF's pins", [
    ...flattener.orderedByLef,
  ]);
  return { circuit: flattener.circuit(), notes: [...design.notes, ...guessed] };
}
