import { InvalidArgumentError, Option, type Command } from 'commander';
import { BAND_SIDES, withOversize } from '../model/cutting/banding.ts';
import { materialKey } from '../model/cutting/stock.ts';
import { InputError } from '../model/input-error.ts';
import type { Job, Part } from '../model/job.ts';
import { collect, type FlagLengths } from './flag-lengths.ts';

export interface CuttingFlags {
  readonly prefer?: Job['prefer'];
  readonly cutCost?: number;
  readonly patternCost?: number;
  readonly oversize?: readonly string[];
  readonly overhang?: string;
  readonly minBarOffcut?: string;
}

function priceFrom(text: string): number {
  if (!/^\d{1,12}(?:\.\d+|,\d\d?)?$/.test(text))
    throw new InvalidArgumentError('It must be a price, such as 0.40.');
  return Number(text.replace(',', '.'));
}

export function addCuttingFlags(command: Command): Command {
  return command
    .optionsGroup('Cutting:')
    .addOption(
      new Option(
        '--prefer <what>',
        'at equal cost, save board for offcuts (default) or time at the saw',
      ).choices(['board', 'time']),
    )
    .option('--cut-cost <price>', 'the price of one cut, added to the cost', priceFrom)
    .option('--pattern-cost <price>', 'the price of setting up one pattern, added to the cost', priceFrom)
    .option(
      '--oversize <[material=]length>',
      'saw each part, or those of one material, this much larger; repeatable',
      collect,
    )
    .option('--overhang <length>', 'cut each edge band this much longer than its edge')
    .option('--min-bar-offcut <length>', 'the shortest end of a bar worth keeping');
}

function oversized(parts: readonly Part[], text: string, lengths: FlagLengths): Part[] {
  const at = text.lastIndexOf('=');
  const material = at < 0 ? undefined : text.slice(0, at);
  const oversize = lengths.gap('--oversize', text.slice(at + 1));
  const isMeant = (part: Part): boolean =>
    material === undefined || materialKey(part.material) === materialKey(material);
  if (!parts.some(isMeant)) throw new InputError(`--oversize: no part is of the material "${material}"`);
  const shaped = oversize > 0 && parts.find((part) => isMeant(part) && (part.outline ?? part.rects));
  if (shaped) throw new InputError(`--oversize: "${shaped.name}" is neither a rectangle nor a length`);
  return parts.map((part) => (isMeant(part) ? withOversize(part, oversize) : part));
}

function withOverhang(part: Part, overhang: number): Part {
  if (!part.banding) return part;
  const banding = { ...part.banding };
  for (const side of BAND_SIDES) if (banding[side]) banding[side] = { ...banding[side], overhang };
  return { ...part, banding };
}

export function applyCuttingFlags(input: Job, flags: CuttingFlags, lengths: FlagLengths): Job {
  const { prefer, cutCost, patternCost, oversize = [], overhang, minBarOffcut } = flags;
  const given = {
    '--prefer': prefer,
    '--cut-cost': cutCost,
    '--pattern-cost': patternCost,
    '--min-bar-offcut': minBarOffcut,
  };
  const unheeded =
    input.goal.kind !== 'sheets' && Object.entries(given).find(([, value]) => value !== undefined);
  if (unheeded) throw new InputError(`${unheeded[0]} needs stock to cut from; give --stock or --bar`);
  const job = { ...input };
  if (prefer) job.prefer = prefer;
  if (cutCost !== undefined) job.cutCost = cutCost;
  if (patternCost !== undefined) job.patternCost = patternCost;
  if (minBarOffcut !== undefined) job.minBarOffcut = lengths.side('--min-bar-offcut', minBarOffcut);
  for (const text of oversize) job.parts = oversized(job.parts, text, lengths);
  if (overhang !== undefined) {
    const length = lengths.gap('--overhang', overhang);
    job.parts = job.parts.map((part) => withOverhang(part, length));
  }
  return job;
}
