import { quantityOf, type Job, type Part } from '../../engine/model/job.ts';
import type { Layout } from '../../engine/model/layout.ts';
import type { PlacementRef } from './selection.ts';

// A pin is the part's `fixed` field, so packing the job again packs the rest around it. A fixed part has
// quantity 1: one copy out of several is split off as "NAME (pin N)", and rejoins NAME when it is unpinned.
const SPLIT_NAME = /^(.*) \(pin \d+\)$/s;

export interface Pinned {
  readonly job: Job;
  /** Every placement keeps its index. */
  readonly layout: Layout;
}

/** Why nothing in this job can be pinned, if that is so. */
export function pinRefusal(job: Job): string | undefined {
  if (job.goal.kind === 'sheets') return 'Parts cannot be pinned on stock sheets.';
  return job.guillotine ? 'Parts cannot be pinned with guillotine cuts.' : undefined;
}

/** The part that a pinned copy was split from, or the name itself. */
export function familyName(name: string): string {
  return SPLIT_NAME.exec(name)?.[1] ?? name;
}

function editableSheets(layout: Layout): Layout['sheets'] {
  return layout.sheets.map((sheet) => ({ ...sheet, placements: [...sheet.placements] }));
}

export function pinPlacements(job: Job, layout: Layout, copies: readonly PlacementRef[]): Pinned {
  const sheets = editableSheets(layout);
  const families = new Map(job.parts.map((part) => [part.name, [part]]));
  const taken = new Set(families.keys());
  for (const { sheet, index } of copies) {
    const { part: name, ...fixed } = sheets[sheet].placements[index];
    const family = families.get(name);
    if (!family || family[0].fixed) continue;
    const [part] = family;
    if (quantityOf(part) === 1) {
      family[0] = { ...part, fixed };
      continue;
    }
    let number = family.length;
    while (taken.has(`${name} (pin ${number})`)) number++;
    const splitName = `${name} (pin ${number})`;
    taken.add(splitName);
    family[0] = { ...part, quantity: quantityOf(part) - 1 };
    family.push({ ...part, name: splitName, quantity: 1, fixed });
    sheets[sheet].placements[index] = { part: splitName, ...fixed };
  }
  return { job: { ...job, parts: [...families.values()].flat() }, layout: { ...layout, sheets } };
}

function withoutPin(part: Part): Part {
  const free = { ...part };
  delete free.fixed;
  return free;
}

function sameApartFromCount(a: Part, b: Part): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof Part)[];
  return keys.every(
    (key) => key === 'name' || key === 'quantity' || JSON.stringify(a[key]) === JSON.stringify(b[key]),
  );
}

export function unpinPlacements(job: Job, layout: Layout, copies: readonly PlacementRef[]): Pinned {
  const parts = new Map(job.parts.map((part) => [part.name, part]));
  for (const { sheet, index } of copies) {
    const part = parts.get(layout.sheets[sheet].placements[index].part);
    if (part?.fixed) parts.set(part.name, withoutPin(part));
  }
  const rejoined = new Map<string, string>();
  for (const part of parts.values()) {
    const origin = parts.get(familyName(part.name));
    if (!origin || origin === part || part.fixed || !sameApartFromCount(origin, part)) continue;
    parts.set(origin.name, { ...origin, quantity: quantityOf(origin) + quantityOf(part) });
    parts.delete(part.name);
    rejoined.set(part.name, origin.name);
  }
  return { job: { ...job, parts: [...parts.values()] }, layout: renameInLayout(layout, rejoined) };
}

export function renameInLayout(layout: Layout, names: ReadonlyMap<string, string>): Layout {
  if (names.size === 0) return layout;
  const rename = <Entry extends { part: string }>(entry: Entry): Entry => {
    const part = names.get(entry.part);
    return part === undefined ? entry : { ...entry, part };
  };
  const sheets = layout.sheets.map((sheet) => ({ ...sheet, placements: sheet.placements.map(rename) }));
  const bars = layout.bars?.map((bar) => ({ ...bar, placements: bar.placements.map(rename) }));
  return { ...layout, sheets, ...(bars && { bars }), unplaced: layout.unplaced.map(rename) };
}
