import { boxAt, shiftBox, totalArea, type Box } from '../model/box.ts';
import { BAR_HEIGHT } from '../model/cutting/bars.ts';
import { boardKey } from '../model/cutting/groups.ts';
import { materialKey, stockOf } from '../model/cutting/stock.ts';
import { groupBy } from '../model/group-by.ts';
import { quantityOf, type Job } from '../model/job.ts';
import { ceilTo, toTicks } from '../model/length.ts';
import { orientSize } from '../model/orientation.ts';
import { tariffOf } from '../model/cutting/tariff.ts';
import { binOf, defectReaches, holds, suits } from './bins.ts';
import { claimsOf, poseOfClaim, type Claim } from './claims.ts';
import type { Compiled } from './compile.ts';
import { blanksOf, type Blank } from './grain-strips.ts';
import { Lattice } from './lattice.ts';
import { distinctClaims, type Member } from './members.ts';
import type { Item, Pose, Problem } from './problem.ts';

function barClaim(job: Job, length: number): Claim {
  const wanted = length + toTicks(job.spacing);
  const width = ceilTo(wanted, toTicks(job.grid));
  return {
    orientation: { rotation: 0, mirror: false },
    width,
    height: 0,
    boxes: [boxAt(0, 0, width, 0)],
    pins: [],
    offset: [0, 0],
    rounding: [0, 0, width - wanted, 0],
    look: String(width),
  };
}

function claimsOfBlank(job: Job, { part, shape, strip }: Blank): readonly Claim[] {
  if (part.length) return [barClaim(job, shape.width)];
  // The parts of a strip claim only their own room, so that bounds hold for plans that use the rest of its box.
  return distinctClaims(claimsOf(strip ? { ...job, guillotine: false } : job, part, shape, []));
}

function bodiesOf({ part, shape, strip }: Blank, { orientation, offset }: Claim): Box[] {
  const { width, height } = orientSize(shape, orientation);
  const bodies = strip?.map((one) => boxAt(one.x, 0, toTicks(one.part.width), toTicks(one.part.height))) ?? [
    boxAt(0, 0, width, part.length ? BAR_HEIGHT : height),
  ];
  return bodies.map((box) => shiftBox(box, offset[0], offset[1]));
}

function poseOfBlank(blank: Blank, claim: Claim, step: number): Pose {
  const pose = { ...poseOfClaim(claim, step), bodies: bodiesOf(blank, claim) };
  return blank.part.length ? { ...pose, height: 1, boxes: [boxAt(0, 0, pose.width, 1)] } : pose;
}

function itemOf(group: readonly Member[], step: number): Item {
  const [first] = group;
  const { part, shape, claims } = first;
  const poses = claims.map((claim) => poseOfBlank(first, claim, step));
  return {
    count: group.reduce((sum, member) => sum + quantityOf(member.part), 0),
    poses,
    area: part.length
      ? shape.width / step
      : shape.boxes.reduce(
          (sum, box) => sum + ((box.right - box.left) / step) * ((box.top - box.bottom) / step),
          0,
        ),
    footprint: Math.min(...poses.map((pose) => totalArea(pose.boxes))),
    material: materialKey(part.material) || undefined,
    thickness: part.thickness,
    linear: part.length !== undefined,
  };
}

/** Whether no claim takes more room than the job demands. */
function isExact(job: Job, blanks: readonly Member[]): boolean {
  // A cut may run through a halo, but not through a claim.
  if (job.guillotine && job.parts.some((part) => part.halo)) return false;
  // A shape keeps its whole bounding box off the defects, though one could lie in its notch.
  const hasDefects = stockOf(job).some(({ defects }) => defects?.length);
  if (hasDefects && blanks.some(({ shape }) => shape.boxes.length > 1)) return false;
  const liesOnGrid = ({ shape, claims }: Member): boolean =>
    shape.boxes.length === 1 && claims.every(({ rounding }) => rounding.every((length) => length === 0));
  return !job.grid || blanks.every(liesOnGrid);
}

/** `compile` for the goal `sheets`. A bar becomes a sheet of height 1, and a grain group one item. */
export function compileCutting(job: Job): Compiled {
  const blanks = blanksOf(job).map((blank) => ({ ...blank, claims: claimsOfBlank(job, blank) }));
  const stock = stockOf(job);
  const lattice = new Lattice(
    job,
    blanks.flatMap(({ claims }) => claims),
    [],
    [],
    (hang) => stock.flatMap((one) => defectReaches(job, one, hang)),
  );
  const { step, frame } = lattice;
  const bins = stock.map((one) => binOf(job, one, lattice));
  // Parting a strip takes cuts across the grain.
  const onlyRips = job.firstCut === 'y' && job.maxStages === 1;
  const fitted = blanks.map((blank) => {
    const { part, strip = [] } = blank;
    const suitable =
      onlyRips && strip.length > 1 ? [] : bins.filter((bin) => bin.count > 0 && suits(part, bin));
    const fits = ({ width, height }: Claim): boolean =>
      suitable.some((bin) => holds(bin, { width: width / step, height: height / step }));
    return { ...blank, claims: blank.claims.filter(fits) };
  });
  const keyOf = (member: Member): string => {
    const looks = member.claims.map(
      (claim) =>
        `${claim.look} ${bodiesOf(member, claim).map(({ left, bottom, right, top }) => `${left} ${bottom} ${right} ${top}`)}`,
    );
    return `${looks.join('/')} ${totalArea(member.shape.boxes)} ${boardKey(member.part)}`;
  };
  const placeable = fitted.filter(({ claims }) => claims.length > 0);
  const members = [...groupBy(placeable, keyOf).values()];
  const problem: Problem = {
    target: { kind: 'sheets', bins, tariff: tariffOf(job), step },
    items: members.map((group) => itemOf(group, step)),
    obstacles: [],
    guillotine: job.guillotine ? { maxStages: job.maxStages ?? Infinity, firstCut: job.firstCut } : undefined,
    wires: [],
    keepToEdges: false,
    frame: { width: frame.width / step, height: frame.height / step },
    leastExtent: { width: 0, height: 0 },
    exact: isExact(job, blanks),
  };
  const misfits = fitted.filter(({ claims }) => claims.length === 0).map(({ part }) => part);
  return { job, problem, lattice, members, misfits };
}
