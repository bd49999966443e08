import type { PlacedItem } from '../../../problem/problem.ts';
import type { SolveContext } from '../../search.ts';
import { Knapsack } from '../bars/knapsack.ts';
import { PieceBeam, workPerState } from '../guillotine/piece-beam.ts';
import { countOf, footprintOf, type Container } from '../guillotine/container.ts';
import { drawParameters } from '../guillotine/parameters.ts';
import { areaOf, fitsIn, sumsFor, type Group, type Shop } from '../sheets/shop.ts';
import { clearOfDefects, containerFor } from '../sheets/sound-sheet.ts';
import { PARAMETERS } from './parameters.ts';
import type { Priced, Pricing } from './priced.ts';
import { StagedPricing } from './staged-pricing.ts';

/** Finds patterns worth their price. It keeps only scratch memory between calls. */
export class Pricer {
  readonly #shop: Shop;
  #knapsack: Knapsack | undefined;
  #staged: StagedPricing | undefined;

  constructor(shop: Shop) {
    this.#shop = shop;
  }

  /**
   * By dynamic programming; on sheets a pattern may hold more of a part than there are. `maxWorth` holds for every
   * valid sheet. Unless `mustBound`, a few stages are enough if they find a pattern.
   */
  exactly(group: Group, bin: number, pricing: Pricing, mustBound: boolean): Priced {
    const shop = this.#shop;
    if (group.linear)
      return (this.#knapsack ??= new Knapsack(shop.items)).price(shop.bins[bin].width, pricing);
    const staged = (this.#staged ??= new StagedPricing(shop.items));
    const container = containerFor(shop, group, bin, true);
    const isDeep = container.maxStages > PARAMETERS.quickStages;
    let priced = staged.price(
      { ...container, maxStages: Math.min(container.maxStages, PARAMETERS.quickStages) },
      pricing,
    );
    if (isDeep && priced.maxWorth !== undefined) {
      const deep =
        mustBound || priced.patterns.length === 0
          ? staged.price(container, pricing)
          : { patterns: [], work: 0 };
      priced = { ...deep, patterns: [...deep.patterns, ...priced.patterns], work: priced.work + deep.work };
    }
    // A router needs no cuts from edge to edge, and a cut may pass between the parts of a grain group.
    const isBound = !group.isRouted && !group.hasStrips;
    return {
      patterns: priced.patterns.map((placed) => clearOfDefects(shop, group, bin, placed)),
      maxWorth: isBound ? priced.maxWorth : undefined,
      work: priced.work,
    };
  }

  /** By beam search, within the counts. */
  roughly(
    group: Group,
    bin: number,
    { lots: all, threshold }: Pricing,
    { random, stopped }: SolveContext,
  ): Priced {
    const shop = this.#shop;
    const { items } = shop;
    const container: Container = containerFor(shop, group, bin, true);
    const lots = all.filter(({ item }) => fitsIn(items[item], container));
    if (lots.length === 0) return { patterns: [], work: 0 };
    // The beam weighs worth against waste, so a pattern that just pays must be worth about the area.
    const total = lots.reduce((sum, { count, worth }) => sum + count * worth, 0);
    const rate = threshold > 0 ? areaOf(container) / threshold : footprintOf(items, lots) / total;
    const worths = new Map(lots.map(({ item, worth }) => [item, worth * rate]));
    const { beamWidth } = PARAMETERS;
    const placed: PlacedItem[] = new PieceBeam(
      items,
      lots,
      sumsFor(shop, group),
      (item) => worths.get(item) ?? 0,
    ).fill({ container, beamWidth, parameters: drawParameters(random), maxWaste: Infinity }, stopped);
    return {
      patterns: [clearOfDefects(shop, group, bin, placed)],
      work: 2e4 + 8 * beamWidth * workPerState(lots, Math.min(countOf(lots), placed.length + 1)),
    };
  }
}
