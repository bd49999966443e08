import { InvalidArgumentError, Option, type Command } from 'commander';
import { isPadCell } from '../model/chip/macro-kinds.ts';
import { InputError } from '../model/input-error.ts';
import type { Job, Part } from '../model/job.ts';
import { unitNamed } from '../model/length-text.ts';
import { UNITS, type Unit } from '../model/length.ts';
import { ROTATIONS } from '../model/orientation.ts';
import { wholeNumberFrom, type FlagLengths } from './flag-lengths.ts';

const FIRST_CUTS = { rip: 'y', cross: 'x', x: 'x', y: 'y' } as const;

export interface ConstraintFlags {
  readonly unit?: Unit;
  readonly spacing?: string;
  readonly kerf?: string;
  readonly margin?: string;
  readonly trim?: string;
  readonly guillotine?: boolean;
  readonly stages?: number;
  readonly firstCut?: keyof typeof FIRST_CUTS;
  readonly minOffcut?: string;
  readonly rotate?: boolean;
  readonly halo?: string;
  readonly grid?: string;
}

function unitFrom(text: string): Unit {
  const unit = text === 'none' ? text : unitNamed(text);
  if (!unit) throw new InvalidArgumentError(`It must be one of ${UNITS.join(', ')}.`);
  return unit;
}

export function addConstraintFlags(command: Command): Command {
  return command
    .optionsGroup('Constraints (a length may have a unit or a fraction: 3.2mm, 1/8in, "23 1/4"):')
    .option('--unit <unit>', `the unit of bare numbers, in flags and in files: ${UNITS.join(', ')}`, unitFrom)
    .addOption(new Option('--spacing <length>', 'the least gap between two parts').conflicts('kerf'))
    .option('--kerf <length>', "the saw's width; the same as --spacing")
    .addOption(new Option('--margin <length>', 'the least gap between a part and the edge').conflicts('trim'))
    .option('--trim <length>', 'taken off each edge of a sheet; the same as --margin')
    .option('--guillotine', 'every cut runs from edge to edge')
    .option('--no-guillotine', 'free cuts, as on a CNC router')
    .option(
      '--stages <n>',
      'at most this many stages of parallel cuts; implies --guillotine',
      wholeNumberFrom(1),
    )
    .addOption(
      new Option(
        '--first-cut <direction>',
        'rip (y) along the grain or cross (x) it first; implies --guillotine',
      ).choices(Object.keys(FIRST_CUTS)),
    )
    .option('--min-offcut <WxH>', 'the smallest offcut worth keeping')
    .option('--no-rotate', 'turn no part')
    .option('--halo <length>', 'kept clear around each part: one length, or LEFT:BOTTOM:RIGHT:TOP')
    .option('--grid <length>', 'every position is a multiple of it');
}

function haloOf(text: string, lengths: FlagLengths): Part['halo'] {
  // 2,5 is one length with a decimal comma, but three commas can only separate four.
  const pieces = text.split(text.split(',').length === 4 ? ',' : ':');
  if (pieces.length !== 1 && pieces.length !== 4)
    throw new InputError(`--halo: "${text}" is neither one length nor four`);
  const [left, bottom = left, right = left, top = left] = pieces.map((piece) => lengths.gap('--halo', piece));
  return [left, bottom, right, top];
}

/** In a chip design the flag is a least halo, for fixed macros too. Elsewhere it replaces those of the movable parts. */
function withHalo(job: Job, part: Part, halo: Part['halo']): Part {
  if (!job.chip?.standardCells) return part.fixed ? part : { ...part, halo };
  if (isPadCell(job, part)) return part;
  return {
    ...part,
    halo: halo?.map((side, index) => Math.max(side, part.halo?.[index] ?? 0)) as Part['halo'],
  };
}

/** A part whose grain already forbids lying unturned keeps its first allowed turn. */
function unturned(part: Part): Part {
  if (part.fixed) return part;
  return {
    ...part,
    rotations: ROTATIONS.filter((rotation) => part.rotations?.includes(rotation) ?? true).slice(0, 1),
  };
}

function applyCutFlags(job: Job, { guillotine, stages, firstCut }: ConstraintFlags): Job {
  const needsSaw = stages === undefined ? firstCut && '--first-cut' : '--stages';
  if (guillotine === false) {
    if (needsSaw) throw new InputError(`${needsSaw} cannot be used with --no-guillotine`);
    return { ...job, guillotine, maxStages: undefined, firstCut: undefined };
  }
  if (!guillotine && !needsSaw) return job;
  return {
    ...job,
    guillotine: true,
    maxStages: stages ?? job.maxStages,
    firstCut: firstCut ? FIRST_CUTS[firstCut] : job.firstCut,
  };
}

export function applyConstraintFlags(input: Job, flags: ConstraintFlags, lengths: FlagLengths): Job {
  const job = { ...applyCutFlags(input, flags) };
  const fields = {
    spacing: 'spacing',
    kerf: 'spacing',
    margin: 'margin',
    trim: 'margin',
    grid: 'grid',
  } as const;
  for (const flag of Object.keys(fields) as (keyof typeof fields)[]) {
    const text = flags[flag];
    if (text !== undefined) job[fields[flag]] = lengths.gap(`--${flag}`, text);
  }
  if (flags.minOffcut !== undefined) {
    if (job.goal.kind !== 'sheets')
      throw new InputError('--min-offcut needs sheets to cut from; give --stock');
    job.minOffcut = lengths.size('--min-offcut', flags.minOffcut);
  }
  if (flags.rotate === false) job.parts = job.parts.map(unturned);
  if (flags.halo !== undefined) {
    const halo = haloOf(flags.halo, lengths);
    job.parts = job.parts.map((part) => withHalo(job, part, halo));
  }
  return job;
}
