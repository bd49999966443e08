import type { Job, Part } from '../../engine/model/job.ts';
import { shapeArea, shapeOf } from '../../engine/model/shape.ts';
import type { ProjectKind } from '../canvas/props.ts';
import { assemblyColumn, grainGroupColumn, quantityColumn, totalColumn } from './assembly-columns.ts';
import { textColumn, type Column } from './column.ts';
import {
  bandColumns,
  deductColumn,
  grainColumn,
  materialColumn,
  oversizeColumn,
  sawnSizeColumn,
  thicknessColumn,
} from './cutting-columns.ts';
import { fixedColumn, haloColumn, mirrorColumn, rotationsColumn } from './placement-columns.ts';
import { barColumn, sizeColumn } from './size-columns.ts';
import { areaColumn, aspectColumn, regionColumn } from './soft-columns.ts';

const shapeColumn: Column = {
  key: 'shape',
  title: 'Shape',
  hint: 'Shape; sorts by area',
  look: 'shape',
  width: 34,
  text: () => '',
  value: (part) => shapeArea(shapeOf(part)),
};

const nameColumn: Column = {
  key: 'name',
  title: 'Name',
  aliases: ['part', 'part name', 'label', 'description', 'designation', 'item', 'instance', 'module'],
  look: 'text',
  width: 160,
  text: (part) => part.name,
  write: (part, name) => ({ ...part, name }),
};

const macroColumn = textColumn('macro', 'Macro', 80);
const markColumn = textColumn('mark', 'Mark', 56);
const noteColumn = textColumn('note', 'Note', 90);
const size = [sizeColumn('width', 'Width', ['w']), sizeColumn('height', 'Height', ['h'])];
const boardSize = [sizeColumn('width', 'Length', ['l', 'len']), sizeColumn('height', 'Width', ['w'])];
const placing = [rotationsColumn, mirrorColumn];
const soft = [areaColumn, aspectColumn];

const fieldsOf = (part: Part): string[] => Object.keys(part).filter((key) => part[key as keyof Part]);

/** The list that was counted last, and how many of its parts use each field. An edit then costs only its own rows. */
const counted = { parts: [] as readonly Part[], uses: new Map<string, number>() };

function usedFields(parts: readonly Part[]): Set<string> {
  const { parts: before, uses } = counted;
  const count = (part: Part | undefined, change: number): void => {
    for (const key of part ? fieldsOf(part) : []) uses.set(key, (uses.get(key) ?? 0) + change);
  };
  for (let index = 0; index < Math.max(parts.length, before.length); index++) {
    if (parts[index] === before[index]) continue;
    count(before[index], -1);
    count(parts[index], 1);
  }
  counted.parts = parts;
  return new Set([...uses.keys()].filter((key) => uses.get(key)));
}

const [LETTER_WIDTH, CELL_PADDING, WIDEST_COLUMN, ROWS_MEASURED] = [8.4, 17, 220, 200];

function fitted(column: Column, job: Job): Column {
  if (column.look === 'toggle') return column;
  const lengthOf = (part: Part): number => (column.shown?.(part, job) ?? column.text(part, job.unit)).length;
  const letters = Math.max(0, ...job.parts.slice(0, ROWS_MEASURED).map(lengthOf));
  const wanted = Math.min(WIDEST_COLUMN, Math.ceil(letters * LETTER_WIDTH + CELL_PADDING));
  return { ...column, width: Math.max(column.width, wanted) };
}

export function columnsFor(kind: ProjectKind, job: Job): Column[] {
  const [quantity, material, region] = [quantityColumn(job), materialColumn(job), regionColumn(job)];
  const grouping = [assemblyColumn(job), grainGroupColumn(job)];
  const own = {
    cutting: [
      ...[...boardSize, quantity, material, thicknessColumn, grainColumn, ...bandColumns, deductColumn],
      ...[...grouping, barColumn, oversizeColumn],
    ],
    chip: [...size, quantity, macroColumn, ...soft, ...placing, haloColumn, fixedColumn],
    general: [...size, quantity, ...placing, ...soft],
  }[kind];
  // These show in any kind of project once a part uses them, so that nothing acts unseen.
  const used = usedFields(job.parts);
  if (used.has('bandingDeducted') || used.has('oversize')) used.add(sawnSizeColumn.key);
  if (job.assemblies?.length) used.add(totalColumn.key);
  if (job.regions?.length) used.add(region.key);
  const whenUsed = [
    ...[material, thicknessColumn, ...grouping, oversizeColumn, sawnSizeColumn, totalColumn],
    ...[...soft, mirrorColumn, haloColumn, fixedColumn, region, markColumn, noteColumn],
  ].filter(({ key }) => used.has(key));
  return [...new Set([shapeColumn, nameColumn, ...own, ...whenUsed])].map((column) => fitted(column, job));
}
