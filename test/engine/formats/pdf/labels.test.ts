import { describe, expect, it } from 'vitest';
import { exportLayout } from '../../../../engine/formats/export-layout.ts';
import { composeDocuments } from '../../../../engine/formats/pdf/documents.ts';
import { LABEL_STOCKS } from '../../../../engine/model/shop/label-stock.ts';
import { hasPoppler, pageSize, scanner, textPages } from '../../../support/printed.ts';
import { stripPlan, workshopPlan } from '../../../support/workshop.ts';

const labelsOf = (plan, choices) => exportLayout('pdf', { ...plan, documents: ['labels'], ...choices });

describe.skipIf(!hasPoppler)('printed labels', () => {
  it('carry codes that scan, in sawing order, with the offcuts after their sheet or bar', async () => {
    const scan = scanner(await labelsOf(workshopPlan()));
    // Avery L7160, as its maker dimensions it.
    const codes = Array.from({ length: 16 }, (_, at) =>
      scan(7.2 + 66.04 * (at % 3), 15.1 + 38.1 * Math.floor(at / 3), 63.5, 38.1),
    );
    const legs = ['B1', 'B2'].flatMap((bar) =>
      [1, 2, 3, 4].map((piece) => `${bar}-${piece};4;700mm;leg;Table;Hall`),
    );
    expect(codes).toEqual([
      'S1-1;2;300x400mm;top;Chest;Hall',
      'S1-2;3;300x400mm;low;Chest;Hall',
      'S1-3;D1;902x591mm;door;;Hall',
      'S1-4;offcut;1084x591mm;Oak;19;Hall',
      'S1-5;offcut;1382x400mm;Oak;19;Hall',
      ...legs,
      'B3-1;5;1200mm;rail;;Hall',
      'B3-2;offcut;1786mm;Steel;;Hall',
      undefined,
    ]);
  });

  it.each([...LABEL_STOCKS.keys(), '50x25'])('on %s hold the longest code, in any script', async (labels) => {
    const name = `a;b ${'侧板'.repeat(40)}`;
    const pdf = await labelsOf(stripPlan([name]), { labels });
    const [width, height] = pageSize(pdf);
    const frame = LABEL_STOCKS.get(labels)?.paper ? [width / 2 + 2, 90] : [width, height];
    expect(scanner(pdf)(0, 0, ...frame)).toBe(`S1-1;1;400x200mm;a,b ${'侧板'.repeat(9)}侧`);
  });

  it('start at a chosen place of a used sheet, and go on at the top of the next', async () => {
    const pdf = await labelsOf(workshopPlan(), { labels: '5160', skipLabels: 29 });
    expect(pageSize(pdf)).toEqual([215.9, 279.4]);
    expect(scanner(pdf, 1)(144.5, 241.3, 66.7, 25.4)).toMatch(/^S1-1;/);
    expect(scanner(pdf, 2)(4.8, 12.7, 66.7, 25.4)).toMatch(/^S1-2;/);
  });

  it('are a page each on a roll, with the assembly, both sizes and the bands', async () => {
    const pdf = await labelsOf(workshopPlan(), { labels: '4x2in' });
    const pages = textPages(pdf);
    expect([pageSize(pdf), pages.length]).toEqual([[101.6, 50.8], 15]);
    expect(pages[1]).toMatch(/3 · low\s+300 × 400 mm\s+Chest · grain Drawers 2\/2\s+Oak, 19 mm/);
    expect(pages[2]).toMatch(
      /902 × 591 mm\s+Finished 900 × 589\s+Oak, 19 mm\s+Oak edge: L1 W1\s+S1-3 · Sheet 1, cut 4/,
    );
    expect(pages[3]).toMatch(/Offcut[^]*Has a defect/);
  });
});

describe("a label's diagram", () => {
  /** The sides that are drawn thick, and the way that the arrow points. */
  function diagramOf(changes) {
    const plan = stripPlan(['side']);
    Object.assign(plan.job.parts[0], changes);
    const { items } = composeDocuments({ ...plan, documents: ['labels'], labels: '4x2in' }).paper.pages[0];
    const numbers = (pattern) =>
      items.flatMap(({ path, at }) =>
        !at && pattern.test(path) ? [pattern.exec(path).slice(1).map(Number)] : [],
      );
    const [[left, top], ...strips] = numbers(/^M(\S+) ([\d.]+)h([\d.]+)v([\d.]+)/);
    const sideOf = ([x, y, width, height]) =>
      width > height ? (y > top ? 'bottom' : 'top') : x > left ? 'right' : 'left';
    const arrows = numbers(/^M(\S+) ([\d.]+)L(\S+) [\d.]+$/).map(([from, , to]) =>
      from === to ? 'up' : 'across',
    );
    return [...strips.map(sideOf), ...arrows];
  }

  it('shows the banded edges and the grain', () => {
    const band = { name: 'Tape' };
    expect(diagramOf({})).toEqual([]);
    expect(diagramOf({ banding: { left: band, bottom: band }, rotations: [0] })).toEqual([
      'left',
      'bottom',
      'across',
    ]);
    expect(diagramOf({ banding: { right: band, top: band }, rotations: [90] })).toEqual([
      'right',
      'top',
      'up',
    ]);
  });
});

it.each([
  [{ labels: 'l9999' }, /"l9999" must be a size such as 100x50.*l7160/],
  [{ labels: '20x10' }, /from 50 × 25/],
  [{ skipLabels: 21 }, /at most 20 labels/],
  [{ labels: '100x50', skipLabels: 1 }, /a roll has no labels to skip/],
])('refuses %j', async (choices, message) => {
  await expect(labelsOf(workshopPlan(), choices)).rejects.toThrow(message);
});
