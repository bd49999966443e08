import { boundsOf, totalArea, type Box } from '../model/box.ts';
import { groupBy } from '../model/group-by.ts';
import { quantityOf, type Job, type Part } from '../model/job.ts';
import { TICKS_PER_UNIT } from '../model/length.ts';
import { type Shape, shapesByName } from '../model/shape.ts';
import { fixedClaims, keepOutClaims, poseOfClaim, type Claim } from './claims.ts';
import { compileCutting } from './compile-cutting.ts';
import { Lattice } from './lattice.ts';
import { logicProblemOf } from './logic.ts';
import { movableMembers, type Member } from './members.ts';
import { keepFitting, mirrorPairs } from './pairs.ts';
import { pinClearanceClaims } from './pin-clearance.ts';
import type { Item, Problem } from './problem.ts';
import { leastFootprint } from './soft-poses.ts';
import { fitsTarget, targetOf } from './target.ts';
import { trackFitter, type TrackFitter } from './track-fits.ts';
import { Netlist } from './wires.ts';
import { limitsOf, zoner } from './zones.ts';

/** A problem, and what it takes to turn its packings back into layouts of the job. */
export interface Compiled {
  readonly job: Job;
  readonly problem: Problem;
  readonly lattice: Lattice;
  /** By item. */
  readonly members: readonly (readonly Member[])[];
  /** Parts that fit nowhere even alone. */
  readonly misfits: readonly Part[];
}

/** Parts of one look are interchangeable only if this is the same too. */
function identityOf(job: Job, { part, claims, group, symmetry }: Member): string {
  if (claims[0].pins.length > 0 || group || symmetry) return `only ${part.name}`;
  const softness = claims[0].size && [
    part.area,
    claims.map(({ soft }) => [soft?.minAspect, soft?.maxAspect]),
  ];
  const pins = job.tracks && part.pins;
  return softness || pins || job.regions ? JSON.stringify([softness, pins, part.region, part.halo]) : '';
}

function groupEqual(job: Job, members: readonly Member[]): Member[][] {
  const keyOf = (member: Member): string =>
    `${member.claims.map(({ look }) => look).join('/')} ${totalArea(member.shape.boxes)} ${identityOf(job, member)}`;
  const groups: Member[][] = [];
  // A part whose first claim is like no other's needs no key.
  for (const alike of groupBy(members, ({ claims }) => claims[0].look).values()) {
    if (alike.length === 1) groups.push(alike);
    else for (const group of groupBy(alike, keyOf).values()) groups.push(group);
  }
  return groups;
}

function areaOf({ boxes, softArea }: Shape, step: number): number {
  if (softArea !== undefined) return softArea * (TICKS_PER_UNIT / step) * (TICKS_PER_UNIT / step);
  return boxes.reduce(
    (sum, box) => sum + ((box.right - box.left) / step) * ((box.top - box.bottom) / step),
    0,
  );
}

function itemOf(group: readonly Member[], step: number, fitOf?: TrackFitter): Item {
  const [first] = group;
  const { claims } = first;
  const poses = claims.map((claim) => {
    const pose = poseOfClaim(claim, step);
    return fitOf ? { ...pose, trackFit: fitOf(first, claim) } : pose;
  });
  return {
    count: group.reduce((sum, member) => sum + quantityOf(member.part), 0),
    poses,
    area: (first.group ?? [first]).reduce((sum, { shape }) => sum + areaOf(shape, step), 0),
    footprint: poses.reduce(
      (least, { soft, boxes }) => Math.min(least, soft ? leastFootprint(soft) : totalArea(boxes)),
      Infinity,
    ),
  };
}

