import type { ColumnRole } from '../../../model/import-preview.ts';
import type { Column, Draft } from './draft.ts';

export type Program =
  | 'OpenCutList'
  | 'Polyboard'
  | 'MaxCut'
  | 'CutList Optimizer'
  | 'CutList Plus'
  | 'Cutlist Evolution'
  | 'Export Cutlist for Fusion'
  | 'Woodworking for FreeCAD';

interface KnownExport {
  readonly program: Program;
  matches(columns: readonly Column[]): boolean;
  /** The role of each column, for exports whose titles are translated or absent. Titles speak for the others. */
  layout?(stage: 'raw' | 'finished'): readonly (ColumnRole | undefined)[];
}

const _ = undefined;

function holdNumbers(columns: readonly Column[], ...indexes: number[]): boolean {
  return indexes.every((index) => columns[index]?.holds === 'numbers');
}

function titled(pattern: RegExp): KnownExport['matches'] {
  return (columns) => pattern.test(columns.map(({ title }) => title.words).join(','));
}

const EXPORTS: readonly KnownExport[] = [
  {
    // The raw size, the finished size, and four edges whose titles are numbered in every language.
    program: 'OpenCutList',
    matches: (columns) =>
      columns.length >= 22 &&
      holdNumbers(columns, 2, 3, 4, 6, 7) &&
      columns[10].holds === 'text' &&
      columns[3].title.stage !== 'finished' &&
      ['1', '2', '1', '2'].every((digit, side) => columns[18 + side].heading.includes(digit)),
    layout: (stage) => [
      ...(['mark', 'name', 'quantity'] as const),
      ...(stage === 'raw'
        ? (['width', 'height', 'thickness', _, _, _] as const)
        : ([_, _, _, 'width', 'height', 'thickness'] as const)),
      ...([
        _,
        'type',
        'material',
        _,
        _,
        _,
        'note',
        _,
        _,
        'bandBottom',
        'bandTop',
        'bandLeft',
        'bandRight',
      ] as const),
    ],
  },
  {
    // No titles. The net height comes first, so the right and left edges run along it.
    program: 'Polyboard',
    matches: (columns) =>
      columns.length >= 18 &&
      columns.every(({ heading }) => !heading) &&
      columns[0].holds === 'text' &&
      holdNumbers(columns, 2, 3, 4, 5, 13, 14, 17) &&
      columns[5].numbers.every((grain) => grain <= 2),
    layout: () => [
      ...([
        'name',
        'material',
        'width',
        'height',
        'quantity',
        'grain',
        'bandBottom',
        'bandTop',
        'bandLeft',
        'bandRight',
      ] as const),
      ...(['mark', _, 'assembly', _, _, _, _, 'thickness'] as const),
    ],
  },
  { program: 'MaxCut', matches: titled(/^type,name,length,width,quantity,notes,can rotate/) },
  { program: 'CutList Optimizer', matches: titled(/^length,width,qty,(?:material,)?label,enabled/) },
  { program: 'CutList Plus', matches: titled(/^part no,.*description,.*copies/) },
  {
    program: 'Cutlist Evolution',
    matches: titled(/^length,width,thickness,quantity,rotation,name,material,banding/),
  },
  {
    program: 'Export Cutlist for Fusion',
    matches: titled(/^count,(?:material,)?length,width,height,(?:material,)?names$/),
  },
  { program: 'Woodworking for FreeCAD', matches: titled(/^\w*,dimensions,,,thickness,quantity/) },
];

/** Recognises a program's export by its shape. `isComplete` tells that no column is left to be judged. */
export function mapKnownExport(
  draft: Draft,
  stage: 'raw' | 'finished',
): { program?: Program; isComplete: boolean } {
  const known = draft.kind === 'parts' ? EXPORTS.find(({ matches }) => matches(draft.columns)) : undefined;
  for (const [column, role] of known?.layout?.(stage).entries() ?? [])
    if (role) draft.give(role, draft.columns[column]);
  return { program: known?.program, isComplete: known?.layout !== undefined };
}
