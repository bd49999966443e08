import type { FieldIssue } from '../../engine/model/field-issue.ts';
import type { Job } from '../../engine/model/job.ts';
import { capitalized } from '../text/format.ts';
import type { Column } from './column.ts';
import type { UnreadableCells } from './parts-editor.ts';

export interface CellProblem {
  readonly reason: string;
  /** What the reason is about, if that is not the cell's own column. */
  readonly subject?: string;
  /** Text that could not be read, shown in place of the part's value. */
  readonly text?: string;
}

/** By part index, then by column key. */
export type CellProblems = ReadonlyMap<number, ReadonlyMap<string, CellProblem>>;

/** The column of a part's field, if the table has one. */
export function columnOfField(path: FieldIssue['path'], columns: readonly Column[]): Column | undefined {
  const field = `${path.join('.')}.`.replace(/^(outline|rects)\./, 'shape.').replace(/^length\./, 'width.');
  return columns.find(({ key }) => field.startsWith(`${key}.`) || (path.length > 0 && key.startsWith(field)));
}

export function cellProblems(
  job: Job,
  columns: readonly Column[],
  issues: readonly FieldIssue[],
  unreadable: UnreadableCells,
): CellProblems {
  const problems = new Map<number, Map<string, CellProblem>>();
  const note = (index: number, key: string, problem: CellProblem): void => {
    problems.set(index, (problems.get(index) ?? new Map<string, CellProblem>()).set(key, problem));
  };
  for (const { path, message } of issues) {
    const [list, index, ...field] = path;
    if (list !== 'parts' || typeof index !== 'number' || !(index in job.parts)) continue;
    const key = columnOfField(field, columns)?.key;
    if (key) note(index, key, { reason: message });
    else note(index, 'name', { reason: message, subject: capitalized(String(field[0] ?? 'This part')) });
  }
  for (const [index, part] of unreadable.size > 0 ? job.parts.entries() : []) {
    for (const [key, { text, reason, over }] of unreadable.get(part.name) ?? []) {
      const column = columns.find((one) => one.key === key);
      if (column?.text(part, job.unit) === over) note(index, key, { text, reason });
    }
  }
  return problems;
}
