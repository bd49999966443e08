import { basename } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exportLayout } from '../../../../engine/formats/export-layout.ts';
import { Typesetter } from '../../../../engine/formats/pdf/fonts.ts';
import { joined } from '../../../../engine/model/shop/text-direction.ts';
import { hasPoppler, textPages } from '../../../support/printed.ts';
import { stripPlan } from '../../../support/workshop.ts';

const runsOf = (text) => new Typesetter().runsOf(text);
/** The characters as they lie on the page, from left to right. */
const seen = (line) =>
  runsOf(line).flatMap(({ text, isRightToLeft }) => (isRightToLeft ? [...text].reverse() : [...text]));

it('takes each character from a font that has it', () => {
  expect(
    runsOf('Tür 側板ひき측판').map(({ text, font, isIncomplete }) => [
      text,
      basename(font).split('.')[0],
      isIncomplete,
    ]),
  ).toEqual([
    ['Tür ', 'DejaVuSans', false],
    ['側板ひき', 'SourceHanSansCN', false],
    ['측판', 'SourceHanSansKR', false],
  ]);
});

it('sets Hebrew from right to left, with its brackets turned and its numbers not', () => {
  expect(seen('אב (ג) 60')).toEqual(['6', '0', ' ', '(', 'ג', ')', ' ', 'ב', 'א']);
});

it('keeps Arabic digits in their order', () => {
  expect(seen('رف ١٢')).toEqual(['١', '٢', ' ', 'ف', 'ر']);
});

it('joins Arabic letters, which makes a word narrower than they are apart', () => {
  const typesetter = new Typesetter();
  expect(typesetter.widthOf('ببب')).toBeLessThan(0.7 * 3 * typesetter.widthOf('ب'));
});

it('does not let a right-to-left name turn the size after it round', () => {
  expect(seen(joined(['7', 'דלת', '720 × 560'], ' ')).join('')).toBe('7 תלד 720 × 560');
});

describe.skipIf(!hasPoppler)('a PDF', () => {
  const firstPage = async (names) => textPages(await exportLayout('pdf', stripPlan(names)))[0];

  it('holds names in Chinese, Japanese, Korean, Hebrew and Arabic', async () => {
    const names = ['侧板', '櫃門', '引き出し前板', '측판'.normalize('NFD'), 'דלת ארון', 'باب'];
    const page = (await firstPage(names)).normalize('NFKC');
    for (const name of names) expect(page).toContain(name.normalize('NFC'));
    expect(page).not.toContain('no font');
  });

  it('says so where it has no font for a name', async () => {
    expect(await firstPage(['ชั้นวาง'])).toContain('has no font for');
  });
});
