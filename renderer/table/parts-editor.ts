import { checkFields } from '../../engine/model/field-issue.ts';
import { followParts } from '../../engine/model/follow-parts.ts';
import { InputError } from '../../engine/model/input-error.ts';
import { partSchema, type Job, type Part } from '../../engine/model/job.ts';
import type { Unit } from '../../engine/model/length.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import { isFurtherSet, withGrainSets } from '../../engine/model/workshop/assembly-edits.ts';
import { EMPTY_CATALOGUE, type Catalogue } from '../../engine/model/workshop/workshop.ts';
import { withField, type Column, type Reading } from './column.ts';
import { bandsIn } from './cutting-columns.ts';

/** Text that could not be read. It stays in its cell, and out of the job. */
export interface Unreadable {
  readonly text: string;
  readonly reason: string;
  /** What the cell held. Once it holds something else, after an undo for instance, the text is dropped. */
  readonly over: string;
}

/** By part name, then by column key. */
export type UnreadableCells = ReadonlyMap<string, ReadonlyMap<string, Unreadable>>;

function needsOtherStock(before: Part | undefined, after: Part): boolean {
  const changed = (['material', 'thickness', 'banding'] as const).some((key) => before?.[key] !== after[key]);
  return changed || !before?.length !== !after.length;
}

/**
 * Gathers the changes of one edit; the job that it starts from is left as it is. An edit of one cell does next
 * to nothing for the other rows, of which there may be tens of thousands.
 */
export class PartsEditor {
  readonly #job: Job;
  readonly #parts: Part[];
  readonly #formerUnreadable: UnreadableCells;
  /** The unreadable cells of each row that was written to, by its index. */
  readonly #written = new Map<number, Map<string, Unreadable>>();
  readonly #reading: Omit<Reading, 'unit' | 'bareUnit'>;
  readonly #lastNumber = new Map<string, number>();
  readonly #removed = new Set<number>();
  /** Copies go after their originals. */
  readonly #copies = new Map<number, Part>();
  #takenNames?: Set<string>;

  constructor(job: Job, unreadable: UnreadableCells = new Map(), catalogue: Catalogue = EMPTY_CATALOGUE) {
    this.#job = job;
    this.#reading = { ...bandsIn(job.parts), catalogue };
    this.#parts = [...job.parts];
    this.#formerUnreadable = unreadable;
  }

  get #names(): Set<string> {
    return (this.#takenNames ??= new Set(this.#parts.map(({ name }) => name)));
  }

  nameOf(index: number): string {
    return this.#parts[index].name;
  }

  /** `wanted` if the part at `index` may be called that, or else `wanted` with the next free number. */
  freeName(wanted: string, index?: number): string {
    const own = index !== undefined && this.nameOf(index) === wanted;
    return own || !this.#names.has(wanted) ? wanted : this.#numbered(wanted, 2);
  }

  #numbered(stem: string, least: number): string {
    const short = stem.slice(0, LIMITS.nameLength - 10);
    let number = Math.max(least, this.#lastNumber.get(short) ?? 0);
    while (this.#names.has(`${short} ${number}`)) number++;
    this.#lastNumber.set(short, number);
    return `${short} ${number}`;
  }

  /** Appends a part that has only a name, and returns its index. */
  add(): number {
    const name = this.#numbered('Part', this.#parts.length + 1);
    this.#names.add(name);
    return this.#parts.push({ name }) - 1;
  }

  /** Returns the copy's name. */
  duplicate(index: number): string {
    const part = this.#parts[index];
    const name = this.freeName(
      `${part.name.replace(/ copy( \d+)?$/, '').slice(0, LIMITS.nameLength - 5)} copy`,
    );
    this.#names.add(name);
    this.#copies.set(index, { ...withField(part, 'fixed', undefined), name });
    return name;
  }

  remove(index: number): void {
    this.#removed.add(index);
  }

  /** Returns whether the text could be read. */
  write(index: number, column: Column, typed: string, bareUnit: Unit = this.#job.unit): boolean {
    const before = this.#parts[index];
    const { unit } = this.#job;
    const [text, over] = [typed.trim(), column.text(before, unit)];
    const unreadable = this.#written.get(index) ?? new Map(this.#formerUnreadable.get(before.name));
    this.#written.set(index, unreadable);
    unreadable.delete(column.key);
    if (!column.write || (text === over && bareUnit === unit)) return true;
    try {
      const part = column.write(before, text, { unit, bareUnit, ...this.#reading });
      const [issue] = checkFields(partSchema, part).issues;
      if (issue) throw new InputError(issue.message);
      if (part.name !== before.name) {
        if (this.#names.has(part.name)) throw new InputError(`"${part.name}" is used twice`);
        this.#names.delete(before.name);
        this.#names.add(part.name);
      }
      this.#parts[index] = part;
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable.set(column.key, { text, reason: error.message, over });
      return false;
    }
  }

  /** The job is the very same object if no part changed. */
  finish(): { job: Job; renamed: Map<string, string>; unreadable: UnreadableCells; restocked: Part[] } {
    const before = this.#job;
    const formerName = (index: number): string => before.parts.at(index)?.name ?? '';
    const renamed = new Map<string, string>();
    const unreadable = new Map(this.#formerUnreadable);
    for (const index of [...this.#written.keys(), ...this.#removed]) unreadable.delete(formerName(index));
    for (const [index, cells] of this.#written) {
      if (this.#removed.has(index)) continue;
      const [former, name] = [formerName(index), this.nameOf(index)];
      if (former && former !== name) renamed.set(former, name);
      if (cells.size > 0) unreadable.set(name, cells);
    }
    const parts =
      this.#removed.size + this.#copies.size === 0
        ? this.#parts
        : this.#parts.flatMap((part, index) =>
            this.#removed.has(index) ? [] : [part, this.#copies.get(index) ?? []].flat(),
          );
    const same = parts.length === before.parts.length && parts.every((part, at) => part === before.parts[at]);
    if (same) return { job: before, renamed, unreadable, restocked: [] };
    const removed = new Set([...this.#removed].map(formerName));
    const job = this.#withFurtherSets(followParts({ ...before, parts }, renamed, removed));
    const restocked = [...this.#written.keys()]
      .filter((index) => needsOtherStock(before.parts.at(index), this.#parts[index]))
      .map((index) => this.#parts[index]);
    return { job, renamed, unreadable, restocked };
  }

  /** A change to the first cabinet's grain group reaches the others'. */
  #withFurtherSets(job: Job): Job {
    const touched = [...this.#written.keys(), ...this.#removed]
      .map((index) => [this.#job.parts.at(index), this.#parts[index]].filter((part) => part !== undefined))
      .filter((versions) => !versions.some(isFurtherSet))
      .flat();
    const assemblies = new Set(touched.flatMap(({ assembly, grainGroup }) => (grainGroup && assembly) || []));
    return [...assemblies].reduce(withGrainSets, job);
  }
}
