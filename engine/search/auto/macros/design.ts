import { boundsOf, type Box } from '../../../model/box.ts';
import { groupBy } from '../../../model/group-by.ts';
import type { Size } from '../../../model/orientation.ts';
import { complementOf } from '../../../model/region.ts';
import type { Item, PlacedItem, Pose, Problem } from '../../../problem/problem.ts';
import { limitsOf } from '../../../problem/zones.ts';

export interface Macro {
  readonly item: number;
  readonly poses: readonly Pose[];
  readonly area: number;
  /** What it may not cover, apart from other macros. */
  readonly barriers: readonly Box[];
  /** The box around its fence or guide, or else the die. */
  readonly home: Box;
  /** Indexes the design's `families`. */
  readonly family: number;
}

/** The macros of a problem, one for each copy. Placements of a design go by macro. */
export interface Design {
  readonly problem: Problem;
  readonly die: Size;
  readonly macros: readonly Macro[];
  /** Macros that can take each other's places, the largest first. */
  readonly families: readonly (readonly number[])[];
}

export type Slots = readonly PlacedItem[];

export function shapeKey({ boxes }: Pose): string {
  return boxes.map(({ left, bottom, right, top }) => `${left} ${bottom} ${right} ${top}`).join();
}

function zoneOf({ obstacles }: Problem, item: Item, die: Size): Pick<Macro, 'barriers' | 'home'> {
  const { region, keepOuts = [] } = item;
  const limits = limitsOf(item, die);
  const outside = region?.kind === 'fence' ? complementOf([limits], limitsOf({}, die)) : [];
  return {
    barriers: [...obstacles, ...keepOuts, ...outside],
    home: region?.kind === 'guide' ? boundsOf(region.boxes) : limits,
  };
}

export function designOf(problem: Problem, die: Size): Design {
  const copies = problem.items.flatMap(({ count, poses, footprint }, item) => {
    const macro = { item, poses, area: footprint, ...zoneOf(problem, problem.items[item], die) };
    return Array.from({ length: count }, () => macro);
  });
  const keyOf = (macro: number): string => {
    const { poses, home, barriers } = copies[macro];
    return `${[...new Set(poses.map(shapeKey))].sort().join('/')} ${Object.values(home).join()} ${barriers.length}`;
  };
  const families = [...groupBy([...copies.keys()], keyOf).values()].sort(
    (a, b) => copies[b[0]].area - copies[a[0]].area,
  );
  const familyOf = new Map(families.flatMap((members, family) => members.map((macro) => [macro, family])));
  return {
    problem,
    die,
    families,
    macros: copies.map((macro, index) => ({ ...macro, family: familyOf.get(index) ?? 0 })),
  };
}

/** The poses of `macro` that take exactly the room of `pose`. */
export function posesShaped({ poses }: Macro, pose: Pose): number[] {
  const isAlike = (other: Pose): boolean =>
    other.width === pose.width &&
    other.height === pose.height &&
    ((other.boxes.length === 1 && pose.boxes.length === 1) || shapeKey(other) === shapeKey(pose));
  return [...poses.keys()].filter((index) => isAlike(poses[index]));
}

/** A packing's placements by macro, if it has them all. */
export function slotsOf({ macros }: Design, placed: readonly PlacedItem[]): Slots | undefined {
  return placed.length === macros.length ? placed.toSorted((a, b) => a.item - b.item) : undefined;
}
