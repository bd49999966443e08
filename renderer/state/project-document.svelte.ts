import {
  ApiError,
  type Project,
  type ProjectContent,
  type ProjectSummary,
} from '../../electron/api/index.ts';
import { sharingLogic, withoutStoredLogic } from '../chip/shared-logic.ts';
import { client } from './client.ts';
import { History } from './history.svelte.ts';
import { messageOf } from './notices.svelte.ts';

function contentOf({ job, settings, layout, keptSheets, runId, links }: Project): ProjectContent {
  return { job, settings, layout, keptSheets, runId, links };
}

function changedFields(content: ProjectContent, stored: Partial<ProjectContent>): Partial<ProjectContent> {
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
  /** Why the latest edit is not on the disk. `conflict`: another window got there first. */
  failure: { readonly message: string; readonly conflict: boolean } | undefined = $state.raw();
  #pendingSaves = $state(0);
  #stored: Partial<ProjectContent>;
  #changedAt: number;
  readonly #id: number;
  readonly #onsaved: () => void;

  constructor(project: Project, onsaved: () => void) {
    this.content = $state.raw(contentOf(project));
    this.sourceDefName = $state(project.sourceDefName);
    this.#stored = this.content;
    this.#changedAt = project.changedAt;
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

  /** Runs an operation that changes the stored project, and makes its result an undo step. */
  async apply(label: string, operation: () => Promise<Project>): Promise<void> {
    await this.requireSaved();
    const before = this.content;
    const project = await operation();
    // An edit made meanwhile may have been stored after the result was read.
    this.#record(label, {
      ...contentOf(project),
      job: sharingLogic(project.job, before.job),
      ...changedFields(this.content, before),
    });
    this.#stored = this.content;
    this.sourceDefName = project.sourceDefName;
    this.acknowledge(project);
    this.#onsaved();
  }

  /** Notes a change that this window made, so that `reload` does not take it for another's. */
  acknowledge({ changedAt }: ProjectSummary): void {
    this.#changedAt = changedAt;
  }

  /** Takes over what is stored if it has changed elsewhere, which ends the history. */
  reload(project: Project): void {
    if (project.changedAt === this.#changedAt && !this.failure?.conflict) return;
    this.#stored = this.content = contentOf(project);
    this.#changedAt = project.changedAt;
    this.sourceDefName = project.sourceDefName;
    this.failure = undefined;
    this.history.clear();
  }

  /** The host works on what is stored, so nothing may be asked of it while that lags behind the screen. */
  async requireSaved(): Promise<void> {
    if (this.failure) await this.save();
    if (this.failure) throw new Error(this.failure.message);
  }

  async save(): Promise<void> {
    const change = changedFields(this.content, this.#stored);
    const sent = withoutStoredLogic(change, this.#stored.job);
    this.#stored = this.content;
    this.#pendingSaves++;
    try {
      this.acknowledge(await client.call('saveProject', { id: this.#id, ...sent }));
      // An earlier failure stands until a save has carried every field again.
      if (Object.keys(change).length === Object.keys(this.content).length) this.failure = undefined;
      this.#onsaved();
    } catch (error) {
      this.#stored = {};
      this.failure = {
        message: messageOf(error),
        conflict: error instanceof ApiError && error.kind === 'conflict',
      };
    } finally {
      this.#pendingSaves--;
    }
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
