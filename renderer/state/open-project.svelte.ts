import { SvelteSet } from 'svelte/reactivity';
import type {
  ModuleUpdate,
  Project,
  ProjectKind,
  Run,
  RunMode,
  RunSummary,
  TracePoint,
} from '../../electron/api/index.ts';
import { verify } from '../../engine/check/verify.ts';
import { LACKS_DEFAULT_GAPS } from '../../engine/model/chip/warnings.ts';
import type { FieldIssue } from '../../engine/model/field-issue.ts';
import { ruleIssues, RuleMemory } from '../../engine/model/job-rules.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Figures, Layout } from '../../engine/model/layout.ts';
import { isSoft } from '../../engine/model/soft-shape.ts';
import { rootFaults } from '../canvas/faults.ts';
import type { CutStep, LayoutCanvasHandle } from '../canvas/props.ts';
import { NO_SELECTION, type Selection } from '../canvas/selection.ts';
import { LogicEstimator } from '../chip/logic-estimator.svelte.ts';
import { WORDS, type Words } from '../text/words.ts';
import { client } from './client.ts';
import { messageOf } from './notices.svelte.ts';
import { ProjectDocument } from './project-document.svelte.ts';

export type DrawerTab =
  | 'parts'
  | 'nets'
  | 'pads'
  | 'explore'
  | 'stock'
  | 'plan'
  | 'totals'
  | 'quote'
  | 'assemblies'
  | 'runs'
  | 'problems';

export interface LiveRun {
  readonly seconds: number;
  readonly fraction: number;
  readonly layout?: Layout;
  readonly trace: readonly TracePoint[];
}

const ONCE_VALID = new WeakSet<Layout>();

function withoutUnfinishedParts(job: Job, issues: readonly FieldIssue[]): Job {
  const shapeless = issues.filter(
    ({ path }) =>
      path[0] === 'parts' && path.length > 1 && !['name', 'quantity', 'fixed'].includes(`${path[2]}`),
  );
  if (shapeless.length === 0) return job;
  const indexes = new Set(shapeless.map(({ path }) => path[1]));
  return { ...job, parts: job.parts.filter((_, index) => !indexes.has(index)) };
}

function isLegalizable({ goal, guillotine, keepToEdges, symmetries, parts }: Job): boolean {
  if (goal.kind === 'sheets' || guillotine || keepToEdges || symmetries?.length) return false;
  return !parts.some((part) => isSoft(part) && !part.fixed);
}

/** A project on the screen: its document, what follows from it, and its runs. It outlives a switch of project. */
export class OpenProject {
  readonly id: number;
  readonly kind: ProjectKind;
  readonly words: Words;
  readonly document: ProjectDocument;
  readonly logic: LogicEstimator = new LogicEstimator(this);
  readonly #ruleMemory = new RuleMemory();

  tab: DrawerTab = $state('parts');
  canvas: LayoutCanvasHandle | undefined = $state.raw();
  selection: Selection = $state.raw(NO_SELECTION);
  cutStep: CutStep | undefined = $state.raw();
  /** What is wrong with each field or cell whose text is not in the job because it cannot be read. */
  readonly unreadable = new SvelteSet<string>();
  runs: readonly RunSummary[] = $state.raw([]);
  compared: readonly Run[] | undefined = $state.raw();
  updates: readonly ModuleUpdate[] = $state.raw([]);
  live: LiveRun | undefined = $state.raw();
  /** Why the last run failed or was refused. */
  runFailure: string | undefined = $state();

