import { SvelteMap } from 'svelte/reactivity';
import type {
  AppInfo,
  Example,
  Library,
  Project,
  ProjectSummary,
  Subject,
} from '../../electron/api/index.ts';
import { workshop } from '../workshop/workshop.svelte.ts';
import { client } from './client.ts';
import type { History } from './history.svelte.ts';
import { inventory } from './inventory.svelte.ts';
import { notices, reportError } from './notices.svelte.ts';
import { OpenLibrary } from './open-library.svelte.ts';
import { OpenProject } from './open-project.svelte.ts';
import { preferences } from './preferences.svelte.ts';

export type Page =
  | { readonly type: 'start' | 'inventory' | 'workshop' | 'bin' }
  | { readonly type: 'project'; readonly project: OpenProject }
  | { readonly type: 'library'; readonly library: OpenLibrary };

/** Leaves room for a suffix. */
const MAX_COPIED_NAME = 100;

/** What the window lists, and which page it shows. */
class Workspace {
  info: AppInfo | undefined = $state.raw();
  examples: readonly Example[] = $state.raw([]);
  projects: readonly ProjectSummary[] = $state.raw([]);
  libraries: readonly Library[] = $state.raw([]);
  page: Page = $state.raw({ type: 'start' });
  readonly openProjects = new SvelteMap<number, OpenProject>();
  readonly #openLibraries = new SvelteMap<number, OpenLibrary>();

  get project(): OpenProject | undefined {
    return this.page.type === 'project' ? this.page.project : undefined;
  }

  get library(): OpenLibrary | undefined {
    return this.page.type === 'library' ? this.page.library : undefined;
  }

  get projectSummary(): ProjectSummary | undefined {
    return this.projects.find(({ id }) => id === this.project?.id);
  }

  /** The page's own; none while a run is working on the project. */
  get history(): History | undefined {
    if (this.page.type === 'inventory') return inventory.history;
    if (this.page.type === 'workshop') return workshop.history;
    return this.project?.live ? undefined : (this.project?.document.history ?? this.library?.history);
  }

  async start(): Promise<void> {
    client.on('changed', ({ subjects }) => void this.#follow(subjects).catch(reportError));
    // Any call has the host tell what was missed while the connection was down.
    client.on('connection', ({ connected }) => void (connected && this.info && this.refresh()));
    const [info, examples] = await Promise.all([
      client.call('appInfo'),
      client.call('listExamples'),
      preferences.load(),
      workshop.load(),
      this.refresh(),
    ]);
    this.examples = examples;
    for (const message of info.notices) notices.show({ tone: 'error', message });
    const last = this.projects.find(({ id }) => id === preferences.values.lastProject);
    try {
      if (last) await this.openProject(last.id);
    } finally {
      this.info = info;
    }
  }

  /** Projects keep their places while the window is open, so that none moves from under the pointer. */
  async refresh(): Promise<void> {
    const [projects, libraries] = await Promise.all([
      client.call('listProjects'),
      client.call('listLibraries'),
    ]);
    const places = this.projects.map(({ id }) => id);
    this.projects = projects.toSorted((a, b) => places.indexOf(a.id) - places.indexOf(b.id));
    this.libraries = libraries;
  }

  async openProject(id: number): Promise<OpenProject> {
    const project = this.openProjects.get(id);
    if (!project) return this.showProject(await client.call('openProject', { id }));
    await project.document.follow('openProject');
    return this.#turnTo(project);
  }

  /** For a project that an operation has just made. */
  showProject(stored: Project): Promise<OpenProject> {
    return this.#turnTo(this.#hold(stored));
  }

  /** Shows the other window's version of a project, and keeps this window's as a copy. */
  async splitOff(project: OpenProject): Promise<void> {
    const name = this.projects.find(({ id }) => id === project.id)?.name ?? 'Project';
    const copy = await project.document.splitOff(`${name.slice(0, MAX_COPIED_NAME)} (my version)`);
    this.#hold(copy);
    await Promise.all([project.refresh(), this.refresh()]);
    notices.tell(`Your version is kept as "${copy.name}".`, {
      label: 'Open',
      run: () => this.openProject(copy.id),
    });
  }

  async openLibrary(id: number): Promise<void> {
    const library = this.#openLibraries.get(id) ?? new OpenLibrary(id, () => this.refresh());
    this.#openLibraries.set(id, library);
    await library.refresh();
    this.page = { type: 'library', library };
  }

  async openInventory(): Promise<void> {
    await inventory.refresh();
    this.page = { type: 'inventory' };
  }

  /** Every project that the host has shown to this window must be held, so that it is followed. */
  #hold(stored: Project): OpenProject {
    const project = this.openProjects.get(stored.id) ?? new OpenProject(stored, () => void this.refresh());
    this.openProjects.set(stored.id, project);
    return project;
  }

  async #turnTo(project: OpenProject): Promise<OpenProject> {
    await Promise.all([project.refresh(), this.refresh()]);
    this.page = { type: 'project', project };
    preferences.set('lastProject', project.id);
    return project;
  }

  /** Reads again what other windows have changed, also on pages that are out of sight. */
  async #follow(subjects: readonly Subject[]): Promise<void> {
    await this.refresh();
    const isListed = (list: readonly { id: number }[], id: number): boolean =>
      list.some((item) => item.id === id);
    const shown = this.project ?? this.library;
    if (
      shown &&
      subjects.includes('bin') &&
      !isListed(this.project ? this.projects : this.libraries, shown.id)
    ) {
      notices.tell(`Another window has deleted this ${this.project ? 'project' : 'library'}.`);
      this.page = { type: 'start' };
    }
    if (subjects.includes('inventory')) await inventory.refresh();
    if (subjects.some((subject) => subject.startsWith('setting:workshop.'))) await workshop.load();
    for (const subject of subjects) {
      if (!subject.startsWith('library:')) continue;
      const libraryId = Number(subject.slice('library:'.length));
      await (this.#openLibraries.get(libraryId)?.refresh() ?? client.call('listModules', { libraryId }));
    }
    for (const project of this.openProjects.values()) {
      const touched: Subject[] = [`project:${project.id}`, `runs:${project.id}`, 'modules'];
      if (!touched.some((subject) => subjects.includes(subject))) continue;
      try {
        if (subjects.includes(touched[0]) && (await project.document.follow()) && project === this.project)
          notices.tell('This project was changed in another window.');
        await project.refresh();
      } catch (error) {
        // It may have been removed for good.
        if (isListed(this.projects, project.id)) throw error;
      }
    }
  }
}

export const workspace = new Workspace();
