import type { Project, ProjectContent } from '../../electron/api/index.ts';
import { sharingLogic, withoutStoredLogic } from '../chip/shared-logic.ts';
import { withoutStoredParts } from '../table/changed-parts.ts';
import { client } from './client.ts';
import { History } from './history.svelte.ts';
import { Clash, isSame, mergeContent } from './merge.ts';
import { messageOf } from './notices.svelte.ts';
import { isConflict } from './up-to-date.ts';

const CLASH =
  'The same thing was changed in another window. If you load that version, yours is kept as a copy.';

function contentOf({ job, settings, layout, keptSheets, runId, links }: Project): ProjectContent {
  return { job, settings, layout, keptSheets, runId, links };
}

function changedFields(content: ProjectContent, stored: ProjectContent): Partial<ProjectContent> {
  const keys = Object.keys(content) as (keyof ProjectContent)[];
  return Object.fromEntries(
    keys.filter((key) => content[key] !== stored[key]).map((key) => [key, content[key]]),
  );
}

/** A project's content as immutable values. Each edit is an undo step and is saved at once. */
export class ProjectDocument {
  readonly history = new History();
  content: ProjectContent;
  sourceDefName: string | null;
  /** Why the latest edit is not on the disk. `conflict`: another window has changed the same thing. */
  failure: { readonly message: string; readonly conflict: boolean } | undefined = $state.raw();
  #pendingSaves = $state(0);
  /** The stored version that `content` builds on. */
  #stored: ProjectContent;
  #turn: Promise<unknown> = Promise.resolve();
  readonly #id: number;
  readonly #onsaved: () => void;

  constructor(project: Project, onsaved: () => void) {
    this.content = $state.raw(contentOf(project));
    this.sourceDefName = $state(project.sourceDefName);
    this.#stored = this.content;
    this.#id = project.id;
    this.#onsaved = onsaved;
  }

  get isSaving(): boolean {
    return this.#pendingSaves > 0;
  }

  edit(label: string, change: Partial<ProjectContent>): void {
    this.#record(label, { ...this.content, ...change });
    void this.save();
  }

  /**
   * Runs an operation that changes the stored project, and makes its result an undo step. It returns nothing
   * if it has left the project as it was.
   */
  async apply(label: string, operation: () => Promise<Project | undefined>): Promise<void> {
    await this.requireSaved();
    const before = this.content;
    const project = await operation();
    if (!project) return;
    await this.#inTurn(async () => {
      if (this.failure?.conflict) return;
      // An edit made meanwhile may have been stored after the result was read.
      const result = { ...contentOf(project), job: sharingLogic(project.job, before.job) };
      this.#stored = { ...result, ...changedFields(this.#stored, before) };
      this.#record(label, { ...result, ...changedFields(this.content, before) });
      this.sourceDefName = project.sourceDefName;
      this.#onsaved();
    });
  }

  /** The host works on what is stored, so nothing may be asked of it while that lags behind the screen. */
  async requireSaved(): Promise<void> {
    await (this.failure ? this.save() : this.#turn);
    if (this.failure) throw new Error(this.failure.message);
  }

  async save(): Promise<void> {
    this.#pendingSaves++;
    await this.#inTurn(() => this.#store());
    this.#pendingSaves--;
  }

  /**
   * Takes in what other windows have changed, and keeps any edit that is not stored yet. Says whether there was
   * anything new. `openProject` also counts as opening it.
   */
  follow(operation: 'getProject' | 'openProject' = 'getProject'): Promise<boolean> {
    return this.#inTurn(async () => {
      const isNew = this.#takeIn(await client.call(operation, { id: this.#id }));
      if (isNew) await this.#store();
      return isNew;
    });
  }

  /** Ends a conflict: this window's version becomes a project of its own, and the other's is shown. */
  splitOff(name: string): Promise<Project> {
    return this.#inTurn(async () => {
      const theirs = await client.call('getProject', { id: this.#id });
      const copy = await client.call('duplicateProject', { id: this.#id, name, content: this.content });
      this.#stored = this.content = contentOf(theirs);
      this.sourceDefName = theirs.sourceDefName;
      this.failure = undefined;
      this.history.clear();
      return copy;
    });
  }

  /** Once a read has brought this window up to date, the host would accept a save built on the older version. */
  #inTurn<Result>(action: () => Promise<Result>): Promise<Result> {
    const result = this.#turn.then(action);
    this.#turn = result.catch(() => {});
    return result;
  }

  async #store(): Promise<void> {
    while (!this.failure?.conflict) {
      const { content } = this;
      const change = changedFields(content, this.#stored);
      if (Object.keys(change).length === 0) return void (this.failure = undefined);
      try {
        if (await this.#send(change)) {
          this.#stored = content;
          this.#onsaved();
        } else this.#takeIn(await client.call('getProject', { id: this.#id }));
      } catch (error) {
        return void (this.failure = { message: messageOf(error), conflict: false });
      }
    }
  }

  /** False if this window is behind. */
  async #send(change: Partial<ProjectContent>): Promise<boolean> {
    try {
      const slim = withoutStoredLogic(change, this.#stored.job);
      // A save that failed may have been stored all the same, so the next one builds on nothing.
      const sent = this.failure ? slim : withoutStoredParts(slim, this.#stored.job);
      await client.call('saveProject', { id: this.#id, ...sent });
      return true;
    } catch (error) {
      if (isConflict(error)) return false;
      throw error;
    }
  }

  #takeIn(project: Project): boolean {
    const theirs = { ...contentOf(project), job: sharingLogic(project.job, this.#stored.job) };
    if (isSame(theirs, this.#stored) && !this.failure?.conflict) return false;
    // Undo would bring back a version without the other window's work.
    this.history.clear();
    try {
      const merged = mergeContent(this.#stored, this.content, theirs);
      const keys = Object.keys(merged) as (keyof ProjectContent)[];
      const settled = keys.filter((key) => isSame(merged[key], theirs[key])).map((key) => [key, merged[key]]);
      this.content = merged;
      this.#stored = { ...theirs, ...Object.fromEntries(settled) };
      this.sourceDefName = project.sourceDefName;
      this.failure = undefined;
    } catch (error) {
      if (!(error instanceof Clash)) throw error;
      this.failure = { message: CLASH, conflict: true };
    }
    return true;
  }

  #record(label: string, after: ProjectContent): void {
    const show = (content: ProjectContent) => (): void => {
      this.content = content;
      void this.save();
    };
    this.history.record({ label, undo: show(this.content), redo: show(after) });
    this.content = after;
  }
}
