import type { Rank } from '../../../objective/rank.ts';
import { itemCount } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { PlanContext } from '../../search.ts';
import type { Random } from '../../toolkit/random.ts';
import { Containers } from './containers.ts';
import { Headings } from './headings.ts';
import {
  BEAM_GROWTH,
  GUESSED_WORK_PER_PIECE,
  LOST_SLACK_WEIGHT,
  MAX_ELITE,
  MAX_STATES,
  MAX_WAITING,
  PACE_KNOWN_FROM,
  PARENT_RUNGS,
  RUNS_PER_ELITE,
  RUNS_TO_TRUST,
  SHARE_FROM_PARENTS,
  SHARE_INHERITED,
  WORK_PER_TASK,
  MAX_TRIALS_PER_TASK,
  STEADY,
} from './parameters.ts';
import { beamOnRung, type Trial, type TrialResult } from './trial.ts';

/** What the schedule must know of the beam that it runs. */
export interface BeamTraits<Parameters> {
  readonly draw: (random: Random) => Parameters;
  /** The states of a whole run, for each of its beam's width. */
  readonly statesPerBeam: number;
  /** Whether a container and its transpose are as good as each other. */
  readonly isSymmetric: boolean;
  /** Whether runs of one beam end much alike. */
  readonly isSteady: boolean;
  /** The share of the budget that goes to its trials. */
  readonly share: number;
}

interface Entry<Parameters> {
  readonly trial: Trial<Parameters>;
  readonly result: TrialResult;
  /** How far it would fall short of the present best. */
  distance: number;
}

interface Rung<Parameters> {
  /** Both nearest first. */
  readonly waiting: Entry<Parameters>[];
  readonly elite: Entry<Parameters>[];
  planned: number;
  runs: number;
  work: number;
}

function insert<Parameters>(list: Entry<Parameters>[], entry: Entry<Parameters>, most: number): void {
  list.splice(list.findLastIndex(({ distance }) => distance < entry.distance) + 1, 0, entry);
  list.length = Math.min(list.length, most);
}

function rungCount(statesPerBeam: number): number {
  let rungs = 2;
  while (rungs < 8 && beamOnRung(rungs) * statesPerBeam <= MAX_STATES) rungs++;
  return rungs;
}

/**
 * Successive halving. Many widths and parameters get a narrow beam; those that came nearest climb to a wider
 * one, and every rung gets at least as much work as the one below. New trials are mostly variations on the higher rungs' best.
 */
export class WidthSchedule<Parameters extends object> {
  readonly #traits: BeamTraits<Parameters>;
  readonly #containers: Containers;
  readonly #headings: Headings;
  readonly #context: PlanContext;
  readonly #pieces: number;
  readonly #rungs: Rung<Parameters>[];
  #best: Rank = [];

