import { quantityOf, stockCost, type Job, type Part } from '../job.ts';
import type { Layout } from '../layout.ts';
import { formatLengthWithUnit } from '../length-text.ts';
import { fromTicks, toTicks, type Unit } from '../length.ts';
import { shapeArea, shapeOf } from '../shape.ts';
import { materialKey } from './stock.ts';

export interface Board {
  readonly material?: string;
  readonly thickness?: number;
  /** Either marks bars and the parts cut from them. */
  readonly linear?: boolean;
  readonly length?: number;
}

/** The parts of one material and thickness, which are planned apart from all others. */
export interface MaterialGroup extends Board {
  /** As in "Oak, 18 mm". */
  readonly label: string;
  readonly parts: Part[];
  /** Counting quantities. */
  partCount: number;
  /** Indices into the layout's sheets. Without a layout this is empty, and the figures below are zero. */
  readonly sheets: number[];
  /** Linear parts form groups of their own, which have bars and lengths instead of sheets and areas. */
  readonly linear: boolean;
  readonly bars: number[];
  partLength: number;
  barLength: number;
  placed: number;
  unplaced: number;
  cost: number;
  /** Of the placed parts, and of the sheets, in square units. */
  partArea: number;
  sheetArea: number;
  /** Percent. */
  fill: number;
}

export function boardKey({ material, thickness, length, linear = length !== undefined }: Board): string {
  return `${linear ? 'bar' : ''}${thickness ?? ''}|${materialKey(material)}`;
}

export function boardLabel({ material, thickness }: Board, unit: Unit): string {
  return (
    [material?.trim(), thickness && formatLengthWithUnit(thickness, unit)].filter(Boolean).join(', ') ||
    'Any material'
  );
}

function emptyGroup({ material, thickness, length }: Board, unit: Unit): MaterialGroup {
  const figures = { partCount: 0, placed: 0, unplaced: 0, cost: 0, partArea: 0, sheetArea: 0, fill: 0 };
  const label = boardLabel({ material, thickness }, unit);
  const ofBars = { linear: length !== undefined, bars: [], partLength: 0, barLength: 0 };
  return {
    material: material?.trim() || undefined,
    thickness,
    label,
    parts: [],
    sheets: [],
    ...ofBars,
    ...figures,
  };
}

/** In the order of the parts list. A sheet counts for the group of its first part. */
export function materialGroups(job: Job, layout?: Layout): MaterialGroup[] {
  const groups = new Map<string, MaterialGroup>();
  const members = new Map<string, { group: MaterialGroup; area: number; length?: number }>();
  // Making a key for each of thousands of parts would be felt at every edit.
  const latest = new Map<Part['material'], MaterialGroup>();
  for (const part of job.parts) {
    if (quantityOf(part) <= 0) continue;
    let group = latest.get(part.material);
    if (!group || group.thickness !== part.thickness || group.linear !== (part.length !== undefined)) {
      group = groups.get(boardKey(part)) ?? emptyGroup(part, job.unit);
      groups.set(boardKey(part), group);
      latest.set(part.material, group);
    }
    group.parts.push(part);
    group.partCount += quantityOf(part);
    if (layout) members.set(part.name, { group, area: shapeArea(shapeOf(part)), length: part.length });
  }
  const stock = job.goal.kind === 'sheets' ? job.goal.stock : [];
  const costs = new Map(stock.map((one) => [one.name, stockCost(one)]));
  for (const [index, sheet] of layout?.sheets.entries() ?? []) {
    const placed = sheet.placements.flatMap(({ part }) => members.get(part) ?? []);
    for (const { group, area } of placed) {
      group.placed++;
      group.partArea += area;
    }
    if (placed.length === 0) continue;
    const { group } = placed[0];
    group.sheets.push(index);
    group.cost += costs.get(sheet.stock ?? '') ?? 0;
    group.sheetArea += sheet.width * sheet.height;
  }
  for (const [index, bar] of layout?.bars?.entries() ?? []) {
    const placed = bar.placements.flatMap(({ part }) => members.get(part) ?? []);
    for (const { group, length = 0 } of placed) {
      group.placed++;
      group.partLength = fromTicks(toTicks(group.partLength) + toTicks(length));
    }
    if (placed.length === 0) continue;
    const { group } = placed[0];
    group.bars.push(index);
    group.cost += costs.get(bar.stock) ?? 0;
    group.barLength = fromTicks(toTicks(group.barLength) + toTicks(bar.length));
  }
  for (const group of layout ? groups.values() : []) {
    group.unplaced = group.partCount - group.placed;
    group.cost = Number(group.cost.toPrecision(12));
    const [used, whole] = group.linear
      ? [group.partLength, group.barLength]
      : [group.partArea, group.sheetArea];
    group.fill = whole > 0 ? (100 * used) / whole : 0;
  }
  return [...groups.values()];
}
