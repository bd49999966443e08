import { quantityOf, type Job, type Part } from '../../engine/model/job.ts';
import type { Layout } from '../../engine/model/layout.ts';
import { isSoft } from '../../engine/model/soft-shape.ts';
import { numberer } from './names.ts';

/** Another instance of a part. It shares the macro, and so the colour and the LEF entry. */
export function instanceOf(part: Part, name: string): Part {
  return {
    ...part,
    name,
    quantity: undefined,
    fixed: undefined,
    macro: isSoft(part) ? undefined : (part.macro ?? part.name),
  };
}

/**
 * Nets, groups and pairs name single parts, so each of these parts that has several copies becomes as many parts:
 * `ram_0`, `ram_1` and so on. Every placement keeps its index.
 */
export function singledOut(
  job: Job,
  layout: Layout,
  names: ReadonlySet<string>,
): { job: Job; layout: Layout } {
  const waiting = new Map<string, string[]>();
  const parts = job.parts.flatMap((part) => {
    if (!names.has(part.name) || quantityOf(part) < 2) return [part];
    const instances = Array.from({ length: quantityOf(part) }, numberer(`${part.name}_`, job.parts));
    waiting.set(part.name, instances.toReversed());
    return instances.map((name) => instanceOf(part, name));
  });
  if (waiting.size === 0) return { job, layout };
  const next = (name: string): string => waiting.get(name)?.pop() ?? name;
  const sheets = layout.sheets.map((sheet) => ({
    ...sheet,
    placements: sheet.placements.map((placement) => ({ ...placement, part: next(placement.part) })),
  }));
  const unplaced = layout.unplaced.flatMap((entry) =>
    waiting.has(entry.part)
      ? Array.from({ length: entry.quantity }, () => ({ ...entry, part: next(entry.part), quantity: 1 }))
      : [entry],
  );
  return { job: { ...job, parts }, layout: { ...layout, sheets, unplaced } };
}
