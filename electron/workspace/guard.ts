import { AsyncLocalStorage } from 'node:async_hooks';
import { ApiError } from '../api/errors.ts';
import type { Subject } from '../api/events.ts';
import type { Caller } from './caller.ts';
import type { Database } from './store/database.ts';

type Revisions = ReadonlyMap<Subject, number>;

interface Call {
  readonly caller: Caller;
  needs: readonly Subject[];
}

/** How often the database is asked what other instances have changed. */
const POLL_MS = 500;
/** A window that writes one of these knows it from then on, even if it has never been shown it. */
const KNOWN_BY_WRITING = /^(project|library|inventory)\b/;
/** Views of other subjects. Adding to one overwrites nothing, so only an operation that needs it is refused. */
const VIEWS: readonly Subject[] = ['bin', 'modules'];
const NOUNS: Record<string, string> = {
  project: 'This project',
  library: 'This library',
  modules: 'The library',
  inventory: 'The inventory',
  bin: 'The bin',
  setting: 'This setting',
};

/**
 * Keeps a window from acting on what it does not show. Triggers in the database count the changes to each
 * subject, so a transaction is judged by what it has written, whichever operation it belongs to.
 */
export class Guard {
  readonly #database: Database;
  readonly #call = new AsyncLocalStorage<Call>();
  readonly #followers = new Set<Caller>();
  readonly #poller = setInterval(() => this.announce(), POLL_MS).unref();

  constructor(database: Database) {
    this.#database = database;
    database.supervisor = (work) => this.#supervise(work);
  }

  /** Notes that the window is about to be shown the subject. Call it before reading. */
  show(subject: Subject, caller: Caller): void {
    caller.revisions.set(subject, this.#revision(subject));
  }

  /** True also if the window has never seen it, as with a script that only writes. */
  isCurrent(subject: Subject, caller: Caller): boolean {
    const seen = caller.revisions.get(subject);
    return seen === undefined || seen === this.#revision(subject);
  }

  /**
   * Does a window's work, unless it is behind on what the work `needs`. What the work writes is guarded until
   * it ends; what it needs, until it first awaits.
   */
  run<Result>(caller: Caller, needs: readonly Subject[], work: () => Result): Result {
    caller.announced ??= new Map(this.#revisions());
    this.#followers.add(caller);
    const call = { caller, needs };
    this.#require(call);
    try {
      return this.#call.run(call, work);
    } finally {
      call.needs = [];
    }
  }

  /** Tells each window what others have changed since it was last told. */
  announce(): void {
    if (this.#followers.size === 0) return;
    let revisions: Revisions;
    try {
      revisions = this.#revisions();
    } catch {
      // The user's next call will report what is wrong with the database.
      return;
    }
    for (const caller of this.#followers) {
      const subjects = [...revisions.keys()].filter(
        (key) => caller.announced?.get(key) !== revisions.get(key),
      );
      if (subjects.length === 0) continue;
      caller.announced = new Map(revisions);
      caller.emit({ name: 'changed', detail: { subjects } });
    }
  }

  /** The window is told nothing more until its next call. */
  release(caller: Caller): void {
    this.#followers.delete(caller);
  }

  close(): void {
    clearInterval(this.#poller);
    this.#followers.clear();
  }

  /** Runs inside every transaction, so a refusal undoes it. Returns what to do once it is committed. */
  #supervise(work: () => void): (() => void) | undefined {
    const call = this.#call.getStore();
    if (!call) return void work();
    const { caller } = call;
    this.#require(call);
    const before = this.#revisions();
    work();
    const written = [...this.#revisions()]
      .map(([subject, to]) => ({ subject, from: before.get(subject) ?? 0, to }))
      .filter(({ from, to }) => from !== to);
    for (const { subject, from } of written) {
      if ((caller.revisions.get(subject) ?? from) !== from && !VIEWS.includes(subject))
        refuse(subject, caller);
    }
    return () => {
      for (const { subject, from, to } of written) {
        const seen = caller.revisions.get(subject);
        if (seen === from || (seen === undefined && KNOWN_BY_WRITING.test(subject)))
          caller.revisions.set(subject, to);
        if ((caller.announced?.get(subject) ?? 0) === from) caller.announced?.set(subject, to);
      }
    };
  }

  #require({ caller, needs }: Call): void {
    for (const subject of needs) if (!this.isCurrent(subject, caller)) refuse(subject, caller);
  }

  #revision(subject: Subject): number {
    const sql = 'SELECT revision FROM revisions WHERE subject = ?';
    return this.#database.get<{ revision: number }>(sql, subject)?.revision ?? 0;
  }

  #revisions(): Revisions {
    const rows = this.#database.all<{ subject: Subject; revision: number }>('SELECT * FROM revisions');
    return new Map(rows.map(({ subject, revision }) => [subject, revision]));
  }
}

function refuse(subject: Subject, caller: Caller): never {
  // The window has evidently missed the news, so it is told again.
  caller.announced?.delete(subject);
  throw new ApiError(
    'conflict',
    `${NOUNS[subject.split(':')[0]]} has been changed in another window, so nothing was done. ` +
      'Look at the new version, and try again.',
  );
}
