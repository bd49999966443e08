import * as z from 'zod';
import { InputError } from '../input-error.ts';
import type { Job } from '../job.ts';
import { isLabelStock, LABEL_STOCK_HINT, labelStockOf } from './label-stock.ts';

/** In the order in which they are bound into one PDF. */
export const DOCUMENTS = ['plan', 'buying', 'quote', 'labels'] as const;
export type DocumentName = (typeof DOCUMENTS)[number];

export const PAPERS = ['a4', 'letter'] as const;
export type PaperName = (typeof PAPERS)[number];

export const paperworkFields = {
  paper: z.enum(PAPERS).optional(),
  documents: z.array(z.enum(DOCUMENTS)).min(1, 'must not be empty').optional(),
  /** A name from `LABEL_STOCKS`, or the size of a roll's labels, such as `100x50`. */
  labels: z.string().refine(isLabelStock, LABEL_STOCK_HINT).optional(),
  /** How many labels are gone from the first sheet. */
  skipLabels: z.int('must be a whole number').min(0, 'must not be negative').optional(),
};

/** What to print, and on what. */
export type Paperwork = Readonly<z.infer<z.ZodObject<typeof paperworkFields>>>;

export const defaultLabels = (paper: PaperName): string => (paper === 'a4' ? 'l7160' : '5160');

/** Fills in the defaults, and refuses what cannot be printed for this job. */
export function settlePaperwork(job: Job, wishes: Paperwork): Required<Paperwork> {
  const isCutting = job.goal.kind === 'sheets';
  const { paper = job.unit === 'in' ? 'letter' : 'a4', skipLabels = 0 } = wishes;
  const { labels = defaultLabels(paper) } = wishes;
  if (!isCutting && (wishes.labels || skipLabels || wishes.documents?.some((name) => name !== 'plan')))
    throw new InputError('labels, quotes and buying lists are for jobs that are cut from stock');
  const { columns, rows } = labelStockOf(labels);
  if (skipLabels >= columns * rows) {
    throw new InputError(
      columns * rows === 1
        ? 'a roll has no labels to skip'
        : `at most ${columns * rows - 1} labels can be skipped on a sheet of ${columns * rows}`,
    );
  }
  const usual = DOCUMENTS.filter(
    (name) => name === 'plan' || (isCutting && (name === 'labels' || job.quote)),
  );
  const documents = DOCUMENTS.filter((name) => (wishes.documents ?? usual).includes(name));
  return { paper, documents, labels, skipLabels };
}

/** A page to show and print. Its size is in points. */
export interface PagePicture {
  readonly width: number;
  readonly height: number;
  readonly svg: string;
}
