import { shiftBox, type Box, type Point } from '../../engine/model/box.ts';
import type { Die } from '../../engine/model/chip/die-edge.ts';
import { resizeDie } from '../../engine/model/chip/resize-die.ts';
import type { Region } from '../../engine/model/constraints/regions.ts';
import { InputError } from '../../engine/model/input-error.ts';
import type { Job } from '../../engine/model/job.ts';
import { rectangleOf } from '../../engine/model/shape.ts';
import { changedDie, type DieChange } from '../chip/die.ts';
import {
  allFeatures,
  featureName,
  sameFeature,
  withFeatureBox,
  withoutFeature,
  withRegion,
} from '../chip/features.ts';
import { numberer } from '../chip/names.ts';
import { withNewPads } from '../chip/pads.ts';
import { putInRegion } from './arrange-commands.ts';
import type { CanvasState } from './canvas-state.svelte.ts';
import { onNewDie } from './edited-layout.ts';

export function changeDie(canvas: CanvasState, change: DieChange): void {
  const { die, job, layout } = canvas;
  if (!die) return;
  let changed: Die;
  try {
    changed = changedDie(die, change);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    canvas.notice = error.message;
    return;
  }
  const resized = resizeDie(job, changed, die);
  if (JSON.stringify(resized.goal) === JSON.stringify(job.goal)) {
    canvas.notice = 'That lies inside the die. Hold Shift to cut it away.';
    return;
  }
  canvas.reportIfSound({
    label: 'Change the die',
    job: resized,
    layout: layout && onNewDie(resized, layout),
  });
}

export function addBlockage(canvas: CanvasState, box: Box): void {
  const { blockages = [] } = canvas.job;
  const job = { ...canvas.job, blockages: [...blockages, rectangleOf(box)] };
  if (canvas.reportIfSound({ label: 'Add blockage', job }))
    canvas.pick({ kind: 'blockage', index: blockages.length });
}

/** The selected parts become its members. With `extending`, the box joins the picked region instead. */
export function addRegion(canvas: CanvasState, kind: Region['kind'], box: Box, extending: boolean): void {
  const { job, feature } = canvas;
  const { regions = [] } = job;
  if (extending && feature?.kind === 'region') {
    const boxes = [...regions[feature.index].boxes, rectangleOf(box)];
    const label = `Extend ${featureName(job, feature)}`;
    if (canvas.reportIfSound({ label, job: withRegion(job, feature.index, { boxes }) }))
      canvas.pick({ ...feature, box: boxes.length - 1 });
    return;
  }
  const region = { name: numberer(kind, regions)(), kind, boxes: [rectangleOf(box)] };
  putInRegion(canvas, `Add ${kind}`, region.name, (present) => ({
    ...present,
    regions: [...regions, region],
  }));
  if (canvas.job !== job) canvas.pick({ kind: 'region', index: regions.length, box: 0 });
}

export function addPad(canvas: CanvasState, point: Point): void {
  const job: Job = withNewPads(canvas.job, [point]);
  const index = canvas.job.pads?.length ?? 0;
  if (canvas.reportIfSound({ label: 'Add pad', job })) canvas.pick({ kind: 'pad', index });
}

export function placeFeature(canvas: CanvasState, verb: string, box: Box): void {
  const { job, feature, featureBox } = canvas;
  if (!feature || !canvas.plannable || JSON.stringify(box) === JSON.stringify(featureBox)) return;
  canvas.report({ label: `${verb} ${featureName(job, feature)}`, job: withFeatureBox(job, feature, box) });
}

/** By so many ticks. */
export function moveFeature(canvas: CanvasState, x: number, y: number): void {
  if (canvas.featureBox) placeFeature(canvas, 'Move', shiftBox(canvas.featureBox, x, y));
}

export function deleteFeature(canvas: CanvasState): void {
  const { job, feature } = canvas;
  if (!feature || !canvas.plannable) return;
  canvas.report({ label: `Delete ${featureName(job, feature)}`, job: withoutFeature(job, feature) });
  canvas.pick(undefined);
}

/** Walks through the blockages, regions and pads. */
export function pickNextFeature(canvas: CanvasState, step: 1 | -1): void {
  const all = allFeatures(canvas.job);
  const position = all.findIndex((one) => sameFeature(one, canvas.feature));
  if (all.length > 0) canvas.pick(all.at(position < 0 ? Math.min(0, step) : (position + step) % all.length));
}
