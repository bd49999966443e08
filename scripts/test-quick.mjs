// The unit tests that need no build, no browser and no long search.
import { ensureInstalled, runTool } from './tools.mjs';

const QUICK = [
  'engine/model',
  'engine/check',
  'engine/problem',
  'engine/objective/best-layout',
  'engine/formats/json',
  'engine/formats/chip/import',
  'engine/formats/chip/export',
  'engine/formats/parts-list/import',
  'engine/search/toolkit/parts',
  'engine/search/auto/rectangles/units',
  'engine/search/auto/guillotine/piece-beam',
  'engine/run/coordinator',
  'electron/workspace/database',
  'electron/workspace/projects',
  'renderer',
];

ensureInstalled();
runTool('vitest', 'run', '--reporter=dot', '--maxWorkers=100%', ...QUICK.map((path) => `test/${path}`));
