import type { Net, Part } from '../../model/job.ts';
import type { Instances, NetSink } from './logic-builder.ts';
import { unescaped } from './name-matcher.ts';

const DEFAULT_UTILIZATION = 0.7;

/** A netlist's modules as soft blocks. The cells of a module above the chosen depth make a block of their own. */
export class SoftModules {
  readonly parts: Part[];
  readonly notes: string[];
  readonly #cells: Instances;
  /** By scope: the scope whose block holds it. */
  readonly #owners: Int32Array;
  readonly #names = new Map<number, string>();

  constructor(cells: Instances, depth: number, utilization: number = DEFAULT_UTILIZATION) {
    const { hierarchy, scopes, masters, sizes, top } = cells;
    const { parents, paths } = hierarchy;
    const [depths, owners] = [new Int32Array(paths.length), new Int32Array(paths.length)];
    for (let scope = 1; scope < paths.length; scope++) {
      depths[scope] = depths[parents[scope]] + 1;
      owners[scope] = depths[scope] > depth ? owners[parents[scope]] : scope;
    }
    const areas = new Float64Array(paths.length);
    masters.forEach((master, instance) => {
      if (master >= 0) areas[owners[scopes[instance]]] += sizes[master].width * sizes[master].height;
    });
    const totals = hierarchy.totals(areas);
    this.parts = [...areas].flatMap((area, scope): Part[] => {
      if (area === 0) return [];
      const path = unescaped(paths[scope]);
      const isWhole = scope > 0 && totals[scope] === area;
      const name = isWhole ? path : `${path || top}/(cells)`;
      this.#names.set(scope, name);
      return [
        {
          name,
          area: Number((area / utilization).toPrecision(6)),
          rotations: [0],
          ...(isWhole && { module: path }),
        },
      ];
    });
    this.#cells = cells;
    this.#owners = owners;
    this.notes = [
      `The cells are ${this.parts.length} soft blocks, by module to depth ${depth}, at a utilization of ${utilization}.`,
    ];
  }

  /** Passes nets on with each cell replaced by its block. */
  feeding(sink: NetSink): NetSink {
    const { scopes, masters } = this.#cells;
    const onNet = new Set<number>();
    return {
      addCell: (instance) => {
        if (masters[instance] < 0) return false;
        const owner = this.#owners[scopes[instance]];
        if (!onNet.has(owner)) sink.addPin({ part: this.#names.get(owner) });
        onNet.add(owner);
        return true;
      },
      addPin: (pin) => sink.addPin(pin),
      closeNet: (describe) => {
        onNet.clear();
        sink.closeNet(describe);
      },
      dropNet: () => {
        onNet.clear();
        sink.dropNet();
      },
    };
  }
}

/** Nets that join the same pins become one bus, under the name of the first. */
export function bundled(nets: readonly Net[]): Net[] {
  const buses = new Map<string, Net>();
  for (const net of nets) {
    const key = net.pins
      .map((pin) => JSON.stringify(pin))
      .sort()
      .join();
    const bus = buses.get(key);
    buses.set(
      key,
      bus ? { ...bus, weight: (bus.weight ?? 1) + (net.weight ?? 1), bits: (bus.bits ?? 1) + 1 } : net,
    );
  }
  return [...buses.values()];
}
