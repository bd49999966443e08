import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE = 'engine/search/auto/rectangles/assembly';
export const KERNEL = 'engine/search/auto/rectangles/kernel.wasm';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Compiles the beam search's kernel to WebAssembly, unless it is up to date. */
export default async function buildKernel() {
  const inputs = [import.meta.filename, ...readdirSync(SOURCE).map((file) => join(SOURCE, file))];
  if (inputs.every((input) => changedAt(input) < changedAt(KERNEL))) return;
  const { main: compile } = await import('assemblyscript/asc');
  const flags =
    '-O3 --enable simd --runtime stub --uncheckedBehavior always --noAssert --use abort= --disableWarning 112';
  const { error } = await compile([join(SOURCE, 'index.ts'), '--outFile', KERNEL, ...flags.split(' ')], {
    stderr: process.stderr,
  });
  if (error) throw error;
}
