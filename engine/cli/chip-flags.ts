import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ImportOptions } from '../formats/import-options.ts';
import { outlineFromWhitespace, scalePads } from '../model/chip/outline.ts';
import { InputError } from '../model/input-error.ts';
import type { Job } from '../model/job.ts';
import { convertLength, TICKS_PER_UNIT, toTicks } from '../model/length.ts';
import { wholeNumberFrom, type FlagLengths } from './flag-lengths.ts';
import type { GoalFlags } from './goal-flags.ts';

export interface ChipFlags {
  readonly whitespace?: number;
  readonly aspect?: number;
  readonly scalePads?: boolean;
  readonly wireWeight?: number;
  readonly keepToEdges?: boolean;
  readonly allowR90?: boolean;
  readonly moveFixed?: boolean;
  readonly wholeDie?: boolean;
  readonly fixMacros?: boolean;
  /** No flag of its own: `pack` sets it. */
  readonly noDefaultGaps?: boolean;
  readonly top?: string;
  readonly softDepth?: number;
  readonly utilization?: number;
  readonly softAs?: 'regions' | 'macros';
  readonly density?: number;
  readonly pinClearance?: string;
}

function within(value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  throw new InvalidArgumentError(`It must be a number from ${least} to ${most}.`);
}

function numberIn(text: string): number {
  return text.trim() === '' ? NaN : Number(text);
}

function parseAspect(text: string): number {
  const [width, height = 1, ...rest] = text.split(':').map(numberIn);
  return within(rest.length > 0 ? NaN : width / height, 0.001, 1000);
}

export function addChipFlags(command: Command): Command {
  return command
    .optionsGroup('Chips:')
    .option(
      '--whitespace <percent>',
      'fit an outline with this much more area than the macros and cells',
      (text) => within(numberIn(text.replace(/%$/, '')), 0, 100_000),
    )
    .option(
      '--aspect <ratio>',
      "that outline's width over its height, as 1.5 or 3:2 (default: 1)",
      parseAspect,
    )
    .option('--top <module>', "the Verilog's top module, where it is not clear")
    .option(
      '--density <share>',
      'the share of the free area that cells may fill locally (default: from the design)',
      (text) => within(numberIn(text), 0.01, 1),
    )
    .option(
      '--pin-clearance <length>',
      'the least distance from a movable macro to an I/O pin (default: from the die)',
    )
    .option(
      '--soft-depth <levels>',
      'make each module of the netlist, down to this depth, a soft block',
      wholeNumberFrom(1),
    )
    .option('--utilization <share>', 'the share of such a block that its cells fill (default: 0.7)', (text) =>
      within(numberIn(text), 0.01, 1),
    )
    .addOption(
      new Option(
        '--soft-as <kind>',
        'how a DEF holds soft blocks (default: regions for modules, else macros)',
      ).choices(['regions', 'macros']),
    )
    .option('--scale-pads', "stretch the pads' frame to the outline")
    .option(
      '--wire-weight <weight>',
      'with --area or --strip: 0 weighs area alone, 1 wirelength alone (default: 0.5)',
      (text) => within(numberIn(text), 0, 1),
    )
    .option('--keep-to-edges', "keep macros to the die's edges and the middle in one piece")
    .option('--allow-r90', 'let LEF macros with SYMMETRY R90 take quarter turns')
    .option('--move-fixed', "place a DEF's FIXED macros anew")
    .option('--whole-die', "let macros leave the box around a DEF's rows")
    .option('--fix-macros', 'write macros to DEF as FIXED, not PLACED');
}

export function replacesGoal(flags: ChipFlags & GoalFlags): boolean {
  const { area, maxAspect, strip, outline, stock, whitespace } = flags;
  return [area, maxAspect, strip, outline, stock, whitespace].some((flag) => flag !== undefined);
}

/** Pads are scaled later, once the outline is known. A new goal has no use for the old die's core. */
export function chipImportOptions(flags: ChipFlags & GoalFlags): ImportOptions {
  const { allowR90, moveFixed, wholeDie, top, softDepth, utilization } = flags;
  if (utilization !== undefined && softDepth === undefined)
    throw new InputError(
      '--utilization sizes the soft blocks of --soft-depth; for placed cells, use --density',
    );
  return {
    allowR90,
    moveFixed,
    top,
    softDepth,
    utilization,
    noDefaults: true,
    wholeDie: wholeDie || replacesGoal(flags),
  };
}

function refuseOffGrid({ chip, grid, unit }: Job): void {
  if (grid === undefined) return;
  const ticks = toTicks(convertLength(grid, unit, 'um'));
  const { manufacturingGrid, databaseUnits = 0 } = chip ?? {};
  if (manufacturingGrid && (ticks === 0 || ticks % toTicks(manufacturingGrid) !== 0))
    throw new InputError(
      `grid: ${grid} is not a multiple of the manufacturing grid, ${manufacturingGrid} µm`,
    );
  if ((ticks * databaseUnits) % TICKS_PER_UNIT !== 0)
    throw new InputError(`grid: ${grid} is not a multiple of the database unit, 1/${databaseUnits} µm`);
}

/** Runs after the general flags, so the goal and the gaps are final. */
export function applyChipFlags(job: Job, flags: ChipFlags, lengths: FlagLengths): Job {
  const { whitespace, aspect, wireWeight, keepToEdges, fixMacros, density, pinClearance, softAs } = flags;
  if (aspect !== undefined && whitespace === undefined)
    throw new InputError(
      '--aspect shapes the outline of --whitespace; to limit the goal "area", use --max-aspect',
    );
  refuseOffGrid(job);
  const result: Job = {
    ...job,
    ...(whitespace !== undefined && {
      goal: { kind: 'outline', ...outlineFromWhitespace(job, whitespace, aspect) },
    }),
    ...(wireWeight !== undefined && { wireWeight }),
    ...(density !== undefined && { density }),
    ...(pinClearance !== undefined && { pinClearance: lengths.gap('--pin-clearance', pinClearance) }),
    ...(keepToEdges && { keepToEdges }),
    ...((fixMacros || softAs) && {
      chip: {
        ...job.chip,
        ...(fixMacros && { fixMacros }),
        ...(softAs && { softAsRegions: softAs === 'regions' }),
      },
    }),
  };
  if (wireWeight !== undefined && result.goal.kind === 'outline')
    throw new InputError('--wire-weight trades area against wirelength, but an outline fixes the area');
  if (wireWeight !== undefined && !job.nets?.length)
    throw new InputError('--wire-weight trades area against wirelength, but there are no nets');
  if (flags.scalePads && !job.pads?.length)
    throw new InputError('--scale-pads needs pads, as from a .pl file, and there are none');
  return flags.scalePads ? scalePads(result) : result;
}
