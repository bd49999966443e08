import { isSoft } from '../../engine/model/soft-shape.ts';
import { featureName } from '../chip/features.ts';
import {
  alignSelection,
  connect,
  distributeSelection,
  groupSelection,
  mirrorSelection,
  putInRegion,
  releaseSymmetry,
  reshapeSelection,
  selectedPieces,
  ungroupSelection,
} from './arrange-commands.ts';
import type { CanvasState } from './canvas-state.svelte.ts';
import { allPinned, togglePins, turnSelection } from './commands.ts';
import { pinRefusal } from './pinning.ts';
import { deleteFeature } from './plan-commands.ts';

/** A command, or a submenu of them. */
export interface CanvasEntry {
  readonly label: string;
  readonly key?: string;
  readonly run?: () => void;
  readonly entries?: readonly CanvasEntry[];
  readonly disabled?: boolean;
}

const ALIGNMENTS = [
  ['Left', 0, 0],
  ['Centre', 0, 0.5],
  ['Right', 0, 1],
  ['Top', 1, 1],
  ['Middle', 1, 0.5],
  ['Bottom', 1, 0],
] as const;

function only(entries: readonly (CanvasEntry | false | undefined)[]): CanvasEntry[] {
  return entries.flatMap((entry) => entry || []);
}

function arrangeEntries(canvas: CanvasState): CanvasEntry[] {
  const pieces = selectedPieces(canvas).length;
  return [
    {
      label: 'Align',
      disabled: pieces < 2,
      entries: ALIGNMENTS.map(([label, axis, share]) => ({
        label,
        run: () => alignSelection(canvas, axis, share),
      })),
    },
    {
      label: 'Distribute',
      disabled: pieces < 3,
      entries: [
        { label: 'Across', run: () => distributeSelection(canvas, 0) },
        { label: 'Up and down', run: () => distributeSelection(canvas, 1) },
      ],
    },
    { label: 'Array…', disabled: pieces === 0, run: () => (canvas.dialog = 'array') },
  ];
}

function turnEntries(canvas: CanvasState): CanvasEntry[] {
  const { selected, job } = canvas;
  const hasSoft = selected.some(({ placed }) => isSoft(placed.part));
  return only([
    { label: 'Rotate', key: 'R', run: () => turnSelection(canvas, 'left') },
    { label: 'Flip left to right', key: 'F', run: () => turnSelection(canvas, 'flipX') },
    { label: 'Flip top to bottom', key: 'Shift+F', run: () => turnSelection(canvas, 'flipY') },
    hasSoft && { label: 'Make wider', key: ']', run: () => reshapeSelection(canvas, 1) },
    hasSoft && { label: 'Make taller', key: '[', run: () => reshapeSelection(canvas, -1) },
    !pinRefusal(job) && {
      label: allPinned(canvas) ? 'Unpin' : 'Pin',
      key: 'P',
      run: () => togglePins(canvas),
    },
  ]);
}

function tieEntries(canvas: CanvasState): CanvasEntry[] {
  const { selected, scene, job } = canvas;
  const names = selected.map(({ placed }) => placed.part.name);
  const mirror = (label: string, axis: 'x' | 'y', isCentred: boolean): CanvasEntry => ({
    label,
    run: () => mirrorSelection(canvas, axis, isCentred),
  });
  const hasDie = job.goal.kind === 'outline';
  return only([
    {
      label: 'Group',
      key: 'G',
      disabled: selectedPieces(canvas).length < 2,
      run: () => groupSelection(canvas),
    },
    names.some((name) => scene.matesOf(name)) && {
      label: 'Ungroup',
      key: 'Shift+G',
      run: () => ungroupSelection(canvas),
    },
    {
      label: 'Keep symmetric',
      disabled: selected.length !== 2,
      entries: only([
        mirror('Left and right', 'x', false),
        mirror('Above and below', 'y', false),
        hasDie && mirror('Left and right of the centre', 'x', true),
        hasDie && mirror('Above and below the centre', 'y', true),
      ]),
    },
    job.symmetries?.some(({ parts }) => parts.some((name) => names.includes(name))) && {
      label: 'Release symmetry',
      run: () => releaseSymmetry(canvas),
    },
    canvas.plannable && {
      label: 'Connect',
      key: 'C',
      disabled: selected.length < 2,
      run: () => connect(canvas, selected),
    },
    job.regions && {
      label: 'Region',
      entries: [
        ...job.regions.map(({ name }) => ({
          label: name,
          run: () => putInRegion(canvas, `Put in "${name}"`, name),
        })),
        { label: 'None', run: () => putInRegion(canvas, 'Take out of region', undefined) },
      ],
    },
  ]);
}

/** What can be done with the selection, in groups. */
export function menuEntries(canvas: CanvasState): CanvasEntry[][] {
  const { job, feature, editable, selected } = canvas;
  if (editable && selected.length > 0)
    return [arrangeEntries(canvas), turnEntries(canvas), pinRefusal(job) ? [] : tieEntries(canvas)];
  return [
    only([
      feature &&
        canvas.plannable && {
          label: `Delete ${featureName(job, feature)}`,
          key: 'Delete',
          run: () => deleteFeature(canvas),
        },
    ]),
    only([canvas.plannable && canvas.die && { label: 'Spread pads…', run: () => (canvas.dialog = 'pads') }]),
    [
      { label: 'Select all', run: () => canvas.select(canvas.scene.allParts()) },
      { label: 'Fit', key: '0', run: () => canvas.fit() },
    ],
  ];
}
