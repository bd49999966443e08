import type { PlacedPart } from '../../check/placed-parts.ts';
import { grainGroupsOf } from '../../model/constraints/stock.ts';
import { finishedSize } from '../../model/cutting/banding.ts';
import { isLinear } from '../../model/cutting/stock.ts';
import type { Job, Part } from '../../model/job.ts';
import { fromTicks } from '../../model/length.ts';
import { orientSize, type Orientation, type Size } from '../../model/orientation.ts';
import { shapeOf } from '../../model/shape.ts';
import { showLength, showSize, type Display } from '../../model/shop/shown-length.ts';
import { isolated, joined } from '../../model/shop/text-direction.ts';

/** The trade's names for the sides: the two along the length, then the two along the width. */
export const SIDE_CODES = { bottom: 'L1', top: 'L2', left: 'W1', right: 'W2' } as const;
export const CODED_SIDES = ['bottom', 'top', 'left', 'right'] as const;

export const BAND_COLOUR = '#a4262c';
export const DEFECT_COLOUR = '#7a3e00';
export const GRAIN_COLOUR = '#0b5cad';
export const REGION_COLOUR = '#6639ba';

/** For example `Oak 22: L1 W1 W2`. */
export function describeBands({ banding }: Part): string {
  const sides = new Map<string, string>();
  for (const side of CODED_SIDES) {
    const name = banding?.[side]?.name;
    if (name) sides.set(name, `${sides.get(name) ?? `${isolated(name)}:`} ${SIDE_CODES[side]}`);
  }
  return [...sides.values()].join('; ');
}

function sizeText(part: Part, size: Size, display: Display, turn?: Orientation): string {
  const { width, height } = turn ? orientSize(size, turn) : size;
  return isLinear(part) ? showLength(width, display) : showSize(width, height, display);
}

/** Length × width, or with `turn` as the part lies. */
export function sawnSizeText(part: Part, display: Display, turn?: Orientation): string {
  const { width, height } = shapeOf(part);
  return sizeText(part, { width: fromTicks(width), height: fromTicks(height) }, display, turn);
}

export function hasOtherFinishedSize(part: Part): boolean {
  if (!part.oversize && !part.bandingDeducted) return false;
  const [finished, sawn] = [finishedSize(part), shapeOf(part)];
  return finished.width !== fromTicks(sawn.width) || finished.height !== fromTicks(sawn.height);
}

/** Empty where the part is sawn to its finished size. */
export function finishedSizeText(part: Part, display: Display, turn?: Orientation): string {
  return hasOtherFinishedSize(part) ? sizeText(part, finishedSize(part), display, turn) : '';
}

/** Each part's sign on drawings, lists and labels: its own `mark`, or else its place in the job. */
export function marksOf({ parts }: Job): Map<string, string> {
  const given = new Set(parts.map(({ mark }) => mark));
  return new Map(
    parts.map(({ name, mark }, index) => [
      name,
      mark || `${given.has(`${index + 1}`) ? '#' : ''}${index + 1}`,
    ]),
  );
}

/** For each part of a grain group, the group and its place there, as in `Drawers 2/3`. */
export function grainPlacesOf(job: Job): Map<string, string> {
  const places = new Map<string, string>();
  for (const members of grainGroupsOf(job).values()) {
    for (const [index, { name, grainGroup }] of members.entries())
      places.set(name, joined([grainGroup, `${index + 1}/${members.length}`], ' '));
  }
  return places;
}

/** What SVG and DXF say of a piece besides its name. */
export function pieceDetails({ part, placement }: PlacedPart, display: Display): string[] {
  const finished = finishedSizeText(part, display, placement);
  return [
    sawnSizeText(part, display, placement),
    finished && `finished ${finished}`,
    joined([part.mark, part.assembly]),
  ].filter(Boolean);
}
