import type { Die } from '../../engine/model/chip/die-edge.ts';
import { outlineFromWhitespace } from '../../engine/model/chip/outline.ts';
import { coreRing } from '../../engine/model/chip/resize-die.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Layout } from '../../engine/model/layout.ts';
import { fromTicks, toTicks } from '../../engine/model/length.ts';

/** Rounding the sides must not set dies of one size apart. */
const SAME_AREA = 1.005;

export interface DieRange {
  /** Whitespace, in percent of what the blocks and cells take. */
  readonly from: number;
  readonly to: number;
  readonly sizes: number;
  /** The long side over the short one, either way up. */
  readonly maxAspect: number;
  readonly shapes: number;
}

export interface Trial {
  readonly die: Die;
  readonly area: number;
  readonly layout?: Layout;
  readonly wirelength?: number;
  /** Why this die will not do. */
  readonly failure?: string;
}

function steps(from: number, to: number, count: number): number[] {
  if (count === 1 || from === to) return [(from + to) / 2];
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}

/** The smallest first. The ring around an imported core comes on top of the whitespace. */
export function diesIn(job: Job, { from, to, sizes, maxAspect, shapes }: DieRange): Die[] {
  const [left, bottom, right, top] =
    job.goal.kind === 'outline' ? coreRing(job, job.goal).depths : [0, 0, 0, 0];
  return steps(Math.min(from, to), Math.max(from, to), sizes).flatMap((whitespace) =>
    steps(-Math.log(maxAspect), Math.log(maxAspect), shapes).map((logAspect) => {
      const { width, height } = outlineFromWhitespace(job, whitespace, Math.exp(logAspect));
      return {
        width: fromTicks(toTicks(width) + left + right),
        height: fromTicks(toTicks(height) + bottom + top),
      };
    }),
  );
}

export function trialOf(die: Die, layout: Layout): Trial {
  const { logic, figures } = layout;
  const failure = figures?.unplaced
    ? `${figures.unplaced} not placed`
    : logic && logic.utilization > 1
      ? 'the cells do not fit'
      : undefined;
  return {
    die,
    area: die.width * die.height,
    layout,
    wirelength: logic?.wirelength ?? figures?.wirelength,
    failure,
  };
}

/** The dies that no smaller one beats on wirelength, from the smallest up. */
export function bestTrials(trials: readonly Trial[]): Trial[] {
  const sound = trials.filter(({ failure }) => !failure).sort((a, b) => a.area - b.area);
  const beats = (other: Trial, one: Trial): boolean =>
    other.area <= one.area * SAME_AREA && (other.wirelength ?? 0) < (one.wirelength ?? 0);
  return sound.filter((one) => !sound.some((other) => beats(other, one)));
}
