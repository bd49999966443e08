import type { BandTotal } from '../../engine/model/cutting/banding.ts';
import { boardLabel } from '../../engine/model/cutting/groups.ts';
import { materialKey, stockOf } from '../../engine/model/cutting/stock.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Layout } from '../../engine/model/layout.ts';
import type { QuoteSettings } from '../../engine/model/shop/fields.ts';
import type { StockUse } from '../../engine/model/shop/plan-totals.ts';
import { runUnitOf } from '../../engine/model/shop/quote.ts';
import { stockInUse, withoutSpareStandard } from '../../engine/model/workshop/job-supplies.ts';
import { freeName } from '../text/format.ts';
import { restocked } from './stock.ts';

/** Prices by length are pinned to the run that the user saw beside the field. */
export function withQuote(job: Job, change: QuoteSettings): Job {
  return { ...job, quote: { ...job.quote, per: runUnitOf(job), ...change } };
}

/** Stock that serves any material has no one price, so the priced material gets stock of its own. */
export function withStockPrice(
  job: Job,
  layout: Layout,
  use: StockUse,
  cost: number | undefined,
): { job: Job; layout: Layout } {
  const { stock: item, material, thickness, numbers, kind } = use;
  const stock = stockOf(job);
  if (item.material || !material || item.quantity !== undefined) {
    const priced = stock.map((other) => (other.name === item.name ? { ...other, cost } : other));
    return { job: { ...job, goal: { kind: 'sheets', stock: priced } }, layout };
  }
  const own = { ...item, name: freeName(boardLabel(use, job.unit), stock), material, thickness, cost };
  const moved = restocked(layout, (name, index, isBar) =>
    isBar === (kind === 'bar') && numbers.includes(index + 1) ? own.name : name,
  );
  return {
    job: withoutSpareStandard(
      { ...job, goal: { kind: 'sheets', stock: [...stock, own] } },
      stockInUse(moved),
    ),
    layout: moved,
  };
}

const isNamed = (band: { name: string }, { name }: BandTotal): boolean =>
  materialKey(band.name) === materialKey(name);

export function bandPrice({ quote }: Job, band: BandTotal): number | undefined {
  const named = quote?.bands?.filter((one) => isNamed(one, band)) ?? [];
  return (
    named.find(({ thickness }) => thickness === band.thickness) ?? named.find(({ thickness }) => !thickness)
  )?.price;
}

export function withBandPrice(job: Job, band: BandTotal, price: number | undefined): Job {
  const thickness = band.thickness || undefined;
  const others = job.quote?.bands?.filter((one) => !isNamed(one, band) || one.thickness !== thickness) ?? [];
  return withQuote(job, {
    bands: price === undefined ? others : [...others, { name: band.name, thickness, price }],
  });
}
