import { describe, expect, it } from 'vitest';
import { convertUnits } from '../../../../engine/model/convert-units.ts';
import { formatMoney, formatPrice, roundTo } from '../../../../engine/model/shop/money.ts';
import { planTotals } from '../../../../engine/model/shop/plan-totals.ts';
import { buyingListOf, quoteOf } from '../../../../engine/model/shop/quote.ts';
import { QUOTE, workshopPlan } from '../../../support/workshop.ts';

function quoted(quote, changes = {}) {
  const { job, layout } = workshopPlan({ quote, ...changes });
  return quoteOf(job, layout);
}
const figuresOf = ({ lines }) =>
  lines.map(({ name, quantity, price, amount }) => [name, quantity, price, amount]);

describe('a quote', () => {
  it('adds up sheets, bars, bands, cuts and extras, then the markup, then the tax', () => {
    const quote = quoted(QUOTE);
    expect(figuresOf(quote)).toEqual([
      ['Veneer', 1, 80, 80],
      ['Tube', 3, 12.35, 37.05],
      // The finished 900 + 589 mm, and 50 mm of overhang on each edge.
      ['Oak edge', 1.59, 1.5, 2.39],
      ['Cutting', 13, 0.5, 6.5],
      ['Hinge', 2, 3.2, 6.4],
    ]);
    expect(quote).toMatchObject({ subtotal: 132.34, markup: 26.47, tax: 30.17, total: 188.98, warnings: [] });
  });

  it('charges for cutting by the metre or the foot', () => {
    expect(figuresOf(quoted({ pricePerLength: 2 })).at(-1)).toEqual(['Cutting', 3.38, 2, 6.76]);
    expect(figuresOf(quoted({ pricePerLength: 2, per: 'ft' })).at(-1)).toEqual(['Cutting', 11.09, 2, 22.18]);
  });

  it("passes on the plan's own labour costs only where it has no rates", () => {
    const labour = { cutCost: 1, patternCost: 5 };
    const cutting = (quote) => figuresOf(quoted(quote, labour)).filter(([name]) => name === 'Cutting');
    expect(cutting({})).toEqual([
      ['Cutting', 13, 1, 13],
      ['Cutting', 3, 5, 15],
    ]);
    expect(cutting({ pricePerCut: 0 })).toEqual([]);
  });

  it('can work the markup into the prices', () => {
    const quote = quoted({ ...QUOTE, hideMarkup: true });
    expect(figuresOf(quote)[0]).toEqual(['Veneer', 1, 96, 96]);
    expect(quote).toMatchObject({ subtotal: 158.8, markup: 0, total: 188.97 });
  });

  it('names what has no price, and what is not placed', () => {
    const { job, layout } = workshopPlan();
    const short = {
      ...layout,
      bars: layout.bars.slice(0, 2),
      unplaced: [{ part: 'rail', quantity: 1, reason: '' }],
    };
    expect(quoteOf(job, short)).toMatchObject({
      total: 104.7,
      warnings: [
        expect.stringMatching(/no price: Oak edge/),
        expect.stringMatching(/a part that is not placed/),
      ],
    });
  });

  it("prefers the price of a band's own thickness", () => {
    const bands = [1, undefined, 2].map((thickness, price) => ({ name: 'Oak edge', thickness, price }));
    expect(quoted({ bands }).lines[2].price).toBe(2);
    expect(quoted({ bands: bands.slice(0, 2) }).lines[2].price).toBe(1);
  });

  it('keeps its prices when the job changes its unit', () => {
    const { job } = workshopPlan({ quote: QUOTE });
    expect(convertUnits(job, 'mm', 'in').quote).toEqual(job.quote);
  });

  it.each([{ tax: -1 }, { date: '31.03.2026' }, { date: '2026-02-30' }, { markup: 1e6 }, { vat: 19 }])(
    'refuses %j',
    (quote) => expect(() => quoted(quote)).toThrow(/quote/),
  );
});

it('a buying list has neither offcuts, labour nor markup', () => {
  const { job, layout } = workshopPlan({ quote: QUOTE });
  expect(buyingListOf(job, layout).total).toBe(119.44);
  job.goal.stock[0].offcut = true;
  expect(buyingListOf(job, layout).lines.map(({ name }) => name)).toEqual(['Tube', 'Oak edge']);
});

it('a router cuts once round each part', () => {
  const { job, layout } = workshopPlan({ guillotine: false });
  expect(planTotals(job, { ...layout, bars: [] })).toMatchObject({
    cuts: 3,
    cutLength: 2 * (902 + 591) + 4 * 700,
  });
});

it("money is rounded to the currency's smallest coin, and halves go up", () => {
  expect(roundTo(1.005, 2)).toBe(1.01);
  expect(['EUR', 'JPY', 'KWD', '€', undefined].map((currency) => formatMoney(234.5, currency))).toEqual([
    '234.50 EUR',
    '235 JPY',
    '234.500 KWD',
    '234.50 €',
    '234.50',
  ]);
  expect([0.5, 0.125].map((price) => formatPrice(price))).toEqual(['0.50', '0.125']);
});
