import { stockOf } from '../../engine/model/cutting/stock.ts';
import type { FieldIssue } from '../../engine/model/field-issue.ts';
import type { Job } from '../../engine/model/job.ts';
import { columnOfField } from '../table/cell-problems.ts';
import { columnsFor } from '../table/columns.ts';
import { capitalized } from './format.ts';
import { STOCK_TITLES, type Words } from './words.ts';

function subjectOf(path: FieldIssue['path'], job: Job, words: Words): string {
  const [field, index, ...rest] = path;
  if (field === 'parts' && typeof index === 'number') {
    const part = job.parts[index];
    const title = columnOfField(rest, columnsFor(words.kind, { ...job, parts: [part] }))?.title ?? rest.at(0);
    return `${capitalized(title ? `${title} of` : words.part)} "${part.name}"`;
  }
  if (index === 'stock' && typeof rest[0] === 'number') {
    const titles: Record<string, string | undefined> = STOCK_TITLES;
    return `${titles[rest[1]] ?? capitalized(String(rest[1] ?? 'size'))} of the stock "${stockOf(job)[rest[0]].name}"`;
  }
  const labels: Record<string, string> = {
    spacing: words.spacing,
    margin: words.margin,
    parts: words.parts,
    maxStages: 'Most stages',
    firstCut: 'First cut',
    keepToEdges: 'Keep macros to the edges',
  };
  const name = String(field === 'goal' ? (index ?? field) : field);
  return labels[name] ?? capitalized(name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));
}

/** An issue as a sentence that names its field as the screen does. */
export function issueText({ path, message }: FieldIssue, job: Job, words: Words): string {
  return `${subjectOf(path, job, words)}: ${message}`;
}
