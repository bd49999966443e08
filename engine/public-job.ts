import type { Imported as AnyImported, InputFile } from './formats/files.ts';
import { importFiles as importAnyFiles } from './formats/import-files.ts';
import type { ImportOptions } from './formats/import-options.ts';
import type { SheetStock } from './model/cutting/stock.ts';
import type { Goal as AnyGoal, Job as AnyJob, Stock as AnyStock } from './model/job.ts';
import { parseJob as parseAnyJob } from './model/parse.ts';

/*
 * The package's types take stock to be sheets, with a width and a height, unless a program asks for more: one that
 * works with bars writes `Job<AnyStock>` and `parseJob<AnyStock>(…)`. Every function accepts both.
 */

export type Stock = SheetStock;
export type { AnyStock };

export type Goal<Item extends AnyStock = Stock> =
  Exclude<AnyGoal, { kind: 'sheets' }> | { kind: 'sheets'; stock: Item[] };
export type Job<Item extends AnyStock = Stock> = Omit<AnyJob, 'goal'> & { goal: Goal<Item> };
export type Imported<Item extends AnyStock = Stock> = Omit<AnyImported, 'job'> & { readonly job: Job<Item> };

/** Returns a well-formed job, or throws an `InputError` that names the fields at fault. */
export const parseJob = parseAnyJob as <Item extends AnyStock = Stock>(input: unknown) => Job<Item>;

export const importFiles = importAnyFiles as <Item extends AnyStock = Stock>(
  files: readonly InputFile[],
  options?: ImportOptions,
) => Promise<Imported<Item>>;
