import { ApiError } from '../../electron/api/index.ts';
import type { Die } from '../../engine/model/chip/die-edge.ts';
import { resizeDie } from '../../engine/model/chip/resize-die.ts';
import type { Job } from '../../engine/model/job.ts';
import { client } from '../state/client.ts';
import { messageOf } from '../state/notices.svelte.ts';
import type { OpenProject } from '../state/open-project.svelte.ts';
import { formatSize } from '../text/format.ts';
import { dieOf } from './die.ts';
import { diesIn, trialOf, type DieRange, type Trial } from './die-trials.ts';

/** A range of dies, packed one after another. The project stays as it is until a trial is opened. */
export class Exploration {
  range: DieRange;
  /** For each die. A project with an effort uses that instead. */
  seconds: number;
  trials: readonly Trial[] = $state.raw([]);
  /** How many dies there are to try, while that is under way. */
  total: number | undefined = $state();
  failure: string | undefined = $state();
  #stopped = false;
  /** The job that was explored, and the job of each die. */
  #base: Job | undefined = $state.raw();
  readonly #jobs = new WeakMap<Die, Job>();
  readonly #project: OpenProject;

  constructor(project: OpenProject) {
    const { logic } = project.job;
    this.#project = project;
    // Cells need far more room than blocks do.
    this.range = $state.raw({
      from: logic ? 35 : 10,
      to: logic ? 80 : 40,
      sizes: 4,
      maxAspect: 2,
      shapes: 3,
    });
    this.seconds = $state(logic ? 5 : 1);
  }

  /** The trial that is the project's job at present. */
  readonly opened = $derived.by(() =>
    this.trials.find(({ die }) => this.#jobs.get(die) === this.#project.job),
  );
  readonly isOutOfDate = $derived.by(
    () => this.trials.length > 0 && !this.opened && this.#base !== this.#project.job,
  );

  async run(): Promise<void> {
    const project = this.#project;
    const [base, before] = [project.job, dieOf(project.job, project.layout)];
    const dies = diesIn(base, this.range);
    [this.#base, this.trials, this.total, this.failure, this.#stopped] = [
      base,
      [],
      dies.length,
      undefined,
      false,
    ];
    try {
      for (const die of dies) {
        this.#jobs.set(die, resizeDie(base, die, before));
        const trial = await this.#try(die);
        if (this.#stopped) break;
        this.trials = [...this.trials, trial];
      }
    } catch (error) {
      this.failure = messageOf(error);
    } finally {
      this.total = undefined;
    }
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#project.stop();
  }

  /** One undo step. Edits made since the exploration are kept, and the verifier judges the layout against them. */
  open({ die, layout }: Trial): void {
    const project = this.#project;
    const explored = this.isOutOfDate ? undefined : this.#jobs.get(die);
    const job = explored ?? resizeDie(project.job, die, dieOf(project.job, project.layout));
    if (layout)
      project.document.edit(`Open the die of ${formatSize(die, job.unit)}`, { job, layout, runId: null });
    project.canvas?.fit();
  }

  async #try(die: Die): Promise<Trial> {
    const project = this.#project;
    const job = this.#jobs.get(die) ?? project.job;
    await project.document.requireSaved();
    const keepsLogic = job.logic !== undefined && job.logic === project.job.logic;
    const input = { projectId: project.id, job: keepsLogic ? { ...job, logic: undefined } : job, keepsLogic };
    try {
      return trialOf(die, await client.call('packTrial', { ...input, time: this.seconds }));
    } catch (error) {
      // A die can be wrong by itself, as when a fence lies outside it.
      if (!(error instanceof ApiError) || error.kind !== 'input' || project.live) throw error;
      return { die, area: die.width * die.height, failure: error.message };
    }
  }
}

const explorations = new WeakMap<OpenProject, Exploration>();

/** It lasts for as long as the project is open in this window. */
export function explorationOf(project: OpenProject): Exploration {
  const exploration = explorations.get(project) ?? new Exploration(project);
  explorations.set(project, exploration);
  return exploration;
}
