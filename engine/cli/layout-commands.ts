import type { Command } from 'commander';
import { describeFault, verify, type Verdict } from '../check/verify.ts';
import { extensionOf, IMPORT_EXTENSIONS } from '../formats/import-files.ts';
import { readJobFile, readLayoutFile } from '../formats/json.ts';
import { inFile, InputError } from '../model/input-error.ts';
import type { Job } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';
import { indexOfBest } from '../objective/best-layout.ts';
import { compile } from '../problem/compile.ts';
import { logicEstimator } from '../run/estimate-logic.ts';
import { certify } from '../run/publish.ts';
import { checkOutputs, readInput, writeOutputs } from './disk.ts';
import { EXIT } from './exit-status.ts';
import { addOutputFlags, paperworkOf, readSourceDef, type OutputFlags } from './output-flags.ts';
import { describeLayout, say, sayRemarks } from './summary.ts';

const MAX_FAULTS_LISTED = 20;

interface Judged extends Verdict {
  readonly path: string;
  readonly layout: Layout;
}

function readJob(path: string): Job {
  const isImportable = [...IMPORT_EXTENSIONS['parts-list'], ...IMPORT_EXTENSIONS.chip].some(
    (extension) => extension === extensionOf(path),
  );
  if (!isImportable) return readJobFile(readInput(path));
  throw new InputError(
    `${path}: is not a job file\nMake one with "inlay import INPUT... > job.json", giving the inputs, goal and constraints that pack had.`,
  );
}

/** Reads a layout, says what is wrong with it, and gives it the figures that it really has. */
function judge(job: Job, path: string): Judged {
  const stored = readLayoutFile(readInput(path));
  const verdict = verify(job, stored);
  const { valid, faults, figures } = verdict;
  for (const fault of faults.slice(0, MAX_FAULTS_LISTED)) say(`${path}: ${describeFault(fault, stored)}`);
  if (faults.length > MAX_FAULTS_LISTED) say(`${path}: and more faults`);
  // A bound cannot be measured again; it stands only while the figures that came with it do.
  const isUnchanged =
    valid &&
    stored.figures?.partArea === figures.partArea &&
    stored.figures.sheetArea === figures.sheetArea &&
    stored.figures.cost === figures.cost;
  return {
    ...verdict,
    path,
    layout: { ...stored, figures: { ...(isUnchanged && stored.figures), ...figures } },
  };
}

/** Refuses bad outputs before any work is done, and returns the job and the way to write a layout of it. */
function prepare(
  jobPath: string,
  layoutPaths: readonly string[],
  flags: OutputFlags,
): { job: Job; write(layout: Layout): Promise<void> } {
  const { out = [] } = flags;
  checkOutputs(out, [jobPath, ...layoutPaths, ...(flags.sourceDef ? [flags.sourceDef] : [])]);
  const job = readJob(jobPath);
  const sourceDef = readSourceDef(job, flags);
  const paperwork = paperworkOf(job, flags);
  return { job, write: (layout) => writeOutputs(out, { ...paperwork, layout, sourceDef }) };
}

function check(jobPath: string, layoutPath: string): void {
  const { valid, figures, faults, layout } = judge(readJob(jobPath), layoutPath);
  console.log(
    JSON.stringify(
      { valid, ...figures, faults: faults.map((fault) => describeFault(fault, layout)) },
      undefined,
      2,
    ),
  );
  process.exitCode = valid ? EXIT.done : EXIT.shortfall;
}

async function convert(
  jobPath: string,
  layoutPath: string,
  flags: OutputFlags & { allowInvalid?: boolean },
): Promise<void> {
  if (!flags.out) throw new InputError('export needs --out FILE');
  const { job, write } = prepare(jobPath, [layoutPath], flags);
  const { valid, layout } = judge(job, layoutPath);
  if (valid || flags.allowInvalid) await write(layout);
  else say('Nothing was written; --allow-invalid exports the layout as it is.');
  process.exitCode = valid ? EXIT.done : EXIT.shortfall;
}

async function keepBest(jobPath: string, layoutPaths: string[], flags: OutputFlags): Promise<void> {
  const { job, write } = prepare(jobPath, layoutPaths, flags);
  const estimate = job.logic && (await logicEstimator(compile(job)));
  const entrants = layoutPaths
    .map((path) => judge(job, path))
    .filter(({ valid }) => valid)
    .map((entrant) => (estimate ? { ...entrant, layout: estimate(entrant.layout) } : entrant));
  const layouts = entrants.map(({ layout }) => layout);
  const best = entrants.at(indexOfBest(job, layouts));
  process.exitCode = best?.figures.unplaced === 0 ? EXIT.done : EXIT.shortfall;
  if (!best) return say('None of the layouts is valid.');
  sayRemarks(best.layout);
  say(`${best.path} is the best: ${describeLayout(job, best.layout, best.figures)}`);
  await write(best.layout);
}

async function compact(jobPath: string, layoutPath: string, flags: OutputFlags): Promise<void> {
  const { job, write } = prepare(jobPath, [layoutPath], flags);
  const { valid, layout } = judge(job, layoutPath);
  process.exitCode = valid ? EXIT.done : EXIT.shortfall;
  if (!valid) return;
  const { compactLayout } = await import('../search/toolkit/compact/compact-layout.ts');
  const compacted = certify(
    job,
    inFile(jobPath, () => compactLayout(job, layout)),
  );
  say(describeLayout(job, compacted, compacted.figures));
  await write(compacted);
}

export function addLayoutCommands(program: Command): void {
  const command = (name: string, description: string, layouts = '<layout>'): Command =>
    program
      .command(name)
      .description(description)
      .argument('<job>', 'the job, as "inlay import" prints it')
      .argument(layouts, 'layout JSON');
  command('check', 'verify a layout and print its figures').action(check);
  addOutputFlags(command('export', 'convert a layout to other formats'))
    .option('--allow-invalid', 'export even an invalid layout')
    .action(convert);
  addOutputFlags(command('best', 'verify several layouts and keep the best', '<layout...>')).action(keepBest);
  addOutputFlags(command('compact', 'slide the parts of a layout left and down')).action(compact);
}
