import { ensureInstalled, runTool } from './tools.mjs';

ensureInstalled();
runTool('vitest', 'run');
