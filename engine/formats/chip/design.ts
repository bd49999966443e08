import type { Point } from '../../model/box.ts';
import { ioPads } from '../../model/constraints/pin-access.ts';
import type { Job, Pad, Part, Pin } from '../../model/job.ts';
import type { Layout, Sheet } from '../../model/layout.ts';
import { toTicks } from '../../model/length.ts';
import { pinOffset } from '../../model/pins.ts';
import { shapeAt, shapeOf, type Shape } from '../../model/shape.ts';
import { isSoft, softSize } from '../../model/soft-shape.ts';
import { instancesOf, isWrittenAsRegion, onlySheet, type Instance } from './instances.ts';
import { Names, safeName } from './names.ts';
import { Scale } from './scale.ts';
import { snapped, softStep } from './snapping.ts';
import { LARGEST_COORDINATE } from './tokens.ts';
import { quoted } from './wording.ts';

/** In order of preference: the usual values, then the coarse ones that reach farther. */
const DATABASE_UNITS = [1000, 2000, 4000, 8000, 10000, 20000, 800, 400, 200, 100];

export function layerOf({ layer }: { layer?: string }): string {
  return safeName(layer ?? 'metal1');
}

export interface MacroPin {
  readonly name: string;
  /** In ticks. */
  readonly offset: Point;
  readonly layer: string;
}

/** A LEF macro, shared by the parts that name it and have its shape. */
export class Macro {
  readonly name: string;
  readonly shape: Shape;
  readonly instances: Instance[] = [];
  readonly pins: MacroPin[] = [];
  readonly #names = new Names();
  readonly #twins = new Map<string, { names: string[]; used: Map<Part | undefined, number> }>();

  constructor(name: string, shape: Shape) {
    this.name = name;
    this.shape = shape;
  }

  /** A DEF pin belongs to one net, so each time that `user` asks for the same pin, it gets a twin of it. */
  pinName(pin: Pin, user?: Part): string {
    const offset = pinOffset(pin, this.shape);
    const key = JSON.stringify([pin.name, offset]);
    const twins = this.#twins.get(key) ?? { names: [], used: new Map<Part | undefined, number>() };
    this.#twins.set(key, twins);
    const index = (user && twins.used.get(user)) ?? 0;
    twins.used.set(user, index + 1);
    if (index === twins.names.length) {
      const name = pin.name ? this.#names.take(pin.name) : this.#names.numbered('P');
      twins.names.push(name);
      this.pins.push({ name, offset, layer: layerOf(pin) });
    }
    return twins.names[index];
  }
}

export interface DesignPin {
  readonly name: string;
  readonly net: string;
  readonly pad: Pad;
}

export interface DesignNet {
  readonly name: string;
  readonly weight?: number;
  readonly connections: readonly string[];
}

/** A layout in LEF's and DEF's terms. Both writers start from it, so that their files agree. */
export interface Design {
  readonly name: string;
  readonly sheet: Sheet;
  readonly scale: Scale;
  readonly macros: readonly Macro[];
  readonly components: readonly { instance: Instance; macro: Macro }[];
  /** The soft blocks that are written as regions, and so are no components. */
  readonly softRegions: readonly Instance[];
  readonly pins: readonly DesignPin[];
  readonly nets: readonly DesignNet[];
}

/** The design's own units, or else the first that hold every size and position exactly. */
function scaleFor(job: Job, sheet: Sheet, macros: readonly Macro[]): Scale {
  const lengths = new Map<number, string>();
  for (const { shape, instances } of macros) {
    const what = `a size of ${quoted(instances[0].part.name)}`;
    for (const box of shape.boxes) for (const edge of Object.values(box)) lengths.set(edge, what);
    for (const { part } of instances) {
      for (const side of part.halo ?? []) lengths.set(toTicks(side), `the halo of ${quoted(part.name)}`);
    }
  }
  for (const { part, x, y } of sheet.placements) {
    for (const value of [x, y])
      if (!lengths.has(toTicks(value))) lengths.set(toTicks(value), `the position of ${quoted(part)}`);
  }
  const ticks = [...lengths.keys()];
  const reach = ticks.reduce(
    (most, length) => Math.max(most, Math.abs(length)),
    toTicks(Math.max(sheet.width, sheet.height)),
  );
  const own = job.chip?.databaseUnits;
  const scales = (own ? [own] : DATABASE_UNITS).map((units) => new Scale(job, units));
  const inRange = scales.filter((scale) => scale.nearest(reach) <= LARGEST_COORDINATE);
  const scale =
    inRange.find((candidate) => ticks.every((length) => candidate.isExact(length))) ??
    inRange.toSorted((a, b) => b.databaseUnits - a.databaseUnits)[0] ??
    scales[scales.length - 1];
  for (const [length, what] of lengths) scale.exact(length, what);
  return scale;
}

