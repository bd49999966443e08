import { InputError } from '../model/input-error.ts';
import { extensionOf } from './file-names.ts';
import type { ExportSource, Writer } from './files.ts';

export const EXPORT_FORMATS = ['json', 'svg', 'csv', 'pdf', 'dxf', 'def', 'lef', 'pl', 'tcl', 'cfg'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

// Writers load on demand; the PDF's library alone takes longer than a first layout.
const WRITERS: Record<ExportFormat, () => Promise<{ write: Writer }>> = {
  json: () => import('./writers/json.ts'),
  svg: () => import('./writers/svg.ts'),
  csv: () => import('./writers/csv.ts'),
  pdf: () => import('./writers/pdf.ts'),
  dxf: () => import('./writers/dxf.ts'),
  def: () => import('./writers/def.ts'),
  lef: () => import('./writers/lef.ts'),
  pl: () => import('./writers/pl.ts'),
  cfg: () => import('./writers/cfg.ts'),
  tcl: () => import('./writers/tcl.ts'),
};

export function exportFormatOf(fileName: string): ExportFormat {
  const format = EXPORT_FORMATS.find((candidate) => candidate === extensionOf(fileName));
  if (!format) throw new InputError(`${fileName}: Inlay writes .${EXPORT_FORMATS.join(', .')} files`);
  return format;
}

/** The bytes of a layout in one format. Verifying it first is the caller's business. */
export async function exportLayout(format: ExportFormat, source: ExportSource): Promise<Uint8Array> {
  const { write } = await WRITERS[format]();
  const content = await write(source);
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}
