import { spawnSync } from 'node:child_process';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

const SEARCHES = ['rectangles', 'guillotine', 'blocks', 'floorplan', 'macros'];

it('starts these searches without the schemas, which would cost each thread a twentieth of a second', async () => {
  const entries = [
    'engine/run/search-worker.ts',
    ...SEARCHES.map((name) => `engine/search/auto/${name}/index.ts`),
  ];
  const options = {
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    outdir: 'unwritten',
  };
  const { metafile } = await build({ ...options, entryPoints: entries, write: false, metafile: true });
  const loaded = new Set(entries);
  for (const file of loaded)
    for (const { path, kind } of metafile.inputs[file]?.imports ?? [])
      if (kind === 'import-statement') loaded.add(path);
  expect(loaded).toContain('engine/search/choose.ts');
  expect(loaded).not.toContain('zod');
});

it('lets a process end while spare threads still wait for work', () => {
  const spares = new URL('../../../engine/run/spare-workers.ts', import.meta.url);
  const script = `(await import(${JSON.stringify(spares)})).warmWorkers(2); setTimeout(() => console.log('done'), 1500);`;
  const { status, stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
    timeout: 30_000,
  });
  expect([status, stdout]).toEqual([0, 'done\n']);
});
