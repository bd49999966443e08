import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // For the runes in renderer/state.
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['test/**/*.test.{ts,js}'],
    globalSetup: 'scripts/build-kernel.mjs',
    env: { INLAY_DEBUG: '1' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
