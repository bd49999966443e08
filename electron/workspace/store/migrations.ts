/** A trigger that counts changes to some subjects, given as SQL. Released migrations depend on its text. */
function counting(name: string, event: string, ...subjects: string[]): string {
  const steps = subjects.map(
    (subject) =>
      `INSERT INTO revisions VALUES (${subject}, 1) ON CONFLICT DO UPDATE SET revision = revision + 1;`,
  );
  return `CREATE TRIGGER ${name} AFTER ${event} BEGIN ${steps.join(' ')} END;`;
}

/**
 * Entry n takes the database from version n to n + 1. A released entry never changes: add a new one, and a
 * fixture of the new version under test/electron/fixtures.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE source_defs (
    hash TEXT PRIMARY KEY,
    gzip BLOB NOT NULL
  ) STRICT;

  CREATE TABLE projects (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    part_count INTEGER NOT NULL DEFAULT 0,
    revision INTEGER NOT NULL DEFAULT 0,
    source_def_name TEXT,
    source_def_hash TEXT REFERENCES source_defs,
    created_at INTEGER NOT NULL,
    changed_at INTEGER NOT NULL,
    opened_at INTEGER NOT NULL,
    deleted_at INTEGER
  ) STRICT;

  -- A row for each field, so that moving a part does not rewrite a large job.
  CREATE TABLE project_fields (
    project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
    field TEXT NOT NULL,
    json TEXT NOT NULL,
    PRIMARY KEY (project_id, field)
  ) STRICT;

  -- Runs of the same job share one copy of it.
  CREATE TABLE run_jobs (
    hash TEXT PRIMARY KEY,
    fingerprint TEXT NOT NULL,
    json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
    number INTEGER NOT NULL,
    job_hash TEXT NOT NULL REFERENCES run_jobs,
    report TEXT NOT NULL,
    layout TEXT NOT NULL,
    UNIQUE (project_id, number)
  ) STRICT;

  CREATE TABLE libraries (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    deleted_at INTEGER
  ) STRICT;

  CREATE TABLE modules (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    library_id INTEGER NOT NULL REFERENCES libraries ON DELETE CASCADE,
    name TEXT NOT NULL,
    revision INTEGER NOT NULL DEFAULT 1,
    unit TEXT NOT NULL,
    part TEXT NOT NULL,
    tags TEXT NOT NULL,
    deleted_at INTEGER
  ) STRICT;
  CREATE UNIQUE INDEX module_names ON modules (library_id, name) WHERE deleted_at IS NULL;

  CREATE TABLE stock (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE cuts (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    project_id INTEGER REFERENCES projects ON DELETE SET NULL,
    json TEXT NOT NULL
  ) STRICT;

  -- Files that were imported, and that no export may replace.
  CREATE TABLE inputs (path TEXT PRIMARY KEY) STRICT;

  CREATE TABLE preferences (
    key TEXT PRIMARY KEY,
    json TEXT NOT NULL
  ) STRICT;
  `,
  `
  -- What the workspace remembers between projects, such as the catalogue. Preferences belong to the screen.
  CREATE TABLE settings (
    key TEXT PRIMARY KEY,
    json TEXT NOT NULL
  ) STRICT;

  -- How often each thing that windows share has changed. REPLACE counts as an INSERT.
  CREATE TABLE revisions (subject TEXT PRIMARY KEY, revision INTEGER NOT NULL) STRICT, WITHOUT ROWID;
  ALTER TABLE projects DROP COLUMN revision;
  ${counting('field_saved', 'INSERT ON project_fields', "'project:' || NEW.project_id")}
  ${counting('project_added', 'INSERT ON projects', "'lists'")}
  ${counting('project_renamed', 'UPDATE OF name ON projects', "'lists'")}
  ${counting('project_binned', 'UPDATE OF deleted_at ON projects', "'lists'", "'bin'")}
  ${counting('project_removed', 'DELETE ON projects', "'lists'")}
  ${counting('run_added', 'INSERT ON runs', "'runs:' || NEW.project_id")}
  ${counting('run_removed', 'DELETE ON runs', "'runs:' || OLD.project_id")}
  ${counting('library_added', 'INSERT ON libraries', "'lists'")}
  ${counting('library_renamed', 'UPDATE OF name ON libraries', "'lists'")}
  ${counting('library_binned', 'UPDATE OF deleted_at ON libraries', "'lists'", "'bin'", "'modules'")}
  ${counting('library_removed', 'DELETE ON libraries', "'lists'")}
  ${counting('module_added', 'INSERT ON modules', "'library:' || NEW.library_id")}
  ${counting('module_changed', 'UPDATE ON modules', "'library:' || NEW.library_id", "'modules'")}
  ${counting('stock_saved', 'INSERT ON stock', "'inventory'")}
  ${counting('stock_changed', 'UPDATE ON stock', "'inventory'")}
  ${counting('stock_removed', 'DELETE ON stock', "'inventory'")}
  ${counting('cut_added', 'INSERT ON cuts', "'inventory'")}
  ${counting('cut_removed', 'DELETE ON cuts', "'inventory'")}
  ${counting('setting_saved', 'INSERT ON settings', "'setting:' || NEW.key")}
  ${counting('setting_removed', 'DELETE ON settings', "'setting:' || OLD.key")}
  `,
];
