import { InputError } from '../../model/input-error.ts';
import type { Pin } from '../../model/job.ts';
import { orientPoint } from '../../model/orientation.ts';
import type { Position } from '../../model/shape.ts';
import { EVERY_INSTANCE, PORT, type Circuit } from './circuit.ts';
import { pinPlace, roleOf, sizeOf } from './lef-parts.ts';
import { isBlackBox, type LefMacro, type Library } from './lef-reader.ts';
import type { FixedPoint, Instances, NetSink } from './logic-builder.ts';
import { unescaped } from './name-matcher.ts';
import { rounded } from './numbers.ts';
import { isSupplyName } from './physical-cells.ts';
import { quoted } from './wording.ts';

/** What an instance that is no movable cell became: a part, or with `at` something fixed that is no part. */
export interface Binding {
  readonly name: string;
  readonly macro: LefMacro;
  readonly at?: Position;
}

export interface Bindings {
  readonly instances: ReadonlyMap<number, Binding>;
  /** By the port's index in `pinNames`: its pad, or null for a supply. */
  readonly ports: ReadonlyMap<number, string | null>;
}

const [SIGNAL, SUPPLY] = [1, 2];

/** The LEF's spelling of a pin. */
function lefPinName({ pins }: LefMacro, name: string): string | undefined {
  if (pins.has(name)) return name;
  const plain = unescaped(name);
  return pins.has(plain) ? plain : [...pins.keys()].find((own) => unescaped(own) === plain);
}

function pinOf({ name: owner, macro, at }: Binding, name: string): Pin | FixedPoint {
  const pin = macro.pins.get(name);
  if (!at) return { part: owner, name, ...(pin && pinPlace(pin)) };
  const size = sizeOf(macro);
  const own = pin ? pinPlace(pin) : { x: size.width / 2, y: size.height / 2 };
  const [x, y] = orientPoint([own.x, own.y], size, at);
  return { name: `${owner}/${name}`, x: rounded(at.x + x), y: rounded(at.y + y), instance: owner };
}

/** The circuit's movable cells. */
export function cellsOf(circuit: Circuit, library: Library, bound: Iterable<number>): Instances {
  const sizes: { width: number; height: number }[] = [];
  const ofType = circuit.types.map((name) => {
    const macro = library.macros.get(name);
    return macro && roleOf(macro) === 'cell' ? sizes.push(sizeOf(macro)) - 1 : -1;
  });
  const masters = circuit.instanceTypes.map((type) => (type < 0 ? -1 : ofType[type]));
  for (const instance of bound) masters[instance] = -1;
  const { top, hierarchy, instanceScopes: scopes } = circuit;
  return { top, hierarchy, scopes, masters, sizes };
}

/** Hands the circuit's nets to the builder, but for those that reach a supply pin. */
export function linkNets(circuit: Circuit, library: Library, bindings: Bindings, builder: NetSink): void {
  const { netStarts, pinOwners, pinIds, pinNames, instanceTypes } = circuit;
  const macros = circuit.types.map((name) => library.macros.get(name));
  const pinKinds = macros.map(() => new Map<number, number>());
  const isSupply = (type: number, id: number): boolean => {
    let kind = pinKinds[type].get(id);
    if (!kind) pinKinds[type].set(id, (kind = macros[type]?.supplyPins.has(pinNames[id]) ? SUPPLY : SIGNAL));
    return kind === SUPPLY;
  };
  /** Each returns false at a supply. */
  const addPort = (id: number): boolean => {
    const pad = bindings.ports.get(id);
    if (pad) builder.addPin({ pad });
    return pad !== null;
  };
  const addToAll = (id: number): boolean => {
    if (macros.some((_, type) => isSupply(type, id))) return false;
    for (const binding of bindings.instances.values())
      if (binding.macro.pins.has(pinNames[id])) builder.addPin(pinOf(binding, pinNames[id]));
    return true;
  };
  const addPin = (net: number, instance: number, id: number): boolean => {
    const type = instanceTypes[instance];
    if (type >= 0 && isSupply(type, id)) return false;
    const binding = builder.addCell(instance) ? undefined : bindings.instances.get(instance);
    if (!binding) return true;
    const { macro } = binding;
    const name = lefPinName(macro, pinNames[id]);
    if (name === undefined && isSupplyName(pinNames[id])) return false;
    if (name === undefined && !isBlackBox(macro) && !binding.at)
      throw new InputError(
        `${circuit.netSource(net)}: the net ${quoted(circuit.netName(net))} joins the pin ${quoted(pinNames[id])}, which the macro ${quoted(macro.name)} lacks`,
      );
    builder.addPin(pinOf(binding, name ?? pinNames[id]));
    return true;
  };
  let net = 0;
  const describe = (): { name: string; weight?: number } => {
    const weight = circuit.netWeights.get(net);
    return { name: circuit.netName(net), ...(weight !== undefined && { weight }) };
  };
  for (; net < netStarts.length - 1; net++) {
    let isSignal = true;
    for (let pin = netStarts[net]; isSignal && pin < netStarts[net + 1]; pin++) {
      const owner = pinOwners[pin];
      if (owner === PORT) isSignal = addPort(pinIds[pin]);
      else isSignal = owner === EVERY_INSTANCE ? addToAll(pinIds[pin]) : addPin(net, owner, pinIds[pin]);
    }
    if (isSignal) builder.closeNet(describe);
    else builder.dropNet();
  }
}
