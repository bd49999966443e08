import type { Module } from '../../electron/api/index.ts';
import { groupBy } from '../../engine/model/group-by.ts';
import type { Part } from '../../engine/model/job.ts';
import { fromTicks, type Unit } from '../../engine/model/length.ts';
import { hasWords, searchWords } from '../../engine/model/search-text.ts';
import { shapeOf } from '../../engine/model/shape.ts';
import { showLengthWithUnit } from '../../engine/model/shop/shown-length.ts';
import { formatArea, formatSize } from '../text/format.ts';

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
  if (part.area !== undefined) return `${formatArea(part.area, unit)}, soft`;
  if (part.length !== undefined) return `${showLengthWithUnit(part.length, { unit })}, from a bar`;
  const { width, height } = shapeOf(part);
  return formatSize({ width: fromTicks(width), height: fromTicks(height) }, unit);
}

export interface LibraryAssembly {
  readonly libraryId: number;
  readonly name: string;
  readonly modules: readonly Module[];
}

/** An assembly is the modules of one library that name it. */
export function assembliesIn(modules: readonly Module[]): LibraryAssembly[] {
  const members = modules.filter(({ part }) => part.assembly);
  const groups = groupBy(members, ({ libraryId, part }) => `${libraryId} ${part.assembly}`);
  return [...groups.values()].map((group) => ({
    libraryId: group[0].libraryId,
    name: group[0].part.assembly ?? '',
    modules: group,
  }));
}
