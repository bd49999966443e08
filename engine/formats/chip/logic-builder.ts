import { encodeNetlist } from '../../model/chip/netlist.ts';
import type { Job, Net, Pad, Pin } from '../../model/job.ts';
import type { Size } from '../../model/orientation.ts';
import type { Hierarchy } from './hierarchy.ts';
import { IntList } from './int-list.ts';
import { rounded } from './numbers.ts';

export interface Instances {
  readonly top: string;
  readonly hierarchy: Hierarchy;
  readonly scopes: Int32Array;
  /** By instance: an index of `sizes` for a movable cell, and −1 for anything else. */
  readonly masters: Int32Array;
  readonly sizes: readonly Size[];
}

/** A pin of a fixed cell, a bump or a pad frame. */
export interface FixedPoint extends Pad {
  readonly instance: string;
}

export type NetSink = Pick<LogicBuilder, 'addCell' | 'addPin' | 'closeNet' | 'dropNet'>;

/** Sorts a design's nets into those with movable cells, for the job's `logic`, and the rest, for its `nets`. */
export class LogicBuilder {
  readonly nets: Net[] = [];
  /** The fixed points that `nets` name. */
  readonly pads: Pad[] = [];
  readonly cellCount: number;
  readonly cellArea: number;
  readonly #instances: Instances;
  readonly #modules: ReturnType<Hierarchy['mainModules']>;
  readonly #cellOf: Int32Array;
  /** By cell: the last net that it was put on. */
  readonly #lastNet: Int32Array;
  readonly #terminals: Pin[] = [];
  readonly #netStarts = new IntList();
  readonly #nodes = new IntList();
  #netNumber = 1;
  #pins: (Pin | FixedPoint)[] = [];

  constructor(instances: Instances) {
    const { hierarchy, scopes, masters, sizes, top } = instances;
    const counts = new Int32Array(hierarchy.paths.length);
    let [count, area] = [0, 0];
    for (let instance = 0; instance < masters.length; instance++) {
      if (masters[instance] < 0) continue;
      counts[scopes[instance]]++;
      count++;
      area += sizes[masters[instance]].width * sizes[masters[instance]].height;
    }
    const next = hierarchy.depthFirstStarts(counts);
    this.#cellOf = masters.map((master, instance) => (master < 0 ? -1 : next[scopes[instance]]++));
    this.#instances = instances;
    this.#modules = hierarchy.mainModules(counts, top);
    this.#lastNet = new Int32Array(count);
    this.#netStarts.push(0);
    [this.cellCount, this.cellArea] = [count, rounded(area)];
  }

  moduleOf(instance: number): string {
    return this.#modules.names[this.#modules.ofScope[this.#instances.scopes[instance]]];
  }

  /** Puts a movable cell on the open net. Returns false for any other instance. */
  addCell(instance: number): boolean {
    const cell = this.#cellOf[instance];
    if (cell < 0) return false;
    if (this.#lastNet[cell] !== this.#netNumber) this.#nodes.push(cell);
    this.#lastNet[cell] = this.#netNumber;
    return true;
  }

  addPin(pin: Pin | FixedPoint): void {
    this.#pins.push(pin);
  }

  /** Keeps the open net if it joins two things of which one is a cell or a part. */
  closeNet(describe: () => Omit<Net, 'pins'>): void {
    const pins = this.#pins;
    const cells = this.#nodes.length - this.#netStarts.values[this.#netStarts.length - 1];
    if (cells > 0 && cells + pins.length > 1) {
      for (const pin of pins) {
        const terminal = 'instance' in pin ? { x: pin.x, y: pin.y } : pin;
        this.#nodes.push(this.cellCount + this.#terminals.push(terminal) - 1);
      }
      this.#netStarts.push(this.#nodes.length);
    } else if (pins.length > 1 && pins.some((pin) => 'part' in pin)) {
      const named = pins.map((pin): Pin => {
        if (!('instance' in pin)) return pin;
        this.pads.push(pin);
        return { pad: pin.name };
      });
      this.nets.push({ ...describe(), pins: named });
    }
    this.dropNet();
  }

  dropNet(): void {
    this.#nodes.length = this.#netStarts.values[this.#netStarts.length - 1];
    if (this.#pins.length > 0) this.#pins = [];
    this.#netNumber++;
  }

  /** Nothing without movable cells. */
  logic(): Job['logic'] {
    if (this.cellCount === 0) return undefined;
    const { masters: ofInstance, sizes, scopes } = this.#instances;
    const [masters, modules] = [new Int32Array(this.cellCount), new Int32Array(this.cellCount)];
    this.#cellOf.forEach((cell, instance) => {
      if (cell < 0) return;
      masters[cell] = ofInstance[instance];
      modules[cell] = this.#modules.ofScope[scopes[instance]];
    });
    return {
      cells: this.cellCount,
      area: this.cellArea,
      masters: [...sizes],
      modules: this.#modules.names,
      terminals: this.#terminals,
      netlist: encodeNetlist({
        masters,
        modules,
        netStarts: this.#netStarts.view(),
        netNodes: this.#nodes.view(),
      }),
    };
  }
}
