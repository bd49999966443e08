import { InputError } from '../../model/input-error.ts';
import { LIMITS } from '../../model/limits.ts';
import { PORT, type Circuit } from './circuit.ts';
import type { DefComponent } from './def-components.ts';
import type { Def } from './def-reader.ts';
import { roleOf } from './lef-parts.ts';
import type { Library } from './lef-reader.ts';
import type { Bindings } from './link.ts';
import { matchNames } from './name-matcher.ts';
import { listOf, noteOn, quoted } from './wording.ts';

const LOOSE = 'are matched to the netlist though their punctuation differs';

/**
 * The DEF's macros and fixed cells with their instances in the Verilog, or −1 for those that it lacks. Macros
 * that only the Verilog has follow, unplaced.
 */
export function matchComponents(
  file: string,
  components: readonly DefComponent[],
  circuit: Circuit,
  library: Library,
): { components: DefComponent[]; notes: string[] } {
  const inDef = new Set(components.map(({ macro }) => macro));
  const isCell = (name: string): boolean => {
    const macro = library.macros.get(name);
    return !macro || roleOf(macro) === 'cell';
  };
  const isCandidate = circuit.types.map((name) => inDef.has(name) || !isCell(name));
  const instances: number[] = [];
  circuit.instanceTypes.forEach((type, instance) => isCandidate[type] && instances.push(instance));
  const macroOf = (instance: number): string => circuit.types[circuit.instanceTypes[instance]];
  const names = instances.map((instance) => circuit.instanceName(instance));
  const { partners, loose } = matchNames(
    components.map(({ name }) => name),
    names,
  );
  const unwired: string[] = [];
  const matched = components.map((component, index): DefComponent => {
    const { name, macro, line, place } = component;
    const instance = partners[index] < 0 ? -1 : instances[partners[index]];
    if (instance >= 0 && macroOf(instance) !== macro && !isCell(macro))
      throw new InputError(
        `${file}: line ${line}: ${quoted(name)} is a ${quoted(macro)}, but a ${quoted(macroOf(instance))} in ${circuit.instanceSource(instance)}`,
      );
    if (instance >= 0 || isCell(macro)) return { ...component, instance };
    if (!place?.isFixed && circuit.types.includes(macro))
      throw new InputError(
        `${file}: line ${line}: the macro ${quoted(name)} matches no instance of the Verilog's module ${quoted(circuit.top)}`,
      );
    unwired.push(name);
    return { ...component, instance };
  });
  const taken = new Set(partners);
  const added = instances.flatMap((instance, index): DefComponent[] => {
    if (taken.has(index) || isCell(macroOf(instance))) return [];
    if (names[index].length > LIMITS.nameLength)
      throw new InputError(
        `${circuit.instanceSource(instance)}: a macro's path is over the limit of ${LIMITS.nameLength} characters`,
      );
    return [{ instance, name: names[index], macro: macroOf(instance), line: 0, span: [0, 0], end: 0 }];
  });
  if (added.length > LIMITS.parts)
    throw new InputError(`the Verilog's macros are over the limit of ${LIMITS.parts} parts`);
  const seen = new Set<string>();
  const twin = added.find(({ name }) => seen.size === seen.add(name).size);
  if (twin)
    throw new InputError(
      `${circuit.instanceSource(twin.instance)}: a second instance is named ${quoted(twin.name)}`,
    );
  return {
    components: [...matched, ...added],
    notes: [
      ...noteOn(`Components ${LOOSE}`, loose),
      ...noteOn('Components that the Verilog lacks are on no net', unwired),
      ...noteOn(
        'Macros that only the Verilog has are added to the DEF',
        file ? added.map(({ name }) => name) : [],
      ),
    ],
  };
}

/** Finds the DEF's pin for each port that is on a net. */
export function matchPorts({ pins }: Def, circuit: Circuit): { ports: Bindings['ports']; notes: string[] } {
  const used = new Set<number>();
  circuit.pinOwners.forEach((owner, pin) => owner === PORT && used.add(circuit.pinIds[pin]));
  const [ids, offered] = [[...used], [...pins]];
  const names = ids.map((id) => circuit.pinNames[id]);
  const { partners, loose } = matchNames(names, [...pins.keys()]);
  const ports = new Map<number, string | null>();
  partners.forEach((partner, index) => {
    if (partner < 0) return;
    const [name, { isSupply, point }] = offered[partner];
    if (isSupply || point) ports.set(ids[index], isSupply ? null : name);
  });
  const unplaced = new Set([
    ...offered.flatMap(([name, { point, isSupply }]) => (point || isSupply ? [] : [name])),
    ...names.filter((_, index) => partners[index] < 0),
  ]);
  return {
    ports,
    notes: [
      ...noteOn(`I/O pins ${LOOSE}`, loose),
      ...noteOn('Pins without a position are left out of the nets', [...unplaced]),
    ],
  };
}

/** For the components that a DEF's nets name and its COMPONENTS lack. */
export function strayNotes(circuit: Circuit): string[] {
  const strays: number[] = [];
  circuit.instanceTypes.forEach((type, instance) => type < 0 && strays.push(instance));
  if (strays.length === 0) return [];
  const names = listOf(strays.map((instance) => circuit.instanceName(instance)));
  return [
    `${circuit.instanceSource(strays[0])}: nets name components that are not listed, which are left out: ${names}.`,
  ];
}