  constructor(problem: Problem, traits: BeamTraits<Parameters>, context: PlanContext) {
    this.#traits = traits;
    this.#containers = new Containers(problem);
    this.#headings = new Headings(problem, this.#containers, traits.isSymmetric, context.random);
    this.#context = context;
    this.#pieces = itemCount(problem);
    this.#rungs = Array.from({ length: rungCount(traits.statesPerBeam) }, () => ({
      waiting: [],
      elite: [],
      planned: 0,
      runs: 0,
      work: 0,
    }));
  }

  #aimAt(best: Rank): void {
    if (best === this.#best) return;
    this.#best = best;
    for (const list of this.#rungs.flatMap(({ waiting, elite }) => [waiting, elite])) {
      for (const entry of list) entry.distance = this.#distanceOf(entry.trial, entry.result);
      list.sort((a, b) => a.distance - b.distance || 0);
    }
  }

  #expectedWork(rung: number): number {
    const { runs, work } = this.#rungs[rung];
    if (runs > 0) return work / runs;
    return rung > 0 ? BEAM_GROWTH * this.#expectedWork(rung - 1) : GUESSED_WORK_PER_PIECE * this.#pieces;
  }

  /** One task's worth of trials that could beat `best`; none if no container can. */
  next(best: Rank): Trial<Parameters>[] {
    this.#aimAt(best);
    const trials: Trial<Parameters>[] = [];
    for (let work = 0; work < WORK_PER_TASK && trials.length < MAX_TRIALS_PER_TASK;) {
      const trial = this.#promotion() ?? this.#newcomer();
      if (!trial) break;
      this.#rungs[trial.rung].planned++;
      trials.push(trial);
      work += this.#expectedWork(trial.rung);
    }
    return trials;
  }

  learn(
    best: Rank,
    trials: readonly Trial<Parameters>[],
    results: readonly (TrialResult | undefined)[],
  ): void {
    this.#aimAt(best);
    for (const [index, result] of results.entries()) if (result) this.#record(trials[index], result);
  }

  #record(trial: Trial<Parameters>, result: TrialResult): void {
    const rung = this.#rungs[trial.rung];
    rung.runs++;
    rung.work += result.work;
    const entry = { trial, result, distance: this.#distanceOf(trial, result) };
    insert(rung.waiting, entry, MAX_WAITING);
    insert(rung.elite, entry, Math.min(MAX_ELITE, 1 + Math.floor(rung.runs / RUNS_PER_ELITE)));
  }

  #distanceOf(trial: Trial<Parameters>, { missing, slack }: TrialResult): number {
    const container = this.#containers.toBeat(this.#best, trial, 0);
    return container ? missing + LOST_SLACK_WEIGHT * (slack - container.slack) : Infinity;
  }

  /** What one thread can still do, at the pace so far. Only the clock cuts a run short. */
  get #workLeft(): number {
    const { effort, lanes } = this.#context;
    const progress = this.#context.progress();
    if (effort !== undefined || progress < PACE_KNOWN_FROM) return Infinity;
    const planned = this.#rungs.reduce(
      (sum, { planned }, rung) => sum + planned * this.#expectedWork(rung),
      0,
    );
    return (planned * (1 - progress)) / progress / lanes / this.#traits.share;
  }

  #promotion(): Trial<Parameters> | undefined {
    const { isSteady } = this.#traits;
    const growth = isSteady ? STEADY.workGrowth : 1;
    for (let rung = this.#rungs.length - 1; rung > 0; rung--) {
      const below = this.#rungs[rung - 1];
      const climbers = this.#rungs[rung].planned + 1;
      const isDue =
        2 * climbers <= below.runs &&
        climbers * this.#expectedWork(rung) <= growth * below.planned * this.#expectedWork(rung - 1);
      const mayFinish = isDue && this.#expectedWork(rung) <= this.#workLeft;
      const entry = mayFinish && below.waiting[0]?.distance < Infinity && below.waiting.shift();
      const kept = Math.exp((rung - STEADY.fromRung) * Math.log(STEADY.ambitionKept));
      const ambition = isSteady && rung >= STEADY.fromRung ? (kept * STEADY.firstAmbition) / climbers : 0;
      if (entry) return { ...entry.trial, rung, ambition };
    }
    return undefined;
  }

  #newcomer(): Trial<Parameters> | undefined {
    const { random } = this.#context;
    const trusted = this.#rungs.filter(
      ({ runs }, rung) => runs >= RUNS_TO_TRUST[rung === 0 ? 'first' : 'later'],
    );
    const hasParent = trusted.length > 0 && random.fraction() < SHARE_FROM_PARENTS;
    const parent = hasParent ? random.pick(random.pick(trusted.slice(-PARENT_RUNGS)).elite).trial : undefined;
    const heading = this.#headings.draw(this.#best, parent);
    if (!heading) return undefined;
    const inherited = Object.entries(parent?.parameters ?? {}).filter(
      () => random.fraction() < SHARE_INHERITED,
    );
    const parameters = { ...this.#traits.draw(random), ...Object.fromEntries(inherited) };
    return { transposed: heading.transposed, width: heading.width, parameters, rung: 0, ambition: 0 };
  }
}
