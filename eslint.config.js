import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import typescript from 'typescript-eslint';

const rooms = (...names) => `(^|/)(${names.join('|')})/`;
const NODE = '^node:';
const HOSTS = '^(electron|better-sqlite3)$|(^|/)(electron|renderer)/';

/** Data flows one way, from file to screen; each room names what it must not import. */
const forbid = (files, patterns, ignores = []) => ({
  files,
  ignores,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: patterns.map((regex) => ({
          regex,
          message: 'See docs/architecture.md for import directions.',
        })),
      },
    ],
  },
});

/** The verifier and what it checks share no geometry, so that one slip cannot fool both. Types are no code. */
const keepApart = (files, regex, ignores = []) => ({
  files,
  ignores,
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      { patterns: [{ regex, allowTypeImports: true, message: 'The verifier has a geometry of its own.' }] },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['renderer/**', 'test/e2e/**', 'test/bench/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['{engine,electron,renderer}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', 400],
    },
  },
  keepApart(
    ['engine/check/**'],
    '/model/(?!(job|length|input-error|group-by|soft-shape|cutting/stock|constraints/.*)\\.ts)',
    // It counts cuts and patterns, and judges nothing.
    ['engine/check/cutting-figures.ts'],
  ),
  keepApart(['engine/{problem,search}/**'], '/check/(?!verify\\.ts)'),
  forbid(['engine/**'], [HOSTS]),
  forbid(
    ['engine/model/**'],
    [HOSTS, NODE, rooms('check', 'problem', 'objective', 'search', 'run', 'formats', 'cli')],
  ),
  forbid(
    ['engine/check/**'],
    [HOSTS, NODE, rooms('problem', 'objective', 'search', 'run', 'formats', 'cli')],
  ),
  forbid(['engine/problem/**'], [HOSTS, NODE, rooms('objective', 'search', 'run', 'formats', 'cli')]),
  forbid(['engine/objective/**'], [HOSTS, NODE, rooms('search', 'run', 'formats', 'cli')]),
  forbid(['engine/search/**'], [HOSTS, rooms('run', 'formats', 'cli')]),
  forbid(['engine/search/auto/**'], [HOSTS, rooms('published', 'run', 'formats', 'cli')]),
  forbid(['engine/search/published/**'], [HOSTS, rooms('auto', 'run', 'formats', 'cli')]),
  forbid(['engine/search/toolkit/**'], [HOSTS, rooms('auto', 'published', 'run', 'formats', 'cli')]),
  forbid(['engine/run/**'], [HOSTS, rooms('formats', 'cli')]),
  forbid(['engine/formats/**'], [HOSTS, rooms('problem', 'objective', 'search', 'run', 'cli')]),
  forbid(['electron/**'], [rooms('renderer')]),
  forbid(['electron/{api,workspace,browser}/**'], ['^electron$', rooms('renderer')]),
  forbid(
    ['renderer/**'],
    [
      NODE,
      '^(electron|better-sqlite3)$',
      '/engine/(?!model/|check/|objective/|formats/parts-list/(read-list|cell-text|columns/))',
      '/electron/(?!api/)',
    ],
    ['renderer/*.config.*'],
  ),
);
