import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../../engine/model/input-error.ts';
import type { Library, Module, ModuleContent } from '../../api/library.ts';
import { claimName, compareNames, namesOf } from '../names.ts';
import { existing } from '../replies.ts';
import type { Database } from './database.ts';

type ModuleRow = Omit<Module, 'part' | 'tags'> & { readonly part: string; readonly tags: string };

const LIBRARIES = `
  SELECT id, name, deleted_at AS deletedAt,
    (SELECT count(*) FROM modules WHERE library_id = libraries.id AND deleted_at IS NULL) AS moduleCount
  FROM libraries`;
const ANY_MODULES = 'SELECT modules.id, library_id AS libraryId, revision, unit, part, tags FROM modules';
const LIVE_MODULES = `${ANY_MODULES} JOIN libraries ON libraries.id = library_id
  WHERE modules.deleted_at IS NULL AND libraries.deleted_at IS NULL`;

function toModule(row: ModuleRow): Module {
  return { ...row, part: JSON.parse(row.part), tags: JSON.parse(row.tags) };
}

/** Where a part lies is a project's business, and so is its quantity, unless that is the number in an assembly. */
function toColumns({ unit, part, tags }: ModuleContent): Record<'name' | 'unit' | 'part' | 'tags', string> {
  return {
    name: part.name,
    unit,
    part: JSON.stringify({
      ...part,
      quantity: part.assembly ? part.quantity : undefined,
      fixed: undefined,
      region: undefined,
    }),
    tags: JSON.stringify([...new Set(tags)]),
  };
}

export class LibraryStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  list(inBin: boolean = false): Library[] {
    return this.#database
      .all<Library>(`${LIBRARIES} WHERE (deleted_at IS NOT NULL) = ?`, Number(inBin))
      .sort((first, second) => compareNames(first.name, second.name));
  }

  read(id: number): Library {
    return existing(this.#database.get<Library>(`${LIBRARIES} WHERE id = ?`, id), 'library');
  }

  create(name: string): number {
    return this.#database.run(
      'INSERT INTO libraries (name) VALUES (?)',
      claimName(name, namesOf(this.list())),
    );
  }

  rename(id: number, name: string): void {
    this.#database.run('UPDATE libraries SET name = ? WHERE id = ?', name, id);
  }

  setDeleted(id: number, deleted: boolean): void {
    this.#database.run('UPDATE libraries SET deleted_at = ? WHERE id = ?', deleted ? Date.now() : null, id);
  }

  /** Of one library, or of all. */
  modules(libraryId?: number): Module[] {
    return this.#database
      .all<ModuleRow>(`${LIVE_MODULES} AND library_id = coalesce(?, library_id)`, libraryId ?? null)
      .map(toModule)
      .sort((first, second) => compareNames(first.part.name, second.part.name));
  }

  /** Unless it, or its library, has been deleted. */
  findModule(id: number): Module | undefined {
    const row = this.#database.get<ModuleRow>(`${LIVE_MODULES} AND modules.id = ?`, id);
    return row && toModule(row);
  }

  module(id: number): Module {
    return existing(this.findModule(id), 'module');
  }

  addModules(libraryId: number, modules: readonly ModuleContent[]): number[] {
    const taken = this.#moduleNames(this.read(libraryId).id);
    return modules.map(({ part, ...rest }) =>
      this.#database.run(
        'INSERT INTO modules (library_id, name, unit, part, tags) VALUES (@libraryId, @name, @unit, @part, @tags)',
        { libraryId, ...toColumns({ ...rest, part: { ...part, name: claimName(part.name, taken) } }) },
      ),
    );
  }

  updateModule(id: number, content: ModuleContent): void {
    const before = this.module(id);
    const columns = toColumns(content);
    if (columns.name !== before.part.name && this.#moduleNames(before.libraryId).has(columns.name)) {
      throw new InputError(`The library already has a module called "${columns.name}".`);
    }
    const isSame = before.unit === content.unit && isDeepStrictEqual(before.part, JSON.parse(columns.part));
    this.#database.run(
      'UPDATE modules SET name = @name, unit = @unit, part = @part, tags = @tags, revision = @revision WHERE id = @id',
      { id, revision: before.revision + (isSame ? 0 : 1), ...columns },
    );
  }

  deleteModule(id: number): void {
    this.#database.run('UPDATE modules SET deleted_at = ? WHERE id = ?', Date.now(), id);
  }

  /** Another module may have taken its name meanwhile. */
  restoreModule(id: number): void {
    if (this.findModule(id)) return;
    const module = toModule(
      existing(this.#database.get<ModuleRow>(`${ANY_MODULES} WHERE id = ?`, id), 'module'),
    );
    const name = claimName(module.part.name, this.#moduleNames(module.libraryId));
    const part = JSON.stringify({ ...module.part, name });
    this.#database.run(
      'UPDATE modules SET deleted_at = NULL, name = ?, part = ? WHERE id = ?',
      name,
      part,
      id,
    );
  }

  emptyBin(): void {
    this.#database.run('DELETE FROM modules WHERE deleted_at IS NOT NULL');
    this.#database.run('DELETE FROM libraries WHERE deleted_at IS NOT NULL');
  }

  #moduleNames(libraryId: number): Set<string> {
    const sql = 'SELECT name FROM modules WHERE library_id = ? AND deleted_at IS NULL';
    return namesOf(this.#database.all(sql, libraryId));
  }
}
