import type { PlacedPart } from '../../engine/check/placed-parts.ts';
import { boxAt, type Box, type Point } from '../../engine/model/box.ts';
import { defOrientationName } from '../../engine/model/chip/orientation-names.ts';
import type { Job } from '../../engine/model/job.ts';
import { formatLength } from '../../engine/model/length-text.ts';
import { toTicks, unitSymbol, type Unit } from '../../engine/model/length.ts';
import { isSoft } from '../../engine/model/soft-shape.ts';
import { featureName, membersOf, type Feature } from '../chip/features.ts';
import type { DrawingTool, Tool } from './canvas-state.svelte.ts';
import { gapText } from './measuring.ts';
import type { ProjectKind } from './props.ts';
import { sceneBounds, type Shown } from './scene.ts';
import { sizeText, ticksText } from './words.ts';
import { capitalized, counted, formatNumber } from '../text/format.ts';

const PAD_REACH_PIXELS = 5;

export const TOOL_HINTS: Partial<Record<Tool, string>> = {
  die: 'Drag an edge to move it, or a box to add to the die · Shift-drag cuts a box away',
  blockage: 'Drag a box that no block may cover',
  fence: 'Drag a box that holds the selected blocks, and no others · Shift adds to the last one',
  guide: 'Drag a box that attracts the selected blocks · Shift adds to the last one',
  pad: 'Click to put a pad on the edge, with Alt anywhere · Right-click to spread many',
  net: 'Drag from a block or a pad to another',
} satisfies Record<DrawingTool, string>;

export interface Description {
  readonly title: string;
  readonly detail: string;
}

function orientationText({ placement }: PlacedPart, kind: ProjectKind): string {
  if (kind === 'chip') return defOrientationName(placement);
  return [placement.rotation && `${placement.rotation}°`, placement.mirror && 'mirrored']
    .filter(Boolean)
    .join(' ');
}

/** One part by name; two with the gap between them; more by their number. */
export function describeParts(shown: readonly Shown[], kind: ProjectKind, unit: Unit): Description {
  const [{ placed, frame }, second] = shown;
  if (!second) {
    const size = sizeText(
      isSoft(placed.part) ? placed.bounds : boxAt(0, 0, placed.shape.width, placed.shape.height),
      unit,
    );
    const details = [
      size,
      placed.part.macro ?? placed.part.material,
      isSoft(placed.part) && 'soft',
      orientationText(placed, kind),
      placed.part.region && `in ${placed.part.region}`,
      placed.part.fixed && 'pinned',
    ];
    return { title: placed.part.name, detail: details.filter(Boolean).join(' · ') };
  }
  const count = shown.reduce((sum, one) => sum + one.frame.sheets.length, 0);
  const alike = shown.every((one) => one.placed.part === placed.part);
  const title = alike ? `${placed.part.name} × ${count}` : counted(count, kind === 'chip' ? 'macro' : 'part');
  if (shown.some((one) => one.frame !== frame)) return { title, detail: 'on several sheets' };
  const gap = shown.length === 2 && `gap ${gapText(placed.bounds, second.placed.bounds, unit)}`;
  return { title, detail: gap || sizeText(sceneBounds(shown), unit) };
}

export function describeFeature(job: Job, feature: Feature, box: Box): Description {
  const region = feature.kind === 'region' ? job.regions?.[feature.index] : undefined;
  const details = [
    feature.kind !== 'pad' && sizeText(box, job.unit),
    `at ${ticksText(box.left, job.unit)}, ${ticksText(box.bottom, job.unit)}`,
    region && counted(membersOf(job, region.name).size, 'member'),
  ];
  return { title: capitalized(featureName(job, feature)), detail: details.filter(Boolean).join(' · ') };
}

/** The name and place of a pad under the pointer. */
export function describePad({ pads, unit }: Job, [x, y]: Point, scale: number): Description | undefined {
  const pad = pads?.find(
    (one) => Math.hypot(toTicks(one.x) - x, toTicks(one.y) - y) * scale <= PAD_REACH_PIXELS,
  );
  return (
    pad && { title: pad.name, detail: `pad at ${formatLength(pad.x, unit)}, ${formatLength(pad.y, unit)}` }
  );
}

export function wirelengthText(wirelength: number, change: number, unit: Unit): string {
  const places = wirelength < 10_000 ? 1 : 0;
  const total = `Wirelength ${formatNumber(wirelength + change, places)} ${unitSymbol(unit)}`.trimEnd();
  return change === 0
    ? total
    : `${total} (${change < 0 ? '−' : '+'}${formatNumber(Math.abs(change), places)})`;
}
