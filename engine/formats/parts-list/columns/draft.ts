import type { ColumnMapping, ColumnRole, ImportDoubt, ListKind } from '../../../model/import-preview.ts';
import { quoted } from '../cell-text.ts';
import type { Profile } from './profile.ts';
import type { Title } from './titles.ts';

export interface Column extends Profile {
  /** Blank where the list has none. */
  readonly heading: string;
  readonly title: Title;
}

/** The roles of a table's columns, while the witnesses are heard: the user, known exports, titles, then content. */
export class Draft {
  readonly columns: readonly Column[];
  readonly kind: ListKind;
  readonly mapping: ColumnMapping = {};
  /** Where a size's own cell is blank, the same size at the other stage. */
  readonly fallbacks: ColumnMapping = {};
  /** For a side in feet, the column with its odd inches. */
  readonly inches: ColumnMapping = {};
  /** The roles that only the content speaks for. */
  readonly guessed = new Set<ColumnRole>();
  /** Columns that are accounted for without a role, such as the × between two sizes. */
  readonly spent = new Set<number>();
  readonly notes: string[] = [];
  readonly doubts: (ImportDoubt & { readonly roles: readonly ColumnRole[] })[] = [];

  constructor(columns: readonly Column[], kind: ListKind) {
    this.columns = columns;
    this.kind = kind;
  }

  has(role: ColumnRole): boolean {
    return this.mapping[role] !== undefined;
  }

  columnOf(role: ColumnRole): Column | undefined {
    return this.columns[this.mapping[role] ?? -1];
  }

  free(): Column[] {
    const taken = new Set([...Object.values(this.mapping), ...this.spent]);
    return this.columns.filter(({ column }) => !taken.has(column));
  }

  /** Does nothing where an earlier witness has spoken for the role or the column. */
  give(role: ColumnRole, to: Column | undefined): boolean {
    if (!to || this.has(role) || Object.values(this.mapping).includes(to.column)) return false;
    this.mapping[role] = to.column;
    return true;
  }

  guess(role: ColumnRole, to: Column | undefined): void {
    if (this.give(role, to)) this.guessed.add(role);
  }
}

/** A column as the user knows it. */
export function nameOfColumn({ heading, column }: Column): string {
  return heading ? quoted(heading) : `column ${column + 1}`;
}

/** One letter is too little to call numbers marks, where they do not rise as marks do. */
export function isLetterOverSizes({ title, holds, numbers, median }: Column): boolean {
  const rises = numbers.length > 2 && numbers.every((value, at) => at === 0 || value > numbers[at - 1]);
  return (
    title.words.length === 1 && title.meanings.has('number') && holds === 'numbers' && median > 12 && !rises
  );
}
