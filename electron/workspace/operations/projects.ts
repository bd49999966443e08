import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../../engine/model/input-error.ts';
import { jobSchema, partCount, type Job } from '../../../engine/model/job.ts';
import { PROJECT_KINDS, type Example } from '../../api/project.ts';
import type { Context, Handlers } from '../context.ts';
import { blankJob, forTheSaw } from '../defaults.ts';
import type { WholeProject } from '../engine/own-files.ts';
import { errorCode, existing } from '../replies.ts';
import { availableStock } from './inventory.ts';
import { readWorkshop } from './workshop.ts';

type Names =
  | `${'create' | 'open' | 'get' | 'save' | 'rename' | 'duplicate' | 'delete' | 'restore'}Project`
  | 'listProjects'
  | 'emptyBin'
  | 'listExamples'
  | 'openExample';

export function readWhole({ projects, runs }: Context, id: number): WholeProject {
  const { name, kind, job, settings, layout, keptSheets, links, runId } = projects.read(id);
  const runIds = runs.ids(id);
  return {
    ...{ name, kind, job, settings, layout, keptSheets, links },
    sourceDef: projects.sourceDef(id),
    runs: runIds.map((each) => runs.read(each)),
    run: runId !== null && runIds.includes(runId) ? runIds.indexOf(runId) : undefined,
  };
}

export function createWhole(context: Context, { runs, run, ...project }: WholeProject): number {
  return context.database.transaction(() => {
    const id = context.projects.create(project);
    const runIds = runs.map((record) => context.runs.add(id, record));
    context.projects.write(id, { runId: runIds[run ?? -1] ?? null });
    return id;
  });
}

function readExamples(packageFolder: string): { example: Example; job: Job }[] {
  const folder = join(packageFolder, 'resources', 'examples');
  return readdirSync(folder)
    .sort()
    .flatMap((file) => {
      const kind = PROJECT_KINDS.find((candidate) => file.startsWith(`${candidate}-`));
      if (!kind || !file.endsWith('.json')) return [];
      const job = jobSchema.parse(JSON.parse(readFileSync(join(folder, file), 'utf8')));
      const id = file.slice(0, -'.json'.length);
      return [
        { example: { id, name: job.name ?? id, kind, partCount: partCount(job), unit: job.unit }, job },
      ];
    });
}

export function projectOperations(context: Context): Handlers<Names> {
  const { database, projects, runs, libraries, searches, packageFolder } = context;
  return {
    listProjects: ({ inBin }) => projects.list(inBin),
    createProject({ name, kind, unit, job }, caller) {
      const workshop = readWorkshop(context);
      const blank = blankJob(kind, unit ?? (kind === 'cutting' ? workshop.defaults?.unit : undefined));
      job ??= kind === 'cutting' ? forTheSaw(blank, availableStock(context, blank.unit), workshop) : blank;
      return projects.show(projects.create({ name, kind, job }), caller);
    },
    openProject({ id }, caller) {
      try {
        projects.markOpened(id);
      } catch (error) {
        // On a full or read-only disk the user must still be able to look, and to export.
        if (!errorCode(error).startsWith('SQLITE_')) throw error;
      }
      return projects.show(id, caller);
    },
    getProject: ({ id }, caller) => projects.show(id, caller),
    saveProject({ id, keepsLogic, keepsParts, ...content }, caller) {
      projects.edit(id, caller, () => {
        if (!content.job || !(keepsLogic || keepsParts)) return content;
        const { logic, parts: stored } = projects.field(id, 'job');
        const { first = 0, last = 0 } = keepsParts ?? {};
        if (first + last > stored.length)
          throw new InputError('The project has fewer parts than are to be kept.');
        const parts = [
          ...stored.slice(0, first),
          ...content.job.parts,
          ...stored.slice(stored.length - last),
        ];
        return { ...content, job: { ...content.job, parts, ...(keepsLogic && { logic }) } };
      });
      return projects.summary(id);
    },
    renameProject({ id, name }) {
      projects.rename(id, name);
      return projects.summary(id);
    },
    duplicateProject({ id, name, content }, caller) {
      const copy = database.transaction(() => {
        const whole = readWhole(context, id);
        if (!content) return createWhole(context, { ...whole, name: name ?? whole.name });
        const { runId, ...fields } = content;
        const run = runs.ids(id).indexOf(runId ?? 0);
        return createWhole(context, { ...whole, ...fields, run, name: name ?? whole.name });
      });
      return projects.show(copy, caller);
    },
    deleteProject({ id }) {
      projects.setDeleted(id, true);
      searches.get(id)?.controller.abort();
    },
    restoreProject({ id }) {
      projects.setDeleted(id, false);
      return projects.summary(id);
    },
    emptyBin() {
      database.transaction(() => {
        projects.emptyBin();
        runs.dropUnusedJobs();
        libraries.emptyBin();
      });
    },
    listExamples: () => readExamples(packageFolder).map(({ example }) => example),
    openExample({ id }, caller) {
      const found = readExamples(packageFolder).find(({ example }) => example.id === id);
      const { example, job } = existing(found, 'example');
      return projects.show(projects.create({ name: example.name, kind: example.kind, job }), caller);
    },
  };
}
