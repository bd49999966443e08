import type { Box, Point } from '../../model/box.ts';
import type { Region } from '../../model/constraints/regions.ts';
import { InputError } from '../../model/input-error.ts';
import type { Job, Pad, Part } from '../../model/job.ts';
import type { Sheet } from '../../model/layout.ts';
import { toTicks } from '../../model/length.ts';
import { placeShape, rectangleInTicks } from '../../model/shape.ts';
import { layerOf, type Design, type DesignPin } from './design.ts';
import type { Instance } from './instances.ts';
import { unescaped } from './name-matcher.ts';
import { Names, safeName } from './names.ts';
import { pointText, type Scale } from './scale.ts';

// The entries and clauses of a DEF, for a new file and for one written back. Points and boxes are in the DEF's coordinates.

function boxText({ left, bottom, right, top }: Box): string {
  return `${pointText([left, bottom])} ${pointText([right, top])}`;
}

/** Two opposite corners, or a polygon. An aspect limit can leave a side between two units; the die must not shrink. */
export function dieCorners({ goal }: Job, sheet: Sheet, scale: Scale): Point[] {
  const corners = (goal.kind === 'outline' && goal.polygon) || [
    [0, 0],
    [sheet.width, sheet.height],
  ];
  return corners.map(([x, y]) => scale.shifted(scale.outwards(toTicks(x)), scale.outwards(toTicks(y))));
}

export function dieStatement(corners: readonly Point[]): string {
  return `DIEAREA ${corners.map(pointText).join(' ')} ;`;
}

export function haloClause({ halo }: Part, scale: Scale, isSoft: boolean = false): string {
  if (!halo?.some((side) => side > 0)) return '';
  return `+ HALO ${isSoft ? 'SOFT ' : ''}${halo.map((side) => scale.outwards(toTicks(side))).join(' ')}`;
}

export function regionClause({ region }: Part): string {
  return region === undefined ? '' : `+ REGION ${safeName(region)}`;
}

export function componentEntry(instance: Instance, macro: string, scale: Scale): string {
  const { name, part } = instance;
  return [name, macro, scale.placementClause(instance), haloClause(part, scale), regionClause(part)]
    .filter(Boolean)
    .join(' ');
}

export function pinShapeClause(pad: Pad): string {
  return `+ LAYER ${layerOf(pad)} ( -1 -1 ) ( 1 1 )`;
}

export function pinEntry({ name, net, pad }: DesignPin, scale: Scale): string {
  return `${name} + NET ${net} + DIRECTION INOUT + USE SIGNAL ${pinShapeClause(pad)} + FIXED ${pointText(scale.locate(pad))} N`;
}

export function blockageEntry(box: Box): string {
  return `PLACEMENT RECT ${boxText(box)}`;
}

export interface RegionEntry {
  readonly name: string;
  readonly kind: Region['kind'];
  readonly boxes: readonly Box[];
  readonly entry: string;
  /** The entry of GROUPS that puts a module's cells in it. */
  readonly group?: string;
}

/** The job's regions, and then its soft blocks, if they are written as regions. */
export function regionEntries(
  { regions = [] }: Job,
  { softRegions, components }: Design,
  scale: Scale,
): RegionEntry[] {
  const names = new Names();
  const entryOf = (name: string, kind: Region['kind'], ticks: readonly Box[]): RegionEntry => {
    const boxes = ticks.map((box) => scale.box(box));
    return {
      name,
      kind,
      boxes,
      entry: `${name} ${boxes.map(boxText).join(' ')} + TYPE ${kind.toUpperCase()}`,
    };
  };
  const own = regions.map(({ name, kind, boxes }) => {
    if (names.take(name) !== safeName(name))
      throw new InputError(`two regions would both be named ${safeName(name)} in a DEF; rename one`);
    return entryOf(safeName(name), kind, boxes.map(rectangleInTicks));
  });
  const macroNames = components.map(({ instance }) => unescaped(instance.name));
  const soft = softRegions.flatMap(({ name: wanted, part, placement }): RegionEntry[] => {
    if (!placement) return [];
    // A fence without members would shut all cells out, and one around a module's cells would claim its macros too.
    const isFence = part.module && !macroNames.some((macro) => macro.startsWith(`${part.module}/`));
    const region = entryOf(
      names.take(wanted),
      isFence ? 'fence' : 'guide',
      placeShape(part, placement).boxes,
    );
    const members = part.module && `${safeName(part.module).replace(/[[\]]/g, '\\$&')}/*`;
    return [{ ...region, ...(members && { group: `${region.name} ${members} + REGION ${region.name}` }) }];
  });
  return [...own, ...soft];
}
