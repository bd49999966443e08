import type { LogicEstimate } from '../../engine/model/chip/logic-estimate.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Layout } from '../../engine/model/layout.ts';
import { client } from '../state/client.ts';
import { messageOf } from '../state/notices.svelte.ts';
import type { OpenProject } from '../state/open-project.svelte.ts';

/** Placing the cells takes seconds, so it waits until the hand rests. */
const REST_MILLISECONDS = 500;

interface Answer {
  readonly job: Job;
  readonly layout: Layout;
  readonly estimate?: LogicEstimate;
  readonly failure?: string;
}

/**
 * Where the logic lies around the layout on the screen. A run brings its own estimate; after an edit the engine is
 * asked for another, which is no edit itself and so no undo step.
 */
export class LogicEstimator {
  readonly #project: OpenProject;
  #answer: Answer | undefined = $state.raw();
  #isAsking = $state(false);
  #last: { readonly runId: number | null; readonly estimate?: LogicEstimate } | undefined;

  constructor(project: OpenProject) {
    this.#project = project;
  }

  readonly #present = $derived.by((): Pick<Answer, 'estimate' | 'failure'> | undefined => {
    const { job, layout, live, run } = this.#project;
    if (!job.logic || !layout) return {};
    if (layout.logic && (live || run?.outOfDate === false)) return { estimate: layout.logic };
    return this.#answer?.job === job && this.#answer.layout === layout ? this.#answer : undefined;
  });
  readonly isStale = $derived(this.#present === undefined);
  readonly failure = $derived(this.#present?.failure);
  /** While it is stale, the one from before the edit. That of another run says nothing of this one. */
  readonly estimate = $derived.by(() => {
    const { layout, live, document } = this.#project;
    const { runId } = document.content;
    const before = !live && this.#last?.runId === runId ? this.#last.estimate : undefined;
    this.#last = { runId, estimate: this.#present ? this.#present.estimate : (layout?.logic ?? before) };
    return this.#last.estimate;
  });

  /** For an effect: keeps the estimate up to date, with one question open at a time. */
  follow(): (() => void) | undefined {
    const { job, layout, live, issues } = this.#project;
    if (!this.isStale || this.#isAsking || !layout || live || issues.length > 0) return undefined;
    const timer = setTimeout(() => void this.#ask(job, layout), REST_MILLISECONDS);
    return () => clearTimeout(timer);
  }

  async #ask(job: Job, layout: Layout): Promise<void> {
    const { document, id } = this.#project;
    this.#isAsking = true;
    try {
      await document.requireSaved();
      const estimate = (await client.call('estimateLogic', { projectId: id })) ?? undefined;
      this.#answer = { job, layout, estimate };
    } catch (error) {
      this.#answer = { job, layout, failure: messageOf(error) };
    } finally {
      this.#isAsking = false;
    }
  }
}
