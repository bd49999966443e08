import type { PlacedPart } from '../../check/placed-parts.ts';
import type { Box, Point } from '../../model/box.ts';
import { labelAnchor, labelBox, sizeOfBox } from '../../model/drawing/label-box.ts';
import { boxCorners, outlineLoops } from '../../model/drawing/outline-loops.ts';
import { bandStrips } from '../../model/drawing/part-marks.ts';
import { INK, partColours } from '../../model/drawing/palette.ts';
import type { Job } from '../../model/job.ts';
import type { Layout } from '../../model/layout.ts';
import { formatDecimal } from '../../model/length-text.ts';
import { fromTicks, TICKS_PER_UNIT, type Unit } from '../../model/length.ts';
import { unionOf } from '../../model/region.ts';
import { joined } from '../../model/shop/text-direction.ts';
import { isSoft } from '../../model/soft-shape.ts';
import type { Writer } from '../files.ts';
import { escapeXml, estimatedWidth, fitLabel, LINE_HEIGHT, type FittedLabel } from '../plan/fit-label.ts';
import { BAND_COLOUR, DEFECT_COLOUR, GRAIN_COLOUR, pieceDetails, REGION_COLOUR } from '../plan/part-marks.ts';
import { patternViews } from '../plan/sheet-views.ts';
import { boxSize, captionOf, unplacedLine, type PatternView } from '../plan/view.ts';

/** Viewers mishandle tiny and huge font sizes, so all text has this one and is scaled. */
const FONT_SIZE = 10;
const SCREEN_PIXELS = 1200;
const MAX_UNPLACED_SHOWN = 20;
const PAPER_UNITS: Partial<Record<Unit, [unit: string, times: number]>> = {
  mm: ['mm', 1],
  cm: ['cm', 1],
  m: ['cm', 100],
  in: ['in', 1],
};

/** `em` is the height of a caption, in ticks; every other mark is sized from it. */
interface Style {
  readonly job: Job;
  readonly em: number;
  readonly colours: ReadonlyMap<string, string>;
}

const number = (ticks: number): string => formatDecimal(fromTicks(ticks));

// SVG's y points down, so every y is negated; text then needs no flipping back.
function rect({ left, bottom, right, top }: Box): string {
  return `rect x="${number(left)}" y="${number(-top)}" width="${number(right - left)}" height="${number(top - bottom)}"`;
}

function path(loops: readonly (readonly Point[])[], closed: boolean = true): string {
  const moves = loops.map(
    (loop) => `M${loop.map(([x, y]) => `${number(x)} ${number(-y)}`).join('L')}${closed ? 'Z' : ''}`,
  );
  return `path d="${moves.join('')}"`;
}

function text(
  lines: readonly string[],
  [x, y]: Point,
  { size, turned }: FittedLabel,
  extra: string = '',
): string {
  const scale = Number((size / TICKS_PER_UNIT / FONT_SIZE).toPrecision(4));
  const transform = `translate(${number(x)} ${number(-y)}) scale(${scale})${turned ? ' rotate(-90)' : ''}`;
  const baseline = (index: number): string =>
    (FONT_SIZE * (0.35 + LINE_HEIGHT * (index - (lines.length - 1) / 2))).toFixed(1);
  return lines
    .map(
      (line, index) =>
        `<text transform="${transform}" y="${baseline(index)}"${extra}>${escapeXml(line)}</text>`,
    )
    .join('');
}

function label(lines: readonly string[], boxes: readonly Box[], { em }: Style): string {
  const room = sizeOfBox(labelBox(boxes));
  const fit = (shown: readonly string[]): FittedLabel =>
    fitLabel(room, Math.max(...shown.map(estimatedWidth)), shown.length, 0.9 * em);
  const oneLine = [joined(lines, '  ')];
  const best = fit(oneLine).size > 1.2 * fit(lines).size ? oneLine : lines;
  return text(best, labelAnchor(boxes), fit(best));
}

function group(name: string, attributes: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`<g class="${name}" ${attributes}>`, items.join('\n'), '</g>'] : [];
}

function partElement({ part, boxes }: PlacedPart, { colours }: Style): string {
  const shape = boxes.length === 1 ? rect(boxes[0]) : path(outlineLoops(boxes));
  return `<${shape} fill="${colours.get(part.name)}"><title>${escapeXml(part.name)}</title></${shape.slice(0, 4)}>`;
}

function defectElement(box: Box): string {
  const [first, second, third, fourth] = boxCorners(box);
  return `<${rect(box)}><title>Defect</title></rect><${path(
    [
      [first, third],
      [second, fourth],
    ],
    false,
  )}/>`;
}

function regionElement({ name, kind, boxes }: PatternView['regions'][number], { em }: Style): string {
  const dashes = kind === 'guide' ? ` stroke-dasharray="${number(em / 3)}"` : '';
  const paint = `fill="none" stroke="${REGION_COLOUR}" stroke-width="${number(em / 8)}"${dashes}`;
  const { left, top } = labelBox(boxes);
  const caption = text([name], [left + em / 4, top - em / 2], { size: 0.7 * em, turned: false });
  return `<${path(outlineLoops(boxes))} class="${kind}" ${paint}><title>${escapeXml(name)}</title></path>${caption}`;
}

