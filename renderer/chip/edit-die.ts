import type { Die } from '../../engine/model/chip/die-edge.ts';
import { resizeDie } from '../../engine/model/chip/resize-die.ts';
import { onNewDie } from '../canvas/edited-layout.ts';
import { suggestedGoal } from '../inspector/goals.ts';
import type { OpenProject } from '../state/open-project.svelte.ts';
import { dieOf } from './die.ts';

/** The side of the die that an empty project starts with, in its unit. */
const FIRST_SIDE = { nm: 1_000_000, mm: 1 } as Partial<Record<string, number>>;

/** One undo step. The parts stay where they are, and what belongs to the edge follows it. */
export function editDie(project: OpenProject, label: string, die: Die): void {
  const { layout } = project.document.content;
  const job = resizeDie(project.job, die, dieOf(project.job, project.layout));
  const drawable = { ...job, parts: project.drawableJob.parts };
  project.document.edit(label, { job, layout: layout && onNewDie(drawable, layout) });
}

/** Gives a project a die to draw on: one that suits its macros, if it has any. */
export function startDie(project: OpenProject): void {
  const goal = suggestedGoal(project.drawableJob, 'outline');
  const side = FIRST_SIDE[project.job.unit] ?? 1000;
  const isSized = goal.kind === 'outline' && project.drawableJob.parts.length > 0;
  editDie(project, 'Draw the die', isSized ? goal : { width: side, height: side });
}
