import { basename, extname } from 'node:path';

export const VERILOG_EXTENSIONS = ['v', 'vg', 'gv', 'sv'] as const;
export const BOOKSHELF_EXTENSIONS = ['blocks', 'nets', 'pl', 'aux', 'nodes', 'scl', 'wts'] as const;

export function extensionOf(fileName: string): string {
  return extname(fileName).slice(1).toLowerCase();
}

/** The extension that says what a file holds: `def` for `top.def.gz` too. */
export function contentExtensionOf(fileName: string): string {
  return extensionOf(fileName.replace(/\.gz$/i, ''));
}

/** `top` for `work/top.def.gz`. */
export function stemOf(fileName: string): string {
  const name = fileName.replace(/\.gz$/i, '');
  return basename(name, extname(name));
}