function sheetElements(view: PatternView, style: Style): string[] {
  const { job, em } = style;
  const { placed, offcuts, extent } = view;
  // Thousands of small parts would drown in outlines of the usual weight.
  const weight = (em / 16) * Math.min(1, Math.sqrt(200 / (placed.length + 1)));
  const stroke = (colour: string): string =>
    `stroke="${colour}" stroke-width="${number(Math.max(1, weight))}"`;
  const dashed = `${stroke('#59636e')} stroke-dasharray="${number(em / 3)}"`;
  const linesOf = (piece: PlacedPart): string[] => {
    const { part, bounds } = piece;
    if (job.goal.kind === 'sheets') return [part.name, ...pieceDetails(piece, job)];
    return isSoft(part) ? [part.name, boxSize(bounds, job, 'sheet')] : [part.name];
  };
  const haloed = placed.filter(({ part }) => part.halo);
  return [
    `<${path([view.outline])} class="outline" fill="#e6e8eb" ${stroke(INK)}/>`,
    ...group('margin', `fill="none" ${dashed}`, view.trimmed ? [`<${rect(view.trimmed)}/>`] : []),
    ...group(
      'blockages',
      'fill="#8c959f"',
      view.blockages.map((box) => `<${rect(box)}/>`),
    ),
    ...group(
      'offcuts',
      `fill="#fff" ${dashed}`,
      offcuts.map((box) => `<${rect(box)}/>`),
    ),
    ...group(
      'halos',
      `fill="none" ${dashed}`,
      haloed.map(({ claimed }) => `<${path(outlineLoops(unionOf(claimed)))}/>`),
    ),
    ...group(
      'parts',
      stroke(INK),
      placed.map((part) => partElement(part, style)),
    ),
    ...group(
      'bands',
      `fill="${BAND_COLOUR}"`,
      placed.flatMap((part) => bandStrips(part, em / 4)).map((box) => `<${rect(box)}/>`),
    ),
    ...group(
      'cuts',
      `fill="none" ${stroke(INK)}`,
      view.steps.map(({ line }) => `<${path([line], false)}/>`),
    ),
    ...group('defects', `fill="#f3dcc0" ${stroke(DEFECT_COLOUR)}`, view.defects.map(defectElement)),
    ...group(
      'grain-groups',
      `fill="none" stroke="${GRAIN_COLOUR}" stroke-width="${number(3 * weight)}" stroke-dasharray="${number(em / 2)}"`,
      view.grainGroups.map(({ name, box }) => `<${rect(box)}><title>${escapeXml(name)}</title></rect>`),
    ),
    ...group(
      'regions',
      `fill="${REGION_COLOUR}"`,
      view.regions.map((region) => regionElement(region, style)),
    ),
    ...group(
      'pads',
      `fill="${INK}"`,
      view.pads.map(
        ({ name, at: [x, y] }) =>
          `<circle cx="${number(x)}" cy="${number(-y)}" r="${number(em / 6)}"><title>${escapeXml(name)}</title></circle>`,
      ),
    ),
    ...group('labels', `fill="${INK}" text-anchor="middle" pointer-events="none"`, [
      ...placed.map((part) => label(linesOf(part), part.boxes, style)),
      ...offcuts.map((box) => label(['Offcut', boxSize(box, job, view.kind)], [box], style)),
    ]),
    text(
      [captionOf(view)],
      [extent.left, extent.top + 1.1 * em],
      { size: em, turned: false },
      ' font-weight="bold"',
    ),
  ];
}

function unplacedLines({ unplaced }: Layout): string[] {
  const lines = unplaced.slice(0, MAX_UNPLACED_SHOWN).map(unplacedLine);
  return unplaced.length > lines.length ? [...lines, `and ${unplaced.length - lines.length} more`] : lines;
}

/** A cutting plan has its real size on paper; a chip, or a job without a unit, gets a size that fits a screen. */
function sizeAttributes(width: number, height: number, unit: Unit): string {
  const [name, times] = PAPER_UNITS[unit] ?? ['', (SCREEN_PIXELS * TICKS_PER_UNIT) / Math.max(width, height)];
  return `width="${number(width * times)}${name}" height="${number(height * times)}${name}"`;
}

/** One user unit is one unit of the job. Patterns stand one below another. */
export const write: Writer = ({ job, layout }) => {
  const views = patternViews(job, layout);
  const longest = (side: 'width' | 'height'): number =>
    views.reduce((most, { extent }) => Math.max(most, sizeOfBox(extent)[side]), 0);
  const em = Math.ceil((Math.max(longest('width'), longest('height')) || 600 * TICKS_PER_UNIT) / 60);
  const style = { job, em, colours: partColours(job.parts) };
  const body: string[] = [];
  let [width, height] = [longest('width'), 0];
  for (const view of views) {
    const { left, bottom, top } = view.extent;
    height += 3 * em;
    body.push(
      `<g class="${view.kind}" transform="translate(${number(em - left)} ${number(height + top)})">`,
      ...sheetElements(view, style),
      '</g>',
    );
    height += top - bottom;
    width = Math.max(width, 1.1 * em * estimatedWidth(captionOf(view)));
  }
  for (const line of unplacedLines(layout)) {
    height += 1.5 * em;
    body.push(text([line], [em, -height], { size: 0.8 * em, turned: false }, ` fill="${BAND_COLOUR}"`));
    width = Math.max(width, 0.8 * em * estimatedWidth(line));
  }
  [width, height] = [Math.ceil(width + 2 * em), height + em];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" ${sizeAttributes(width, height, job.unit)} viewBox="0 0 ${number(width)} ${number(height)}"` +
      ` style="max-width:100%;height:auto;background:#fff" font-family="sans-serif" font-size="${FONT_SIZE}">`,
    `<title>${escapeXml(job.name || 'Layout')}</title>`,
    body.join('\n'),
    '</svg>\n',
  ].join('\n');
};
