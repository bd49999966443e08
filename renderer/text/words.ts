import type { ProjectKind } from '../../electron/api/index.ts';
import type { Goal } from '../../engine/model/job.ts';
import type { Unit } from '../../engine/model/length.ts';

/** What each trade calls things, and which goals it is offered. */
export interface Words {
  readonly kind: ProjectKind;
  readonly title: string;
  readonly purpose: string;
  readonly part: string;
  readonly parts: string;
  readonly spacing: string;
  readonly margin: string;
  readonly fill: string;
  readonly goals: Partial<Record<Goal['kind'], string>>;
  /** The first is the default. */
  readonly units: readonly Unit[];
}

export const GOAL_NAMES: Record<Goal['kind'], string> = {
  area: 'Smallest rectangle',
  strip: 'Fixed width, least height',
  outline: 'Fit a fixed outline',
  sheets: 'Cut from stock sheets',
};

export const WORDS: Record<ProjectKind, Words> = {
  cutting: {
    kind: 'cutting',
    title: 'Cutting plan',
    purpose: 'Parts on sheets and bars, with kerf, grain and a cut sequence.',
    part: 'part',
    parts: 'Parts',
    spacing: 'Kerf',
    margin: 'Trim',
    fill: 'Yield',
    goals: { sheets: GOAL_NAMES.sheets, strip: 'Cut from a roll', area: 'Smallest panel' },
    units: ['mm', 'cm', 'm', 'in'],
  },
  chip: {
    kind: 'chip',
    title: 'Chip floorplan',
    purpose: 'Macros on a die, with halos, blockages and short wires.',
    part: 'macro',
    parts: 'Macros',
    spacing: 'Channel',
    margin: 'Core margin',
    fill: 'Utilization',
    goals: { outline: 'Fit a fixed die', area: 'Smallest die', strip: GOAL_NAMES.strip },
    units: ['um', 'nm', 'mm', 'none'],
  },
  general: {
    kind: 'general',
    title: 'General packing',
    purpose: 'Rectangles and L, T or U shapes in the least room.',
    part: 'part',
    parts: 'Parts',
    spacing: 'Spacing',
    margin: 'Margin',
    fill: 'Fill',
    goals: GOAL_NAMES,
    units: ['mm', 'cm', 'm', 'in', 'um', 'nm', 'none'],
  },
};

export const STOCK_TITLES = {
  name: 'Name',
  width: 'Length',
  length: 'Length',
  height: 'Width',
  thickness: 'Thickness',
  material: 'Material',
  quantity: 'Quantity',
  cost: 'Cost',
} as const;

export const KINDS = Object.keys(WORDS) as ProjectKind[];

export const UNIT_NAMES: Record<Unit, string> = {
  mm: 'Millimetres',
  cm: 'Centimetres',
  m: 'Metres',
  in: 'Inches',
  um: 'Microns',
  nm: 'Nanometres',
  none: 'No unit',
};

export function unitOptions(units: readonly Unit[]): [Unit, string][] {
  return [...new Set(units)].map((unit) => [unit, UNIT_NAMES[unit]]);
}
