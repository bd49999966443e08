import type { Stock } from '../../model/job.ts';
import type { Unit } from '../../model/length.ts';
import type { InputFile } from '../files.ts';
import type { PartsListOptions } from './options.ts';
import { previewPartsList } from './preview.ts';
import { requireReady, warningsOf } from './refusal.ts';

export interface StockList {
  readonly stock: readonly Stock[];
  /** The unit of `stock`: the file's own, else the `unit` option, else `none`. */
  readonly unit: Unit;
  readonly notes: readonly string[];
}

/** Reads a list of sheets, or throws an `InputError` that names its bad rows. */
export async function readStockList(file: InputFile, options: PartsListOptions = {}): Promise<StockList> {
  const list = await previewPartsList(file, { ...options, listKind: 'stock' });
  requireReady(list, file.name);
  return { stock: list.stock, unit: list.unit, notes: [...warningsOf(list.doubts), ...list.notes] };
}
