import { boundsOfPoints, type Point } from '../model/box.ts';
import type { Job, Pin } from '../model/job.ts';
import { toTicks } from '../model/length.ts';
import { pinOffset, pinPosition } from '../model/pins.ts';
import { isSoft } from '../model/soft-shape.ts';
import type { ShapedPart } from '../model/shape.ts';
import type { Lattice } from './lattice.ts';
import type { Wire } from './problem.ts';

/** The job's nets, with the distinct pins of each part numbered. A group's first part carries the pins of all. */
export class Netlist {
  readonly #job: Job;
  readonly #parts: ReadonlyMap<string, ShapedPart>;
  readonly #pads: ReadonlyMap<string, Point>;
  readonly #pinsByCarrier = new Map<string, Map<string, { index: number; pin: Pin }>>();
  readonly #ends = new Map<Pin, { carrier: string; index: number }>();

  /** `morePins` are numbered too, though they are on none of the nets. */
  constructor(job: Job, parts: ReadonlyMap<string, ShapedPart>, morePins: readonly Pin[] = []) {
    this.#job = job;
    this.#parts = parts;
    this.#pads = new Map(
      job.pads?.map(({ name, x, y }): [string, Point] => [name, [toTicks(x), toTicks(y)]]),
    );
    const carriers = new Map(
      job.groups?.flatMap(({ members }) => members.map(({ part }) => [part, members[0].part])),
    );
    for (const pin of (job.nets?.flatMap((net) => net.pins) ?? []).concat(morePins)) {
      const known = parts.get(pin.part ?? '');
      if (!known) continue;
      const { part, shape } = known;
      const carrier = carriers.get(part.name) ?? part.name;
      const pins = this.#pinsByCarrier.get(carrier) ?? new Map<string, { index: number; pin: Pin }>();
      const key = `${isSoft(part) && pin.x === undefined ? 'centre' : pinOffset(pin, shape)} ${part.name}`;
      const entry = pins.get(key) ?? { index: pins.size, pin };
      this.#pinsByCarrier.set(carrier, pins.set(key, entry));
      this.#ends.set(pin, { carrier, index: entry.index });
    }
  }

  pinsOf(carrier: string): Pin[] {
    const pins = this.#pinsByCarrier.get(carrier);
    return pins ? [...pins.values()].map(({ pin }) => pin) : [];
  }

  /** The item that moves a pin, if any does, and the pin's index in its poses. */
  endOf(pin: Pin, itemOfPart: ReadonlyMap<string, number>): Wire['pins'][number] | undefined {
    const end = this.#ends.get(pin);
    const item = end && itemOfPart.get(end.carrier);
    return end && item !== undefined ? { item, pin: end.index } : undefined;
  }

  /** Where a pad, or a pin of a fixed part, lies, in ticks. */
  anchorOf(pin: Pin): Point | undefined {
    const known = this.#parts.get(pin.part ?? '');
    return known
      ? known.part.fixed && pinPosition(pin, known.shape, known.part.fixed)
      : this.#pads.get(pin.pad ?? '');
  }

  /** Nets that no movable part can change are left out. */
  wires(itemOfPart: ReadonlyMap<string, number>, lattice: Lattice): Wire[] {
    return (this.#job.nets ?? []).flatMap((net): Wire[] => {
      const pins = net.pins.flatMap((pin) => this.endOf(pin, itemOfPart) ?? []);
      const anchors = net.pins.map((pin) => this.anchorOf(pin)).filter((point) => point !== undefined);
      if (pins.length === 0 || pins.length + anchors.length < 2) return [];
      const anchor =
        anchors.length > 0 ? boundsOfPoints(anchors.map((point) => lattice.point(point))) : undefined;
      return [{ weight: net.weight ?? 1, pins, anchor }];
    });
  }
}
