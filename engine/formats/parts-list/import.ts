import { parse } from 'node:path';
import { InputError } from '../../model/input-error.ts';
import { JOB_FORMAT, type Job } from '../../model/job.ts';
import { unitWord } from '../../model/length-text.ts';
import type { Unit } from '../../model/length.ts';
import { tieNets } from '../../model/listed-nets.ts';
import type { Imported, InputFile } from '../files.ts';
import { withUniqueNames } from './names.ts';
import { commonUnit } from './rows/number-style.ts';
import type { PartsListOptions } from './options.ts';
import { readList, type List } from './read-list.ts';
import { requireReady, warningsOf } from './refusal.ts';
import { findSources, type Source } from './sources.ts';

/** Parts set the unit where they have one, so that their sizes are never converted for the stock's sake. */
function jobUnitOf(lists: readonly List[]): Unit {
  const stated = lists.filter(({ unit, kind }) => unit !== 'none' && kind !== 'nets');
  const ofParts = stated.filter(({ kind }) => kind === 'parts');
  return stated.length > 0
    ? commonUnit((ofParts.length > 0 ? ofParts : stated).map(({ unit }) => unit))
    : 'none';
}

function inUnit(list: List, { table, options }: Source, unit: Unit): List {
  if (list.unit === unit || list.kind === 'nets') return list;
  if (list.unit !== 'none') return readList(table, options, unit);
  const read = readList(table, { ...options, unit });
  return {
    ...read,
    notes: [`has no unit, so it is read in ${unitWord(unit)} like the other list`, ...read.notes],
  };
}

/** "Oak" and "oak" would otherwise be planned apart, or find no stock. The first spelling stands. */
function materialSpeller(notes: string[]): <Entry extends { material?: string }>(entry: Entry) => Entry {
  const spellings = new Map<string, string>();
  const changed = new Set<string>();
  return (entry) => {
    if (!entry.material) return entry;
    const key = entry.material.toLowerCase().replaceAll(' ', '');
    const material = spellings.get(key) ?? entry.material;
    spellings.set(key, material);
    if (material === entry.material) return entry;
    if (!changed.has(entry.material)) notes.push(`the material "${entry.material}" is read as "${material}"`);
    changed.add(entry.material);
    return { ...entry, material };
  };
}

/** Reads parts lists, and any lists of stock or nets beside them, into one job. */
export async function importFamily(
  files: readonly InputFile[],
  options: PartsListOptions,
): Promise<Imported> {
  const sources = await findSources(files, options);
  const asWritten = sources.map((source) => readList(source.table, source.options));
  const unit = jobUnitOf(asWritten);
  const lists = asWritten.map((list, index) => inUnit(list, sources[index], unit));
  lists.forEach((list, index) => requireReady(list, sources[index].name));
  const main = sources.find((source) => source.options.listKind === 'parts')?.file;
  if (!main) throw new InputError(`${files[0].name}: lists ${lists[0].kind}; a list of parts is needed too`);

  const notes = sources.flatMap(({ name, notes: own }, index) =>
    [...warningsOf(lists[index].doubts), ...own, ...lists[index].notes].map((note) => `${name}: ${note}`),
  );
  const spell = materialSpeller(notes);
  let renamed = 0;
  const parts = withUniqueNames(lists.flatMap((list) => list.parts).map(spell), () => renamed++);
  const stock = withUniqueNames(lists.flatMap((list) => list.stock).map(spell), () => renamed++);
  if (renamed > 0) notes.push('a name that is in two lists gets a number in the second');
  const plan: Pick<Job, 'goal' | 'guillotine'> =
    stock.length > 0 ? { goal: { kind: 'sheets', stock }, guillotine: true } : { goal: { kind: 'area' } };
  const job: Job = { format: JOB_FORMAT, name: parse(main.name).name, unit, ...plan, parts };
  const assemblies = new Map(lists.flatMap((list) => list.assemblies).map((one) => [one.name, one]));
  const nets = lists.flatMap((list, index) =>
    tieNets(list.nets, job, (net) => `${sources[index].name}: line ${list.netLines[net]}`),
  );
  if (assemblies.size > 0) job.assemblies = [...assemblies.values()];
  if (nets.length > 0) job.nets = nets;
  return { job, notes };
}
