import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

it('imports nothing, since calls into JavaScript can abort Node 24 as threads come and go', () => {
  const binary = readFileSync(
    new URL('../../../../../engine/search/auto/rectangles/kernel.wasm', import.meta.url),
  );
  expect(WebAssembly.Module.imports(new WebAssembly.Module(binary))).toEqual([]);
});
