import { singleSheet } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { SolveContext } from '../../search.ts';
import { Floor } from './floor.ts';
import { Moves } from './moves.ts';
import { Pusher } from './pusher.ts';
import { PRESSURE_RATE, SETTLING_PRESSURE, sweepsPerTask, type Leg, type Run } from './run.ts';
import { seed } from './seed.ts';

// Temperatures are in a typical block's pull times its side, and prices in its pull over its side.
const FIRST_TEMPERATURE = 0.3;
const LAST_TEMPERATURE = 0.2;
// A low price keeps the floor fluid, and leaves it to the pairs' weights to drive the overlap out.
const FIRST_PRICE = 3;
const LAST_PRICE = 12;
const FORBIDDING_PRICE = 1e30;

interface Guidance {
  readonly raise: number;
  readonly forgive: number;
}

/** Before this phase all pairs of blocks pay alike. */
const GUIDED_FROM = 0.3;
const SWEEPS_PER_REWEIGHING = 4;
const COOLING: Guidance = { raise: 1.2, forgive: 0.97 };
/** Gentle guidance spares the wires. Firm guidance scrambles them, but frees a floor that is stuck. */
const GENTLE: Guidance = { raise: 1.08, forgive: 0.99 };
const FIRM: Guidance = { raise: 1.3, forgive: 0.97 };
/** While settling, a block that overlaps nothing moves once in this many sweeps, to make room. */
const IDLE_SWEEPS = 4;
/** Pressure beyond this changes nothing, since wires no longer count. */
const MOST_PRESSURE = 1e4;
/** When a run is stuck, a die that may grow does so, by this share every so many sweeps. */
const GROWTH = 0.002;
const PUSHES_PER_VISIT = 4;
const LEAST_POLISH_VISITS = 1500;

function between(first: number, last: number, share: number): number {
  return first * Math.exp(share * Math.log(last / first));
}

/** Takes a run through one task's worth of sweeps. */
class Stint {
  readonly #problem: Problem;
  readonly #floor: Floor;
  readonly #context: SolveContext;
  readonly #moves: Moves;
  readonly #pusher: Pusher;
  readonly #length: number;
  readonly #isCrowded: Uint8Array;
  #stage: Run['stage'];
  #phase: number;
  #pressure: number;
  #patience: number;
  #sweeps: number;