/** Whether no claim takes more room than the job demands. */
function isExact(
  job: Job,
  movable: readonly Member[],
  fixed: readonly Box[],
  keepOuts: readonly Box[],
): boolean {
  const isThinnerThanSpacing = ({ left, bottom, right, top }: Box): boolean =>
    Math.min(right - left, top - bottom) === 1;
  if (job.spacing && keepOuts.some(isThinnerThanSpacing)) return false;
  // A cut may run through a halo, but not through a claim.
  if (job.guillotine && job.parts.some((part) => part.halo)) return false;
  // Soft sides are rounded to whole steps, and halos may turn where a fence counts on the least of them.
  if (job.regions?.length || movable.some(({ claims, symmetry }) => symmetry ?? claims[0]?.size))
    return false;
  // The round clearance of a pad is kept as a square.
  if (job.pinClearance && job.pads?.length) return false;
  if (!job.grid) return true;
  const liesOnGrid = ({ shape, claims, group }: Member): boolean =>
    !group &&
    shape.boxes.length === 1 &&
    claims.every(({ rounding }) => rounding.every((length) => length === 0));
  return fixed.length + keepOuts.length === 0 && movable.every(liesOnGrid);
}

/**
 * The one place where units, spacing, margin, halo and grid become plain whole-number shapes. `positions`, in ticks,
 * are places that parts must be able to keep.
 */
export function compile(job: Job, positions?: readonly number[]): Compiled {
  const { goal } = job;
  if (goal.kind === 'sheets') return compileCutting(job);
  const parts = shapesByName(job.parts);
  const netlist = new Netlist(job, parts, job.logic?.terminals);
  const movable = movableMembers(job, parts, netlist);
  const allClaims: Claim[] = [];
  for (const { claims } of movable) allClaims.push(...claims);
  const [fixed, keepOuts] = [fixedClaims(job), keepOutClaims(job)];
  const closed = [...fixed, ...keepOuts];
  const closedToParts = closed.concat(pinClearanceClaims(job));
  const lattice = new Lattice(job, allClaims, closedToParts, positions);
  const { step, frame } = lattice;
  const target = targetOf(goal, lattice);

  const zoneOf = zoner(job, lattice);
  const fits = (member: Member, pose: number): boolean => {
    const width = member.claims[pose].width / step;
    const height = member.claims[pose].height / step;
    if (!fitsTarget(target, { width, height })) return false;
    if (member.part.region === undefined) return true;
    const { left, bottom, right, top } = limitsOf(zoneOf(member), target);
    return width <= right - left && height <= top - bottom;
  };
  const fitted = keepFitting(movable, fits, lattice);
  const members = groupEqual(
    job,
    fitted.filter(({ claims }) => claims.length > 0),
  );
  const wired = job.nets?.length || job.logic ? members : [];
  const itemOfPart = new Map(wired.map(([{ part }], item) => [part.name, item]));
  const fixedReach = lattice.cover(boundsOf(fixed));
  const fitOf = job.tracks?.length ? trackFitter(job, lattice) : undefined;
  const obstaclesOf = (boxes: readonly Box[]): Box[] =>
    boxes.map((box) => lattice.cover(box)).filter((box) => box.right > 0 && box.top > 0);

  const problem: Problem = {
    target,
    items: members.map((group) => Object.assign(itemOf(group, step, fitOf), zoneOf(group[0]))),
    obstacles: obstaclesOf(closedToParts),
    guillotine: job.guillotine ? { maxStages: job.maxStages ?? Infinity, firstCut: job.firstCut } : undefined,
    wires: netlist.wires(itemOfPart, lattice),
    wireWeight: job.wireWeight,
    keepToEdges: job.keepToEdges ?? false,
    ...(job.logic?.cells && {
      logic: logicProblemOf(job, job.logic, lattice, obstaclesOf(closed), netlist, itemOfPart),
    }),
    ...(job.symmetries && {
      pairs: mirrorPairs(
        members.map(([first]) => first),
        lattice,
      ),
    }),
    frame: { width: frame.width / step, height: frame.height / step },
    leastExtent: { width: Math.max(0, fixedReach.right), height: Math.max(0, fixedReach.top) },
    exact: isExact(job, movable, fixed, keepOuts),
  };
  const misfits = fitted
    .filter(({ claims }) => claims.length === 0)
    .flatMap((member) => (member.group ?? [member]).map(({ part }) => part));
  return { job, problem, lattice, members, misfits };
}
