import { partCount } from '../../../engine/model/job.ts';
import type { Project, ProjectContent, ProjectKind, ProjectSummary } from '../../api/project.ts';
import type { Caller } from '../caller.ts';
import type { Guard } from '../guard.ts';
import { claimName, namesOf } from '../names.ts';
import { existing } from '../replies.ts';
import type { Database } from './database.ts';
import { hashOf } from './hash.ts';
import { LogicStore } from './logic.ts';

/** A source DEF, compressed by the engine process so that the host never handles its full size. */
export interface StoredDef {
  readonly name: string;
  readonly gzip: Uint8Array;
}

export interface NewProject extends Partial<ProjectContent> {
  readonly name: string;
  readonly kind: ProjectKind;
  readonly job: ProjectContent['job'];
  readonly sourceDef?: StoredDef;
}

const SUMMARIES = `
  SELECT id, name, kind, part_count AS partCount, created_at AS createdAt, changed_at AS changedAt,
    opened_at AS openedAt, deleted_at AS deletedAt
  FROM projects`;

export class ProjectStore {
  readonly #database: Database;
  readonly #guard: Guard;
  readonly #logic: LogicStore;

  constructor(database: Database, guard: Guard) {
    this.#guard = guard;
    this.#database = database;
    this.#logic = new LogicStore(database);
  }

  list(inBin: boolean = false): ProjectSummary[] {
    const sql = `${SUMMARIES} WHERE (deleted_at IS NOT NULL) = ? ORDER BY opened_at DESC, id DESC`;
    return this.#database.all(sql, Number(inBin));
  }

  summary(id: number): ProjectSummary {
    return existing(this.#database.get<ProjectSummary>(`${SUMMARIES} WHERE id = ?`, id), 'project');
  }

  field<Field extends keyof ProjectContent>(id: number, field: Field): ProjectContent[Field] {
    const sql = 'SELECT json FROM project_fields WHERE project_id = ? AND field = ?';
    const value = JSON.parse(existing(this.#database.get<{ json: string }>(sql, id, field), 'project').json);
    const logic = field === 'job' && this.#logic.read(id);
    return logic ? { ...value, logic } : value;
  }

  read(id: number): Project {
    return {
      ...this.summary(id),
      sourceDefName: this.#sourceDefName(id),
      job: this.field(id, 'job'),
      settings: this.field(id, 'settings'),
      layout: this.field(id, 'layout'),
      keptSheets: this.field(id, 'keptSheets'),
      runId: this.field(id, 'runId'),
      links: this.field(id, 'links'),
    };
  }

  /** Reads it for a window, which may then save over it. */
  show(id: number, caller: Caller): Project {
    return this.#database.snapshot(() => {
      this.#guard.show(`project:${id}`, caller);
      return this.read(id);
    });
  }

  create({ name, kind, sourceDef, ...content }: NewProject): number {
    return this.#database.transaction(() => {
      const id = this.#database.run(
        `INSERT INTO projects (name, kind, created_at, changed_at, opened_at) VALUES (@name, @kind, @now, @now, @now)`,
        { name: claimName(name, namesOf(this.list())), kind, now: Date.now() },
      );
      this.write(id, { settings: {}, layout: null, keptSheets: [], runId: null, links: [], ...content });
      this.setSourceDef(id, sourceDef);
      return id;
    });
  }

  /** Stores what `change` returns, in one transaction with whatever it reads and writes. */
  edit(id: number, caller: Caller, change: () => Partial<ProjectContent>): void {
    this.#guard.run(caller, [`project:${id}`], () =>
      this.#database.transaction(() => this.write(this.summary(id).id, change())),
    );
  }

  write(id: number, content: Partial<ProjectContent>): void {
    const { job } = content;
    if (job) this.#logic.write(id, job.logic);
    const fields = job ? { ...content, job: { ...job, logic: undefined } } : content;
    for (const [field, value] of Object.entries(fields)) {
      this.#database.run('REPLACE INTO project_fields VALUES (?, ?, ?)', id, field, JSON.stringify(value));
    }
    this.#database.run(
      'UPDATE projects SET changed_at = ?, part_count = coalesce(?, part_count) WHERE id = ?',
      Date.now(),
      content.job ? partCount(content.job) : null,
      id,
    );
  }

  rename(id: number, name: string): void {
    this.#database.run('UPDATE projects SET name = ?, changed_at = ? WHERE id = ?', name, Date.now(), id);
  }

  markOpened(id: number): void {
    this.#database.run('UPDATE projects SET opened_at = ? WHERE id = ?', Date.now(), id);
  }

  setDeleted(id: number, deleted: boolean): void {
    this.#database.run('UPDATE projects SET deleted_at = ? WHERE id = ?', deleted ? Date.now() : null, id);
  }

  sourceDef(id: number): StoredDef | undefined {
    return this.#database.get(
      'SELECT source_def_name AS name, gzip FROM projects JOIN source_defs ON hash = source_def_hash WHERE id = ?',
      id,
    );
  }

  setSourceDef(id: number, def: StoredDef | undefined): void {
    const hash = def ? hashOf(def.gzip) : null;
    if (def) this.#database.run('INSERT OR IGNORE INTO source_defs VALUES (?, ?)', hash, def.gzip);
    const sql = 'UPDATE projects SET source_def_name = ?, source_def_hash = ? WHERE id = ?';
    this.#database.run(sql, def?.name ?? null, hash, id);
  }

  emptyBin(): void {
    this.#database.run('DELETE FROM projects WHERE deleted_at IS NOT NULL');
    this.#database.run(
      'DELETE FROM source_defs WHERE NOT EXISTS (SELECT 1 FROM projects WHERE source_def_hash = hash)',
    );
  }

  #sourceDefName(id: number): string | null {
    const sql = 'SELECT source_def_name AS name FROM projects WHERE id = ?';
    return existing(this.#database.get<{ name: string | null }>(sql, id), 'project').name;
  }
}
