import { boundsOf, boxesOverlap, totalArea } from '../model/box.ts';
import { obstacleBoxes } from '../model/chip/areas.ts';
import type { Region } from '../model/constraints/regions.ts';
import { usableBox } from '../model/container.ts';
import { quantityOf, type Job, type Part } from '../model/job.ts';
import { formatLengthWithUnit } from '../model/length-text.ts';
import { fromTicks, TICKS_PER_UNIT } from '../model/length.ts';
import { complementOf } from '../model/region.ts';
import { rectangleInTicks, shapeArea, shapeOf } from '../model/shape.ts';
import { isSoft } from '../model/soft-shape.ts';

const LIST = new Intl.ListFormat('en-GB');

/** A fence's crowding is the same for all of its parts. */
const crowdings = new WeakMap<Job, Map<Region, string | undefined>>();

function roughly(value: number): number {
  return Number(value.toPrecision(4));
}

/** Says so if the fence's parts have more area than it has free, and names what takes the rest. */
function fenceCrowding(job: Job, fence: Region): string | undefined {
  const { goal, regions = [] } = job;
  const boxes = fence.boxes.map(rectangleInTicks);
  const bounds = boundsOf(boxes);
  const width = 'width' in goal ? goal.width : Infinity;
  const usable = usableBox(job, { width, height: 'height' in goal ? goal.height : Infinity });
  const takers = [
    { words: 'the edge of the layout', taken: complementOf([usable], bounds) },
    { words: 'blockages or fixed parts', taken: obstacleBoxes(job) },
    ...regions
      .filter((other) => other.kind === 'fence' && other !== fence)
      .map((other) => ({ words: `the fence "${other.name}"`, taken: other.boxes.map(rectangleInTicks) })),
  ].filter(({ taken }) => taken.some((box) => boxes.some((own) => boxesOverlap(box, own))));
  const closed = [...complementOf(boxes), ...takers.flatMap(({ taken }) => taken)];
  const free = totalArea(complementOf(closed, bounds)) / TICKS_PER_UNIT / TICKS_PER_UNIT;
  const needed = job.parts
    .filter(({ region, fixed }) => region === fence.name && !fixed)
    .reduce((sum, part) => sum + quantityOf(part) * shapeArea(shapeOf(part)), 0);
  if (needed <= free * (1 + 1e-12)) return undefined;
  const less =
    takers.length > 0 ? `, less what is lost to ${LIST.format(takers.map(({ words }) => words))},` : '';
  return `the fence "${fence.name}"${less} has an area of ${roughly(free)}, but its parts need ${roughly(needed)}`;
}

function knownCrowding(job: Job, fence: Region): string | undefined {
  const known = crowdings.get(job) ?? new Map<Region, string | undefined>();
  crowdings.set(job, known);
  if (!known.has(fence)) known.set(fence, fenceCrowding(job, fence));
  return known.get(fence);
}

/** Why a part is left out, where its fence, group, pair or aspect range has a share in that. */
export function arrangementReason(job: Job, part: Part, isMisfit: boolean): string | undefined {
  const { name } = part;
  const fences = job.regions?.filter(({ kind }) => kind === 'fence') ?? [];
  const fence = fences.find((region) => region.name === part.region);
  const crowding = fence && knownCrowding(job, fence);
  if (crowding) return crowding;
  const group = job.groups?.find(({ members }) => members.some((member) => member.part === name));
  const pair = job.symmetries?.find(({ parts }) => parts.includes(name));
  const line = pair?.at === undefined ? '' : ` about ${pair.axis} = ${pair.at}`;
  const { left, bottom, right, top } = boundsOf(fence?.boxes.map(rectangleInTicks) ?? []);
  const length = (ticks: number): string => formatLengthWithUnit(fromTicks(ticks), job.unit);
  const demands = [
    group && `with the rest of the group "${group.name}"`,
    pair && `as the mirror image of "${pair.parts.find((other) => other !== name)}"${line}`,
    isMisfit && isSoft(part) && !group && 'at any shape in its aspect range',
    fence && `in the fence "${fence.name}" of ${length(right - left)} × ${length(top - bottom)}`,
    !fence &&
      !isMisfit &&
      fences.length > 0 &&
      `outside the fence${fences.length > 1 ? 's' : ` "${fences[0].name}"`}`,
  ].filter(Boolean);
  if (demands.length === 0) return undefined;
  return `${isMisfit ? `it does not fit the ${job.goal.kind === 'area' ? 'layout' : job.goal.kind}` : 'no room was found for it'} ${demands.join(', ')}`;
}
