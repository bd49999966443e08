import type { Draft } from './draft.ts';

const INCHES_PER_FOOT = 12;

/** Builders' lists give a length in two columns, as 7 feet and 6 inches. */
export function mapOddInches(draft: Draft): void {
  for (const feet of draft.columns) {
    const inches = draft.columns.at(feet.column + 1);
    const isPair =
      feet.title.unit === 'ft' &&
      inches?.title.unit === 'in' &&
      (inches.title.words === '' || inches.title.words === feet.title.words) &&
      feet.numbers.every(Number.isInteger) &&
      inches.numbers.every((value) => value < INCHES_PER_FOOT);
    if (!isPair) continue;
    if (feet.title.words === '') draft.guess('width', feet);
    const role = (['width', 'height'] as const).find((side) => draft.columnOf(side) === feet);
    if (!role || !draft.free().includes(inches)) continue;
    draft.inches[role] = inches.column;
    draft.spent.add(inches.column);
  }
}
