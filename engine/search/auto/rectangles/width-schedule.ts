import type { Rank } from '../../../objective/rank.ts';
import { itemCount } from '../../../problem/measure.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import { Containers } from './containers.ts';
import { Headings } from './headings.ts';
import { statesKept } from './beam.ts';
import {
  BEAM_GROWTH,
  drawParameters,
  GUESSED_WORK_PER_PIECE,
  LOST_SLACK_WEIGHT,
  MAX_ELITE,
  MAX_STATES,
  MAX_WAITING,
  PARENT_RUNGS,
  RUNS_PER_ELITE,
  RUNS_TO_TRUST,
  SHARE_FROM_PARENTS,
  varyParameters,
} from './parameters.ts';
import { beamOnRung, type Trial, type TrialResult } from './trial.ts';

interface Entry {
  readonly trial: Trial;
  readonly result: TrialResult;
  /** How far it would fall short of the present best. */
  distance: number;
}

interface Rung {
  /** Both nearest first. */
  readonly waiting: Entry[];
  readonly elite: Entry[];
  planned: number;
  runs: number;
  work: number;
}

function insert(list: Entry[], entry: Entry, most: number): void {
  list.splice(list.findLastIndex(({ distance }) => distance < entry.distance) + 1, 0, entry);
  list.length = Math.min(list.length, most);
}

function rungCount(pieces: number): number {
  let statesPerBeam = 0;
  const wide = beamOnRung(8);
  for (let left = 1; left <= pieces; left++) statesPerBeam += statesKept(wide, left) / wide;
  let rungs = 2;
  while (rungs < 8 && beamOnRung(rungs) * statesPerBeam <= MAX_STATES) rungs++;
  return rungs;
}

/**
 * Successive halving. Many widths and parameters get a narrow beam; those that came nearest climb to a wider
 * one, and every rung gets about the same work. New trials are mostly variations on the higher rungs' best.
 */
export class WidthSchedule {
  readonly #containers: Containers;
  readonly #headings: Headings;
  readonly #random: Random;
  readonly #pieces: number;
  readonly #rungs: Rung[];
  #best: Rank = [];

  constructor(problem: Problem, random: Random) {
    this.#containers = new Containers(problem);
    this.#headings = new Headings(problem, this.#containers, random);
    this.#random = random;
    this.#pieces = itemCount(problem);
    this.#rungs = Array.from({ length: rungCount(this.#pieces) }, () => ({
      waiting: [],
      elite: [],
      planned: 0,
      runs: 0,
      work: 0,
    }));
  }

  aimAt(best: Rank): void {
    if (best === this.#best) return;
    this.#best = best;
    for (const list of this.#rungs.flatMap(({ waiting, elite }) => [waiting, elite])) {
      for (const entry of list) entry.distance = this.#distanceOf(entry.trial, entry.result);
      list.sort((a, b) => a.distance - b.distance || 0);
    }
  }

  expectedWork(rung: number): number {
    const { runs, work } = this.#rungs[rung];
    if (runs > 0) return work / runs;
    return rung > 0 ? BEAM_GROWTH * this.expectedWork(rung - 1) : GUESSED_WORK_PER_PIECE * this.#pieces;
  }

  next(): Trial | undefined {
    const trial = this.#promotion() ?? this.#newcomer();
    if (trial) this.#rungs[trial.rung].planned++;
    return trial;
  }

  learn(trial: Trial, result: TrialResult): void {
    const rung = this.#rungs[trial.rung];
    rung.runs++;
    rung.work += result.work;
    const entry = { trial, result, distance: this.#distanceOf(trial, result) };
    insert(rung.waiting, entry, MAX_WAITING);
    insert(rung.elite, entry, Math.min(MAX_ELITE, 1 + Math.floor(rung.runs / RUNS_PER_ELITE)));
  }

  #distanceOf(trial: Trial, { missing, slack }: TrialResult): number {
    const container = this.#containers.toBeat(this.#best, trial, 0);
    return container ? missing + LOST_SLACK_WEIGHT * (slack - container.slack) : Infinity;
  }

  #promotion(): Trial | undefined {
    for (let rung = this.#rungs.length - 1; rung > 0; rung--) {
      const below = this.#rungs[rung - 1];
      const climbers = this.#rungs[rung].planned + 1;
      const isDue =
        2 * climbers <= below.runs &&
        climbers * this.expectedWork(rung) <= below.planned * this.expectedWork(rung - 1);
      const entry = isDue && below.waiting[0]?.distance < Infinity && below.waiting.shift();
      if (entry) return { ...entry.trial, rung };
    }
    return undefined;
  }

  #newcomer(): Trial | undefined {
    const random = this.#random;
    const trusted = this.#rungs.filter(
      ({ runs }, rung) => runs >= RUNS_TO_TRUST[rung === 0 ? 'first' : 'later'],
    );
    const hasParent = trusted.length > 0 && random.fraction() < SHARE_FROM_PARENTS;
    const parent = hasParent ? random.pick(random.pick(trusted.slice(-PARENT_RUNGS)).elite).trial : undefined;
    const heading = this.#headings.draw(this.#best, parent);
    if (!heading) return undefined;
    const parameters = parent ? varyParameters(parent.parameters, random) : drawParameters(random);
    return { transposed: heading.transposed, width: heading.width, parameters, rung: 0 };
  }
}
