import { isArranged } from '../../../problem/arranged.ts';
import { singleSheet } from '../../../problem/measure.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import { poseOf } from '../../../problem/soft-poses.ts';
import type { SolveContext } from '../../search.ts';
import { IS_DEBUG } from '../../toolkit/debug.ts';
import { auditFloor } from './audit.ts';
import { freeItems } from './bound-blocks.ts';
import { Floor } from './floor.ts';
import * as parameters from './parameters.ts';
import { isPulled } from './rank.ts';
import { sweepsPerTask, type AnnealTask, type Run } from './run.ts';
import { seed } from './seed.ts';
import { isSoftItem, offerFilled } from './soft-fill.ts';

function between(first: number, last: number, share: number): number {
  return first * Math.exp(share * Math.log(last / first));
}

function hasteAt(length: number): number {
  const { HASTE_FROM, HASTE_TO, HASTE_MOST } = parameters;
  const share = Math.log(HASTE_FROM / length) / Math.log(HASTE_FROM / HASTE_TO);
  return between(1, HASTE_MOST, Math.min(1, Math.max(0, share)));
}

/** Takes a run through one task's worth of sweeps. */
class Sweeper {
  readonly #floor: Floor;
  readonly #context: SolveContext;
  readonly #length: number;
  readonly #haste: number;
  /** For the debug checks: where the blocks lay when the floor was last loaded. */
  #loaded: readonly PlacedItem[] = [];
  #stage: Run['stage'];
  #phase: number;
  #pressure: number;
  #patience: number;
  #sweeps: number;

