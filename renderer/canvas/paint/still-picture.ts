import type { Fault } from '../../../engine/check/fault.ts';
import type { PlacedPart } from '../../../engine/check/placed-parts.ts';
import { boxesOverlap, shiftBox, type Box } from '../../../engine/model/box.ts';
import { rectangleInTicks } from '../../../engine/model/shape.ts';
import type { Wire } from '../connections.ts';
import { widened, type Frame, type Scene, type Shown } from '../scene.ts';
import { sceneBox } from '../viewport.ts';
import { paintMap } from './logic.ts';
import {
  outlineParts,
  paintFaulty,
  paintOutgrown,
  paintParts,
  paintSelected,
  type PartStyle,
} from './parts.ts';
import { Pen } from './pen.ts';
import { paintPads, paintRegionEdges, paintRegionFloors, paintTies, paintWires } from './plan.ts';
import type { Painter } from './scrolling-layer.ts';
import { paintOverParts, paintUnderParts, planSheet, type SheetPlan } from './sheet.ts';
import type { Theme } from './theme.ts';

// How far, in CSS pixels, ink reaches beyond a part and beyond a sheet.
const PART_REACH = 5;
const SHEET_REACH = 24;

/** Everything that stays as it is while the pointer moves. */
export interface StillPicture {
  readonly scene: Scene;
  readonly style: PartStyle;
  readonly theme: Theme;
  readonly ratio: number;
  readonly selected: readonly Shown[];
  readonly faults: readonly Fault[];
  readonly isExcused?: boolean;
  /** Being dragged: only an outline is left where they were. */
  readonly lifted?: ReadonlySet<PlacedPart>;
  readonly wires: readonly Wire[];
  /** To stretch over the die: the logic under the parts, and the congestion over them. */
  readonly maps: {
    readonly logic?: HTMLCanvasElement;
    readonly congestion?: HTMLCanvasElement;
    readonly opacity: number;
  };
}

function faultyParts({ scene, faults }: StillPicture): Set<PlacedPart> {
  const copies = faults.flatMap(({ sheet = 0, placements }) => placements.map((index) => ({ sheet, index })));
  return new Set(scene.show(copies).map(({ placed }) => placed));
}

export function stillPainter(picture: StillPicture): Painter {
  const { scene, style, theme, ratio, lifted, wires, maps } = picture;
  const selected = new Set(picture.selected.map(({ placed }) => placed));
  const faulty = faultyParts(picture);
  const pads = (scene.job.pads ?? []).map(({ x, y }) => rectangleInTicks([x, y, 0, 0]));
  const settled = scene.frames.at(0)?.parts.filter((placed) => !lifted?.has(placed)) ?? [];
  const plans = new Map<Frame, SheetPlan>();

  const paintFrame = (pen: Pen, frame: Frame, visible: Box): void => {
    const plan = plans.get(frame) ?? planSheet(scene.job, frame);
    plans.set(frame, plan);
    const near = frame.partsNear(frame.localBox(visible));
    const parts = lifted ? near.filter((placed) => !lifted.has(placed)) : near;
    const among = (set?: ReadonlySet<PlacedPart>): PlacedPart[] =>
      set?.size ? parts.filter((one) => set.has(one)) : [];
    paintUnderParts(pen, frame, plan, style);
    paintRegionFloors(pen, scene.job);
    paintMap(pen, maps.logic, frame.box, maps.opacity);
    if (lifted)
      outlineParts(
        pen,
        near.filter((placed) => lifted.has(placed)),
        theme.line,
        1,
      );
    paintParts(pen, parts, style);
    paintMap(pen, maps.congestion, frame.box, 0.85 * maps.opacity);
    paintOverParts(pen, frame, plan);
    (picture.isExcused ? paintOutgrown : paintFaulty)(pen, among(faulty));
    paintSelected(pen, among(selected));
  };

  return (context, view, area) => {
    context.fillStyle = theme.backdrop;
    context.fillRect(area.x, area.y, area.width, area.height);
    const pen = new Pen(context, theme, ratio, view);
    const inSight = sceneBox(view, area.x, area.y, area);
    const visible = widened(inSight, PART_REACH / pen.span(1));
    for (const frame of scene.frames) {
      const captioned = widened(shiftBox(frame.box, ...frame.origin), SHEET_REACH / pen.span(1));
      if (boxesOverlap(frame.extent, visible) || boxesOverlap(captioned, inSight))
        paintFrame(pen.from(frame.origin), frame, visible);
    }
    paintWires(pen, wires, visible);
    paintRegionEdges(pen, scene.job, style.labels);
    paintTies(pen, scene.job, settled);
    paintPads(pen, pads, visible);
  };
}
