import { writeFileSync } from 'node:fs';
import { describeFault, verify } from '../../../engine/check/verify.ts';
import { exportLayout, type ExportFormat } from '../../../engine/formats/export-layout.ts';
import type { ExportSource } from '../../../engine/formats/files.ts';
import { inFile } from '../../../engine/model/input-error.ts';
import { parseJob } from '../../../engine/model/parse.ts';
import type { PagePicture } from '../../../engine/model/shop/paperwork.ts';
import { ApiError } from '../../api/errors.ts';
import type { StoredDef } from '../store/projects.ts';
import { gunzip } from './disk.ts';
import { withMeasured } from './measured.ts';

interface LayoutInput extends Omit<ExportSource, 'sourceDef'> {
  readonly confirmInvalid?: boolean;
}

interface ExportInput extends LayoutInput {
  readonly path: string;
  readonly format: ExportFormat;
  readonly sourceDef?: StoredDef;
}

function verified({ confirmInvalid, ...input }: LayoutInput): ExportSource {
  const job = parseJob(input.job);
  const { valid, faults, figures } = verify(job, input.layout);
  if (!valid && !confirmInvalid) {
    const others = faults.length > 1 ? ` (and ${faults.length - 1} more)` : '';
    throw new ApiError(
      'unconfirmed',
      `The layout is invalid: ${describeFault(faults[0], input.layout)}${others}.`,
    );
  }
  const layout = valid ? withMeasured(input.layout, figures) : { ...input.layout, figures };
  return { ...input, job, layout };
}

export async function exportToPath({
  path,
  format,
  sourceDef: stored,
  ...input
}: ExportInput): Promise<void> {
  const source = verified(input);
  const sourceDef = stored && { name: stored.name, bytes: inFile(stored.name, () => gunzip(stored.gzip)) };
  writeFileSync(path, await exportLayout(format, { ...source, sourceDef }));
}

export async function exportPages(input: LayoutInput): Promise<PagePicture[]> {
  // It loads on demand, as the writers do.
  const { toPictures } = await import('../../../engine/formats/pdf/to-pictures.ts');
  return toPictures(verified(input));
}
