import { isSheet } from '../model/cutting/stock.ts';
import { chipWarnings } from '../model/chip/warnings.ts';
import { materialGroups } from '../model/cutting/groups.ts';
import type { Job, Part } from '../model/job.ts';
import { formatLengthWithUnit } from '../model/length-text.ts';
import { replacesGoal, type ChipFlags } from './chip-flags.ts';
import type { GoalFlags } from './goal-flags.ts';

function newDieNote({ goal }: Job): string {
  const written =
    goal.kind === 'outline'
      ? 'gets the new die, with rows and tracks to match'
      : 'keeps its own as long as the macros lie in it';
  return `The goal replaces the DEF's die and core. A DEF written back ${written}.`;
}

function mixedMaterialNote(job: Job): string | false {
  if (job.goal.kind === 'sheets' || !job.parts.some((part) => part.material ?? part.thickness)) return false;
  const count = materialGroups(job).length;
  return (
    count > 1 && `${count} materials or thicknesses share one layout; with --stock each is planned apart`
  );
}

/** Sheets are often called 4x8 or 1220x2440, though their grain runs along the long side. */
function shortGrainNote({ goal, parts, unit }: Job): string | false {
  const sheet =
    goal.kind === 'sheets' &&
    goal.stock.filter(isSheet).find(({ width, height, offcut }) => width < height && !offcut);
  const isLocked = ({ rotations }: Part): boolean => new Set(rotations?.map((turn) => turn % 180)).size === 1;
  if (!sheet || !parts.some(isLocked)) return false;
  return `the grain of "${sheet.name}" runs along its short side, ${formatLengthWithUnit(sheet.width, unit)}; give the side along the grain first`;
}

function noKerfNote({ goal, spacing }: Job, { stock, stockList }: GoalFlags): string | false {
  const isForgotten = goal.kind === 'sheets' && spacing === undefined && (stock ?? stockList) !== undefined;
  return isForgotten && 'no room is left for the saw; give its width with --kerf';
}

function farPadNote({ goal, pads = [], nets }: Job, flags: ChipFlags & GoalFlags): string | false {
  if (goal.kind !== 'outline' || !replacesGoal(flags) || !nets?.length) return false;
  const count = pads.filter(({ x, y }) => x > goal.width || y > goal.height).length;
  return count > 0 && `Pads outside the outline: ${count} of ${pads.length}; --scale-pads fits them to it.`;
}

function allFixedNote({ parts }: Job, mayBeFreed: boolean): string | false {
  if (parts.length === 0 || !parts.every((part) => part.fixed)) return false;
  return mayBeFreed
    ? 'Every macro is FIXED, so nothing can move; --move-fixed places them anew.'
    : 'Every part is fixed, so nothing can move.';
}

/** What someone who sees neither the job nor its drawing should know before it is packed. */
export function jobNotes(job: Job, flags: ChipFlags & GoalFlags, isFromDef: boolean): string[] {
  return [
    mixedMaterialNote(job),
    shortGrainNote(job),
    noKerfNote(job, flags),
    isFromDef && replacesGoal(flags) && newDieNote(job),
    ...chipWarnings(job),
    farPadNote(job, flags),
    allFixedNote(job, isFromDef && !flags.moveFixed),
  ].filter((note) => note !== false);
}
