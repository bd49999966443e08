import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function versionOf(packageFolder: string): string {
  return JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')).version;
}
