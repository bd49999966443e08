import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Each binary is compiled from the folder `assembly` beside it. Their names differ, since the bundle is flat. */
export const KERNELS = [
  'engine/search/auto/rectangles/kernel.wasm',
  'engine/search/auto/guillotine/cutter.wasm',
  'engine/search/auto/floorplan/annealer.wasm',
  'engine/search/auto/macros/placer.wasm',
  'engine/search/auto/blocks/block-beam.wasm',
].filter((kernel) => existsSync(join(dirname(kernel), 'assembly')));

const SHARED_SOURCE = 'engine/search/toolkit/assembly';

const FLAGS =
  '-O3 --enable simd --runtime stub --uncheckedBehavior always --noAssert --use abort= --disableWarning 112';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Compiles the searches' kernels to WebAssembly, unless they are up to date. */
export default async function buildKernels() {
  for (const kernel of KERNELS) {
    const source = join(dirname(kernel), 'assembly');
    const files = [source, SHARED_SOURCE].flatMap((folder) =>
      readdirSync(folder).map((file) => join(folder, file)),
    );
    // A kernel may take constants from its search's parameters.
    const inputs = [import.meta.filename, join(dirname(kernel), 'parameters.ts'), ...files];
    if (inputs.every((input) => changedAt(input) < changedAt(kernel))) continue;
    const { main: compile } = await import('assemblyscript/asc');
    const { error } = await compile([join(source, 'index.ts'), '--outFile', kernel, ...FLAGS.split(' ')], {
      stderr: process.stderr,
    });
    if (error) throw error;
  }
}
