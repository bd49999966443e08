import type { ColumnRole } from '../../../model/import-preview.ts';
import { isNumeric, looksLikeLength, plainWords, quoted } from '../cell-text.ts';
import type { Columns } from '../columns/columns.ts';
import { readTitle, type Title } from '../columns/titles.ts';
import type { PartsListOptions } from '../options.ts';
import type { TableRow } from '../table.ts';
import { COUNT_IN_NAME, namesMaterial, namesSection, saysOnly, TOTALS } from '../vocabulary/cell-words.ts';
import type { Context } from './entries.ts';
import type { RowReader } from './row-reader.ts';
import { isNoSize, SIZE_ROLES } from './sizes.ts';

const MAX_HEADING_LENGTH = 60;
const LABELLED = /^([^:]{1,30}): ?(.+)$/;
const THICKNESS = /^\d\d?(?:[.,]\d)? ?(?:mm|мм)$/i;
/** Too large for a cross-section, as in "Window 1200 x 900". */
const OUTER_SIZE = /(?:[3-9]|\d\d)\d\d ?[x×х*]|[x×х*] ?(?:[3-9]|\d\d)\d\d/i;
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
function labelled(text: string): { role?: 'material' | 'assembly' | 'thickness'; text: string } {
  const [, label, value] = LABELLED.exec(text) ?? [];
  const { meanings } = readTitle(label ?? '');
  if (value ? meanings.has('thickness') && looksLikeLength(value) : THICKNESS.test(text))
    return { role: 'thickness', text: value ?? text };
  const role = (['material', 'assembly'] as const).find((one) => meanings.has(one));
  return role ? { role, text: value } : { text };
}

/** Without the rules and brackets that set a heading off. */
export function bare(text: string): string {
  return text.replace(/^[-–—=*_[\s]+|[-–—=*_\]:\s]+$/g, '');
}

/** The 3 of "Base unit x3"; a bare "(2)" may as well number it. */
function countAtEnd(text: string): number | undefined {
  const [written] = COUNT_IN_NAME.exec(text) ?? [];
  return written && /[\p{L}×]/u.test(written) && !namesMaterial(text)
    ? Number(written.replace(/\D/g, ''))
    : undefined;
}

/** A form fills in its usual material in advance; one that no row with a size has describes a part. */
function hasOwnMaterial(reader: RowReader): boolean {
  const { all, mapping } = reader.columns;
  const [material, sizes] = [reader.text('material'), all[mapping.width ?? mapping.size ?? -1]?.cells ?? []];
  return (
    !isNoSize(material) &&
    !all[reader.columnOf('material')].cells.some(
      (cell, row) => cell === material && !isNoSize(sizes[row] ?? ''),
    )
  );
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
  if (filled.length === 1 && THICKNESS.test(filled[0])) return { kind: 'heading', text: filled[0] };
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
      : { kind: 'heading', text, quantity: countAtEnd(text) };
  }
  if (words.length === 0) {
    if (!isNoSize(reader.text('quantity')) && hasOwnMaterial(reader)) return { kind: 'unsized' };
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

/** Each cell of a letterhead with what follows it, as in `Material: Oak 18`, from the last line up. */
function statements(rows: readonly TableRow[]): { title: Title; label: string; text: string }[] {
  return rows.toReversed().flatMap((row) =>
    row.cells.filter(Boolean).flatMap((cell, index, cells) => {
      const [, label, text] =
        LABELLED.exec(/:./.test(cell) ? cell : `${bare(cell)}: ${cells[index + 1] ?? ''}`.trim()) ?? [];
      return label && !text.endsWith(':') ? [{ title: readTitle(label), label, text }] : [];
    }),
  );
}

/** The material and the thickness that a letterhead gives for the whole list. */
export function letterheadContext(rows: readonly TableRow[]): Pick<Context, 'material' | 'thickness'> {
  const plain = statements(rows).filter(({ title }) => title.concepts.size === 1);
  const material = plain.find(
    ({ title, text }) =>
      title.meanings.has('material') && (readTitle(text).meanings.size === 0 || namesMaterial(text)),
  );
  const thickness = plain.find(
    ({ title, text }) => title.meanings.get('thickness') === 1 && looksLikeLength(text),
  );
  return { material: material?.text.slice(0, 100), thickness: thickness?.text };
}

/** Where a letterhead asks for the whole list several times. */
export function letterheadCount(rows: readonly TableRow[]): string | undefined {
  const count = statements(rows).find(
    ({ title: { concepts, words }, text }) =>
      (concepts.has('sets') ||
        (concepts.has('quantity') && (concepts.size === 1 || concepts.has('assembly')))) &&
      !saysOnly(words, 'partsList') &&
      /^(?:[2-9]|[1-9]\d+)(?: ?\p{L}+)?$/u.test(text),
  );
  return count && `${count.label}: ${count.text}`;
}

/** The context below a heading, and the words that tell the user so. */
export function underHeading(
  context: Context,
  heading: { text: string; quantity?: number },
  { headings, multiplyHeadings }: PartsListOptions,
  { all, mapping }: Columns,
): { context: Context; cause: string; isDoubtful?: boolean } {
  const { role: stated, text } = labelled(heading.text);
  const materials = all[mapping.material ?? -1]?.distinct ?? [];
  const listsBars = mapping.height === undefined && mapping.size === undefined && materials.length === 0;
  const isMaterial =
    namesMaterial(text) ||
    (listsBars && namesSection(text) && !OUTER_SIZE.test(text)) ||
    materials.some((material) => plainWords(material) === plainWords(text));
  const role = headings ?? stated ?? (isMaterial ? 'material' : 'assembly');
  if (
    role === 'none' ||
    (!stated && !headings && (/:./.test(text) || (saysOnly(text, 'partsList') && text.includes(' '))))
  )
    return { context, cause: 'a heading or remark without sizes' };
  const cause = `a heading; ${quoted(text)} is the ${role} of the rows below that give none`;
  if (role === 'thickness') return { context: { ...context, thickness: text }, cause };
  if (role === 'material') {
    // A material that states its thickness does away with the one above.
    const thickness = /\d/.test(text) ? undefined : context.thickness;
    return { context: { ...context, material: text, thickness }, cause };
  }
  return {
    context: { ...context, assembly: text, times: multiplyHeadings ? heading.quantity : undefined },
    cause,
    isDoubtful: !headings && !stated && !heading.quantity,
  };
}
