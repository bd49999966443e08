import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

/** What Inlay 0.1.0 wrote for the examples. Never regenerate it. */
export const RELEASE = 'test/electron/fixtures/release-0.1.0';

/** Everything in that database as 0.1.0 itself read it: operation, arguments and result, the lists first. */
export const RELEASED_ANSWERS = JSON.parse(
  gunzipSync(readFileSync(join(RELEASE, 'answers.json.gz'))).toString(),
);

export function copyReleasedDatabase(folder) {
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(RELEASE, 'inlay.sqlite'), join(folder, 'inlay.sqlite'));
  return folder;
}
