// Installing from a lock file, npm runs node-gyp on every package with a binding.gyp, even on one that ships its
// binaries and says so. It obeys the same word in the lock file, but drops it whenever it rewrites that file. So
// npm runs this after each change to the packages, as the `dependencies` script.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const LOCK = 'package-lock.json';

if (existsSync(LOCK)) {
  const lock = JSON.parse(readFileSync(LOCK, 'utf8'));
  const unmarked = Object.keys(lock.packages).filter(
    (folder) =>
      lock.packages[folder].gypfile !== false &&
      existsSync(join(folder, 'binding.gyp')) &&
      JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).gypfile === false,
  );
  for (const folder of unmarked) lock.packages[folder].gypfile = false;
  if (unmarked.length > 0) writeFileSync(LOCK, `${JSON.stringify(lock, null, 2)}\n`);
}
