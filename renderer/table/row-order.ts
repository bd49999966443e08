import type { Job, Part } from '../../engine/model/job.ts';
import { hasWords, searchWords } from '../../engine/model/search-text.ts';
import type { Column } from './column.ts';

/** The order is taken once, as in a spreadsheet, so that a row does not jump away while it is edited. */
export interface Sorting {
  readonly key: string;
  readonly direction: 'ascending' | 'descending';
  readonly ranks: ReadonlyMap<string, number>;
}

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** Ascending, then descending, then the job's own order. Empty cells come last both ways. */
export function nextSorting(job: Job, column: Column, present?: Sorting): Sorting | undefined {
  const again = present?.key === column.key;
  if (again && present.direction === 'descending') return undefined;
  const rows = job.parts.map((part) => ({
    name: part.name,
    value: (column.value ? column.value(part) : column.text(part, job.unit)) ?? '',
  }));
  rows.sort(({ value: a }, { value: b }) => {
    if (a === '' || b === '') return Number(a === '') - Number(b === '');
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`);
    return again ? -order : order;
  });
  const ranks = new Map(rows.map(({ name }, rank) => [name, rank]));
  return { key: column.key, direction: again ? 'descending' : 'ascending', ranks };
}

/** Former names keep their rank too, for an undo. */
export function followRenames(sorting: Sorting, renamed: ReadonlyMap<string, string>): Sorting {
  const ranks = new Map(sorting.ranks);
  for (const [from, to] of renamed) ranks.set(to, sorting.ranks.get(from) ?? Infinity);
  return { ...sorting, ranks };
}

/** The names of the parts whose rows lack a word of the search. Like the order, they are taken once. */
export function hiddenBy(search: string, { parts, unit }: Job, columns: readonly Column[]): Set<string> {
  const words = searchWords(search);
  const searched = words.length > 0 ? columns.filter(({ look }) => look !== 'toggle') : [];
  const textsOf = (part: Part): string[] => searched.map((column) => column.text(part, unit));
  return new Set(parts.filter((part) => !hasWords(textsOf(part), words)).map(({ name }) => name));
}

/** The index of the part in each row. Parts newer than the sorting come last. */
export function rowOrder({ parts }: Job, sorting?: Sorting, hidden?: ReadonlySet<string>): number[] {
  const all = parts.map((_, index) => index);
  const indexes = hidden?.size ? all.filter((index) => !hidden.has(parts[index].name)) : all;
  if (!sorting) return indexes;
  const ranks = parts.map(({ name }) =>
    Math.min(sorting.ranks.get(name) ?? Infinity, Number.MAX_SAFE_INTEGER),
  );
  return indexes.sort((a, b) => ranks[a] - ranks[b]);
}
