import { InvalidArgumentError, Option, type Command } from 'commander';
import { checkFields } from '../model/field-issue.ts';
import { METHOD_NAMES } from '../model/method-info.ts';
import {
  DEFAULT_SECONDS,
  DEFAULT_SEED,
  packSettingsSchema,
  type PackSettings,
} from '../model/pack-settings.ts';

export interface SearchFlags extends Omit<PackSettings, 'options'> {
  readonly option?: PackSettings['options'];
}

function numberFor(setting: keyof PackSettings): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (!Number.isFinite(value)) throw new InvalidArgumentError('It must be a number.');
    const [issue] = checkFields(packSettingsSchema, { [setting]: value }).issues;
    if (issue) throw new InvalidArgumentError(`It ${issue.message}.`);
    return value;
  };
}

function addMethodOption(text: string, earlier: PackSettings['options']): PackSettings['options'] {
  const [, name, value] = /^([^=]+)=(.*)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write it as NAME=VALUE; "inlay methods" lists them.');
  return { ...earlier, [name]: value };
}

export function addSearchFlags(command: Command): Command {
  return command
    .optionsGroup('Search:')
    .option(
      '--time <seconds>',
      `the time limit (default: ${DEFAULT_SECONDS}, or none with --effort)`,
      numberFor('time'),
    )
    .option(
      '--effort <steps>',
      'a budget that repeats exactly on any machine; a step is some tens of ms of one core',
      numberFor('effort'),
    )
    .option('--seed <n>', `the random seed (default: ${DEFAULT_SEED})`, numberFor('seed'))
    .option('--threads <n>', 'worker threads (default: all cores)', numberFor('threads'))
    .addOption(new Option('--method <name>', 'the search (default: auto)').choices(METHOD_NAMES))
    .option('--option <name=value>', 'an option of the method; "inlay methods" lists them', addMethodOption);
}

export function packSettingsOf({ method, option, time, effort, seed, threads }: SearchFlags): PackSettings {
  return { method, options: option, time, effort, seed, threads };
}
