import type { PagePicture } from '../../model/shop/paperwork.ts';
import type { ExportSource } from '../files.ts';
import { escapeXml } from '../plan/fit-label.ts';
import { composeDocuments } from './documents.ts';
import { startsRightToLeft } from './fonts.ts';
import { rounded, type Page, type PathItem, type TextItem } from './paper.ts';

/** Verdana is nearly as wide as DejaVu Sans, which the text was measured in. */
const FONTS = "'DejaVu Sans', Verdana, sans-serif";

function pathElement({ path, at, fill = 'none', stroke, weight = 0.5, dash }: PathItem): string {
  const attributes = [
    `fill="${fill}"`,
    stroke && `stroke="${stroke}" stroke-width="${weight}"`,
    dash && `stroke-dasharray="${dash}"`,
    at && `transform="translate(${rounded(at[0])} ${rounded(at[1])}) scale(${at[2].toPrecision(6)})"`,
  ];
  return `<path d="${path}" ${attributes.filter(Boolean).join(' ')}/>`;
}

function textElement({ text, x, y, width, size, bold, colour, turned }: TextItem): string {
  const attributes = [
    `transform="translate(${rounded(x)} ${rounded(y)})${turned ? ' rotate(-90)' : ''}"`,
    `font-size="${rounded(size)}" fill="${colour}" textLength="${rounded(width)}" lengthAdjust="spacingAndGlyphs"`,
    bold && 'font-weight="bold"',
    startsRightToLeft(text) && 'direction="rtl" text-anchor="end"',
  ];
  return `<text ${attributes.filter(Boolean).join(' ')}>${escapeXml(text)}</text>`;
}

/** A page as SVG, for a browser to show and print. Text is set in the system's fonts, at the width that it has in the PDF. */
function toPicture({ width, height, items }: Page): PagePicture {
  const [across, down] = [width, height].map(rounded);
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}pt" height="${down}pt" viewBox="0 0 ${across} ${down}"`,
    ` font-family="${FONTS}" text-rendering="geometricPrecision">`,
    '<style>text{white-space:pre}</style>',
    ...items.map((item) => ('path' in item ? pathElement(item) : textElement(item))),
    '</svg>',
  ].join('');
  return { width: across, height: down, svg };
}

export function toPictures(source: ExportSource): PagePicture[] {
  return composeDocuments(source).paper.pages.map(toPicture);
}