  constructor(problem: Problem, floor: Floor, { run, length }: Leg, context: SolveContext) {
    this.#problem = problem;
    this.#floor = floor;
    this.#context = context;
    this.#moves = new Moves(floor, context.random);
    this.#pusher = new Pusher(floor, context.random);
    this.#length = length;
    this.#isCrowded = new Uint8Array(floor.blocks);
    ({ stage: this.#stage, phase: this.#phase, pressure: this.#pressure, sweeps: this.#sweeps } = run);
    this.#patience = run.patience;
    if (run.placed) floor.load(run.die, run.placed);
    else seed(floor, run.die, context.random);
    floor.weights.restore(run.weights);
  }

  perform(): Run {
    const floor = this.#floor;
    let visitsLeft = floor.blocks * sweepsPerTask(this.#problem, floor.blocks);
    while (visitsLeft > 0 && this.#stage !== 'done' && this.#stage !== 'failed' && !this.#context.stopped()) {
      this.#sweeps++;
      visitsLeft -=
        this.#stage === 'cool' ? this.#cool() : this.#stage === 'settle' ? this.#settle() : this.#polish();
    }
    const { items, placed, width, height } = floor;
    if (this.#stage === 'polish' || this.#stage === 'done') this.#context.offer(singleSheet(placed));
    return {
      stage: this.#stage,
      phase: this.#phase,
      pressure: this.#pressure,
      patience: this.#patience,
      sweeps: this.#sweeps,
      items,
      placed,
      die: { width, height },
      weights: floor.weights.save(),
    };
  }

  // Each stage makes one sweep, and returns its work in visits.

  #cool(): number {
    const { blocks } = this.#floor;
    this.#setClimate(
      between(FIRST_TEMPERATURE, LAST_TEMPERATURE, this.#phase),
      between(FIRST_PRICE, LAST_PRICE, this.#phase),
    );
    for (let block = 0; block < blocks; block++) this.#moves.visit(block);
    if (this.#phase > GUIDED_FROM && this.#sweeps % SWEEPS_PER_REWEIGHING === 0) this.#reweigh(COOLING);
    this.#phase = Math.min(1, this.#phase + 1 / this.#length);
    if (this.#phase === 1) this.#enter('settle');
    return blocks;
  }

  #settle(): number {
    const { blocks } = this.#floor;
    const isStuck = this.#pressure > SETTLING_PRESSURE;
    if (this.#reweigh(isStuck ? FIRM : GENTLE) === 0) return this.#enter('polish');
    this.#pressure = Math.min(
      MOST_PRESSURE,
      this.#pressure * (1 + Math.min(0.1, PRESSURE_RATE / this.#length)),
    );
    this.#setClimate(LAST_TEMPERATURE, LAST_PRICE * this.#pressure);
    let visits = blocks / 8;
    for (let block = 0; block < blocks; block++) {
      if (!this.#isCrowded[block] && (block + this.#sweeps) % IDLE_SWEEPS !== 0) continue;
      this.#moves.visit(block);
      visits++;
    }
    if (isStuck && this.#problem.target.kind !== 'outline') this.#grow();
    else if (this.#pressure === MOST_PRESSURE && --this.#patience === 0) this.#enter('failed');
    return visits;
  }

  #polish(): number {
    const { blocks } = this.#floor;
    // A run that settled under little pressure is in a loose die, where polishing has room to do much.
    const sweeps = this.#length / Math.min(32, 3 * this.#pressure);
    const share = this.#sweeps / Math.max(12, LEAST_POLISH_VISITS / blocks, sweeps);
    this.#setClimate(
      between(LAST_TEMPERATURE / 2, LAST_TEMPERATURE / 400, share) * Number(share < 0.8),
      FORBIDDING_PRICE,
    );
    for (let block = 0; block < blocks; block++) {
      this.#moves.visit(block);
      for (let push = 0; push < PUSHES_PER_VISIT; push++) this.#pusher.visit(block);
    }
    if (share >= 1) this.#enter('done');
    return 2 * blocks;
  }

  #enter(stage: Run['stage']): number {
    this.#stage = stage;
    this.#sweeps = 0;
    return 0;
  }

  #setClimate(temperature: number, price: number): void {
    const { pull, side } = this.#floor;
    this.#moves.temperature = temperature * pull * side;
    this.#moves.price = (price * pull) / side;
  }

  /** Makes each present overlap dearer and the past ones cheaper. Returns the number of overlaps. */
  #reweigh({ raise, forgive }: Guidance): number {
    const floor = this.#floor;
    let overlaps = 0;
    floor.weights.forgive(forgive);
    this.#isCrowded.fill(0);
    for (let block = 0; block < floor.blocks; block++) {
      for (let at = floor.near(block, 0) - 1; at >= 0; at--) {
        const other = floor.index.found[at];
        if (other <= block || floor.overlap(block, other) === 0) continue;
        floor.weights.raise(block, other, raise);
        this.#isCrowded[block] = 1;
        if (other < floor.blocks) this.#isCrowded[other] = 1;
        overlaps++;
      }
    }
    return overlaps;
  }

  /** Stretches the die along one side, and the blocks' positions with it. */
  #grow(): void {
    if (this.#sweeps % Math.ceil(Math.min(this.#length / 20, 100)) !== 0) return;
    const { width, height, placed } = this.#floor;
    const isAcross = this.#problem.target.kind === 'area' && this.#context.random.fraction() < 0.5;
    const die = isAcross
      ? { width: Math.ceil(width * (1 + GROWTH)), height }
      : { width, height: Math.ceil(height * (1 + GROWTH)) };
    const stretched = placed.map((one) => ({
      ...one,
      x: Math.round((one.x * die.width) / width),
      y: Math.round((one.y * die.height) / height),
    }));
    this.#floor.load(die, stretched);
  }
}

export class Annealer {
  readonly #problem: Problem;
  #floor: Floor | undefined;

  constructor(problem: Problem) {
    this.#problem = problem;
  }

  advance(leg: Leg, context: SolveContext): Run {
    const { items } = leg.run;
    if (!this.#floor || this.#floor.items.join() !== items.join())
      this.#floor = new Floor(this.#problem, items);
    return new Stint(this.#problem, this.#floor, leg, context).perform();
  }
}
