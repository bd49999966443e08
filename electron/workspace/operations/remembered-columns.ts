import { createHash } from 'node:crypto';
import { plainWords } from '../../../engine/formats/parts-list/cell-text.ts';
import { partsListOptionFields } from '../../../engine/formats/parts-list/options.ts';
import type { ListKind } from '../../../engine/model/import-preview.ts';
import type { ImportOptions } from '../../api/files.ts';
import type { Context } from '../context.ts';

interface Titles {
  readonly kind: ListKind;
  readonly header: readonly string[];
}

/** Lists with the same titles in the same order come from the same form or program. */
function keyOf({ kind, header }: Titles): string {
  const titles = JSON.stringify([kind, ...header.map(plainWords)]);
  return `columns/${createHash('sha256').update(titles).digest('hex')}`;
}

export function rememberedColumns({ settings }: Context, titles: Titles): ImportOptions['columns'] {
  return settings.get(keyOf(titles), partsListOptionFields.columns);
}

/** Without `columns`, forgets them. */
export function rememberColumns(
  { settings }: Context,
  titles: Titles,
  columns: ImportOptions['columns'],
): void {
  if (columns && Object.keys(columns).length > 0) settings.set(keyOf(titles), columns);
  else settings.delete(keyOf(titles));
}
