import { InvalidArgumentError, Option, type Command } from 'commander';
import { withUniqueNames } from '../formats/parts-list/names.ts';
import { isBar } from '../model/cutting/stock.ts';
import { InputError } from '../model/input-error.ts';
import type { Goal, Job, Stock } from '../model/job.ts';
import { formatLengthWithUnit, formatSize, readLength, splitSize } from '../model/length-text.ts';
import type { Unit } from '../model/length.ts';
import { collect, type FlagLengths } from './flag-lengths.ts';

export interface GoalFlags {
  readonly area?: boolean;
  readonly maxAspect?: number;
  readonly strip?: string;
  readonly outline?: string;
  readonly stock?: readonly string[];
  readonly bar?: readonly string[];
  readonly stockList?: readonly string[];
}

/** SIZE, then optionally :QUANTITY, then optionally @COST. */
const STOCK_FORM = /^([^:@]+)(?::(\d{1,9}))?(?:@(\d+(?:\.\d+|,\d\d?)?))?$/;

function aspectRatio(text: string): number {
  const [long, short = 1, extra] = text.split(':').map((side) => Number(side.replace(',', '.')));
  const ratio = long / short;
  if (!(ratio >= 1 && ratio < Infinity) || extra !== undefined) {
    throw new InvalidArgumentError('It must be the long side over the short, 1 or more, such as 1.5 or 3:2.');
  }
  return ratio;
}

export function addGoalFlags(command: Command): Command {
  const laterGoals = ['stock', 'bar', 'stockList', 'whitespace'];
  const containers = ['strip', 'outline', ...laterGoals];
  return command
    .optionsGroup("Goal (the input's own, or else --area):")
    .addOption(new Option('--area', 'the smallest enclosing rectangle').conflicts(containers))
    .addOption(
      new Option('--max-aspect <ratio>', 'the same, with the long side at most this many times the short')
        .argParser(aspectRatio)
        .conflicts(containers),
    )
    .addOption(
      new Option('--strip <width>', 'the least height at this width').conflicts(['outline', ...laterGoals]),
    )
    .addOption(new Option('--outline <WxH>', 'fit a fixed outline').conflicts(laterGoals))
    .addOption(
      new Option(
        '--stock <WxH[:quantity][@cost]>',
        'cut from sheets with the grain along W, as in 2440x1220, 8x4ft or 2800x2070:4@92; repeatable; implies --guillotine',
      )
        .argParser(collect)
        .conflicts('whitespace'),
    )
    .addOption(
      new Option(
        '--bar <length[:quantity][@cost]>',
        'cut linear parts from bars, as in 6000, 20ft or 6m:10@31.50; repeatable',
      )
        .argParser(collect)
        .conflicts('whitespace'),
    )
    .addOption(
      new Option('--stock-list <file>', 'cut from the sheets in this CSV or XLSX list; repeatable')
        .argParser(collect)
        .conflicts('whitespace'),
    );
}

/** The unit that the sheet, strip or outline is written in, if it is written with one. */
export function unitOfGoalFlags({ strip, outline, stock, bar }: GoalFlags): Unit | undefined {
  const [text] = splitSize(strip ?? outline ?? (stock ?? bar)?.[0].split(/[:@]/)[0] ?? '');
  try {
    return readLength(text, '.').unit;
  } catch (error) {
    if (error instanceof InputError) return undefined; // Reported when the flag is applied.
    throw error;
  }
}

function stockOf(flag: '--stock' | '--bar', text: string, lengths: FlagLengths): Stock {
  const [, size, quantity, cost] = STOCK_FORM.exec(text) ?? [];
  const like = flag === '--bar' ? '6000' : '2440x1220';
  if (!size) throw new InputError(`${flag}: "${text}" is not like ${like}, ${like}:4 or ${like}:4@92.50`);
  const supply = {
    ...(quantity && { quantity: Number(quantity) }),
    ...(cost && { cost: Number(cost.replace(',', '.')) }),
  };
  if (flag === '--bar') {
    const length = lengths.side(flag, size);
    return { name: formatLengthWithUnit(length, lengths.unit), length, ...supply };
  }
  const { width, height } = lengths.size(flag, size);
  return { name: formatSize(width, height, lengths.unit), width, height, ...supply };
}

function goalOf(job: Job, flags: GoalFlags, lengths: FlagLengths): Goal | undefined {
  if (flags.maxAspect !== undefined) return { kind: 'area', maxAspect: flags.maxAspect };
  if (flags.area) return { kind: 'area' };
  if (flags.strip !== undefined) return { kind: 'strip', width: lengths.side('--strip', flags.strip) };
  if (flags.outline !== undefined) return { kind: 'outline', ...lengths.size('--outline', flags.outline) };
  if (!flags.stock && !flags.bar) return undefined;
  // Each flag replaces the job's stock of its own kind, and adds to a stock list.
  const own = job.goal.kind === 'sheets' ? job.goal.stock : [];
  const stock = [
    ...own.filter((one) => flags.stockList ?? !(isBar(one) ? flags.bar : flags.stock)),
    ...(flags.stock ?? []).map((text) => stockOf('--stock', text, lengths)),
    ...(flags.bar ?? []).map((text) => stockOf('--bar', text, lengths)),
  ];
  return { kind: 'sheets', stock: withUniqueNames(stock) };
}

export function applyGoalFlags(job: Job, flags: GoalFlags, lengths: FlagLengths): Job {
  const goal = goalOf(job, flags, lengths);
  if (!goal) return job;
  return goal.kind === 'sheets' && flags.stock ? { ...job, goal, guillotine: true } : { ...job, goal };
}