function wiringOf(job: Job, components: Design['components']): Pick<Design, 'pins' | 'nets'> {
  const owners = new Map(components.map((component) => [component.instance.part.name, component]));
  const pads = new Map(ioPads(job).map((pad) => [pad.name, pad]));
  const padNames = new Names([...pads.keys()]);
  const netNames = new Names(job.nets?.map(({ name = '' }) => name));
  const pins: DesignPin[] = [];
  const addPin = (pad: Pad, net: string): string => {
    const name = padNames.take(pad.name);
    pins.push({ name, net, pad });
    return `( PIN ${name} )`;
  };
  const nets = (job.nets ?? []).map((net): DesignNet => {
    const name = net.name ? netNames.take(net.name) : netNames.numbered('net');
    const connections = net.pins.flatMap((pin) => {
      const [pad, owner] = [pads.get(pin.pad ?? ''), owners.get(pin.part ?? '')];
      if (pad) return [addPin(pad, name)];
      return owner ? [`( ${owner.instance.name} ${owner.macro.pinName(pin, owner.instance.part)} )`] : [];
    });
    return { name, weight: net.weight, connections };
  });
  const joined = new Set(pins.map(({ pad }) => pad));
  for (const pad of [...pads.values()].filter((candidate) => !joined.has(candidate))) {
    const name = netNames.take(pad.name);
    nets.push({ name, connections: [addPin(pad, name)] });
  }
  return { pins, nets };
}

/** `scale` is that of a DEF which is to be written back. */
export function designOf(job: Job, exact: Layout, scale?: Scale): Design {
  const step = softStep(job);
  const layout = job.parts.some(isSoft) && !job.grid ? snapped(exact, step) : exact;
  const sheet = onlySheet(layout);
  const macroNames = new Names(job.parts.map((part) => part.macro ?? part.name));
  const macros = new Map<string, Macro>();
  const macroOfPart = new Map<Part, Macro>();
  const macroFor = ({ part, placement }: Instance): Macro => {
    const shape = isSoft(part)
      ? shapeAt(shapeOf(part), placement ?? softSize(part, {}, job.grid || step))
      : shapeOf(part);
    const key = JSON.stringify([part.macro ?? part.name, shape.boxes]);
    const macro = macros.get(key) ?? new Macro(macroNames.take(part.macro ?? part.name), shape);
    for (const pin of part.pins ?? []) macro.pinName(pin);
    macros.set(key, macro);
    // Each copy of a soft block may have a size of its own.
    if (!isSoft(part)) macroOfPart.set(part, macro);
    return macro;
  };
  const instances = instancesOf(job, layout);
  const components = instances
    .filter(({ part }) => !isWrittenAsRegion(job, part))
    .map((instance) => {
      const macro = macroOfPart.get(instance.part) ?? macroFor(instance);
      macro.instances.push(instance);
      return { instance, macro };
    });
  return {
    // Designs and macros are both cells, which share one set of names.
    name: macroNames.take(job.chip?.design ?? (job.name || 'top')),
    sheet,
    scale: scale ?? scaleFor(job, sheet, [...macros.values()]),
    macros: [...macros.values()],
    components,
    softRegions: instances.filter(({ part }) => isWrittenAsRegion(job, part)),
    ...wiringOf(job, components),
  };
}
