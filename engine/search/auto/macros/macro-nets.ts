import { cheapestAssignment } from '../../toolkit/assignment.ts';
import type { PlacedItem, Pose } from '../../../problem/problem.ts';
import { posesShaped, type Design, type Slots } from './design.ts';
import { incidenceOf, type Level } from './level.ts';
import { MAX_FAMILY_FOR_ASSIGNMENT, REASSIGNMENT } from './parameters.ts';

interface Wiring {
  readonly terminals: readonly number[];
  readonly nets: Int32Array;
  /** By pose and then by net: left, bottom, right and top of the macro's own pins on it. */
  readonly ownBoxes: readonly Float64Array[];
}

/** What the wires of a macro would cost in another place or pose, while everything else stays. */
export class MacroNets {
  readonly #design: Design;
  readonly #level: Level;
  readonly #wirings: Wiring[];
  /** For the macro in focus, by net: the box around the other pins. */
  readonly #otherBoxes: Float64Array;

  constructor(design: Design, level: Level) {
    this.#design = design;
    this.#level = level;
    const incidence = incidenceOf(level);
    const terminalsOf = design.macros.map((): number[] => []);
    level.terminals.forEach(({ macro }, terminal) => terminalsOf[macro]?.push(terminal));
    this.#wirings = terminalsOf.map((terminals, macro) => {
      const netsAt = (terminal: number): number[] => [
        ...incidence.nets.subarray(incidence.starts[terminal], incidence.starts[terminal + 1]),
      ];
      const nets = Int32Array.from(new Set(terminals.flatMap(netsAt)));
      const indexOf = new Map([...nets].map((net, index) => [net, 4 * index]));
      const ownBoxes = design.macros[macro].poses.map((_, pose) => {
        const boxes = new Float64Array(4 * nets.length).map((_, at) => (at % 4 < 2 ? Infinity : -Infinity));
        for (const terminal of terminals) {
          const point = level.terminals[terminal].points[pose];
          for (const net of netsAt(terminal)) {
            const at = indexOf.get(net) ?? 0;
            for (const axis of [0, 1]) {
              boxes[at + axis] = Math.min(boxes[at + axis], point[axis]);
              boxes[at + 2 + axis] = Math.max(boxes[at + 2 + axis], point[axis]);
            }
          }
        }
        return boxes;
      });
      return { terminals, nets, ownBoxes };
    });
    this.#otherBoxes = new Float64Array(
      4 * this.#wirings.reduce((most, { nets }) => Math.max(most, nets.length), 0),
    );
  }

  netsOf(macro: number): Int32Array {
    return this.#wirings[macro].nets;
  }

  /** Writes where the macro's terminals lie into `points`, which has x and y of each node. */
  movePins(points: Float32Array, macro: number, { x, y, pose }: PlacedItem): void {
    for (const terminal of this.#wirings[macro].terminals) {
      const offset = this.#level.terminals[terminal].points[pose];
      points[2 * terminal] = x + offset[0];
      points[2 * terminal + 1] = y + offset[1];
    }
  }

  /** Flips each macro in its place to the pose with the shortest wires. */
  flip(points: Float32Array, slots: Slots): PlacedItem[] {
    return slots.map((slot, macro) => {
      this.#focus(points, macro);
      const flipped = { ...slot, pose: this.#bestPoseIn(macro, slot)[0] };
      this.movePins(points, macro, flipped);
      return flipped;
    });
  }

  /** Deals the slots of each family out anew, for the shortest wires to the logic as it lies. */
  reassign(points: Float32Array, slots: Slots): PlacedItem[] {
    const result = [...slots];
    for (const family of this.#design.families) {
      const byHeight = family.toSorted((a, b) => slots[a].y - slots[b].y);
      for (let from = 0; from + 1 < family.length; from += MAX_FAMILY_FOR_ASSIGNMENT)
        this.#reassignAmong(points, result, byHeight.slice(from, from + MAX_FAMILY_FOR_ASSIGNMENT));
    }
    return this.flip(points, result);
  }

  #reassignAmong(points: Float32Array, slots: PlacedItem[], members: readonly number[]): void {
    const places = members.map((macro) => slots[macro]);
    const { columns, dealt } = this.#deal(points, members, places);
    const isSeen = new Uint8Array(members.length);
    // Each cost took the other macros to stay, though many share a bus. So each ring of moves is checked by itself.
    for (let first = 0; first < members.length; first++) {
      const rows: number[] = [];
      for (let row = first; !isSeen[row]; row = columns[row]) isSeen[row] = Number(rows.push(row) > 0);
      if (rows.length < 2) continue;
      const ring = rows.map((row) => members[row]);
      const [before, after] = [places, dealt].map((all) => rows.map((row) => all[row]));
      const better =
        this.#totalCost(points, ring, after) < this.#totalCost(points, ring, before) ? after : before;
      ring.forEach((macro, index) => this.movePins(points, macro, (slots[macro] = better[index])));
    }
  }

  #totalCost(points: Float32Array, members: readonly number[], places: readonly PlacedItem[]): number {
    members.forEach((macro, row) => this.movePins(points, macro, places[row]));
    return members.reduce((sum, macro, row) => {
      this.#focus(points, macro);
      return sum + this.#cost(macro, places[row].pose, places[row]);
    }, 0);
  }

  /** The cheapest place for each member, among the places that they have now. `penalty` outweighs all wires. */
  #deal(
    points: Float32Array,
    members: readonly number[],
    places: readonly PlacedItem[],
  ): { columns: Int32Array; dealt: PlacedItem[] } {
    const count = places.length;
    const [costs, poses] = [new Float64Array(members.length * count), new Int32Array(members.length * count)];
    let penalty = 1;
    for (const [row, macro] of members.entries()) {
      this.#focus(points, macro);
      const distances = places.map(({ x, y }) => Math.abs(x - places[row].x) + Math.abs(y - places[row].y));
      const reach = Float64Array.from(distances).sort()[Math.min(REASSIGNMENT.nearSlots, count - 1)];
      for (let column = 0, at = row * count; column < count; column++, at++) {
        if (distances[column] > reach) costs[at] = -1;
        else [poses[at], costs[at]] = this.#bestPoseIn(macro, places[column]);
      }
      penalty += 16 * costs[row * count + row];
      costs[row * count + row] *= 1 - REASSIGNMENT.minGain;
    }
    const isFar = costs.map((cost) => Number(cost < 0));
    const columns = cheapestAssignment(
      costs.map((cost, at) => (isFar[at] ? penalty : cost)),
      members.length,
      count,
    );
    const dealt = members.map((macro, row) => {
      const [at, place] = [row * count + columns[row], places[columns[row]]];
      const own = this.#design.macros[macro];
      return {
        ...place,
        item: own.item,
        pose: isFar[at] ? posesShaped(own, this.#shapeOf(place))[0] : poses[at],
      };
    });
    return { columns, dealt };
  }

  #shapeOf({ item, pose }: PlacedItem): Pose {
    return this.#design.problem.items[item].poses[pose];
  }

  /** For the macro in focus, in a place that is given with the pose of any macro of its family. */
  #bestPoseIn(macro: number, place: PlacedItem): [pose: number, cost: number] {
    const poses = posesShaped(this.#design.macros[macro], this.#shapeOf(place));
    let [best, least] = [poses[0], Infinity];
    for (const pose of poses) {
      const cost = this.#cost(macro, pose, place);
      if (cost < least) [best, least] = [pose, cost];
    }
    return [best, least];
  }

  #focus(points: Float32Array, macro: number): void {
    const {
      terminals,
      nets: { starts, nodes },
    } = this.#level;
    const { nets } = this.#wirings[macro];
    const boxes = this.#otherBoxes;
    for (let index = 0; index < nets.length; index++) {
      let left = Infinity,
        bottom = Infinity,
        right = -Infinity,
        top = -Infinity;
      for (let pin = starts[nets[index]]; pin < starts[nets[index] + 1]; pin++) {
        const node = nodes[pin];
        if (node < terminals.length && terminals[node].macro === macro) continue;
        const x = points[2 * node],
          y = points[2 * node + 1];
        if (x < left) left = x;
        if (x > right) right = x;
        if (y < bottom) bottom = y;
        if (y > top) top = y;
      }
      boxes[4 * index] = left;
      boxes[4 * index + 1] = bottom;
      boxes[4 * index + 2] = right;
      boxes[4 * index + 3] = top;
    }
  }

  #cost(macro: number, pose: number, { x, y }: PlacedItem): number {
    const { nets, ownBoxes } = this.#wirings[macro];
    const own = ownBoxes[pose],
      other = this.#otherBoxes,
      { weights } = this.#level.nets;
    let cost = 0;
    for (let index = 0, at = 0; index < nets.length; index++, at += 4) {
      const width = Math.max(x + own[at + 2], other[at + 2]) - Math.min(x + own[at], other[at]);
      const height = Math.max(y + own[at + 3], other[at + 3]) - Math.min(y + own[at + 1], other[at + 1]);
      cost += weights[nets[index]] * (width + height);
    }
    return cost;
  }
}
