import { boundsOf, growBox, type Box } from '../model/box.ts';
import type { Job } from '../model/job.ts';
import { toTicks } from '../model/length.ts';
import { orientBox, type Size } from '../model/orientation.ts';
import { complementOf } from '../model/region.ts';
import { rectangleInTicks } from '../model/shape.ts';
import type { Lattice } from './lattice.ts';
import type { Member } from './members.ts';
import type { Item, Target } from './problem.ts';

export type Zone = Pick<Item, 'region' | 'keepOuts'>;

const NO_ZONE: Zone = {};

/** Regions bind a part, not its halo. This is the least that its claims reach beyond it: left, bottom, right, top. */
function leastReach(job: Job, { part, shape, claims, group }: Member): number[] {
  const spacing = toTicks(job.spacing);
  const isOneBox = !group && shape.boxes.length === 1;
  const least = [Infinity, Infinity, Infinity, Infinity];
  for (const { orientation, rounding } of claims) {
    for (const one of group ?? [{ part, placement: orientation }]) {
      const [left, bottom, right, top] = (one.part.halo ?? [0, 0, 0, 0]).map((side) => toTicks(side));
      const halo = orientBox(
        { left: -left, bottom: -bottom, right, top },
        { width: 0, height: 0 },
        one.placement,
      );
      [-halo.left, -halo.bottom, halo.right + spacing, halo.top + spacing].forEach((reach, side) => {
        least[side] = Math.min(least[side], reach + (isOneBox ? rounding[side] : 0));
      });
    }
  }
  return least;
}

function zoneFor({ regions = [] }: Job, name: string | undefined, reach: number[], lattice: Lattice): Zone {
  const own = regions.find((region) => region.name === name);
  const ownBoxes = own?.boxes.map(rectangleInTicks) ?? [];
  const closed = regions
    .filter((region) => region.kind === 'fence' && region !== own)
    .flatMap(({ boxes }) => boxes.map(rectangleInTicks))
    .concat(own?.kind === 'fence' ? complementOf(ownBoxes) : []);
  // A closed box gives back what claims reach beyond their parts, keeping at least a tick.
  const keepOuts = closed.map((box) => {
    const [right, top] = [box.right - reach[0], box.top - reach[1]];
    const [left, bottom] = [
      Math.min(box.left + reach[2], right - 1),
      Math.min(box.bottom + reach[3], top - 1),
    ];
    return lattice.cover({ left, bottom, right, top });
  });
  const boxes = ownBoxes.map((box): Box => {
    const grown = growBox(box, reach);
    const [left, bottom] = lattice.point([grown.left, grown.bottom]).map((at) => Math.ceil(at) + 0);
    const [right, top] = lattice.point([grown.right, grown.top]).map(Math.floor);
    return { left, bottom, right, top };
  });
  return { ...(own && { region: { kind: own.kind, boxes } }), ...(keepOuts.length > 0 && { keepOuts }) };
}

/** Returns what the regions ask of a member. Members of which they ask the same get the same object. */
export function zoner(job: Job, lattice: Lattice): (member: Member) => Zone {
  if (!job.regions?.length) return () => NO_ZONE;
  const zones = new Map<string, Zone>();
  return (member) => {
    const reach = leastReach(job, member);
    const key = JSON.stringify([member.part.region, reach]);
    const zone = zones.get(key) ?? zoneFor(job, member.part.region, reach, lattice);
    zones.set(key, zone);
    return zone;
  };
}

/** The box that an item's poses must stay inside: the container, less what lies beyond the item's fence. */
export function limitsOf({ region }: Zone, room: Target | Size): Box {
  const [right, top] = ['width' in room ? room.width : Infinity, 'height' in room ? room.height : Infinity];
  if (region?.kind !== 'fence') return { left: 0, bottom: 0, right, top };
  const fence = boundsOf(region.boxes);
  return {
    left: Math.max(0, fence.left),
    bottom: Math.max(0, fence.bottom),
    right: Math.min(right, fence.right),
    top: Math.min(top, fence.top),
  };
}