  constructor(floor: Floor, { run, length }: AnnealTask, context: SolveContext) {
    const { random } = context;
    this.#floor = floor;
    this.#context = context;
    this.#length = length;
    this.#haste = hasteAt(length);
    ({ stage: this.#stage, phase: this.#phase, pressure: this.#pressure, sweeps: this.#sweeps } = run);
    this.#patience = run.patience;
    floor.kernel.seedRandom(random.bits(), random.bits());
    this.#load(run.die, run.placed ?? seed(floor, run.die, random));
    floor.weights = run.weights ?? new Float64Array();
  }

  perform(): Run {
    const floor = this.#floor;
    const { problem, items } = floor;
    let visitsLeft = items.length * sweepsPerTask(problem, items.length);
    while (visitsLeft > 0 && this.#stage !== 'done' && this.#stage !== 'failed' && !this.#context.stopped()) {
      this.#sweeps++;
      visitsLeft -=
        this.#stage === 'cool' ? this.#cool() : this.#stage === 'settle' ? this.#settle() : this.#polish();
    }
    if (IS_DEBUG && this.#stage !== 'failed') auditFloor(floor, this.#loaded);
    const { placed, die, weights } = floor;
    if (this.#stage === 'polish' || this.#stage === 'done') this.#context.offer(singleSheet(placed));
    return {
      stage: this.#stage,
      phase: this.#phase,
      pressure: this.#pressure,
      patience: this.#patience,
      sweeps: this.#sweeps,
      items,
      placed,
      die,
      weights,
    };
  }

  #load(die: Run['die'], placed: readonly PlacedItem[]): void {
    if (!this.#floor.load(die, placed)) this.#enter('failed');
    if (IS_DEBUG) this.#loaded = this.#floor.placed;
  }

  // Each stage makes one sweep, and returns its work in visits.

  #cool(): number {
    const { kernel, items } = this.#floor;
    const phase = this.#phase;
    kernel.sweep(
      this.#temperature(
        this.#haste * between(parameters.FIRST_TEMPERATURE, parameters.LAST_TEMPERATURE, phase),
      ),
      this.#price(between(parameters.FIRST_PRICE, parameters.LAST_PRICE, phase)),
    );
    if (phase > parameters.GUIDED_FROM && this.#sweeps % parameters.SWEEPS_PER_REWEIGHING === 0)
      kernel.reweigh(parameters.COOLING_RAISE, parameters.COOLING_DECAY);
    this.#phase = Math.min(1, phase + 1 / this.#length);
    if (this.#phase === 1) {
      this.#offerSliced();
      this.#enter('settle');
    }
    return items.length;
  }

  #settle(): number {
    const { kernel, items, problem } = this.#floor;
    const isStuck = this.#pressure > parameters.SETTLING_PRESSURE;
    const overlaps = isStuck
      ? kernel.reweigh(parameters.FIRM_RAISE, parameters.FIRM_DECAY)
      : kernel.reweigh(parameters.GENTLE_RAISE, parameters.GENTLE_DECAY);
    if (overlaps === 0) return this.#enter('polish');
    const growth = 1 + Math.min(0.1, parameters.PRESSURE_RATE / this.#length);
    this.#pressure = Math.min(parameters.MAX_PRESSURE, this.#pressure * growth);
    const visits = kernel.sweepCrowded(
      this.#temperature(
        this.#haste *
          parameters.LAST_TEMPERATURE *
          Math.exp(
            -parameters.SETTLING_CHILL * Math.log(Math.min(this.#pressure, parameters.SETTLING_PRESSURE)),
          ),
      ),
      this.#price(parameters.LAST_PRICE * this.#pressure),
      this.#sweeps,
    );
    const mayGrow = problem.target.kind !== 'outline';
    if (isStuck && mayGrow) this.#grow();
    // A die that grows holds any blocks in the end, but a fence does not grow with it.
    const isHopeless = this.#pressure === parameters.MAX_PRESSURE && (!mayGrow || this.#isBound);
    if (isHopeless && --this.#patience === 0) this.#enter('failed');
    return visits + items.length / 8;
  }

  #polish(): number {
    const { kernel, items, problem } = this.#floor;
    if (!isPulled(problem)) return this.#enter('done');
    // A run that settled under little pressure is in a loose die, where polishing has room to do much.
    const sweeps = this.#length * Math.max(parameters.POLISH_SHARE, 1 / (3 * this.#pressure));
    const share = this.#sweeps / Math.max(12, parameters.MIN_POLISH_VISITS / items.length, sweeps);
    const heat = between(parameters.FIRST_POLISH_TEMPERATURE, parameters.LAST_POLISH_TEMPERATURE, share);
    kernel.sweepClear(share < 0.8 ? this.#temperature(heat) : 0);
    if (share >= 1) this.#enter('done');
    return 2 * items.length;
  }

  #enter(stage: Run['stage']): number {
    this.#stage = stage;
    this.#sweeps = 0;
    return 0;
  }

  get #isBound(): boolean {
    const { problem } = this.#floor;
    return isArranged(problem) && freeItems(problem).length < problem.items.length;
  }

  #temperature(relative: number): number {
    return relative * this.#floor.pull * this.#floor.side;
  }

  /** The kernel measures overlap as an area times a depth. */
  #price(relative: number): number {
    return (this.#haste * relative * this.#floor.pull) / this.#floor.side / this.#floor.side;
  }

  /** Soft blocks alone need no settling: sliced in the order in which they lie, they leave no gap at all. */
  #offerSliced(): void {
    const { problem, die } = this.#floor;
    if (!isPulled(problem) || !problem.items.every(isSoftItem) || this.#isBound) return;
    const blocks = this.#floor.placed.map((one) => {
      const { width, height } = poseOf(problem, one);
      return {
        item: one.item,
        kind: problem.items[one.item],
        centre: [one.x + width / 2, one.y + height / 2] as const,
      };
    });
    offerFilled(problem, { around: [], blocks, aspect: die.width / die.height, spread: 1.1 }, this.#context);
  }

  /** Stretches the die along one side, and the blocks' positions with it. */
  #grow(): void {
    if (this.#sweeps % Math.ceil(Math.min(this.#length / 20, 100)) !== 0) return;
    const { problem, placed } = this.#floor;
    const { width, height } = this.#floor.die;
    const isAcross = problem.target.kind === 'area' && this.#context.random.fraction() < 0.5;
    const die = isAcross
      ? { width: Math.ceil(width * (1 + parameters.DIE_GROWTH)), height }
      : { width, height: Math.ceil(height * (1 + parameters.DIE_GROWTH)) };
    const stretched = placed.map((one) => ({
      ...one,
      x: Math.round((one.x * die.width) / width),
      y: Math.round((one.y * die.height) / height),
    }));
    this.#load(die, stretched);
  }
}

export class Annealer {
  readonly #problem: Problem;
  #floor: Floor | undefined;

  constructor(problem: Problem) {
    this.#problem = problem;
  }

  advance(task: AnnealTask, context: SolveContext): Run {
    const { items } = task.run;
    const known = this.#floor?.items;
    if (!this.#floor || known?.length !== items.length || known.some((item, block) => item !== items[block]))
      this.#floor = new Floor(this.#problem, items);
    return new Sweeper(this.#floor, task, context).perform();
  }
}
