import { copyFileSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import buildKernels, { KERNELS } from './build-kernel.mjs';

/** Every start needs these, and they load several times faster as part of the bundle. */
const BUNDLED = ['zod', 'commander', 'flatbush'];

/** Bundles into a flat dist/, where every chunk finds the search worker and the kernels beside it. */
export async function buildEngine(moreEntryPoints = {}) {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  await build({
    entryPoints: {
      inlay: 'engine/cli/main.ts',
      index: 'engine/index.ts',
      'search-worker': 'engine/run/search-worker.ts',
      ...moreEntryPoints,
    },
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    external: ['electron', ...Object.keys(dependencies).filter((name) => !BUNDLED.includes(name))],
    // Bundled CommonJS asks for Node's own modules with `require`.
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
    logLevel: 'error',
  });
  await buildKernels();
  for (const kernel of KERNELS) copyFileSync(kernel, `dist/${basename(kernel)}`);
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) await buildEngine();
