import { describe, expect, it } from 'vitest';
import { exportLayout } from '../../../../engine/formats/export-layout.ts';
import { composeDocuments } from '../../../../engine/formats/pdf/documents.ts';
import { frameOfText } from '../../../../engine/formats/pdf/paper.ts';
import { LABEL_STOCKS } from '../../../../engine/model/shop/label-stock.ts';
import { hasPoppler, textPages } from '../../../support/printed.ts';
import { QUOTE, stripPlan, workshopPlan } from '../../../support/workshop.ts';

const pagesOf = async (source) => textPages(await exportLayout('pdf', source));
const textsOf = (page) => page.items.filter((item) => 'text' in item);

describe.skipIf(!hasPoppler)('the PDF of a plan', () => {
  it('opens with its totals and settings', async () => {
    const [summary] = await pagesOf(workshopPlan({ quote: QUOTE }));
    for (const pattern of [
      /Hall & Sons · 2026-03-31/,
      /1 +3 +12 +117\.05 EUR/,
      /Kerf +4 mm/,
      /Trim +5 mm off each edge; Veneer: 10 mm off the left, 5 mm off the top/,
      /Steel +Tube +3000 +1–3 +3 +75\.6% +12\.35 +37\.05/,
      /Table +4 +2 +8/,
      /D1 +door +902 × 591 +900 × 589/,
      /low +Chest +300 × 400 .* Drawers 2\/2/,
    ])
      expect(summary).toMatch(pattern);
  });

  it('names the material of each sheet and bar, and gives each cut as a setting of the fence or stop', async () => {
    const [, sheet, bars] = await pagesOf(workshopPlan());
    expect(sheet).toContain('Oak, 19 mm · Veneer · 2000 × 1000 mm');
    // The cuts lie at y 400 and at x 310, 614 and 912 of the sheet.
    expect([...sheet.matchAll(/(?:Rip|Cross) +\d+ × \d+ +(\d+)/g)].map(([, fence]) => fence)).toEqual([
      '400',
      '300',
      '300',
      '902',
    ]);
    expect(bars).toMatch(
      /Bars 1–2: cut 2 alike · Steel[^]*1–4 +4 +leg +Table +700 +4 +8[^]*Bar 3[^]*rail +1190 +1200 +1/,
    );
  });

  it('names a material once where the stock is called after it', async () => {
    const plan = workshopPlan();
    plan.job.goal.stock.find(({ name }) => name === 'Veneer').name = plan.layout.sheets[0].stock =
      'Oak, 19 mm';
    const [summary, sheet] = await pagesOf(plan);
    expect(sheet).toMatch(/^ *Oak, 19 mm · 2000 × 1000 mm/m);
    expect(summary).toMatch(/^ *Oak, 19 mm +2000 × 1000/m);
  });

  it('holds the documents that are asked for, and the quote by default only if the job has one', async () => {
    const titles = async (source) => (await pagesOf(source)).map((page) => /\S+/.exec(page)[0]);
    const quoted = workshopPlan({ quote: QUOTE });
    expect(await titles(workshopPlan())).toEqual(['Hall', 'Sheet', 'Bars', '2']);
    expect(await titles(quoted)).toEqual(['Hall', 'Sheet', 'Bars', 'Buying', 'Quote', '2']);
    const [quote, ...others] = await pagesOf({ ...quoted, documents: ['quote'] });
    expect(others).toEqual([]);
    expect(quote).toMatch(
      /2026-03-31\s+For: Hall & Sons[^]*1\.59 m +1\.50 +2\.39[^]*Markup 20% +26\.47 EUR\s+Tax 19% +30\.17 EUR\s+Total +188\.98 EUR/,
    );
  });

  it('shows inches to the chosen fraction everywhere, marked where rounded', async () => {
    const plan = stripPlan(['side'], { width: 23.622047, height: 11.75 });
    Object.assign(plan.job, { unit: 'in', inchFraction: 16 });
    const pages = await pagesOf(plan);
    for (const page of pages) expect(page).toContain('≈23 5/8 × 11 3/4');
    expect(pages.join()).not.toContain('23.6');
  });
});

it('sets a fence setting in bold only where the fence must move', () => {
  const page = composeDocuments(workshopPlan()).paper.pages[1];
  const fences = textsOf(page).filter(({ text, size }) => size === 8 && /^\d{3}$/.test(text));
  expect(fences.map(({ text, bold }) => (bold ? `${text}!` : text))).toEqual(['400!', '300!', '300', '902!']);
});

describe('no text lies on another, or off its page,', () => {
  function clashes(source) {
    return composeDocuments(source).paper.pages.flatMap((page) => {
      const texts = textsOf(page).map((item) => ({ text: item.text, ...frameOfText(item) }));
      const overlap = (a, b) =>
        a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
      return texts.flatMap((a, index) => [
        ...texts
          .slice(0, index)
          .filter((b) => overlap(a, b))
          .map((b) => [a.text, b.text]),
        ...(Math.min(a.x, a.y, page.width - a.x - a.width, page.height - a.y - a.height) < 0 ? [a.text] : []),
      ]);
    });
  }
  const names = (count) =>
    Array.from({ length: count }, (_, index) => `A long name of a part, number ${index}`);

  it.each([
    [8, 300, 70],
    [8, 300, 12],
    [60, 40, 45],
    [2, 20, 3000],
  ])('with %s parts of %s × %s in a row', (count, width, height) => {
    expect(clashes(stripPlan(names(count), { width, height }))).toEqual([]);
  });

  it.each([...LABEL_STOCKS.keys(), '50x25'])('with long words in a full plan, on the labels %s', (labels) => {
    const plan = workshopPlan({
      name: 'Job '.repeat(60),
      quote: { ...QUOTE, customer: 'Customer '.repeat(40) },
    });
    for (const part of plan.job.parts)
      Object.assign(part, { note: 'Note '.repeat(50), assembly: 'Cabinet '.repeat(20) });
    expect(clashes({ ...plan, labels })).toEqual([]);
  });
});
