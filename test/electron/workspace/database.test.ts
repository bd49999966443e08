import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { toApiError } from '../../../electron/workspace/replies.ts';
import { Database } from '../../../electron/workspace/store/database.ts';
import { MIGRATIONS } from '../../../electron/workspace/store/migrations.ts';
import { openWorkspace, temporaryFolder } from '../../support/workspace.ts';

const NEXT = [...MIGRATIONS, 'ALTER TABLE projects ADD COLUMN colour TEXT'];

async function folderWithProject() {
  const { call, workspace, dataFolder } = openWorkspace();
  await call('createProject', { name: 'Kept', kind: 'general' });
  await workspace.close();
  return { folder: dataFolder, path: join(dataFolder, 'inlay.sqlite') };
}

test('a migration is preceded by a backup of the old version', async () => {
  const { folder } = await folderWithProject();
  const database = new Database(folder, NEXT);
  expect(database.all('SELECT name, colour FROM projects')).toEqual([{ name: 'Kept', colour: null }]);
  database.close();

  const [name, ...others] = readdirSync(join(folder, 'backups'));
  const backup = new Sqlite(join(folder, 'backups', name), { readonly: true });
  expect([others, backup.pragma('user_version', { simple: true })]).toEqual([[], MIGRATIONS.length]);
  expect(backup.prepare('SELECT name FROM projects').all()).toEqual([{ name: 'Kept' }]);
  backup.close();
});

test('a migration that fails leaves the database as it was', async () => {
  const { folder, path } = await folderWithProject();
  const before = readFileSync(path);
  expect(() => new Database(folder, [...NEXT, 'DELETE FROM projects; DROP TABLE absent'])).toThrow('absent');
  expect(readFileSync(path).equals(before)).toBe(true);
});

test('a database from a newer version is refused untouched, even by an instance that was already open', async () => {
  const { folder, path } = await folderWithProject();
  const older = openWorkspace(folder);
  new Database(folder, NEXT).close();
  const before = readFileSync(path);
  expect(() => openWorkspace(folder)).toThrow('written by a newer Inlay');
  await expect(older.call('renameProject', { id: 1, name: 'Lost' })).rejects.toThrow(
    'written by a newer Inlay',
  );
  expect(readFileSync(path).equals(before)).toBe(true);
});

test.each([
  ['its header', (bytes) => bytes.fill(7, 0, 100)],
  ['a page in the middle', (bytes) => bytes.fill(7, 12_288, 16_384)],
  ['its end', (bytes) => bytes.subarray(0, 10_000)],
])('a database with damage to %s is set aside, and the user told', async (_, damage) => {
  const { folder, path } = await folderWithProject();
  const damaged = damage(readFileSync(path));
  writeFileSync(path, damaged);

  const database = new Database(folder);
  const aside = join(
    folder,
    readdirSync(folder).find((name) => name.startsWith('damaged-')),
  );
  expect(readFileSync(aside).equals(damaged)).toBe(true);
  expect(database.notices).toEqual([expect.stringContaining(aside)]);
  expect(database.all('SELECT * FROM projects')).toEqual([]);
  database.close();
});

test('a full disk gets a clear message, and undoes the whole transaction', () => {
  const database = new Database(temporaryFolder());
  database.get('PRAGMA max_page_count = 100');
  const insert = (key, length) =>
    database.run('INSERT INTO preferences VALUES (?, ?)', key, '1'.repeat(length));
  const overfill = () => {
    try {
      database.transaction(() => [insert('small', 1), insert('large', 1e6)]);
    } catch (error) {
      throw toApiError(error, 'its data folder');
    }
  };
  expect(overfill).toThrow('Inlay cannot write to its data folder: the disk is full');
  insert('later', 1);
  expect(database.all('SELECT key FROM preferences')).toEqual([{ key: 'later' }]);
  database.close();
});

test.skipIf(process.platform === 'win32')(
  'a read-only folder can be read, and says why it cannot be changed',
  async () => {
    const { folder } = await folderWithProject();
    const { call } = openWorkspace(folder);
    // Root may write anywhere, so it becomes nobody for a moment.
    const isRoot = process.geteuid() === 0;
    chmodSync(folder, 0o555);
    if (isRoot) process.seteuid(65534);
    try {
      expect((await call('openProject', { id: 1 })).name).toBe('Kept');
      await expect(call('renameProject', { id: 1, name: 'Lost' })).rejects.toThrow(
        `${folder}: it is read-only`,
      );
      expect(() => openWorkspace(join(folder, 'new'))).toThrow('it is read-only');
    } finally {
      if (isRoot) process.seteuid(0);
      chmodSync(folder, 0o700);
    }
  },
);
