import type { Box, Point } from '../../model/box.ts';
import { defOrientationName } from '../../model/chip/orientation-names.ts';
import { InputError } from '../../model/input-error.ts';
import type { Job } from '../../model/job.ts';
import { convertLength, fromTicks, TICKS_PER_UNIT, toTicks, unitSymbol } from '../../model/length.ts';
import type { Instance } from './instances.ts';
import { LARGEST_COORDINATE } from './tokens.ts';
import { quoted } from './wording.ts';

export function pointText(point: Point): string {
  if (point.every((value) => Math.abs(value) <= LARGEST_COORDINATE)) return `( ${point.join(' ')} )`;
  throw new InputError(`the point (${point.join(', ')}) is beyond DEF's 32-bit coordinates`);
}

/** Turns a job's lengths, in ticks, into database units. A unitless job counts as microns. */
export class Scale {
  readonly databaseUnits: number;
  readonly #job: Job;
  readonly #nanometres: bigint;
  /** In database units. */
  readonly #origin: Point;

  constructor(job: Job, databaseUnits: number) {
    this.databaseUnits = databaseUnits;
    this.#job = job;
    this.#nanometres = BigInt(convertLength(1, job.unit === 'none' ? 'um' : job.unit, 'nm'));
    const [x, y] = job.chip?.origin ?? [0, 0];
    this.#origin = [Math.round(x * databaseUnits), Math.round(y * databaseUnits)];
  }

  /** For pins and other places where the nearest unit will do. */
  nearest(ticks: number): number {
    return Math.round((ticks * Number(this.#nanometres) * this.databaseUnits) / 1e9) + 0;
  }

  isExact(ticks: number): boolean {
    return (BigInt(ticks) * this.#nanometres * BigInt(this.databaseUnits)) % 1_000_000_000n === 0n;
  }

  /** For a die or a halo, which must not shrink. */
  outwards(ticks: number): number {
    return this.isExact(ticks) ? this.nearest(ticks) : Math.ceil((ticks * this.nearest(1e9)) / 1e9);
  }

  /** From the job's origin to the design's, in database units. */
  shifted(x: number, y: number): Point {
    return [x + this.#origin[0], y + this.#origin[1]];
  }

  /** A point of the job, in the design's own coordinates. */
  locate({ x, y }: { x: number; y: number }): Point {
    return this.shifted(this.nearest(toTicks(x)), this.nearest(toTicks(y)));
  }

  /** Likewise for a box in ticks. */
  box(box: Box): Box {
    const [left, bottom] = this.shifted(this.nearest(box.left), this.nearest(box.bottom));
    const [right, top] = this.shifted(this.nearest(box.right), this.nearest(box.top));
    return { left, bottom, right, top };
  }

  /** Back to database units, for a box that was read from the design. */
  fromMicronTicks(box: Box): Box {
    const [left, bottom, right, top] = [box.left, box.bottom, box.right, box.top].map(
      (edge) => Math.round((edge * this.databaseUnits) / TICKS_PER_UNIT) + 0,
    );
    return { left, bottom, right, top };
  }

  /** `what` names the length in the refusal. */
  exact(ticks: number, what: string): number {
    const units = this.nearest(ticks);
    if (this.isExact(ticks)) return units;
    const length = `${fromTicks(ticks)} ${unitSymbol(this.#job.unit) || 'µm'}`;
    throw new InputError(
      `${what}, ${length}, is not a whole number of database units (${this.databaseUnits} to the micron)`,
    );
  }

  /** Database units as LEF writes them. */
  microns(units: number): string {
    return (units / this.databaseUnits).toFixed(7).replace(/\.?0+$/, '');
  }

  placementClause({ part, placement }: Instance): string {
    if (!placement) return '+ UNPLACED';
    const [x, y] = (['x', 'y'] as const).map((axis) =>
      this.exact(toTicks(placement[axis]), `the ${axis} of ${quoted(part.name)}`),
    );
    const status = part.fixed || this.#job.chip?.fixMacros ? 'FIXED' : 'PLACED';
    return `+ ${status} ${pointText(this.shifted(x, y))} ${defOrientationName(placement)}`;
  }
}
