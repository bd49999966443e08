import type { Snippet } from 'svelte';
import type { FieldIssue } from '../../engine/model/field-issue.ts';
import type { Job, Part } from '../../engine/model/job.ts';
import type { Unplaced } from '../../engine/model/layout.ts';
import type { Catalogue } from '../../engine/model/workshop/workshop.ts';
import type { ProjectKind } from '../canvas/props.ts';
import type { Selection } from '../canvas/selection.ts';

/** One finished edit, which is one undo step. */
export interface PartsEdit {
  /** For the undo menu, such as `Paste 12 rows`. */
  readonly label: string;
  /** Always meets `jobSchema`, but may be unfinished. Nets and groups follow renamed and deleted parts. */
  readonly job: Job;
  /** Old name to new, for `renameInLayout` (canvas/pinning.ts) and for links to library modules. */
  readonly renamed: ReadonlyMap<string, string>;
  /** The parts whose material, bands or form has changed, so that they may need other stock. */
  readonly restocked: Part[];
}

/**
 * The table fills its parent, which must have a height, and has its own bar for adding, duplicating and
 * deleting rows. Sorting changes the view only. Values are immutable: keep them in `$state.raw`.
 * Mount it under `{#key projectId}`, since it holds the text that it could not read.
 */
export interface PartsTableProps {
  job: Job;
  kind: ProjectKind;
  /** In the job's unit. Its materials and bands are offered, and bring their properties. */
  catalogue?: Catalogue;
  /** From `ruleIssues(job)`. Those under `['parts', index]` show at their cell; the rest are ignored. */
  issues?: readonly FieldIssue[];
  /** The layout's; marks the rows, with the reason. */
  unplaced?: readonly Unplaced[];
  selection?: Selection;
  readonly?: boolean;
  /** More buttons for the table's bar, such as Import. */
  actions?: Snippet;
  onselect?: (selection: Selection) => void;
  onedit?: (edit: PartsEdit) => void;
  /** Open the shape editor for `job.parts[index]`, or for a new part when there is no index. */
  oneditshape?: (index?: number) => void;
  /** The first cell, in words, whose text is not in the job because it cannot be read. Pack should wait for none. */
  onunreadable?: (fault: string | undefined) => void;
}
