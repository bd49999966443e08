import { faultAt, type Issues, type Path } from './constraints/constraint.ts';
import type { Group } from './constraints/groups.ts';
import type { Symmetry } from './constraints/symmetry.ts';
import { orientationsOf, partsByName, type Job, type Part } from './job.ts';
import { toTicks } from './length.ts';
import { mirrorOrientations, mirrorPlacement } from './mirror.ts';
import { neighbourFinder } from './neighbours.ts';
import { orientSize, sameOrientation } from './orientation.ts';
import { placeShape, shapeOf, type Position } from './shape.ts';
import { DEFAULT_ASPECT, isSoft } from './soft-shape.ts';

type PartNamed = (name: string) => Part;

function regionWords({ region }: Part): string {
  return region === undefined ? 'no region' : `the region "${region}"`;
}

function* groupContradictions(job: Job, { name, members }: Group, named: PartNamed, path: Path): Issues {
  const grid = toTicks(job.grid);
  const claims = members.flatMap((member, index) =>
    placeShape(named(member.part), member).claimed.map((box) => ({ ...box, index })),
  );
  const neighboursOf = neighbourFinder(claims, toTicks(job.spacing));
  const clashes = new Map<number, number>();
  for (const claim of claims) {
    const earlier = neighboursOf(claim).find((other) => claims[other].index < claim.index);
    if (earlier !== undefined) clashes.set(claim.index, claims[earlier].index);
  }
  for (const [index, member] of members.entries()) {
    const [part, first, clash] = [named(member.part), named(members[0].part), clashes.get(index)];
    const isOffGrid = (['x', 'y'] as const).some(
      (axis) => grid > 0 && (toTicks(member[axis]) - toTicks(members[0][axis])) % grid !== 0,
    );
    const faults = [
      !orientationsOf(part).some((allowed) => sameOrientation(allowed, member)) &&
        'in an orientation that its rotations and mirror forbid',
      isOffGrid && `at a distance from "${first.name}" that is no multiple of the grid of ${job.grid}`,
      clash !== undefined &&
        `over "${members[clash].part}", or closer to it than the spacing and halos allow`,
      part.region !== first.region &&
        `with "${first.name}", but one is in ${regionWords(part)} and the other in ${regionWords(first)}`,
    ];
    for (const fault of faults)
      yield* faultAt([...path, index], fault && `the group "${name}" holds "${part.name}" ${fault}`);
  }
}

/** What holds a part to a position, or to one beside other parts. */
interface Hold {
  readonly words: string;
  readonly position: Position;
}

function heldPairFault(
  symmetry: Symmetry,
  [first, second]: Part[],
  holds: (Hold | undefined)[],
): string | false {
  const [own, other] = holds;
  if (!own || !other || own.words !== other.words) {
    const [name, words] = own ? [first.name, own.words] : [second.name, other?.words];
    return `only "${name}" is ${words}; a pair is free, fixed or in a group as a whole`;
  }
  if (!first.fixed && symmetry.at !== undefined)
    return `they are ${own.words}, which moves, and the line does not`;
  const wanted = mirrorPlacement(symmetry, first, own.position, second, other.position);
  const [is, should] = [other.position, wanted].map(
    (position) => position && JSON.stringify(placeShape(second, position).bounds),
  );
  const isKept = wanted && is === should && sameOrientation(wanted, other.position);
  return !isKept && `they are ${own.words} in places that are not`;
}

function freePairFault(job: Job, { axis, at }: Symmetry, [first, second]: Part[]): string | false {
  const { goal } = job;
  const side = axis === 'x' ? 'width' : 'height';
  const softness = ({ area, aspect = [...DEFAULT_ASPECT] }: Part): string => `${area} ${aspect}`;
  if (softness(first) !== softness(second))
    return 'a soft block mirrors only one of the same area and aspect';
  const pairs = mirrorOrientations(first, second, axis);
  if (pairs.length === 0) return 'their shapes differ in every orientation that they may take';
  if (at === undefined) return false;
  const isLimited = goal.kind === 'outline' || (goal.kind === 'strip' && axis === 'x');
  if (at <= 0 || (isLimited && at >= (goal.kind === 'outline' ? goal[side] : goal.width)))
    return `the line lies outside the ${goal.kind === 'area' ? 'layout' : goal.kind}`;
  const grid = toTicks(job.grid);
  const lengths = pairs.map(([own]) => (isSoft(first) ? 0 : orientSize(shapeOf(first), own)[side]));
  const isOffGrid = grid > 0 && lengths.every((length) => (2 * toTicks(at) - length) % grid !== 0);
  return isOffGrid && `that line leaves one of them off the grid of ${job.grid}`;
}

/** Constraints that are each well formed, but that no layout can meet together. */
export function* contradictions(job: Job): Issues {
  if (!job.groups?.length && !job.symmetries?.length) return;
  const parts = partsByName(job);
  const named: PartNamed = (name) => parts.get(name) ?? { name };
  const grouped = new Map<string, Hold>();
  for (const [index, group] of (job.groups ?? []).entries()) {
    yield* groupContradictions(job, group, named, ['groups', index, 'members']);
    for (const position of group.members)
      grouped.set(position.part, { words: `in the group "${group.name}"`, position });
  }
  for (const [index, symmetry] of (job.symmetries ?? []).entries()) {
    const pair = symmetry.parts.map(named);
    const holds = pair.map(({ name, fixed }) =>
      fixed ? { words: 'fixed', position: fixed } : grouped.get(name),
    );
    const fault = holds.some(Boolean)
      ? heldPairFault(symmetry, pair, holds)
      : freePairFault(job, symmetry, pair);
    const line = symmetry.at === undefined ? '' : ` about ${symmetry.axis} = ${symmetry.at}`;
    const subject = `"${pair[0].name}" and "${pair[1].name}" must be mirror images${line}`;
    yield* faultAt(['symmetries', index], fault && `${subject}, but ${fault}`);
  }
}
