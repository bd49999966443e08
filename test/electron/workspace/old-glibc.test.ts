// Where better-sqlite3's binary cannot be loaded, the same tests must pass on Node's own SQLite.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { connect } from '../../../electron/workspace/store/sqlite.ts';
import './database.test.ts';
import './versions.test.ts';

const folder = mkdtempSync(join(tmpdir(), 'inlay-test-'));
const unloadable = join(folder, 'sqlite.node');
writeFileSync(unloadable, 'no binary for this system');
afterAll(() => rmSync(folder, { recursive: true }));

// The tests' own connections, which name their options, keep the real binary.
vi.mock('better-sqlite3', async (original) => {
  const { default: Sqlite } = await original();
  return {
    default: function (path, options = { nativeBinding: unloadable }) {
      return new Sqlite(path, options);
    },
  };
});

test("Node's own SQLite takes over", () => {
  const connection = connect(':memory:');
  expect(connection).toBeInstanceOf(process.getBuiltinModule('node:sqlite').DatabaseSync);
  connection.close();
});

test('a Node without one is told what to do', () => {
  vi.spyOn(process, 'getBuiltinModule').mockReturnValueOnce(undefined);
  expect(() => connect(':memory:')).toThrow('Node.js 22.13 or later');
});
