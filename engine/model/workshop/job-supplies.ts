import { bandTotals } from '../cutting/banding.ts';
import { boardsClash } from '../cutting/board-match.ts';
import { boardKey, type Board } from '../cutting/groups.ts';
import { isBar, isLinear, materialKey, stockOf } from '../cutting/stock.ts';
import type { Job, Part, Stock } from '../job.ts';
import type { Layout } from '../layout.ts';
import { formatLength, formatSize } from '../length-text.ts';
import { LIMITS } from '../limits.ts';
import { roundTo } from '../shop/money.ts';
import { runUnitOf, type RunUnit } from '../shop/quote.ts';
import { boardOf, entryFor, materialLabel } from './catalogue.ts';
import { standardStock, type Catalogue, type CatalogueBand, type Material } from './workshop.ts';

/** What some parts are cut from. */
export interface Need extends Board {
  readonly linear?: boolean;
}

const METRES = { m: 1, ft: 0.3048 } as const;

export function needsOf(parts: readonly Part[]): Need[] {
  const needs = new Map<string, Need>();
  for (const part of parts) {
    const key = `${isLinear(part)}|${boardKey(part)}`;
    if (!needs.has(key))
      needs.set(key, { material: part.material, thickness: part.thickness, linear: isLinear(part) });
  }
  return [...needs.values()];
}

/** A material or a thickness that either of them leaves open matches any. */
export function serves(stock: Stock, need: Need): boolean {
  return isBar(stock) === Boolean(need.linear) && !boardsClash(stock, need);
}

export function stockOfMaterial(material: Material): Stock[] {
  const { name, thickness, sizes, unit } = material;
  return sizes.map((size) => {
    const { length, width = 0, height = 0 } = size;
    const sizeText = length ? formatLength(length, unit) : formatSize(width, height, unit);
    const suffix = sizes.length > 1 ? `, ${sizeText}` : '';
    const title = materialLabel(material).slice(0, LIMITS.nameLength - suffix.length) + suffix;
    return { name: title, ...size, material: name, ...(thickness && { thickness }) };
  });
}

export function stockInUse(layout: Layout | null | undefined): Set<string | undefined> {
  return new Set([...(layout?.sheets ?? []), ...(layout?.bars ?? [])].map(({ stock }) => stock));
}

/** Adds the standard sheet, or bar, if one is needed and the job has no whole stock of that form at all. */
export function withStandardStock(job: Job, needs: readonly Need[]): Job {
  if (job.goal.kind !== 'sheets') return job;
  const { stock } = job.goal;
  const added = Object.values(standardStock(job.unit)).filter(
    (standard) =>
      needs.some((need) => serves(standard, need)) &&
      !stock.some((item) => item.name === standard.name || (!item.offcut && isBar(item) === isBar(standard))),
  );
  return added.length > 0 ? { ...job, goal: { kind: 'sheets', stock: [...stock, ...added] } } : job;
}

/** Drops the standard sheet or bar, if it is as it came and every part that it would serve has other stock. */
export function withoutSpareStandard(job: Job, inUse: ReadonlySet<string | undefined> = new Set()): Job {
  const [stock, needs] = [stockOf(job), needsOf(job.parts)];
  const standards = Object.values(standardStock(job.unit)).map((item) => JSON.stringify(item));
  const isSpare = (item: Stock): boolean => {
    if (inUse.has(item.name) || !standards.includes(JSON.stringify(item))) return false;
    const others = stock.filter((other) => other !== item && !other.offcut);
    const served = needs.filter((need) => serves(item, need));
    return (
      served.length > 0 &&
      served.every((need) => need.material && others.some((other) => serves(other, need)))
    );
  };
  const kept = stock.filter((item) => !isSpare(item));
  return kept.length < stock.length ? { ...job, goal: { kind: 'sheets', stock: kept } } : job;
}

