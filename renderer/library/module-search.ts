import type { Module } from '../../electron/api/index.ts';
import type { Part } from '../../engine/model/job.ts';
import { fromTicks, type Unit } from '../../engine/model/length.ts';
import { hasWords, searchWords } from '../../engine/model/search-text.ts';
import { shapeOf } from '../../engine/model/shape.ts';
import { formatSize } from '../text/format.ts';

/** A list draws this many modules at a time; a LEF can hold thousands. */
export const PAGE_SIZE = 120;

/** Every word of the search must occur in the name, a tag or the material. */
export function searchModules(modules: readonly Module[], search: string): Module[] {
  const words = searchWords(search);
  return modules.filter(({ part, tags }) =>
    hasWords([part.name, part.material, part.assembly, ...tags], words),
  );
}

export function partSizeText(part: Part, unit: Unit): string {
  const { width, height } = shapeOf(part);
  return formatSize({ width: fromTicks(width), height: fromTicks(height) }, unit);
}
