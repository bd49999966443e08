import { assemblyQuantity, quantityPerAssembly } from '../cutting/assemblies.ts';
import { InputError } from '../input-error.ts';
import { quantityOf, type Job, type Part } from '../job.ts';
import { LIMITS } from '../limits.ts';

export interface AssemblySummary {
  readonly name: string;
  readonly quantity: number;
  readonly parts: readonly Part[];
}

/** A grain group holds each part once, so the second cabinet's fronts are parts and a group of their own. */
const FURTHER_SET = / \(set \d+\)$/;

export function isFurtherSet({ name, assembly, grainGroup = '' }: Part): boolean {
  return Boolean(assembly) && FURTHER_SET.test(name) && FURTHER_SET.test(grainGroup);
}

/** In the order of their first parts. */
export function assembliesOf(job: Job): AssemblySummary[] {
  const members = new Map<string, Part[]>();
  for (const part of job.parts)
    if (part.assembly && !members.get(part.assembly)?.push(part)) members.set(part.assembly, [part]);
  return [...members].map(([name, parts]) => ({ name, quantity: assemblyQuantity(job, name), parts }));
}

/** The parts of one cabinet out of all that are built. */
export function partsOfOne(job: Job, parts: readonly Part[]): Part[] {
  return parts
    .filter((part) => !isFurtherSet(part))
    .map((part) =>
      part.assembly && !part.grainGroup
        ? { ...part, quantity: Math.ceil(quantityPerAssembly(job, part)) }
        : part,
    );
}

/** Gives each of the assembly's grain groups one set of parts for every cabinet, as copies of the first set. */
export function withGrainSets(job: Job, assembly: string): Job {
  const parts = job.parts.filter((part) => part.assembly !== assembly || !isFurtherSet(part));
  const firsts = parts.filter((part) => part.assembly === assembly && part.grainGroup);
  const count = firsts.length > 0 ? assemblyQuantity(job, assembly) : 0;
  if (firsts.length * count > LIMITS.parts) throw new InputError(`makes more than ${LIMITS.parts} parts`);
  for (let set = 2; set <= count; set++) {
    const suffix = ` (set ${set})`;
    const numbered = (text: string = ''): string => text.slice(0, LIMITS.nameLength - suffix.length) + suffix;
    for (const part of firsts)
      parts.push({ ...part, name: numbered(part.name), grainGroup: numbered(part.grainGroup) });
  }
  return { ...job, parts };
}

function withListed(job: Job, former: string, entry?: { name: string; quantity: number }): Job {
  const assemblies = (job.assemblies ?? []).filter(({ name }) => name !== former && name !== entry?.name);
  if (entry && entry.quantity > 1) assemblies.push(entry);
  return { ...job, assemblies: assemblies.length > 0 ? assemblies : undefined };
}

/** The parts' quantities follow. Spares, which leave a remainder, stay as many as they were. */
export function withAssemblyQuantity(job: Job, name: string, quantity: number): Job {
  const before = assemblyQuantity(job, name);
  const parts = job.parts.map((part) => {
    if (part.assembly !== name || part.grainGroup) return part;
    const total = quantityOf(part);
    return { ...part, quantity: Math.floor(total / before) * quantity + (total % before) };
  });
  return withGrainSets(withListed({ ...job, parts }, name, { name, quantity }), name);
}

export function withAssemblyRenamed(job: Job, former: string, name: string): Job {
  const parts = job.parts.map((part) => (part.assembly === former ? { ...part, assembly: name } : part));
  return withListed({ ...job, parts }, former, { name, quantity: assemblyQuantity(job, former) });
}

/** With its parts. */
export function withoutAssembly(job: Job, name: string): Job {
  return withListed({ ...job, parts: job.parts.filter(({ assembly }) => assembly !== name) }, name);
}
