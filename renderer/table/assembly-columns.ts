import { alongGrain } from '../../engine/model/cutting/along-grain.ts';
import { assemblyQuantity } from '../../engine/model/cutting/assemblies.ts';
import { InputError } from '../../engine/model/input-error.ts';
import { quantityOf, type Job, type Part } from '../../engine/model/job.ts';
import { calculateLength } from '../../engine/model/length-arithmetic.ts';
import { materialKey } from '../../engine/model/cutting/stock.ts';
import { isFurtherSet } from '../../engine/model/workshop/assembly-edits.ts';
import { distinct, withField, type Column } from './column.ts';

/** How often the table's quantity is cut. In a grain group, each cabinet has parts of its own. */
function timesOf(job: Job, { assembly, grainGroup }: Part): number {
  return assembly && !grainGroup ? assemblyQuantity(job, assembly) : 1;
}

/** The quantity in the table stays, and the total follows. */
function recounted(job: Job, before: Part, after: Part): Part {
  const [from, to] = [timesOf(job, before), timesOf(job, after)];
  if (from === to || isFurtherSet(before)) return after;
  return { ...after, quantity: Math.ceil((quantityOf(before) * to) / from) };
}

function readCount(text: string, times: number): number {
  let count = NaN;
  try {
    count = /^\d+$/.test(text) ? Number(text) * times : calculateLength(text, 'none') * times;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  // 1.000 may be a thousand.
  if (!Number.isInteger(count) || /^\d+\.\d{3}$/.test(text))
    throw new InputError(`"${text}" is not a whole number`);
  return count;
}

export function quantityColumn(job: Job): Column {
  const value = (part: Part): number => quantityOf(part) / timesOf(job, part);
  return {
    key: 'quantity',
    title: 'Qty',
    aliases: ['quantity', 'count', 'pcs', 'pieces', 'copies'],
    hint: job.assemblies?.length ? 'For one of its assembly' : undefined,
    look: 'count',
    width: 52,
    text: (part) => String(Number(value(part).toFixed(2))),
    value,
    write(part, text) {
      const times = timesOf(job, part);
      return withField(part, 'quantity', text || times > 1 ? readCount(text || '1', times) : undefined);
    },
  };
}

export const totalColumn: Column = {
  key: 'total',
  title: 'Total',
  hint: 'For all the assemblies that are built, with any spares',
  look: 'count',
  width: 56,
  text: (part) => String(quantityOf(part)),
  value: quantityOf,
};

/** The job's own spelling of a name, where it differs in letter case only. */
export function spelt(
  job: Job,
  key: 'material' | 'assembly' | 'grainGroup',
  text: string,
  part: Part,
): string | undefined {
  const wanted = materialKey(text);
  // Retyping a name in another case is a correction.
  if (!wanted || materialKey(part[key]) === wanted) return text || undefined;
  return job.parts.find((other) => other[key] && materialKey(other[key]) === wanted)?.[key] ?? text;
}

export function assemblyColumn(job: Job): Column {
  return {
    key: 'assembly',
    title: 'Assembly',
    aliases: ['cabinet'],
    hint: 'The cabinet that it belongs to. The Assemblies tab says how many are built',
    look: 'text',
    width: 90,
    text: ({ assembly = '' }) => assembly,
    write(part, text) {
      const wanted = materialKey(text);
      const known = job.parts.find(({ assembly }) => materialKey(assembly) === wanted)?.assembly;
      return recounted(job, part, withField(part, 'assembly', (known ?? text) || undefined));
    },
    suggestions: (parts) => distinct(parts.map(({ assembly }) => assembly)),
  };
}

export function grainGroupColumn(job: Job): Column {
  return {
    key: 'grainGroup',
    title: 'Grain group',
    hint: 'Parts with the same name here are cut end to end from one strip, in the order of their rows',
    look: 'text',
    width: 90,
    text: ({ grainGroup = '' }) => grainGroup,
    write(part, text) {
      const grouped = withField(
        text ? alongGrain(part) : part,
        'grainGroup',
        spelt(job, 'grainGroup', text, part),
      );
      return recounted(job, part, grouped);
    },
    suggestions: (parts) => distinct(parts.map(({ grainGroup }) => grainGroup)),
  };
}
