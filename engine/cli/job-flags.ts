import type { Command } from 'commander';
import type { Imported } from '../formats/files.ts';
import { contentExtensionOf, VERILOG_EXTENSIONS } from '../formats/file-names.ts';
import { familyOf, importFiles } from '../formats/import-files.ts';
import { ListError } from '../formats/parts-list/refusal.ts';
import { inFile, InputError } from '../model/input-error.ts';
import { unitWord } from '../model/length-text.ts';
import type { Unit } from '../model/length.ts';
import { parseJob } from '../model/parse.ts';
import { addChipFlags, applyChipFlags, chipImportOptions, type ChipFlags } from './chip-flags.ts';
import { listedByAux } from './aux-files.ts';
import { completeChip } from './chip-defaults.ts';
import { addConstraintFlags, applyConstraintFlags, type ConstraintFlags } from './constraint-flags.ts';
import { addCuttingFlags, applyCuttingFlags, type CuttingFlags } from './cutting-flags.ts';
import { readInput } from './disk.ts';
import { FlagLengths } from './flag-lengths.ts';
import { addGoalFlags, applyGoalFlags, unitOfGoalFlags, type GoalFlags } from './goal-flags.ts';
import { jobNotes } from './job-notes.ts';
import {
  addListFlags,
  kebab,
  LIST_ONLY_FLAGS,
  listImportOptions,
  remedyFor,
  withUsualBars,
  type ListFlags,
} from './list-flags.ts';

export interface JobFlags extends GoalFlags, ConstraintFlags, CuttingFlags, ListFlags, ChipFlags {}

export function addJobFlags(command: Command): Command {
  return addChipFlags(addListFlags(addCuttingFlags(addConstraintFlags(addGoalFlags(command)))));
}

/** Every file that `loadJob` reads, for `checkOutputs`. */
export function inputPathsOf(paths: readonly string[], flags: JobFlags): string[] {
  return [...new Set([...paths, ...listedByAux(paths), ...(flags.stockList ?? [])])];
}

async function importPaths(paths: readonly string[], flags: JobFlags, unit?: Unit): Promise<Imported> {
  const options = { unit, ...listImportOptions(flags), ...chipImportOptions(flags) };
  try {
    return await importFiles(
      inputPathsOf(paths, flags).map((path) => readInput(path)),
      options,
    );
  } catch (error) {
    throw error instanceof ListError && error.remedy
      ? new InputError(`${error.message}\n${remedyFor(error.remedy, error.answers)}`)
      : error;
  }
}

/** Numbers without a unit take that of `--unit`, or else that of the sheet, strip or outline. */
async function importWithUnit(paths: readonly string[], flags: JobFlags): Promise<Imported> {
  const first = await importPaths(paths, flags, flags.unit);
  const unit = flags.unit ?? unitOfGoalFlags(flags);
  if (first.job.unit !== 'none' || !unit) return first;
  const { job, notes, ...rest } = flags.unit ? first : await importPaths(paths, flags, unit);
  const assumed = `${paths[0]}: has no unit, so it is read in ${unitWord(unit)} like the goal; --unit says otherwise`;
  const placement = rest.placement && { ...rest.placement, unit };
  return { ...rest, placement, job: { ...job, unit }, notes: flags.unit ? notes : [assumed, ...notes] };
}

/** A flag that the input cannot heed is refused, not ignored. */
function refuseUnheeded(paths: readonly string[], flags: JobFlags): void {
  const has = (...extensions: string[]): boolean =>
    paths.some((path) => extensions.includes(contentExtensionOf(path)));
  const readers: [names: readonly (keyof JobFlags)[], input: string, isGiven: boolean][] = [
    [LIST_ONLY_FLAGS, 'parts lists', familyOf(paths[0]) === 'parts-list'],
    [['worksheet'], 'a workbook', has('xlsx', 'xlsm', 'xls', 'ods')],
    [['moveFixed', 'wholeDie'], 'a DEF', has('def', 'aux', 'nodes')],
    [['softDepth'], 'a netlist', has('def', ...VERILOG_EXTENSIONS)],
    [['top'], 'Verilog', has(...VERILOG_EXTENSIONS)],
    [['allowR90'], 'LEF macros', has('lef', 'tlef')],
  ];
  for (const [names, input, isGiven] of readers) {
    const name = !isGiven && names.find((one) => flags[one] !== undefined);
    if (name) throw new InputError(`--${kebab(name)} is for ${input}, not for ${paths.join(', ')}`);
  }
}

/** A list in inches turns `--stock 2440x1220` into a sheet of 62 m, and nothing else would show it. */
function bareFlagNotes({ bareFlags, unit }: FlagLengths, path: string, flags: JobFlags): string[] {
  if (bareFlags.size === 0 || unit === 'none' || flags.unit || familyOf(path) !== 'parts-list') return [];
  const names = [...bareFlags].join(', ');
  return [`${names}: read in ${unitWord(unit)} like the list; --unit says otherwise`];
}

/** Reads the inputs and applies the flags, giving a job that meets every rule. */
export async function loadJob(paths: readonly string[], flags: JobFlags): Promise<Imported> {
  refuseUnheeded(paths, flags);
  const imported = await importWithUnit(paths, flags);
  const lengths = new FlagLengths(imported.job.unit, flags);
  const planned = withUsualBars(applyGoalFlags(imported.job, flags, lengths), paths[0], flags);
  const flagged = applyCuttingFlags(applyConstraintFlags(planned.job, flags, lengths), flags, lengths);
  const chip = inFile(paths[0], () => applyChipFlags(flagged, flags, lengths));
  const completed = completeChip(imported.job, chip, flags, familyOf(paths[0]) === 'chip');
  const job = inFile(paths[0], () => parseJob(completed.job));
  const notes = [
    ...imported.notes,
    ...planned.notes,
    ...completed.notes,
    ...bareFlagNotes(lengths, paths[0], flags),
    ...jobNotes(job, flags, imported.sourceDef !== undefined),
  ];
  return { ...imported, job, notes };
}
