import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));

test('the lock file names no registry, so it installs from any mirror', () => {
  expect(Object.keys(packages).filter((name) => packages[name].resolved)).toEqual([]);
});

// Without it, `npm ci` runs node-gyp, which needs Python, make and Node's headers though there is nothing to
// compile. If an install with --ignore-scripts has dropped it, `npm run dependencies` puts it back.
test('the lock file tells npm that better-sqlite3 needs no build', () => {
  expect(packages['node_modules/better-sqlite3'].gypfile).toBe(false);
});
