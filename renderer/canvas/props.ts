import type { LogicEstimate } from '../../engine/model/chip/logic-estimate.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Layout } from '../../engine/model/layout.ts';
import type { Selection } from './selection.ts';

/** Sets the words, the table's columns and what the canvas draws. */
export type ProjectKind = 'chip' | 'cutting' | 'general';

/**
 * One finished edit, which is one undo step. What did not change keeps its identity, so
 * `edit.job === job` says that only the layout was edited.
 */
export interface LayoutEdit {
  /** For the undo menu, such as `Move "side"`. */
  readonly label: string;
  /** Changed by pinning (see pinning.ts), by groups, pairs and nets, and by drawing on a chip's die. */
  readonly job: Job;
  /** Its sheets are refitted, its cuts derived again and its figures measured. It may be invalid. None if it stays. */
  readonly layout?: Layout;
  /** A sheet that the edit left empty and took out, so that those after it have moved up by one. */
  readonly droppedSheet?: number;
}

/** The first `step` cuts of `layout.sheets[sheet].cuts` are drawn, the last of them highlighted. */
export interface CutStep {
  readonly sheet: number;
  readonly step: number;
}

/**
 * The canvas fills its parent, which must have a height. Values are immutable and compared by
 * identity: keep them in `$state.raw`.
 */
export interface LayoutCanvasProps {
  /** The job that `layout` was made for. With no layout, its outline, blockages, pads and fixed parts show. */
  job: Job;
  layout?: Layout;
  kind: ProjectKind;
  /** In place of the layout's own estimate. A stale one was made before the last edit, and is drawn fainter. */
  logic?: { readonly estimate?: LogicEstimate; readonly isStale: boolean };
  selection?: Selection;
  cutStep?: CutStep;
  /** Looking, measuring and selecting still work. For comparing runs, and while a search is running. */
  readonly?: boolean;
  /** The layout's faults come from a change of the job, so they are drawn as a warning. */
  isExcused?: boolean;
  /** The accessible name, where a page has more than one canvas. */
  label?: string;
  /** The view follows the layout's size until the user zooms or pans, and again when this changes. */
  viewKey?: string | number;
  onselect?: (selection: Selection) => void;
  onedit?: (edit: LayoutEdit) => void;
}

/** What `bind:this` gives, for menus. */
export interface LayoutCanvasHandle {
  fit(): void;
  zoomBy(factor: number): void;
  focus(): void;
}
