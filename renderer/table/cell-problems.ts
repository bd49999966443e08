import type { FieldIssue } from '../../engine/model/field-issue.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Column } from './column.ts';
import type { UnreadableCells } from './parts-editor.ts';

export interface CellProblem {
  readonly reason: string;
  /** Text that could not be read, shown in place of the part's value. */
  readonly text?: string;
}

/** By part index, then by column key. */
export type CellProblems = ReadonlyMap<number, ReadonlyMap<string, CellProblem>>;

function columnKeyOf(path: FieldIssue['path'], columns: readonly Column[]): string {
  const field = `${path.join('.')}.`;
  if (/^(outline|rects)\./.test(field)) return 'shape';
  return columns.find(({ key }) => field.startsWith(`${key}.`))?.key ?? 'name';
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
    if (list === 'parts' && typeof index === 'number' && index in job.parts)
      note(index, columnKeyOf(field, columns), { reason: message });
  }
  for (const [index, part] of unreadable.size > 0 ? job.parts.entries() : []) {
    for (const [key, { text, reason, over }] of unreadable.get(part.name) ?? []) {
      const column = columns.find((one) => one.key === key);
      if (column?.text(part, job.unit) === over) note(index, key, { text, reason });
    }
  }
  return problems;
}
