import { InputError } from '../../../model/input-error.ts';
import { roleOf } from '../lef-parts.ts';
import type { LefMacro, Library } from '../lef-reader.ts';
import { CHIP_LIMITS } from '../limits.ts';
import { isFillerName } from '../physical-cells.ts';
import { listOf, noteOn, quoted } from '../wording.ts';
import type { Module, Modules } from './modules.ts';

/** What a module comes to once flattened. */
export interface Totals {
  instances: number;
  modules: number;
  bits: number;
  pins: number;
  depth: number;
}

/** Finds what each instance of a design is, and how large the whole is, before any memory is spent on it. */
export class Elaboration {
  readonly top: Module;
  readonly totals: Totals;
  /** By name. What is in neither is a black box. */
  readonly leaves = new Map<number, LefMacro>();
  readonly submodules = new Map<number, Module>();
  readonly #modules: Modules;
  readonly #library: Library;
  /** Nothing while the module is being counted. */
  readonly #counted = new Map<Module, Totals | undefined>();
  readonly #blackBoxes = new Map<number, string>();
  #cellPins?: Set<string>;

  /** `top` is the user's choice, and `design` the name in the DEF. */
  constructor(modules: Modules, library: Library, top?: string, design?: string) {
    this.#modules = modules;
    this.#library = library;
    this.top = this.#findTop(top, design);
    this.totals = this.#count(this.top, 0);
  }

  get notes(): string[] {
    const boxes = [...this.#blackBoxes.values()];
    const listed = `${boxes.slice(0, 8).join(', ')}${boxes.length > 8 ? ` and ${boxes.length - 8} more` : ''}`;
    return [
      ...(boxes.length > 0
        ? [`Black boxes, which neither the Verilog nor a LEF describes, are left out: ${listed}.`]
        : []),
      ...noteOn('Modules defined twice take the first definition', this.#modules.redefined),
    ];
  }

  #findTop(wanted?: string, design?: string): Module {
    const { byName, instanceTypes } = this.#modules;
    const all = [...byName.values()];
    if (all.length === 0) throw new InputError('the Verilog has no module');
    const named = all.find(({ name }) => name === (wanted ?? design));
    if (named) return named;
    const used = new Set(instanceTypes.view());
    const roots = [...byName].flatMap(([id, module]) =>
      used.has(id) || this.#library.macros.has(module.name) ? [] : [module],
    );
    const filled = roots.filter(({ instances: [start, end] }) => end > start);
    // With no root at all the modules hold one another, which counting reports.
    const candidates = [filled, roots, all.slice(-1)].find((list) => list.length > 0) ?? [];
    if (wanted === undefined && candidates.length === 1) return candidates[0];
    const names = listOf(candidates.map(({ name }) => name));
    throw new InputError(
      wanted === undefined
        ? `${candidates[0].file}: the top module could be any of ${names}; name it with --top`
        : `${all[0].file}: there is no module ${quoted(wanted)}; the top could be ${names}`,
    );
  }

  #count(module: Module, depth: number): Totals {
    if (module.fault) throw new InputError(`${module.file}: ${module.fault}`);
    const { instanceTypes, instanceLines, connectionStarts, bitStarts, names } = this.#modules;
    const [start, end] = module.instances;
    const pins =
      bitStarts.values[connectionStarts.values[end]] - bitStarts.values[connectionStarts.values[start]];
    const totals = {
      instances: end - start,
      modules: 1,
      bits: module.bitCount,
      pins: pins + module.joins[1] - module.joins[0],
      depth: 1,
    };
    this.#counted.set(module, undefined);
    for (let instance = start; instance < end; instance++) {
      const type = instanceTypes.values[instance];
      if (this.leaves.has(type)) continue;
      const source = `${module.file}: line ${instanceLines.values[instance]}`;
      const child = this.submodules.get(type) ?? this.#resolve(type, instance, source);
      if (!child) continue;
      if (this.#counted.has(child) && !this.#counted.get(child))
        throw new InputError(
          `${source}: the module ${quoted(names.text(type))} is recursive: it holds itself`,
        );
      const below =
        depth < CHIP_LIMITS.depth ? (this.#counted.get(child) ?? this.#count(child, depth + 1)) : undefined;
      if (!below || below.depth >= CHIP_LIMITS.depth)
        throw new InputError(`${source}: modules are nested more than ${CHIP_LIMITS.depth} deep`);
      totals.instances += below.instances;
      totals.modules += below.modules;
      totals.bits += below.bits;
      totals.pins += below.pins;
      totals.depth = Math.max(totals.depth, below.depth + 1);
    }
    const excess =
      (totals.instances > CHIP_LIMITS.instances && `${CHIP_LIMITS.instances} instances`) ||
      (totals.modules > CHIP_LIMITS.modules && `${CHIP_LIMITS.modules} instances of modules`) ||
      (Math.max(totals.bits, totals.pins) > CHIP_LIMITS.bits && `${CHIP_LIMITS.bits} wires or pins`);
    if (excess)
      throw new InputError(
        `${module.file}: line ${module.line}: the module ${quoted(module.name)} flattens to more than the limit of ${excess}`,
      );
    this.#counted.set(module, totals);
    return totals;
  }

  /** The module to descend into, if the type is one. A LEF macro stands in for a module of its name. */
  #resolve(type: number, instance: number, source: string): Module | undefined {
    if (this.#blackBoxes.has(type)) return undefined;
    const name = this.#modules.names.text(type);
    const [macro, module] = [this.#library.macros.get(name), this.#modules.byName.get(type)];
    if (macro) this.leaves.set(type, macro);
    else if (module) {
      this.submodules.set(type, module);
      const isEmpty =
        !module.fault && [module.instances, module.joins].every(([start, end]) => start === end);
      if (isEmpty) this.#blackBoxes.set(type, `${quoted(name)} (${source})`);
    } else if (!isFillerName(name) && this.#looksLikeCell(instance))
      throw new InputError(
        `${source}: no LEF defines the cell ${quoted(name)}; import the Verilog together with its cells' LEF`,
      );
    else this.#blackBoxes.set(type, `${quoted(name)} (${source})`);
    return macro ? undefined : module;
  }

  /** A missing module can be left out, but a missing library cannot. A cell has single pins with a library's names. */
  #looksLikeCell(instance: number): boolean {
    const { connectionStarts, connectionPorts, bitStarts, names } = this.#modules;
    const cellPins = (this.#cellPins ??= new Set(
      [...this.#library.macros.values()].flatMap((macro) =>
        roleOf(macro) === 'cell' ? [...macro.pins.keys()] : [],
      ),
    ));
    const [start, end] = connectionStarts.values.subarray(instance, instance + 2);
    for (let connection = start; connection < end; connection++) {
      const port = connectionPorts.values[connection];
      if (port < 0 || bitStarts.values[connection + 1] - bitStarts.values[connection] !== 1) return false;
      const name = names.text(port);
      if (!cellPins.has(name) && !/^[A-Z][A-Z\d_]{0,7}$/.test(name)) return false;
    }
    return end > start;
  }
}
