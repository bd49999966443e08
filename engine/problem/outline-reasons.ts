import { obstacleBoxes, openArea, totalClaimedArea } from '../model/chip/areas.ts';
import { usableBox } from '../model/container.ts';
import { orientationsOf, type Job, type Part } from '../model/job.ts';
import { formatLengthWithUnit } from '../model/length-text.ts';
import { fromTicks, toTicks, unitSymbol } from '../model/length.ts';
import { boundsOf, type Box } from '../model/box.ts';
import { orientSize, type Size } from '../model/orientation.ts';
import { complementOf } from '../model/region.ts';
import { placeShape, shapeOf } from '../model/shape.ts';
import { arrangementReason } from './arrangement-reasons.ts';
import type { Compiled } from './compile.ts';

/** Pairs of a part's box and an obstacle that one job's reasons may test; beyond it they are less exact. */
const MAX_PAIRS = 4_000;

interface Findings {
  readonly misfits: Set<Part>;
  readonly obstacles: readonly Box[];
  pairs: number;
  crowding?: string;
}

/** What holds for every part of a job, and is too costly to work out for each. */
const findings = new WeakMap<Compiled, Findings>();

function roughly(value: number): number {
  return Number(value.toPrecision(4));
}

/** The room inside the margin, in ticks. A strip has no top. */
function roomOf(job: Job): Size {
  const { goal } = job;
  const [width, height] = [
    ('width' in goal && goal.width) || Infinity,
    ('height' in goal && goal.height) || Infinity,
  ];
  const { left, bottom, right, top } = usableBox(job, { width, height });
  return { width: right - left, height: top - bottom };
}

function misfitReason(job: Job, part: Part): string {
  const length = (ticks: number): string => formatLengthWithUnit(fromTicks(ticks), job.unit);
  const room = roomOf(job);
  const { left, bottom, right, top } = boundsOf(placeShape(part, { x: 0, y: 0 }).claimed);
  const claim = { width: right - left, height: top - bottom };
  const excessOf = ({ width, height }: Size): number[] => [
    Math.max(0, width - room.width),
    Math.max(0, height - room.height),
  ];
  const [across, up] = orientationsOf(part)
    .map((orientation) => excessOf(orientSize(claim, orientation)))
    .reduce((least, excess) => (excess[0] + excess[1] < least[0] + least[1] ? excess : least));
  const shape = shapeOf(part);
  const subject = `${length(shape.width)} × ${length(shape.height)}${part.halo ? ' with its halo' : ''}`;
  const place = `the ${job.goal.kind}${job.margin ? ` inside its ${length(toTicks(job.margin))} margin` : ''}`;
  if (across + up === 0) return `${subject} fits ${place} only off the ${length(toTicks(job.grid))} grid`;
  const excess = [across > 0 && `${length(across)} too wide`, up > 0 && `${length(up)} too high`].filter(
    Boolean,
  );
  const wouldFitTurned = excessOf(orientSize(claim, { rotation: 90 })).every((side) => side === 0);
  const wouldFitUnturned = excessOf(claim).every((side) => side === 0);
  const advice = wouldFitTurned || wouldFitUnturned ? '; it would fit turned, which is not allowed' : '';
  return `${subject} is ${excess.join(' and ')} for ${place}${advice}`;
}

/** Whether the obstacles rule out every position of a part, even with no gaps and no other part. */
function isShutOut(job: Job, part: Part, found: Findings): boolean {
  const { goal } = job;
  if (goal.kind !== 'outline' || found.obstacles.length === 0) return false;
  const usable = usableBox(job, goal);
  return orientationsOf(part).every((orientation) => {
    const { claimed } = placeShape(part, { x: 0, y: 0, ...orientation });
    found.pairs += claimed.length * found.obstacles.length;
    if (found.pairs > MAX_PAIRS) return false;
    // Boxes of positions leave out their right and top edges, hence the one tick.
    const claim = boundsOf(claimed);
    const positions = {
      left: usable.left - claim.left,
      bottom: usable.bottom - claim.bottom,
      right: usable.right - claim.right + 1,
      top: usable.top - claim.top + 1,
    };
    if (positions.right <= positions.left || positions.top <= positions.bottom) return true;
    const barred = found.obstacles.flatMap((obstacle) =>
      claimed.map((box) => ({
        left: obstacle.left - box.right + 1,
        bottom: obstacle.bottom - box.top + 1,
        right: obstacle.right - box.left,
        top: obstacle.top - box.bottom,
      })),
    );
    return complementOf(barred, positions).length === 0;
  });
}

function shutOutReason({ goal, blockages, parts, margin }: Job): string {
  const causes = [
    goal.kind === 'outline' && goal.polygon && "the outline's shape",
    margin && 'the margin',
    blockages?.length && 'the blockages',
    parts.some(({ fixed }) => fixed) && 'the fixed parts',
  ].filter((cause) => typeof cause === 'string');
  return `it fits nowhere even alone, because of ${new Intl.ListFormat('en-GB').format(causes)}`;
}

/** Spacing is owed between parts only, so the die is credited with one along two of its sides. */
function crowdingReason(job: Job): string {
  const { goal, spacing = 0 } = job;
  if (goal.kind !== 'outline') return 'no room was found for it';
  const room = roomOf(job);
  const needed = totalClaimedArea(
    job.parts.filter(({ fixed }) => !fixed),
    spacing,
  );
  const free = openArea(job, goal) + spacing * (fromTicks(room.width + room.height) + spacing);
  const hasGaps = spacing > 0 || job.parts.some(({ halo }) => halo);
  const parts = `the parts${hasGaps ? ' and the gaps around them' : ''}`;
  const area = (value: number): string =>
    `${roughly(value)}${job.unit === 'none' ? '' : ` ${unitSymbol(job.unit)}²`}`;
  if (free === 0) return 'blockages and fixed parts leave no free area in the outline';
  if (needed <= free * (1 + 1e-12))
    return `no gap was found that holds it; ${parts} would take ${roughly((100 * needed) / free)}% of the free area`;
  const excess = `${area(needed - free)} (${roughly((100 * (needed - free)) / free)}%)`;
  return `${parts} need an area of ${area(needed)}, which is ${excess} more than the outline has free`;
}

/** Why a part is left out of a strip or an outline, and by how much it misses. */
export function outlineReason(compiled: Compiled, part: Part): string {
  const { job } = compiled;
  const found = findings.get(compiled) ?? {
    misfits: new Set(compiled.misfits),
    obstacles: obstacleBoxes(job),
    pairs: 0,
  };
  findings.set(compiled, found);
  const arranged = arrangementReason(job, part, found.misfits.has(part));
  if (arranged) return arranged;
  if (found.misfits.has(part)) return misfitReason(job, part);
  if (isShutOut(job, part, found)) return shutOutReason(job);
  found.crowding ??= crowdingReason({
    ...job,
    parts: job.parts.filter((other) => !found.misfits.has(other)),
  });
  return found.crowding;
}