/** The catalogue's sizes of each material for which the job has no whole stock by name. */
export function missingStock(job: Job, needs: readonly Need[], materials: readonly Material[]): Stock[] {
  const stock = [...stockOf(job)];
  for (const need of needs) {
    const material = entryFor(materials, need);
    const isStocked = stock.some((item) => materialKey(item.material) && !item.offcut && serves(item, need));
    if (!material || isStocked) continue;
    const isNew = ({ name }: Stock): boolean => !stock.some((item) => item.name === name);
    stock.push(...stockOfMaterial(material).filter((item) => serves(item, need) && isNew(item)));
  }
  return stock.slice(stockOf(job).length);
}

export function priceRunOf({ unit }: Pick<CatalogueBand, 'unit'>): RunUnit {
  return unit === 'in' ? 'ft' : 'm';
}

/** A price for a metre or a foot, as one for the other. */
export function pricePer(price: number, from: RunUnit, to: RunUnit): number {
  return from === to ? price : roundTo((price * METRES[to]) / METRES[from], 4);
}

function withBandPrices(job: Job, parts: Part[], catalogued: readonly CatalogueBand[]): Job {
  const [priced, per] = [job.quote?.bands ?? [], runUnitOf(job)];
  const added = bandTotals({ ...job, parts }).flatMap(({ name, thickness }) => {
    const band = { name, ...(thickness && { thickness }) };
    const entry = entryFor(catalogued, boardOf(band));
    if (entry?.price === undefined || priced.some((one) => !boardsClash(boardOf(one), boardOf(band))))
      return [];
    return [{ ...band, price: pricePer(entry.price, priceRunOf(entry), per) }];
  });
  return added.length > 0 ? { ...job, quote: { ...job.quote, per, bands: [...priced, ...added] } } : job;
}

/**
 * The job with the stock and the band prices that the catalogue has for these of its parts. Nothing that the job
 * has already is changed, and the stock that is `inUse` stays. The catalogue is in the job's unit.
 */
export function withSupplies(
  job: Job,
  parts: Part[],
  catalogue: Catalogue,
  inUse?: ReadonlySet<string | undefined>,
): Job {
  if (job.goal.kind !== 'sheets') return job;
  const added = missingStock(job, needsOf(parts), catalogue.materials);
  const goal = { ...job.goal, stock: [...job.goal.stock, ...added] };
  const stocked = added.length > 0 ? withoutSpareStandard({ ...job, goal }, inUse) : job;
  return catalogue.bands.length > 0 ? withBandPrices(stocked, parts, catalogue.bands) : stocked;
}

/** The materials and bands of a job that the catalogue lacks, with their sizes and prices. */
export function newEntriesOf(job: Job, { materials, bands }: Catalogue): Catalogue {
  const { unit } = job;
  const fresh: { materials: Material[]; bands: CatalogueBand[] } = { materials: [], bands: [] };
  for (const need of needsOf(job.parts)) {
    const { material: name, thickness } = need;
    if (!name?.trim() || entryFor([...materials, ...fresh.materials], need)) continue;
    const parts = job.parts.filter((part) => boardKey(part) === boardKey(need));
    const grain = parts.every(
      ({ rotations }) => rotations && new Set(rotations.map((turn) => turn % 180)).size === 1,
    );
    const whole = stockOf(job).filter((item) => !item.offcut && serves(item, need));
    const named = whole.filter((item) => item.material);
    const sizes = (named.length > 0 ? named : whole).map(({ width, height, length, cost }) => ({
      width,
      height,
      length,
      cost,
    }));
    const oversize = parts.every((part) => part.oversize === parts[0].oversize)
      ? parts[0].oversize
      : undefined;
    const distinct = [...new Map(sizes.map((size) => [JSON.stringify(size), size])).values()];
    fresh.materials.push({
      name: name.trim(),
      unit,
      thickness,
      grain: grain || undefined,
      oversize,
      sizes: distinct,
    });
  }
  for (const band of job.parts.flatMap(({ banding = {} }) => Object.values(banding))) {
    if (!band || entryFor([...bands, ...fresh.bands], boardOf(band))) continue;
    const paid = job.quote?.bands?.find((one) => !boardsClash(boardOf(one), boardOf(band)))?.price;
    const price = paid && pricePer(paid, runUnitOf(job), priceRunOf(job));
    fresh.bands.push({ ...band, thickness: band.thickness || undefined, unit, price });
  }
  return fresh;
}
