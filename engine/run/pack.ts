import { availableParallelism } from 'node:os';
import { requireValid } from '../check/verify.ts';
import { checkFields, issuesError } from '../model/field-issue.ts';
import { InputError } from '../model/input-error.ts';
import { partCount, type Job } from '../model/job.ts';
import type { Figures, Layout } from '../model/layout.ts';
import {
  DEFAULT_SECONDS,
  DEFAULT_SEED,
  packSettingsSchema,
  type PackSettings,
} from '../model/pack-settings.ts';
import { parseJob, requireParts } from '../model/parse.ts';
import { compile } from '../problem/compile.ts';
import { compileRough, fromLayout } from '../problem/from-layout.ts';
import { singleSheet } from '../problem/measure.ts';
import { toLayout } from '../problem/to-layout.ts';
import { methodInfo, resolveOptions, searchFor } from '../search/choose.ts';
import { noWorseThan } from '../objective/best-layout.ts';
import { Coordinator, type Ending } from './coordinator.ts';
import { logicEstimator } from './estimate-logic.ts';
import { withLogicNotes } from './logic-notes.ts';
import { packBeside } from './pack-beside.ts';
import { certify, provenFigures } from './publish.ts';
import { Scoreboard } from './scoreboard.ts';
import { maxThreads } from './thread-limit.ts';
import { Throttle } from './throttle.ts';

const PROGRESS_INTERVAL_MS = 200;
/** Verifying and writing the result comes out of the time limit. It takes about as long as compiling, plus this. */
const FINISHING_MS_PER_PART = 0.006;

export type VerifiedLayout = Layout & { figures: Figures };

export interface Progress {
  readonly seconds: number;
  /** The share of the budget that is spent, from 0 to 1. */
  readonly fraction: number;
  readonly steps: number;
}

export interface PackOptions extends PackSettings {
  /** A valid layout to improve on. The result is never worse. */
  readonly start?: Layout;
  /** `start` is a cutting plan that may be out of date. Its parts stay where they lie, and only the others are placed. */
  readonly keep?: boolean;
  /** A layout that need not be valid. Instead of searching, its parts are moved as little as makes them legal. */
  readonly legalize?: Layout;
  /** Stops the search; the best layout so far is the result. */
  readonly signal?: AbortSignal;
  /** Hears of the first layout at once, and of better ones up to ten times a second. */
  readonly onLayout?: (layout: VerifiedLayout, seconds: number) => void;
  readonly onProgress?: (progress: Progress) => void;
}

export interface PackResult {
  readonly layout: VerifiedLayout;
  /** `complete` means that the search reached its bound, or had nothing left to try. */
  readonly ending: Ending;
  readonly seconds: number;
  readonly steps: number;
}

/** Packs a job. Rejects with an `InputError` when the job or a setting is wrong, or the method refuses. */
export async function pack(input: Job, packOptions: PackOptions = {}): Promise<PackResult> {
  const began = performance.now();
  const elapsed = (): number => (performance.now() - began) / 1000;
  const { start, keep, legalize, signal, onLayout, onProgress, ...settings } = packOptions;
  const { issues } = checkFields(packSettingsSchema, settings);
  if (issues.length > 0) throw issuesError(issues, settings);
  const { method = 'auto', seed = DEFAULT_SEED, effort } = settings;
  const time = settings.time ?? (effort === undefined ? DEFAULT_SECONDS : undefined);
  const options = resolveOptions(await methodInfo(method), settings.options);
  const made = { method, seed, effort, time, ...(Object.keys(options).length > 0 && { options }) };

  const job = parseJob(input);
  requireParts(job);
  if (keep) return packBeside(job, packOptions, made, pack);
  const threads = Math.min(settings.threads ?? availableParallelism(), maxThreads(job));
  if (start) requireValid(job, start);
  const compileStart = performance.now();
  if (legalize && (start || method !== 'auto'))
    throw new InputError('legalizing takes neither a method nor a layout to start from');
  const compiled = legalize ? compileRough(job, legalize) : compile(job);
  const finishing = performance.now() - compileStart + partCount(job) * FINISHING_MS_PER_PART;
  const { problem } = compiled;
  const search = await searchFor(method, problem);
  const refusal = search.refusal?.(problem, options);
  if (refusal && legalize) throw new InputError(`legalizing cannot honour ${refusal}`);
  if (refusal) throw new InputError(`the method ${method} cannot honour ${refusal}; the method auto can`);
  // The search estimates the logic of its own layouts.
  const needsEstimates = problem.logic && (start || legalize || problem.items.length === 0);
  const estimate = needsEstimates ? await logicEstimator(compiled) : (layout: Layout): Layout => layout;
  if (problem.items.length === 0) {
    const layout = certify(job, {
      ...estimate(toLayout(compiled, job.goal.kind === 'sheets' ? [] : singleSheet([]))),
      made,
    });
    onLayout?.(layout, elapsed());
    return { layout, ending: 'complete', seconds: elapsed(), steps: 0 };
  }

  const board = new Scoreboard(problem, search);
  const startPacking = start && fromLayout(compiled, start);
  if (startPacking) board.weigh(startPacking);
  const orStart = start && noWorseThan(compiled, certify(job, estimate(start)));
  const bestLayout = (): VerifiedLayout => {
    const found = board.best && certify(job, { ...toLayout(compiled, board.best.packing), made });
    const layout = orStart ? orStart(found) : found;
    if (!layout)
      throw new InputError(
        signal?.aborted ? 'stopped before the first layout' : `the method ${method} found no layout`,
      );
    return { ...layout, figures: { ...layout.figures, ...provenFigures(compiled, board, layout.figures) } };
  };

  // A listener that throws must end the run through its promise, not as an uncaught error in a timer.
  const failed = new AbortController();
  const guarded = (action: () => void) => (): void => {
    try {
      action();
    } catch (error) {
      failed.abort(error);
    }
  };
  const announcer = new Throttle(guarded(() => onLayout?.(bestLayout(), elapsed())));
  const limit = (time ?? Infinity) * 1000;
  const deadline = began + limit - Math.min(limit / 2, finishing);
  const stopSignal = AbortSignal.any([failed.signal, ...(signal ? [signal] : [])]);
  const budget = { start: began, deadline, effort, threads, signal: stopSignal };
  let ticker: NodeJS.Timeout | undefined;
  try {
    const coordinator = new Coordinator(search, { problem, method, options, seed }, board, budget, () =>
      announcer.request(),
    );
    const tick = (): void =>
      onProgress?.({ seconds: elapsed(), fraction: coordinator.progress, steps: coordinator.steps });
    if (onProgress) ticker = setInterval(guarded(tick), PROGRESS_INTERVAL_MS);
    const ending = await coordinator.run();
    failed.signal.throwIfAborted();
    const best = bestLayout();
    const layout = legalize ? certify(job, estimate(best)) : best;
    return { layout: withLogicNotes(job, layout), ending, seconds: elapsed(), steps: coordinator.steps };
  } finally {
    clearInterval(ticker);
    announcer.cancel();
  }
}
