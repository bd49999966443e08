import type { RowReader } from './row-reader.ts';

/** The words that all of the texts begin with. */
function commonStart(texts: readonly string[]): string {
  const [first, ...others] = texts.map((text) => text.split(/(?=[ _:(-])/));
  const end = first.findIndex((word, at) => others.some((words) => words[at] !== word));
  return first
    .slice(0, end < 0 ? undefined : end)
    .join('')
    .trim();
}

/** Fusion's add-ins name every copy by its path: `Base/Side L,Base/Side R` is the Side of Base. */
export function nameOfCopies(reader: RowReader): { name: string; assembly?: string; remark?: string } {
  const paths = (reader.perCopy('name') ?? [reader.text('name')]).map((path) => path.split('/'));
  const leaves = [...new Set(paths.map((path) => path[path.length - 1]))];
  const parents = new Set(paths.map((path) => path.slice(0, -1).join('/')));
  const name = (commonStart(leaves) || leaves.join(', ')).slice(0, 100);
  const isShortened = parents.size > 1 || (leaves.length > 1 && name !== leaves.join(', '));
  return {
    name,
    assembly: parents.size === 1 ? [...parents][0].slice(0, 100) || undefined : undefined,
    remark: isShortened ? reader.text('name') : undefined,
  };
}
