import type { PlacedPart } from '../../../engine/check/placed-parts.ts';
import { boxAt, shiftBox } from '../../../engine/model/box.ts';
import { outlineLoops } from '../../../engine/model/drawing/outline-loops.ts';
import { INK, partColours } from '../../../engine/model/drawing/palette.ts';
import { groupBy } from '../../../engine/model/group-by.ts';
import type { Job } from '../../../engine/model/job.ts';
import { unionOf } from '../../../engine/model/region.ts';
import { isSoft } from '../../../engine/model/soft-shape.ts';
import { moduleColours, NO_MODULE_COLOUR } from '../../chip/module-colours.ts';
import type { Colouring } from '../canvas-state.svelte.ts';
import { familyName } from '../pinning.ts';
import type { ProjectKind } from '../props.ts';
import { sizeText } from '../words.ts';
import { hasRoomForLabel, LABEL_SIZE, paintLabel } from './labels.ts';
import { lookOf } from './looks.ts';
import { paintBanding, paintGrain, paintOrientation, paintPin, paintSoftness } from './marks.ts';
import type { Pen } from './pen.ts';
import { towardsGrey } from './theme.ts';

/** A part smaller than this, in CSS pixels, would be all outline. */
const MIN_OUTLINED_SIZE = 3;

export interface PartStyle {
  readonly job: Job;
  readonly kind: ProjectKind;
  readonly labels: boolean;
  readonly colours: ReadonlyMap<string, string>;
}

/** A pinned copy keeps the colour of the part that it came from. */
export function coloursOf(job: Job, by: Colouring): Map<string, string> {
  const { parts } = job;
  if (by === 'module') {
    const colours = moduleColours(job);
    return new Map(parts.map(({ name, module = '' }) => [name, colours.get(module) ?? NO_MODULE_COLOUR]));
  }
  return partColours(
    parts.map((part) => ({ ...part, macro: part.macro ?? familyName(part.name) })),
    by,
  );
}

function paintHalos(pen: Pen, parts: readonly PlacedPart[]): void {
  for (const { claimed } of parts.filter(({ part }) => part.halo?.some(Boolean))) {
    const halo = unionOf(claimed);
    pen.fill(halo, pen.theme.muted, 0.16);
    pen.outline(outlineLoops(halo), pen.theme.line);
  }
}

function paintEdges(pen: Pen, placed: PlacedPart, width: number): void {
  pen.fillEdges(lookOf(placed).loops, placed.bounds.left, placed.bounds.bottom, width);
}

function paintBodies(pen: Pen, parts: readonly PlacedPart[], colours: PartStyle['colours']): void {
  const byColour = groupBy(parts, ({ part }) => colours.get(part.name) ?? NO_MODULE_COLOUR);
  for (const [colour, group] of byColour) {
    pen.context.fillStyle = pen.theme.dark ? towardsGrey(colour, 90, 0.2) : towardsGrey(colour, 255, 0.28);
    for (const { boxes } of group) for (const box of boxes) pen.fillBox(box);
  }
  const width = pen.pixels(1);
  for (const [colour, group] of byColour) {
    pen.context.fillStyle = towardsGrey(colour, 20, pen.theme.dark ? 0.72 : 0.52);
    for (const placed of group) {
      if (pen.span(Math.min(placed.shape.width, placed.shape.height)) >= MIN_OUTLINED_SIZE)
        paintEdges(pen, placed, width);
    }
  }
}

export function paintParts(
  pen: Pen,
  parts: readonly PlacedPart[],
  { job, kind, labels, colours }: PartStyle,
): void {
  paintHalos(pen, parts);
  paintBodies(pen, parts, colours);
  pen.useFont(LABEL_SIZE);
  for (const placed of parts) {
    const { part, shape, bounds } = placed;
    if (isSoft(part)) paintSoftness(pen, placed);
    else if (kind === 'chip') paintOrientation(pen, placed);
    if (kind === 'cutting') paintGrain(pen, placed);
    paintBanding(pen, placed);
    if (part.fixed) paintPin(pen, placed);
    if (!labels || !hasRoomForLabel(pen, bounds)) continue;
    const detail =
      part.macro && part.macro !== part.name
        ? part.macro
        : sizeText(isSoft(part) ? bounds : boxAt(0, 0, shape.width, shape.height), job.unit);
    const box = shiftBox(lookOf(placed).labelBox, bounds.left, bounds.bottom);
    paintLabel(pen, box, part.name, detail, INK, part.banding !== undefined);
  }
}

export function outlineParts(pen: Pen, parts: readonly PlacedPart[], colour: string, width: number): void {
  pen.context.fillStyle = colour;
  for (const placed of parts) paintEdges(pen, placed, pen.pixels(width));
}

/** The dark theme's accent is too like the parts' own blue. */
export function selectionColour({ theme }: Pen): string {
  return theme.dark ? '#ffffff' : theme.accent;
}

/** The rim in the sheet's colour sets the outline off against a part of any colour. */
export function paintSelected(
  pen: Pen,
  parts: readonly PlacedPart[],
  colour: string = selectionColour(pen),
): void {
  outlineParts(pen, parts, pen.theme.sheet, 5);
  outlineParts(pen, parts, colour, 3);
}

/** Cross-hatched, so that a fault does not rest on colour alone. */
export function paintFaulty(pen: Pen, parts: readonly PlacedPart[]): void {
  const boxes = parts.flatMap((placed) => placed.boxes);
  pen.fill(boxes, '#d5381b', 0.25);
  pen.hatch(boxes, '#8f1d0848', true);
  outlineParts(pen, parts, pen.theme.danger, 2);
}

/** Parts that no longer suit the job where they lie. */
export function paintOutgrown(pen: Pen, parts: readonly PlacedPart[]): void {
  pen.hatch(
    parts.flatMap((placed) => placed.boxes),
    '#7d520038',
  );
  outlineParts(pen, parts, '#d08a00', 2);
}
