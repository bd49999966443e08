import { splitSize } from '../../../model/length-text.ts';
import { roughValue } from '../cell-text.ts';
import { conceptsIn, namesSection } from '../vocabulary/cell-words.ts';
import type { Column, Draft } from './draft.ts';
import { shareOf, splits } from './profile.ts';

/** Whether the list gives a titled length and no other side, as one of bars does. */
export function listsBars(draft: Draft): boolean {
  const length = draft.columnOf('width');
  return !!length?.title.meanings.has('length') && !draft.has('height') && !draft.has('size');
}

export function holdsSections(column: Column): boolean {
  return 2 * column.values.length >= column.cells.length && shareOf(column, namesSection) >= 0.5;
}

/** Beside a length, "40 x 40 x 3" is a bar's cross-section; "615 x 40 x 40" beside 615 is the whole size again. */
export function isSectionBeside(size: Column, length: Column): boolean {
  const both = size.cells.flatMap((cell, row) => {
    const long = roughValue(length.cells[row]);
    return cell && long ? [splitSize(cell).some((side) => roughValue(side) === long)] : [];
  });
  return 2 * both.length > size.values.length && 2 * both.filter(Boolean).length < both.length;
}

/** Bars of two cross-sections never share stock, so the column that gives it joins the material. */
export function mapCrossSection(draft: Draft): void {
  if (!listsBars(draft)) return;
  const free = draft.free().filter(({ holds }) => holds !== 'nothing');
  const material = draft.columnOf('material');
  if (material && holdsSections(material)) return;
  // Not that of a hole.
  const diameter = free.find(({ title }) => title.concepts.has('diameter') && !title.concepts.has('other'));
  if (diameter?.holds === 'numbers') draft.guess('thickness', diameter);
  const mayBeSection = (column: Column): boolean => {
    const { meanings, concepts } = column.title;
    // A "Type" that names no kind of row, such as 2020, names the profile.
    if (meanings.has('type'))
      return shareOf(column, (value) => /\d/.test(value) && !conceptsIn(value).has('sawn')) > 0.5;
    if (column === diameter) return draft.mapping.thickness !== column.column;
    return (
      holdsSections(column) && (meanings.size === 0 || meanings.has('description') || concepts.has('stock'))
    );
  };
  const section = free.find(mayBeSection);
  if (!section || (material && !splits(material, section))) return;
  draft.guess(material ? 'variety' : 'material', section);
}
