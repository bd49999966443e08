import type { ColumnRole } from '../../../model/import-preview.ts';
import { isNumeric, looksLikeLength, plainWords, quoted } from '../cell-text.ts';
import { readTitle } from '../columns/titles.ts';
import type { PartsListOptions } from '../options.ts';
import type { TableRow } from '../table.ts';
import { namesMaterial, TOTALS } from '../vocabulary/cell-words.ts';
import type { Context } from './entries.ts';
import type { RowReader } from './row-reader.ts';
import { isNoSize, SIZE_ROLES } from './sizes.ts';

const MAX_HEADING_LENGTH = 60;
const FILLED_IN_ADVANCE: readonly ColumnRole[] = [
  'mark',
  'unit',
  'grain',
  'rotate',
  'enabled',
  'thickness',
  'material',
  'quantity',
];

/** A row without a size is one of these. */
export type Sizeless =
  | { readonly kind: 'blank' | 'total' | 'remark' | 'unsized' }
  | { readonly kind: 'heading'; readonly text: string; readonly quantity?: number };

/** `Material: Oak 18` says what it is. */
function labelled(text: string): { role?: 'material' | 'assembly'; text: string } {
  const [, label, value] = /^([^:]{1,30}): ?(.+)$/.exec(text) ?? [];
  const { meanings } = readTitle(label ?? '');
  const role = (['material', 'assembly'] as const).find((one) => meanings.has(one));
  return role ? { role, text: value } : { text };
}

/** Without the rules and brackets that set a heading off. */
export function bare(text: string): string {
  return text.replace(/^[-–—=*_[\s]+|[-–—=*_\]:\s]+$/g, '');
}

/** What a row is, if it has no size. A heading may stand in a size's own column. */
export function sizelessRow(reader: RowReader): Sizeless | undefined {
  const { cells } = reader.row;
  const hasSize = SIZE_ROLES.some((role) => !isNoSize(reader.text(role)));
  if (hasSize && cells[0] && cells[1] && !cells[0].endsWith(':')) return undefined;
  const filled = cells.filter((cell) => !isNoSize(cell));
  // "Material" and "Oak 18" may stand under any two titles.
  const pair = filled.length === 2 && !filled.some(isNumeric) ? `${bare(filled[0])}: ${filled[1]}` : '';
  if (pair && (filled[0].endsWith(':') || labelled(pair).role === 'material'))
    return { kind: 'heading', text: pair };
  if (hasSize && (filled.length > 1 || /^[~≈-]?[\d.,]/.test(filled[0]))) return undefined;
  // A whole row in one cell has the wrong separator.
  if (filled.length === 1 && /\d["']? ?[,;\t|] ?\d.*[,;\t|]|[,;\t|] ?\d+["']? ?[,;\t|] ?\d/.test(filled[0]))
    return undefined;
  const routine = new Set(FILLED_IN_ADVANCE.map((role) => reader.columnOf(role)));
  const words = cells.filter(
    (cell, column) => /\p{L}/u.test(cell) && !looksLikeLength(cell) && !routine.has(column),
  );
  if (
    filled.length === 1 &&
    !looksLikeLength(filled[0]) &&
    !(filled[0] === reader.text('mark') && filled[0].length < 4)
  ) {
    const text = bare(filled[0]);
    return text.length > MAX_HEADING_LENGTH || /[.!]$/.test(text) || !text
      ? { kind: 'remark' }
      : { kind: 'heading', text };
  }
  if (words.length === 0) {
    const isSum =
      filled.length === 1 && filled[0] === reader.text('quantity') && reader.columnOf('quantity') > 0;
    return { kind: isSum ? 'total' : 'blank' };
  }
  if (TOTALS.has(plainWords(words[0]).split(' ')[0])) return { kind: 'total' };
  const quantity = Number(reader.text('quantity'));
  if (reader.text('material') || reader.text('thickness'))
    return { kind: reader.text('name') ? 'unsized' : 'remark' };
  const text = bare(reader.text('name') || words[0]).slice(0, 2 * MAX_HEADING_LENGTH);
  return Number.isInteger(quantity) && quantity > 0
    ? { kind: 'heading', text, quantity }
    : { kind: 'remark' };
}

/** The material that a letterhead gives for the whole list, as in `Material:` and `Oak 18`. */
export function letterheadMaterial(rows: readonly TableRow[]): string | undefined {
  for (const row of rows.toReversed()) {
    const cells = row.cells.filter(Boolean);
    for (const [index, cell] of cells.entries()) {
      const { role, text } = labelled(
        /:./.test(cell) ? cell : `${bare(cell)}: ${cells[index + 1] ?? ''}`.trim(),
      );
      const isTitle = readTitle(text).meanings.size > 0 && !namesMaterial(text);
      if (
        role === 'material' &&
        !isTitle &&
        !text.endsWith(':') &&
        readTitle(cell.split(':')[0]).concepts.size === 1
      )
        return text.slice(0, 100);
    }
  }
  return undefined;
}

/** The context below a heading, and the words that tell the user so. `materials` are those that the rows give. */
export function underHeading(
  context: Context,
  heading: { text: string; quantity?: number },
  { headings, multiplyHeadings }: PartsListOptions,
  materials: readonly string[],
): { context: Context; cause: string; isDoubtful?: boolean } {
  const { role: stated, text } = labelled(heading.text);
  const isMaterial =
    namesMaterial(text) || materials.some((material) => plainWords(material) === plainWords(text));
  const role = headings ?? stated ?? (isMaterial ? 'material' : 'assembly');
  if (role === 'none' || (!stated && !headings && /:./.test(text)))
    return { context, cause: 'a heading or remark without sizes' };
  const cause = `a heading; ${quoted(text)} is the ${role} of the rows below that give none`;
  if (role === 'material') return { context: { ...context, material: text }, cause };
  return {
    context: { ...context, assembly: text, times: multiplyHeadings ? heading.quantity : undefined },
    cause,
    isDoubtful: !headings && !stated && !heading.quantity,
  };
}
