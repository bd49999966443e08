import type { ProjectContent } from '../../electron/api/index.ts';

/** Two windows have changed one value in different ways. */
export class Clash extends Error {
  constructor() {
    super(
      'Another window has changed the same thing, so this was not done. Look at its version, and try again.',
    );
  }
}

type Fields = Record<string, unknown>;

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** As JSON values: neither the order of fields nor an undefined field counts. */
export function isSame(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (Array.isArray(first) && Array.isArray(second))
    return first.length === second.length && first.every((item, index) => isSame(item, second[index]));
  if (!isFields(first) || !isFields(second)) return false;
  return Object.keys({ ...first, ...second }).every((key) => isSame(first[key], second[key]));
}

/** Takes the side that has changed. */
function mergeWhole<Value>(base: Value, mine: Value, theirs: Value): Value {
  if (isSame(base, theirs) || isSame(mine, theirs)) return mine;
  if (isSame(base, mine)) return theirs;
  throw new Clash();
}

/** Undefined unless every item has a name of its own. */
function byName(list: unknown): Map<string, unknown> | undefined {
  if (!Array.isArray(list) || !list.every((item) => typeof item?.name === 'string')) return undefined;
  const items = new Map<string, unknown>(list.map((item) => [item.name, item]));
  return items.size === list.length ? items : undefined;
}

/**
 * A three-way merge of JSON values: field by field, and in lists of named things name by name. Throws a `Clash`
 * where both sides have changed the same value.
 */
export function merge<Value>(base: Value, mine: Value, theirs: Value): Value {
  if (isSame(base, theirs)) return mine;
  if (isSame(base, mine)) return theirs;
  const [before, own, other] = [base, mine, theirs].map(byName);
  if (before && own && other) {
    const keepsOrder = isSame([...before.keys()], [...own.keys()].slice(0, before.size));
    const names = new Set(keepsOrder ? [...other.keys(), ...own.keys()] : [...own.keys(), ...other.keys()]);
    return [...names].flatMap(
      (name) => merge(before.get(name), own.get(name), other.get(name)) ?? [],
    ) as Value;
  }
  if (!isFields(base) || !isFields(mine) || !isFields(theirs)) return mergeWhole(base, mine, theirs);
  // A new unit or kind gives the other fields a new meaning.
  if (mine.unit !== theirs.unit || mine.kind !== theirs.kind) throw new Clash();
  const fields = Object.keys({ ...theirs, ...mine }).map((key) => [
    key,
    (key === 'logic' ? mergeWhole : merge)(base[key], mine[key], theirs[key]),
  ]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** Parts moved in two windows might overlap, so a layout is taken whole, with what refers to it. */
export function mergeContent(
  base: ProjectContent,
  mine: ProjectContent,
  theirs: ProjectContent,
): ProjectContent {
  const sides = [base, mine, theirs];
  const [before, own, other] = sides.map(({ layout, keptSheets, runId }) => ({ layout, keptSheets, runId }));
  return {
    job: merge(base.job, mine.job, theirs.job),
    settings: merge(base.settings, mine.settings, theirs.settings),
    links: mergeWhole(base.links, mine.links, theirs.links),
    ...mergeWhole(before, own, other),
  };
}
