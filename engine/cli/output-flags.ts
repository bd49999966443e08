import { InvalidArgumentError, Option, type Command } from 'commander';
import { EXPORT_FORMATS } from '../formats/export-layout.ts';
import { extensionOf } from '../formats/file-names.ts';
import type { InputFile } from '../formats/files.ts';
import type { Job } from '../model/job.ts';
import { LABEL_STOCKS } from '../model/shop/label-stock.ts';
import {
  DOCUMENTS,
  PAPERS,
  settlePaperwork,
  type DocumentName,
  type Paperwork,
} from '../model/shop/paperwork.ts';
import { readInput } from './disk.ts';
import { collect, wholeNumberFrom } from './flag-lengths.ts';
import { addQuoteFlags, applyQuoteFlags, type QuoteFlags } from './quote-flags.ts';
import { say } from './summary.ts';

export interface OutputFlags extends Paperwork, QuoteFlags {
  readonly out?: string[];
  readonly sourceDef?: string;
}

function documentList(text: string): DocumentName[] {
  return text.split(',').map((word) => {
    const name = DOCUMENTS.find((known) => known === word.trim());
    if (!name) throw new InvalidArgumentError(`Choose from ${DOCUMENTS.join(', ')}, with commas between.`);
    return name;
  });
}

export function addOutputFlags(command: Command): Command {
  command
    .optionsGroup('Output:')
    .option(
      '-o, --out <file>',
      `write the layout as .${EXPORT_FORMATS.join(', .')}; repeat it for several files (default: JSON on standard output)`,
      collect,
    )
    .addOption(
      new Option('--paper <size>', 'the paper of a PDF (default: letter for inches, else a4)').choices(
        PAPERS,
      ),
    )
    .option(
      '--documents <list>',
      `what a PDF holds, of ${DOCUMENTS.join(', ')} (default: plan and labels; all four if the job has a quote)`,
      documentList,
    )
    .option('--labels <stock>', `${[...LABEL_STOCKS.keys()].join(', ')}, or a roll's size such as 100x50`)
    .option(
      '--skip-labels <count>',
      'start after the labels that are gone from the first sheet',
      wholeNumberFrom(0),
    )
    .option('--source-def <file>', 'the DEF that a job file came from, to write back with new placements');
  return addQuoteFlags(command);
}

/** The job file's nets may have been edited, and nothing else would show that they stay behind. */
export function readSourceDef({ nets }: Job, { sourceDef, out }: OutputFlags): InputFile | undefined {
  if (sourceDef === undefined) return undefined;
  const file = readInput(sourceDef);
  if (nets?.length && out?.some((path) => extensionOf(path) === 'def'))
    say(`note: The netlist stays as it is in ${sourceDef}; the job's own nets are not written.`);
  return file;
}

/** What the writers get besides the layout. Call it before any work, since it refuses what cannot be printed. */
export function paperworkOf(plain: Job, flags: OutputFlags): Paperwork & { readonly job: Job } {
  const { paper, documents, labels, skipLabels } = flags;
  const job = applyQuoteFlags(plain, flags);
  settlePaperwork(job, flags);
  return { job, paper, documents, labels, skipLabels };
}
