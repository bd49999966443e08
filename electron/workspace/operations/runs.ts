import { InputError } from '../../../engine/model/input-error.ts';
import { ApiError } from '../../api/errors.ts';
import type { RunSummary, TracePoint } from '../../api/project.ts';
import type { Caller } from '../caller.ts';
import type { Context, Handlers } from '../context.ts';
import { splitSheets } from '../engine/kept-sheets.ts';
import type { Report } from '../engine/messages.ts';
import type { SearchInput, SearchResult } from '../engine/search-task.ts';
import { existing } from '../replies.ts';
import { fingerprintOf } from '../store/runs.ts';

type Names = 'pack' | 'stop' | 'listRuns' | 'getRun' | 'restoreRun' | 'deleteRun';

const MAX_TRACE_POINTS = 1000;

function pointAt(
  job: SearchInput['job'],
  seconds: number,
  { figures, logic }: SearchResult['layout'],
): TracePoint {
  const { fill, wirelength, cost } = figures;
  return { seconds, fill, wirelength: job.logic ? logic?.wirelength : wirelength, cost };
}

/** Runs a search and passes its news on. If the engine dies, the result is the last layout that it sent. */
async function watchSearch(
  { engines, searches }: Context,
  projectId: number,
  input: SearchInput,
  caller: Caller,
): Promise<SearchResult & { trace: TracePoint[]; failure?: string }> {
  if (searches.has(projectId)) throw new InputError('This project is already being packed.');
  const controller = new AbortController();
  let trace: TracePoint[] = [];
  let best: SearchResult['layout'] | undefined;
  let seconds = 0;
  const report = (news: Report): void => {
    ({ seconds } = news);
    if ('fraction' in news) return caller.emit({ name: 'progress', detail: { projectId, ...news } });
    best = news.layout;
    const point = pointAt(input.job, seconds, best);
    if (trace.push(point) > MAX_TRACE_POINTS) trace = trace.filter((_, index) => index % 2 === 0);
    caller.emit({ name: 'layout', detail: { projectId, layout: best, point } });
  };
  searches.set(projectId, { caller, controller });
  try {
    const result = await engines.run('search', input, { signal: controller.signal, report });
    return { ...result, trace: [...trace, pointAt(input.job, result.seconds, result.layout)] };
  } catch (error) {
    if (!(error instanceof ApiError) || error.kind === 'input') throw error;
    const wasStopped = controller.signal.aborted && error.kind === 'engine';
    if (!best) throw wasStopped ? new InputError('Stopped before the first layout.') : error;
    if (wasStopped) return { layout: best, ending: 'cancelled', seconds, trace };
    return { layout: best, ending: 'failed', seconds, trace, failure: error.message };
  } finally {
    searches.delete(projectId);
  }
}

export function runOperations(context: Context): Handlers<Names> {
  const { database, guard, projects, runs, searches } = context;
  const list = (projectId: number): RunSummary[] => runs.list(projectId, projects.field(projectId, 'job'));
  const summary = (projectId: number, runId: number): RunSummary =>
    existing(
      list(projectId).find(({ id }) => id === runId),
      'run',
    );

  return {
    async pack({ projectId, mode = 'pack', time }, caller) {
      const {
        job,
        layout: present,
        keptSheets,
        settings: stored,
      } = caller.revisions.has(`project:${projectId}`)
        ? projects.read(projectId)
        : projects.show(projectId, caller);
      const settings = time === undefined ? stored : { ...stored, time, effort: undefined };
      const split = present ? splitSheets(present, job.goal.kind === 'sheets' ? keptSheets : []) : undefined;
      const kept = split?.kept ?? [];
      const input = { mode, job, settings, kept, start: mode === 'pack' ? undefined : split?.rest };
      const { layout, failure, ...result } = await watchSearch(context, projectId, input, caller);

      const report = {
        ...result,
        createdAt: Date.now(),
        mode,
        settings,
        figures: layout.figures,
        wirelengthWithCells: layout.logic?.wirelength,
      };
      const runId = database.transaction(() => {
        const isSameJob = fingerprintOf(projects.field(projectId, 'job')) === fingerprintOf(job);
        const runId = runs.add(projectId, { report, job, layout });
        if (isSameJob && guard.isCurrent(`project:${projectId}`, caller)) {
          projects.write(projectId, { layout, runId, keptSheets: [...kept.keys()] });
        }
        return runId;
      });
      const outcome = { project: projects.read(projectId), run: summary(projectId, runId), failure };
      // If this counted as showing the project, undoing the run would overwrite the other window's work.
      return guard.isCurrent(`project:${projectId}`, caller) ? outcome : { ...outcome, overtaken: true };
    },
    stop: ({ projectId }) => searches.get(projectId)?.controller.abort(),
    listRuns: ({ projectId }) => list(projectId),
    getRun({ id }) {
      const { projectId, job, layout } = runs.read(id);
      return { ...summary(projectId, id), job, layout };
    },
    restoreRun({ id }, caller) {
      const { projectId, job, layout, report } = runs.read(id);
      projects.edit(projectId, caller, () => {
        const { outOfDate } = summary(projectId, id);
        return {
          ...(outOfDate && { job }),
          ...(report.mode !== 'import' && { settings: report.settings }),
          layout,
          keptSheets: [],
          runId: id,
        };
      });
      return projects.read(projectId);
    },
    deleteRun: ({ id }) => database.transaction(() => runs.delete(id)),
  };
}
