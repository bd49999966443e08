import { parse } from 'node:path';
import type { ListKind } from '../../model/import-preview.ts';
import { convertLength } from '../../model/length.ts';
import type { InputFile } from '../files.ts';
import { looksLikeLength } from './cell-text.ts';
import type { PartsListOptions } from './options.ts';
import { readList } from './read-list.ts';
import { readTables } from './read-tables.ts';
import type { Table } from './table.ts';
import { chooseTable, kindNamedBy, kindTitled, unreadWorksheetNotes } from './worksheets.ts';

const NET_SAMPLE_ROWS = 50;

/** One table to import, and how to read it. */
export interface Source {
  /** The file, and the worksheet if there are several. */
  readonly name: string;
  readonly file: InputFile;
  readonly table: Table;
  readonly options: PartsListOptions;
  readonly notes: readonly string[];
}

interface Opened {
  readonly file: InputFile;
  readonly tables: readonly Table[];
}

/** Choices of lines, columns and worksheet describe one list: the first list of parts. */
function sharedOptions(options: PartsListOptions, listKind: ListKind): PartsListOptions {
  const {
    unit,
    decimalMark,
    skipBadRows,
    deductBanding,
    bandThickness,
    headings,
    multiplyHeadings,
    countInSize,
    fillDown,
  } = options;
  return {
    unit,
    decimalMark,
    skipBadRows,
    deductBanding,
    bandThickness,
    headings,
    multiplyHeadings,
    countInSize,
    fillDown,
    listKind,
  };
}

/** Of two lists that no name tells apart, stock has prices or no names, and sizes above all the other's. */
function stockBySize(opened: readonly Opened[], options: PartsListOptions): Opened | undefined {
  if (opened.length !== 2) return undefined;
  const lists = opened.map(({ file, tables }) =>
    readList(chooseTable(tables, file.name, 'parts'), sharedOptions(options, 'parts')),
  );
  const areas = lists.map(({ parts, unit }) => {
    const scale = convertLength(1, unit, lists[0].unit) ** 2;
    return parts
      .map(({ length = 0, width = length, height = length }) => width * height * scale)
      .sort((a, b) => a - b);
  });
  return opened.find(({ file }, index) => {
    const { name, cost } = lists[index].columns;
    const exceeds = areas[index][0] > (areas[1 - index].at(-1) ?? Infinity);
    return (
      exceeds && (name === undefined || cost !== undefined) && kindNamedBy(parse(file.name).name) !== 'parts'
    );
  });
}

function stockAmong(
  opened: readonly Opened[],
  options: PartsListOptions,
): { stock: Opened[]; reason?: string } {
  const { stockFiles } = options;
  if (stockFiles) return { stock: opened.filter(({ file }) => stockFiles.includes(file.name)) };
  const named = opened.filter(({ file }) => kindNamedBy(parse(file.name).name) === 'stock');
  if (named.length > 0 && named.length < opened.length) return { stock: named, reason: 'going by its name' };
  const larger = stockBySize(opened, options);
  return { stock: larger ? [larger] : [], reason: 'since its sizes exceed all the parts' };
}

/** Whether most rows begin with two names out of the other lists. */
function joinsNames({ rows }: Table, others: readonly Opened[]): boolean {
  const sample = rows.slice(0, NET_SAMPLE_ROWS);
  if (others.length === 0 || sample.some(({ cells }) => cells.filter(looksLikeLength).length > 2))
    return false;
  const otherRows = others.flatMap(({ tables }) => tables.flatMap((table) => table.rows));
  const names = new Set(otherRows.map(({ cells }) => cells.find((cell) => cell && !looksLikeLength(cell))));
  const joining = sample.filter(({ cells: [from, to] }) => from && to && names.has(from) && names.has(to));
  return 2 * joining.length > sample.length;
}

function listsNets(one: Opened, opened: readonly Opened[]): boolean {
  const kinds = one.tables.map(kindTitled);
  if (kinds.includes('sized')) return false;
  const others = opened.filter((other) => other !== one);
  const isNamed = others.length > 0 && kindNamedBy(parse(one.file.name).name) === 'nets';
  return kinds.includes('nets') || isNamed || joinsNames(one.tables[0], others);
}

/** Decides which files and worksheets list parts, which stock and which nets. */
export async function findSources(files: readonly InputFile[], options: PartsListOptions): Promise<Source[]> {
  const opened: Opened[] = [];
  for (const file of files) opened.push({ file, tables: await readTables(file, options.encoding) });
  const sized = opened.filter((one) => !listsNets(one, opened));
  const { stock, reason } = stockAmong(sized, options);
  const main = sized.find((one) => !stock.includes(one));
  return opened.flatMap((one) => {
    const { file, tables } = one;
    const kind = stock.includes(one) ? 'stock' : sized.includes(one) ? 'parts' : 'nets';
    const own = one === main ? { ...options, listKind: 'parts' as const } : sharedOptions(options, kind);
    const table = chooseTable(tables, file.name, kind, own.worksheet);
    const nameOf = ({ worksheet }: Table): string =>
      tables.length > 1 ? `${file.name} [${worksheet}]` : file.name;
    const others = tables.flatMap((other): Source[] => {
      const titled = other === table ? undefined : kindTitled(other);
      const isStock =
        titled === 'sized' && stock.length === 0 && kindNamedBy(other.worksheet ?? '') === 'stock';
      if (!isStock && titled !== 'nets') return [];
      const notes = [isStock ? 'read as stock, going by its name' : 'read as nets'];
      return [
        {
          name: nameOf(other),
          file,
          table: other,
          options: sharedOptions(options, isStock ? 'stock' : 'nets'),
          notes,
        },
      ];
    });
    const notes = unreadWorksheetNotes(tables, [table, ...others.map((other) => other.table)]);
    if (kind === 'stock' && reason) notes.unshift(`read as stock, ${reason}`);
    else if (kind === 'parts' && one !== main) notes.unshift('read as more parts');
    return [{ name: nameOf(table), file, table, options: own, notes }, ...others];
  });
}
