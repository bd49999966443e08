import type { Column } from './draft.ts';

/** Which columns of numbers are the sides, the quantity and the thickness. */
export interface NumberRoles {
  readonly width?: Column;
  readonly height?: Column;
  readonly quantity?: Column;
  readonly thickness?: Column;
}

export interface ScoredRoles {
  readonly roles: NumberRoles;
  /** The logarithm of its likelihood, up to a constant. */
  readonly score: number;
}

type NumberRole = keyof NumberRoles;

const ROLES: readonly NumberRole[] = ['width', 'height', 'quantity', 'thickness'];
const MAX_COLUMNS = 10;
/** Rows of one list are much alike, so more of them add little. */
const MAX_EVIDENCE_ROWS = 5;
const NEVER = 1e-7;
const COMMON_THICKNESSES = [3, 4, 6, 8, 10, 12, 15, 22, 25];
/** Where sides mostly lie: in millimetres, and in inches or centimetres. */
const SIDE_RANGES = [
  [40, 3000],
  [2, 130],
] as const;
/** What lists are like, as logarithms of odds. */
const PRIORS = {
  unexplainedColumn: -1.5,
  linear: -3,
  sidesTogether: 1.5,
  quantityAfterSides: 1,
  quantityBeforeSides: 0.3,
  thickness: -1,
  longerSideFirst: 0.5,
  repeatedThickness: 2,
  mayNumberRows: -2,
};

function quantityChance(value: number): number {
  if (!Number.isInteger(value)) return NEVER;
  return [0.005, 0.35, 0.3, 0.06, 0.1][value] ?? (value <= 12 ? 0.018 : 0.4 / value ** 2);
}

function thicknessChance(value: number, isMetric: boolean): number {
  if (!isMetric && value <= 2) return Number.isInteger(value) ? 0.02 : 0.3;
  if (value === 18) return 0.3;
  if (value === 16 || value === 19) return 0.12;
  return COMMON_THICKNESSES.includes(value) ? 0.025 : value > 0 && value <= 60 ? 0.003 : NEVER;
}

function sideChance(value: number, [least, most]: readonly [number, number]): number {
  if (value <= 0) return NEVER;
  const outside = Math.max(1, least / value, value / most);
  return 1 / (Math.max(value, least) * Math.log(most / least) * outside ** 2);
}

function anyChance(value: number): number {
  return 1 / (12 * (Math.abs(value) + 1));
}

/** How much better a role explains a column than chance does. */
function evidence(column: Column, role: NumberRole, range: readonly [number, number]): number {
  const { numbers, suffix, distinct, title, cells, values } = column;
  if (suffix === (role === 'quantity' ? 'unit' : 'pieces') || (role === 'quantity' && title.unit))
    return -Infinity;
  const chance = (value: number): number =>
    role === 'quantity'
      ? quantityChance(value)
      : role === 'thickness'
        ? thicknessChance(value, range[0] > 10)
        : sideChance(value, range);
  const mean =
    numbers.reduce((sum, value) => sum + Math.log(chance(value) / anyChance(value)), 0) / numbers.length;
  const isSide = role === 'width' || role === 'height';
  const repeats =
    role === 'thickness' && 2 * distinct.length <= numbers.length ? PRIORS.repeatedThickness : 0;
  const gaps = isSide ? 10 * (values.length / cells.length - 1) : 0;
  const numbersRows = numbers.length > 3 || (numbers.length === 3 && column.column === 0);
  if (column.isCounter && numbersRows) return -Infinity;
  const counts = column.isCounter && column.column === 0 ? PRIORS.mayNumberRows : 0;
  const stated = suffix === 'pieces' || (isSide && title.meanings.has('size')) ? 3 : 0;
  const rows = Math.min(
    role === 'thickness' ? distinct.length + 1 : numbers.length,
    numbers.length,
    MAX_EVIDENCE_ROWS,
  );
  return mean * rows + repeats + gaps + counts + stated - PRIORS.unexplainedColumn;
}

function layoutScore(
  { width, height, quantity, thickness }: NumberRoles,
  places: ReadonlyMap<Column, number>,
): number {
  if (!width) return thickness ? PRIORS.thickness : 0;
  const place = (column: Column): number => places.get(column) ?? 0;
  const [first, last] = [place(width), place(height ?? width)].sort((a, b) => a - b);
  let score = height ? 0 : PRIORS.linear;
  if (last - first === 1) score += PRIORS.sidesTogether;
  if (height && width.median >= height.median) score += PRIORS.longerSideFirst;
  if (quantity)
    score +=
      place(quantity) > last
        ? PRIORS.quantityAfterSides
        : place(quantity) < first
          ? PRIORS.quantityBeforeSides
          : -1;
  if (thickness)
    score +=
      thickness.median <= (height ?? width).median && thickness.median <= width.median
        ? PRIORS.thickness
        : -Infinity;
  return score;
}

/**
 * Every way to give the open roles to the candidates, the likeliest first. `places` counts the columns from
 * the left; `known` holds the roles that titles have settled.
 */
export function rankNumberRoles(
  candidates: readonly Column[],
  known: NumberRoles,
  open: readonly NumberRole[],
  places: ReadonlyMap<Column, number>,
): ScoredRoles[] {
  const columns = candidates.slice(0, MAX_COLUMNS);
  const scores = SIDE_RANGES.map((range) => {
    const all = [...columns, ...Object.values(known)].filter((column) => column?.holds === 'numbers');
    return new Map(all.map((column) => [column, ROLES.map((role) => evidence(column, role, range))]));
  });
  const ranked: ScoredRoles[] = [];
  const extend = (roles: NumberRoles, [role, ...rest]: readonly NumberRole[]): void => {
    if (!role) {
      const fits = scores.map((table) =>
        ROLES.reduce((sum, one, index) => {
          const fit = table.get(roles[one] as Column)?.[index] ?? 0;
          // What a title has settled only shows the scale.
          return sum + (known[one] && (index > 1 || fit === -Infinity) ? 0 : fit);
        }, 0),
      );
      const score = Math.max(...fits) + layoutScore(roles, places);
      if (score > -Infinity) ranked.push({ roles, score });
      return;
    }
    if (role !== 'width') extend(roles, rest);
    const taken = Object.values(roles);
    // Nothing in the numbers tells a length from a width, so the first is the length.
    const after = role === 'height' && !known.width ? (roles.width?.column ?? -1) : -1;
    for (const column of columns)
      if (!taken.includes(column) && column.column > after) extend({ ...roles, [role]: column }, rest);
  };
  extend(known, open);
  return ranked.sort((a, b) => b.score - a.score);
}
