import type { ImportPreview } from '../../electron/api/index.ts';
import { quantityOf } from '../../engine/model/job.ts';
import { counted, formatSize } from '../text/format.ts';
import { WORDS } from '../text/words.ts';

/** Such as "12 macros (2 fixed) · 340 nets · 600 × 400 µm". */
export function importSummary({ job, table, kind }: ImportPreview): string {
  if (table?.kind === 'stock') return counted(table.stock.length, 'sheet size');
  if (table?.kind === 'nets') return counted(table.nets.length, 'net');
  const parts = job?.parts ?? table?.parts;
  if (!parts) return '';
  const fixed = parts.filter((part) => part.fixed).length;
  const total = parts.reduce((sum, part) => sum + quantityOf(part), 0);
  const skipped = table?.rows.filter(({ status }) => status === 'skipped').length;
  return [
    counted(total, WORDS[kind].part) + (fixed > 0 ? ` (${fixed} fixed)` : ''),
    skipped && `${counted(skipped, 'row')} left out`,
    job?.nets?.length && counted(job.nets.length, 'net'),
    job?.pads?.length && counted(job.pads.length, 'pad'),
    job?.goal.kind === 'outline' && formatSize(job.goal, job.unit),
    job?.goal.kind === 'sheets' && counted(job.goal.stock.length, 'sheet size'),
  ]
    .filter(Boolean)
    .join(' · ');
}
