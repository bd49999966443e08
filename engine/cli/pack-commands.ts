import type { Command } from 'commander';
import { requireValid, verify } from '../check/verify.ts';
import type { Imported } from '../formats/files.ts';
import { readLayoutFile, writeJson } from '../formats/json.ts';
import { inFile, InputError } from '../model/input-error.ts';
import type { Job } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';
import { requireParts } from '../model/parse.ts';
import { pack } from '../run/pack.ts';
import { warmWorkers } from '../run/spare-workers.ts';
import { listMethods } from '../search/choose.ts';
import { checkOutputs, readInput, writeOutputs } from './disk.ts';
import { EXIT } from './exit-status.ts';
import { addJobFlags, inputPathsOf, loadJob, type JobFlags } from './job-flags.ts';
import { addOutputFlags, paperworkOf, readSourceDef, type OutputFlags } from './output-flags.ts';
import { progressLine } from './progress-line.ts';
import { addQuoteFlags, applyQuoteFlags, type QuoteFlags } from './quote-flags.ts';
import { addSearchFlags, packSettingsOf, type SearchFlags } from './search-flags.ts';
import { describeLayout, say, sayRemarks } from './summary.ts';

const INPUT_HELP =
  'a job (.json), a parts list (.csv, .tsv, .xlsx, .xls, .ods), LEF with DEF or Verilog, or Bookshelf files';

interface PackFlags extends JobFlags, SearchFlags, OutputFlags {
  readonly start?: string;
  readonly keep?: boolean;
  readonly legalize?: boolean;
}

function readStart(job: Job, path: string, mayBeOutOfDate: boolean = false): Layout {
  const layout = readLayoutFile(readInput(path));
  if (!mayBeOutOfDate) inFile(path, () => requireValid(job, layout));
  return layout;
}

/** A layout to start from may predate the default gaps of a chip design, which then give way. */
async function loadFor(inputs: string[], flags: PackFlags): Promise<Imported> {
  const loaded = await loadJob(inputs, flags);
  if (flags.start === undefined || !loaded.job.chip?.standardCells) return loaded;
  const { valid } = verify(loaded.job, readLayoutFile(readInput(flags.start)));
  return valid ? loaded : loadJob(inputs, { ...flags, noDefaultGaps: true });
}

async function packFiles(inputs: string[], flags: PackFlags): Promise<void> {
  const { out = [] } = flags;
  warmWorkers(flags.threads);
  checkOutputs(out, inputPathsOf(inputs, flags).concat(flags.start ?? [], flags.sourceDef ?? []));
  const { job, notes, sourceDef: importedDef, placement } = await loadFor(inputs, flags);
  const sourceDef = readSourceDef(job, flags) ?? importedDef;
  for (const note of notes) say(`note: ${note}`);
  inFile(importedDef?.name ?? inputs.join(', '), () => requireParts(job));
  const paperwork = paperworkOf(job, flags);
  const start = flags.start === undefined ? undefined : readStart(job, flags.start, flags.keep);
  if (flags.keep && !start) throw new InputError('--keep needs the plan to keep; give it with --start');
  if (flags.legalize && !placement)
    throw new InputError(
      `--legalize needs positions to start from, and ${inputs.join(', ')} gives the parts none`,
    );
  const legalize = flags.legalize ? placement : undefined;

  // The handlers stay until the end, so that a second Ctrl-C cannot cut the writing short.
  const stopper = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stopper.abort());
  const progress = progressLine(job);
  const options = {
    ...packSettingsOf(flags),
    ...progress.listeners,
    start,
    keep: flags.keep,
    legalize,
    signal: stopper.signal,
  };
  const { layout, ending, seconds } = await pack(job, options).finally(progress.clear);

  sayRemarks(layout);
  say(
    `${describeLayout(job, layout, layout.figures)} (${ending === 'cancelled' ? 'stopped after ' : ''}${seconds.toFixed(1)} s)`,
  );
  await writeOutputs(out, { ...paperwork, layout, sourceDef });
  process.exitCode = layout.figures.unplaced > 0 ? EXIT.shortfall : EXIT.done;
}

async function printJob(inputs: string[], flags: JobFlags & QuoteFlags): Promise<void> {
  const { job, notes } = await loadJob(inputs, flags);
  for (const note of notes) say(`note: ${note}`);
  process.stdout.write(writeJson(applyQuoteFlags(job, flags)));
}

async function printMethods(): Promise<void> {
  for (const { name, title, citation, options } of await listMethods()) {
    console.log(`${name.padEnd(7)}${title}`);
    if (citation) console.log(`       ${citation}`);
    for (const option of options)
      console.log(
        `       --option ${option.name}=${option.choices.join('|')}\n           ${option.description}`,
      );
  }
}

export function addPackCommands(program: Command): void {
  const packCommand = program
    .command('pack')
    .description('pack a job, or files to import')
    .argument('<input...>', INPUT_HELP);
  addSearchFlags(addJobFlags(addOutputFlags(packCommand)))
    .option('--start <layout>', 'improve on a layout; the result is never worse')
    .option(
      '--keep',
      'with --start: leave the parts of that cutting plan where they lie, and place only new ones',
    )
    .option('--legalize', "move the parts from the input's own positions as little as makes them legal")
    .action(packFiles);
  const importCommand = program
    .command('import')
    .description('print the job that pack would pack')
    .argument('<input...>', INPUT_HELP);
  addQuoteFlags(addJobFlags(importCommand)).action(printJob);
  program
    .command('methods')
    .description('list the searches, their sources and their options')
    .action(printMethods);
}
