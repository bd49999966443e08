export interface TableRow {
  /** 0 for titles that the file itself lacks. */
  readonly line: number;
  /** Trimmed; at least one is not blank. */
  readonly cells: readonly string[];
  /** Which cells a workbook holds as numbers. Those have a decimal point in any locale. */
  readonly numeric?: readonly boolean[];
}

/** A text file or one worksheet, before its columns have a meaning. */
export interface Table {
  readonly rows: readonly TableRow[];
  /** It has one part a line, and no columns of its own. */
  readonly isJotted?: boolean;
  readonly separator?: string;
  readonly encoding?: string;
  readonly worksheet?: string;
  readonly notes: readonly string[];
}
