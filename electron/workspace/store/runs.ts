import type { Job } from '../../../engine/model/job.ts';
import type { Layout } from '../../../engine/model/layout.ts';
import type { RunSummary } from '../../api/project.ts';
import { existing } from '../replies.ts';
import type { Database } from './database.ts';
import { hashOf } from './hash.ts';
import { hashOfLogic } from './logic.ts';

type RunReport = Omit<RunSummary, 'id' | 'projectId' | 'number' | 'outOfDate'>;

export interface RunRecord {
  readonly report: RunReport;
  readonly job: Job;
  readonly layout: Layout;
}

interface SummaryRow {
  readonly id: number;
  readonly number: number;
  readonly fingerprint: string;
  readonly report: string;
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([first], [second]) => (first < second ? -1 : 1)));
}

/** Equal for jobs that differ only in their name or their paperwork, or in the order of their parts or of any fields. */
export function fingerprintOf(job: Job): string {
  const parts = job.parts.toSorted((first, second) => (first.name < second.name ? -1 : 1));
  const logic = job.logic && hashOfLogic(job.logic);
  return hashOf(
    JSON.stringify(
      { ...job, name: undefined, quote: undefined, inchFraction: undefined, parts, logic },
      withSortedKeys,
    ),
  );
}

export class RunStore {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** The newest first, each held against the project's present job. */
  list(projectId: number, job: Job): RunSummary[] {
    const rows = this.#database.all<SummaryRow>(
      `SELECT id, number, fingerprint, report FROM runs JOIN run_jobs ON hash = job_hash
      WHERE project_id = ? ORDER BY number DESC`,
      projectId,
    );
    const present = rows.length > 0 && fingerprintOf(job);
    return rows.map(({ id, number, fingerprint, report }) => ({
      ...(JSON.parse(report) as RunReport),
      id,
      projectId,
      number,
      outOfDate: fingerprint !== present,
    }));
  }

  read(id: number): RunRecord & { readonly projectId: number } {
    const row = this.#database.get<{ projectId: number; report: string; job: string; layout: string }>(
      `SELECT project_id AS projectId, report, json AS job, layout
      FROM runs JOIN run_jobs ON hash = job_hash WHERE id = ?`,
      id,
    );
    const { projectId, report, job, layout } = existing(row, 'run');
    return { projectId, report: JSON.parse(report), job: JSON.parse(job), layout: JSON.parse(layout) };
  }

  /** The oldest first. */
  ids(projectId: number): number[] {
    const sql = 'SELECT id FROM runs WHERE project_id = ? ORDER BY number';
    return this.#database.all<{ id: number }>(sql, projectId).map(({ id }) => id);
  }

  add(projectId: number, { report, job, layout }: RunRecord): number {
    const json = JSON.stringify(job);
    const hash = hashOf(json);
    this.#database.run('INSERT OR IGNORE INTO run_jobs VALUES (?, ?, ?)', hash, fingerprintOf(job), json);
    return this.#database.run(
      `INSERT INTO runs (project_id, number, job_hash, report, layout)
      SELECT @projectId, coalesce(max(number), 0) + 1, @hash, @report, @layout
      FROM runs WHERE project_id = @projectId`,
      { projectId, hash, report: JSON.stringify(report), layout: JSON.stringify(layout) },
    );
  }

  delete(id: number): void {
    this.#database.run('DELETE FROM runs WHERE id = ?', id);
    this.dropUnusedJobs();
  }

  dropUnusedJobs(): void {
    this.#database.run('DELETE FROM run_jobs WHERE hash NOT IN (SELECT job_hash FROM runs)');
  }
}
