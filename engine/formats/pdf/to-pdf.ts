import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { withoutIsolates } from '../../model/shop/text-direction.ts';
import { printable } from '../plan/fit-label.ts';
import { BAND_COLOUR } from '../plan/part-marks.ts';
import { PLAIN_FONT, type TextRun } from './fonts.ts';
import { MARGIN, type Paper, type PathItem, type TextItem } from './paper.ts';

const NO_GLYPHS =
  'The boxes stand for letters that this PDF has no font for. Print from the application to see them.';
const BOX = /M([-\d.]+) ([-\d.]+)h([\d.]+)v([\d.]+)h-\3Z/g;
const ONE_LINE = { lineBreak: false, baseline: 'alphabetic' } as const;

function drawPath(pdf: PDFKit.PDFDocument, { path, at, fill, stroke, weight = 0.5, dash }: PathItem): void {
  if (at || dash) pdf.save();
  if (at) pdf.transform(at[2], 0, 0, at[2], at[0], at[1]);
  if (dash) pdf.dash(dash, { space: dash });
  if (fill) pdf.fillColor(fill);
  if (stroke) pdf.strokeColor(stroke).lineWidth(weight);
  // A QR code is hundreds of boxes, which PDFKit is slow to parse, and PDF has an operator for.
  const boxes = path.replace(BOX, '$1 $2 $3 $4 re ');
  if (boxes.includes('M')) pdf.path(path);
  else pdf.addContent(boxes);
  if (fill && stroke) pdf.fillAndStroke();
  else if (fill) pdf.fill();
  else pdf.stroke();
  if (at || dash) pdf.restore();
}

function drawText(
  pdf: PDFKit.PDFDocument,
  { x, y, size, colour, turned }: TextItem,
  runs: readonly TextRun[],
): void {
  if (turned) pdf.save().rotate(-90, { origin: [x, y] });
  pdf.fillColor(colour);
  let left = x;
  for (const { font, text, width, isRightToLeft } of runs) {
    // Given features, PDFKit lays a run out whole; otherwise it would set the words from left to right.
    pdf.font(font, size).text(text, left, y, { ...ONE_LINE, features: isRightToLeft ? [] : undefined });
    left += width * size;
  }
  if (turned) pdf.restore();
}

export function toPdf({ pages, typesetter }: Paper, title: string): Promise<Uint8Array> {
  // Fonts go by their paths: PDFKit reads the default font anew each time it is asked for by another name.
  const info = { Title: printable(title), Creator: 'Inlay' };
  const pdf = new PDFDocument({ font: PLAIN_FONT, info, autoFirstPage: false });
  for (const { width, height, items, bookmark, footnoteAt } of pages) {
    pdf.addPage({ size: [width, height], margin: 0 });
    if (bookmark) pdf.outline.addItem(withoutIsolates(printable(bookmark)));
    let lacksGlyphs = false;
    for (const item of items) {
      if ('path' in item) drawPath(pdf, item);
      else {
        const runs = typesetter.runsOf(item.text, item.bold);
        drawText(pdf, item, runs);
        lacksGlyphs ||= runs.some(({ isIncomplete }) => isIncomplete);
      }
    }
    if (lacksGlyphs && footnoteAt)
      pdf
        .font(PLAIN_FONT, 7)
        .fillColor(BAND_COLOUR)
        .text(NO_GLYPHS, MARGIN, footnoteAt + 2, ONE_LINE);
  }
  pdf.end();
  return buffer(pdf);
}
