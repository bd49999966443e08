import { boxArea, totalArea, type Box } from '../../../engine/model/box.ts';
import { keepOutBoxes, usableBox } from '../../../engine/model/container.ts';
import { stockNamed } from '../../../engine/model/cutting/stock.ts';
import { boxCorners, outlineLoops } from '../../../engine/model/drawing/outline-loops.ts';
import type { Job } from '../../../engine/model/job.ts';
import { complementOf, polygonBoxes } from '../../../engine/model/region.ts';
import { cornersInTicks, rectangleInTicks } from '../../../engine/model/shape.ts';
import type { Frame } from '../scene.ts';
import { sizeText } from '../words.ts';
import { LABEL_SIZE, paintLabel } from './labels.ts';
import type { PartStyle } from './parts.ts';
import type { Pen } from './pen.ts';

/** A sheet narrower than this, in CSS pixels, has no room over it for a caption. */
const MIN_CAPTIONED_WIDTH = 90;
const MIN_CAPTION_HEIGHT = 14;

/** What is drawn of a sheet at any zoom, worked out once. */
export interface SheetPlan {
  readonly body: readonly Box[];
  /** Inside the margin. */
  readonly usable: readonly Box[];
  /** The deepest of the margins, in ticks. */
  readonly trim: number;
  readonly blockages: readonly Box[];
  readonly defects: readonly Box[];
  /** From the fullest to the briefest. */
  readonly captions: readonly string[];
}

function captionsOf({ goal, unit }: Job, frame: Frame, body: readonly Box[]): string[] {
  const used = frame.parts.reduce((sum, { boxes }) => sum + totalArea(boxes), 0) / (totalArea(body) || 1);
  const [size, share] = [sizeText(frame.box, unit), `${(100 * used).toFixed(1)}% used`];
  if (goal.kind !== 'sheets') return [size];
  const numbers = frame.sheets.map((index) => index + 1);
  const [first, last] = [numbers[0], numbers[numbers.length - 1]];
  const run =
    last - first === numbers.length - 1 ? `${first}–${last}` : `${first} and ${numbers.length - 1} more`;
  const title = numbers.length === 1 ? `Sheet ${first}` : `Sheets ${run}`;
  const { stock } = frame.sheet;
  const forms = [
    [title, stock, size, share],
    [title, stock, share],
    [title, stock],
    [title, share],
    [title],
    [first],
  ];
  return forms.map((items) => items.join('  ·  '));
}

export function planSheet(job: Job, frame: Frame): SheetPlan {
  const polygon = job.goal.kind === 'outline' ? job.goal.polygon : undefined;
  const body = polygon ? polygonBoxes(cornersInTicks(polygon)) : [frame.box];
  const inner = usableBox(job, frame.sheet);
  const usable = boxArea(inner) > 0 ? complementOf(keepOutBoxes({ ...job, blockages: [] }), inner) : [];
  return {
    body,
    usable,
    trim: Math.max(inner.left, inner.bottom, frame.box.right - inner.right, frame.box.top - inner.top),
    blockages: (job.blockages ?? []).map(rectangleInTicks),
    defects: (stockNamed(job, frame.sheet.stock)?.defects ?? []).map(rectangleInTicks),
    captions: captionsOf(job, frame, body),
  };
}

function paintCaption(pen: Pen, { box, sheets, headroom }: Frame, { captions }: SheetPlan): void {
  const { context, theme } = pen;
  const roomy = pen.span(box.right) >= MIN_CAPTIONED_WIDTH && pen.span(headroom) >= MIN_CAPTION_HEIGHT;
  const y =
    pen.y(box.top) + pen.pixels(Math.min(11, pen.span(roomy ? headroom : box.top) / 2)) * (roomy ? -1 : 1);
  let room = pen.x(box.right) - pen.x(0);
  if (sheets.length > 1 && (roomy || pen.span(box.top) >= MIN_CAPTION_HEIGHT)) {
    pen.useFont(LABEL_SIZE, 600);
    const count = `× ${sheets.length}`;
    const width = context.measureText(count).width + pen.pixels(12);
    if (width <= room) pen.badge(count, pen.x(box.right) - width / 2, y, theme.accent, theme.onAccent);
    room -= width + pen.pixels(4);
  }
  if (!roomy) return;
  pen.useFont(LABEL_SIZE);
  context.textAlign = 'left';
  context.fillStyle = theme.muted;
  context.fillText(captions.find((text) => context.measureText(text).width <= room) ?? '', pen.x(0), y + 1);
}

/** Whatever the parts leave uncovered of this is the waste. A die's free room is for cells, and stays plain. */
export function paintUnderParts(
  pen: Pen,
  frame: Frame,
  plan: SheetPlan,
  { job, kind, labels }: PartStyle,
): void {
  const { theme } = pen;
  pen.fill(plan.body, plan.trim > 0 ? theme.border : theme.sheet);
  if (plan.trim > 0) pen.fill(plan.usable, theme.sheet);
  if (kind !== 'chip') pen.hatch(plan.usable, theme.line);
  if (pen.span(plan.trim) >= 3) pen.outline(outlineLoops(plan.usable), theme.line);
  pen.fill(plan.blockages, theme.border);
  pen.hatch(plan.blockages, theme.muted, true);
  pen.outline(plan.blockages.map(boxCorners), theme.muted);
  pen.fill(frame.offcuts, theme.sheet);
  pen.fill(frame.offcuts, theme.successSoft, 0.5);
  pen.hatch(frame.offcuts, `${theme.success}30`);
  pen.outline(frame.offcuts.map(boxCorners), theme.success);
  pen.useFont(LABEL_SIZE);
  for (const offcut of labels ? frame.offcuts : [])
    paintLabel(pen, offcut, 'Offcut', sizeText(offcut, job.unit), theme.success);
}

/** Defects lie over the parts, so that one that is covered still shows. */
export function paintOverParts(pen: Pen, frame: Frame, plan: SheetPlan): void {
  const { danger, panel } = pen.theme;
  pen.fill(plan.defects, panel, 0.7);
  pen.hatch(plan.defects, danger, true);
  pen.outline(plan.defects.map(boxCorners), danger);
  pen.outline(outlineLoops(plan.body), pen.theme.muted);
  paintCaption(pen, frame, plan);
}
