import { convertBySchema } from '../convert-units.ts';
import { BAND_SIDES, withOversize } from '../cutting/banding.ts';
import { boardsClash } from '../cutting/board-match.ts';
import { boardKey, boardLabel, type Board } from '../cutting/groups.ts';
import { isBar, isLinear, materialKey } from '../cutting/stock.ts';
import { groupBy } from '../group-by.ts';
import type { Part } from '../job.ts';
import type { Unit } from '../length.ts';
import { bandSchema, materialSchema, type Catalogue, type CatalogueBand, type Material } from './workshop.ts';

export type Band = NonNullable<NonNullable<Part['banding']>['left']>;

export function catalogueIn(unit: Unit, { materials, bands }: Catalogue): Catalogue {
  return {
    materials: materials.map((one) => ({ ...convertBySchema(materialSchema, one, one.unit, unit), unit })),
    // A band keeps its own unit, which says what its price is for.
    bands: bands.map((one) => convertBySchema(bandSchema, one, one.unit, unit)),
  };
}

export function boardOf({ name, thickness }: Pick<Material, 'name' | 'thickness'>): Board {
  return { material: name, thickness };
}

/** As in "Oak, 18 mm". */
export function materialLabel(material: Material): string {
  return boardLabel(boardOf(material), material.unit);
}

export function isSoldInBars({ sizes }: Material): boolean {
  return sizes.length > 0 && sizes.every((size) => isBar({ name: '', ...size }));
}

/** The entry of this name and thickness. A thickness that either leaves open matches, if only one entry does. */
export function entryFor<Entry extends Material | CatalogueBand>(
  entries: readonly Entry[],
  board: Board,
): Entry | undefined {
  if (!materialKey(board.material)) return undefined;
  const fitting = entries.filter((entry) => !boardsClash(boardOf(entry), board));
  return fitting.length === 1 ? fitting[0] : fitting.find(({ thickness }) => thickness === board.thickness);
}

/** The first entry that repeats an earlier one, letter case and outer spaces aside. */
export function repeatedEntry<Entry extends Material | CatalogueBand>(
  entries: readonly Entry[],
): Entry | undefined {
  const groups = groupBy(entries, (entry) =>
    boardKey(boardOf(convertBySchema(bandSchema, entry, entry.unit, 'mm'))),
  );
  return [...groups.values()].find((group) => group.length > 1)?.[1];
}

/** The part in a material of the catalogue, with its spelling, thickness, grain and oversize. */
export function inMaterial(part: Part, material: Material): Part {
  const { name, thickness = part.thickness, grain, oversize } = material;
  const named = { ...part, material: name, ...(thickness !== undefined && { thickness }) };
  if (grain && !part.rotations && !isLinear(part)) named.rotations = [0, 180];
  return oversize && part.oversize === undefined ? withOversize(named, oversize) : named;
}

/** The band with the catalogue's spelling and overhang. */
export function asCatalogued(band: Band, bands: readonly CatalogueBand[]): Band {
  const entry = entryFor(bands, boardOf(band));
  const overhang = band.overhang ?? entry?.overhang;
  return entry ? { ...band, name: entry.name, ...(overhang && { overhang }) } : band;
}

/** Gives imported parts what the catalogue knows. A list that has the grain of any part has the last word on it. */
export function partsAsCatalogued(parts: readonly Part[], { materials, bands }: Catalogue): Part[] {
  const listsGrain = parts.some(({ rotations }) => rotations);
  return parts.map((part) => {
    const material = entryFor(materials, part);
    const known = material ? inMaterial(part, { ...material, grain: material.grain && !listsGrain }) : part;
    if (!part.banding) return known;
    const banding = { ...part.banding };
    for (const side of BAND_SIDES) if (banding[side]) banding[side] = asCatalogued(banding[side], bands);
    return { ...known, banding };
  });
}
