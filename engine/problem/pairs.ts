import type { Symmetry } from '../model/constraints/symmetry.ts';
import { toTicks } from '../model/length.ts';
import { orientSize } from '../model/orientation.ts';
import { shapeAt } from '../model/shape.ts';
import type { Lattice } from './lattice.ts';
import type { Member } from './members.ts';
import type { MirrorPair } from './problem.ts';

type Link = MirrorPair['links'][number];

function linkOf({ axis, at }: Symmetry, [first, second]: Member[], pose: number, lattice: Lattice): Link {
  const [own, other] = [first.claims[pose], second.claims[pose]];
  const [along, side] = axis === 'x' ? ([0, 'width'] as const) : ([1, 'height'] as const);
  const shift = (own.offset[1 - along] - other.offset[1 - along]) / lattice.step;
  if (at === undefined) return { shift };
  const padding = own[side] - orientSize(shapeAt(first.shape, own.size ?? {}), own.orientation)[side];
  const corners = 2 * lattice.origin[along] + own.offset[along] + other.offset[along];
  return { shift, span: (2 * toTicks(at) - corners + padding) / lattice.step };
}

function pairsAmong(members: readonly Member[]): { symmetry: Symmetry; indexes: [number, number] }[] {
  const paired = new Map<string, number>();
  members.forEach(({ part, symmetry }, index) => symmetry && paired.set(part.name, index));
  return [...paired].flatMap(([name, index]) => {
    const { symmetry } = members[index];
    return symmetry?.parts[0] === name
      ? [{ symmetry, indexes: [index, paired.get(symmetry.parts[1]) ?? index] }]
      : [];
  });
}

/** Keeps the claims that `fit`. A pair keeps only those that fit for both, and whose mirror image is on the lattice. */
export function keepFitting(
  members: readonly Member[],
  fits: (member: Member, pose: number) => boolean,
  lattice: Lattice,
): Member[] {
  const keep = (member: Member, holds: (pose: number) => boolean): Member =>
    member.claims.every((_, pose) => holds(pose))
      ? member
      : { ...member, claims: member.claims.filter((_, pose) => holds(pose)) };
  const fitted = members.map((member) => keep(member, (pose) => fits(member, pose)));
  for (const { symmetry, indexes } of pairsAmong(members)) {
    const pair = indexes.map((index) => members[index]);
    const holds = (pose: number): boolean =>
      pair.every((member) => fits(member, pose)) &&
      Number.isInteger(linkOf(symmetry, pair, pose, lattice).span ?? 0);
    for (const index of indexes) fitted[index] = keep(members[index], holds);
  }
  return fitted;
}

/** `members` has one member of each item. */
export function mirrorPairs(members: readonly Member[], lattice: Lattice): MirrorPair[] {
  return pairsAmong(members).map(({ symmetry, indexes }) => {
    const pair = indexes.map((index) => members[index]);
    return {
      items: indexes,
      axis: symmetry.axis,
      links: pair[0].claims.map((_, pose) => linkOf(symmetry, pair, pose, lattice)),
    };
  });
}
