import type { Group } from '../model/constraints/groups.ts';
import type { Symmetry } from '../model/constraints/symmetry.ts';
import { quantityOf, type Job, type Pin } from '../model/job.ts';
import type { Placement } from '../model/layout.ts';
import { fromTicks, toTicks } from '../model/length.ts';
import { mirrorOrientations } from '../model/mirror.ts';
import type { Orientation, Size } from '../model/orientation.ts';
import { pinPosition } from '../model/pins.ts';
import { placeShape, shapeAt, type ShapedPart } from '../model/shape.ts';
import { isSoft } from '../model/soft-shape.ts';
import { claimAround, claimIn, claimsOf, type Claim } from './claims.ts';
import type { Blank } from './grain-strips.ts';
import { softClaimIn, softClaimsOf, softStepOf } from './soft-claims.ts';
import type { Netlist } from './wires.ts';

/** A part of a group, placed as if the group's first part lay at (0, 0). */
export interface GroupedPart extends ShapedPart {
  readonly placement: Placement;
}

/** A part that belongs to an item, with its own claim for each of the item's poses. */
export interface Member extends Blank {
  readonly claims: readonly Claim[];
  /** The first part of a group stands for it, and claims the room of all these, which include itself. */
  readonly group?: readonly GroupedPart[];
  /** The pair that it is in. Its claims and its partner's go together by their index. */
  readonly symmetry?: Symmetry;
}

type Parts = ReadonlyMap<string, ShapedPart>;

/** One claim for each look, in an order that does not depend on which way round the part was written. */
export function distinctClaims(claims: readonly Claim[]): readonly Claim[] {
  if (claims.length === 2 && claims[0].width !== claims[1].width)
    return claims[0].width > claims[1].width ? claims : [claims[1], claims[0]];
  return claims
    .filter(({ look }, index) => claims.findIndex((other) => other.look === look) === index)
    .sort((a, b) => b.width - a.width || (a.look < b.look ? -1 : 1));
}

function groupMember(job: Job, { members }: Group, parts: Parts, pins: readonly Pin[]): Member {
  const [first] = members;
  const group = members.flatMap((member): GroupedPart[] => {
    const known = parts.get(member.part);
    if (!known) return [];
    const shape = shapeAt(known.shape, member);
    const placement = {
      part: member.part,
      x: fromTicks(toTicks(member.x) - toTicks(first.x)),
      y: fromTicks(toTicks(member.y) - toTicks(first.y)),
      rotation: member.rotation ?? 0,
      mirror: member.mirror ?? false,
      ...(isSoft(known.part) && { width: fromTicks(shape.width), height: fromTicks(shape.height) }),
    };
    return [{ part: known.part, shape, placement }];
  });
  const byName = new Map(group.map((one) => [one.part.name, one]));
  const points = pins.map((pin) => {
    const { shape, placement } = byName.get(pin.part ?? '') ?? group[0];
    return pinPosition(pin, shape, placement);
  });
  const claimed = group.flatMap(({ part, shape, placement }) => placeShape(part, placement, shape).claimed);
  const [{ part, shape, placement }] = group;
  const orientation = { rotation: placement.rotation, mirror: placement.mirror };
  return { part, shape, claims: [claimAround(job, claimed, points, orientation)], group };
}

function pairMembers(
  job: Job,
  symmetry: Symmetry,
  pair: ShapedPart[],
  netlist: Netlist,
  step: number,
): Member[] {
  const claimOf = ({ part, shape }: ShapedPart, orientation: Required<Orientation>, size?: Size): Claim => {
    const pins = netlist.pinsOf(part.name);
    return isSoft(part)
      ? softClaimIn(job, part, shape, pins, orientation, step, size)
      : claimIn(job, part, shape, pins, orientation);
  };
  const byLook = new Map<string, Claim[]>();
  for (const orientations of mirrorOrientations(pair[0].part, pair[1].part, symmetry.axis)) {
    const first = claimOf(pair[0], orientations[0]);
    const claims = [first, claimOf(pair[1], orientations[1], first.size)];
    const look = claims.map((claim) => `${claim.look} ${claim.offset}`).join('/');
    if (!byLook.has(look)) byLook.set(look, claims);
  }
  const joint = [...byLook.values()];
  return pair.map((one, side) => ({ ...one, claims: joint.map((claims) => claims[side]), symmetry }));
}

/** What a search moves, in the job's order: single parts, and the first part of each group. */
export function movableMembers(job: Job, parts: Parts, netlist: Netlist): Member[] {
  const step = softStepOf(job);
  const bound = new Map<string, Member | undefined>();
  for (const group of job.groups ?? []) {
    for (const [index, { part }] of group.members.entries())
      bound.set(part, index === 0 ? groupMember(job, group, parts, netlist.pinsOf(part)) : undefined);
  }
  for (const symmetry of job.symmetries ?? []) {
    const pair = symmetry.parts.flatMap((name) => parts.get(name) ?? []);
    // The job's rules have seen to a pair that is fixed or in a group.
    if (pair.some(({ part }) => part.fixed || bound.has(part.name))) continue;
    for (const member of pairMembers(job, symmetry, pair, netlist, step)) bound.set(member.part.name, member);
  }
  const members: Member[] = [];
  for (const { part, shape } of parts.values()) {
    if (part.fixed || quantityOf(part) === 0) continue;
    if (bound.has(part.name)) {
      const member = bound.get(part.name);
      if (member) members.push(member);
      continue;
    }
    const pins = netlist.pinsOf(part.name);
    const claims = isSoft(part)
      ? softClaimsOf(job, part, shape, pins, step)
      : claimsOf(job, part, shape, pins);
    members.push({ part, shape, claims: distinctClaims(claims) });
  }
  return members;
}