  readonly job = $derived.by(() => this.document.content.job);
  readonly settings = $derived.by(() => this.document.content.settings);
  readonly layout = $derived.by(() => this.live?.layout ?? this.document.content.layout ?? undefined);
  /** Each field is checked as it is typed, which leaves the rules between them. */
  readonly issues = $derived([...ruleIssues(this.job, this.#ruleMemory)]);
  /** The job less the parts that have no shape yet, which can be neither drawn nor verified. */
  readonly drawableJob = $derived(withoutUnfinishedParts(this.job, this.issues));
  readonly verdict = $derived(this.layout && !this.live ? verify(this.drawableJob, this.layout) : undefined);
  readonly faults = $derived(rootFaults(this.verdict?.faults ?? []));
  /** The run that the layout came from. */
  readonly run = $derived.by(() => this.runs.find(({ id }) => id === this.document.content.runId));
  /** Every fault comes from a change of the job, and none from an edit of the layout by hand. */
  readonly isOutgrown = $derived.by(() => {
    const { layout, faults, verdict } = this;
    if (!layout || !verdict) return false;
    if (verdict.valid) {
      ONCE_VALID.add(layout);
      return false;
    }
    // A search's layout was verified, and loses `made` at the first edit by hand.
    return Boolean(layout.made) || ONCE_VALID.has(layout) || faults.every(({ kind }) => kind === 'count');
  });
  /** The layout is a design's own legal placement, which knows nothing of the gaps that the import chose. */
  readonly lacksDefaultGaps = $derived.by(
    () => this.faults.length > 0 && this.layout?.notes?.includes(LACKS_DEFAULT_GAPS) === true,
  );
  /** The faults are none of the user's making, so they are shown as a warning. */
  readonly isExcused = $derived(this.isOutgrown || this.lacksDefaultGaps);
  readonly canPack = $derived(!this.live && this.issues.length === 0 && this.unreadable.size === 0);
  readonly canImprove = $derived(this.canPack && this.verdict?.valid === true);
  readonly canLegalize = $derived(this.canPack && this.layout !== undefined && isLegalizable(this.job));
  readonly canCompact = $derived(this.canImprove && this.job.goal.kind !== 'sheets' && !this.job.guillotine);

  /** What a run proved holds only for the job that it ran on. */
  readonly figures: Figures | undefined = $derived.by(() => {
    const { verdict, layout, run } = this;
    if (!verdict) return layout?.figures;
    return verdict.valid && run?.outOfDate === false
      ? { ...layout?.figures, ...verdict.figures }
      : verdict.figures;
  });

  constructor(project: Project, onsaved: () => void) {
    this.id = project.id;
    this.kind = project.kind;
    this.words = WORDS[project.kind];
    this.document = new ProjectDocument(project, () => {
      void this.refresh();
      onsaved();
    });
    client.on('progress', ({ projectId, seconds, fraction }) => {
      if (projectId === this.id && this.live) this.live = { ...this.live, seconds, fraction };
    });
    client.on('layout', ({ projectId, layout, point }) => {
      if (projectId === this.id && this.live)
        this.live = { ...this.live, layout, trace: [...this.live.trace, point] };
    });
  }

  async refresh(): Promise<void> {
    [this.runs, this.updates] = await Promise.all([
      client.call('listRuns', { projectId: this.id }),
      client.call('listModuleUpdates', { projectId: this.id }),
    ]);
  }

  editJob(label: string, change: Partial<Job>): void {
    this.document.edit(label, { job: { ...this.job, ...change } });
  }

  issueAt(...path: FieldIssue['path']): string | undefined {
    return this.issues.find((issue) => path.every((key, depth) => issue.path[depth] === key))?.message;
  }

  /** `time` overrides the budget of the settings for this run. */
  async pack(mode: RunMode, time?: number): Promise<void> {
    this.live = { seconds: 0, fraction: 0, trace: [] };
    this.runFailure = this.cutStep = this.compared = undefined;
    this.selection = { parts: this.selection.parts };
    try {
      await this.document.apply(mode[0].toUpperCase() + mode.slice(1), async () => {
        const { project, run, failure, overtaken } = await client.call('pack', {
          projectId: this.id,
          mode,
          time,
        });
        this.runs = [run, ...this.runs.filter(({ id }) => id !== run.id)];
        this.runFailure = failure;
        if (overtaken) await this.document.follow();
        return overtaken ? undefined : project;
      });
    } catch (error) {
      this.runFailure = messageOf(error);
    } finally {
      this.live = undefined;
    }
  }

  async stop(): Promise<void> {
    await client.call('stop', { projectId: this.id });
  }

  async restore({ id, number }: RunSummary): Promise<void> {
    await this.document.apply(`Restore run ${number}`, () => client.call('restoreRun', { id }));
    this.compared = this.cutStep = undefined;
  }
}
