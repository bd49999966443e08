import { writeFile } from 'node:fs/promises';
import { writeJson } from '../../../engine/formats/json.ts';
import { InputError } from '../../../engine/model/input-error.ts';
import type { Job } from '../../../engine/model/job.ts';
import type { Layout } from '../../../engine/model/layout.ts';
import { parseJob } from '../../../engine/model/parse.ts';
import { LIBRARY_EXTENSION, PROJECT_EXTENSION } from '../../api/files.ts';
import type { Context, Handlers } from '../context.ts';
import { encodeLibrary } from '../engine/own-files.ts';
import { fileNameFor } from '../names.ts';
import { readWhole } from './projects.ts';

type Names = `export${'Layout' | 'Pages' | 'Job' | 'Project' | 'Library'}`;

const FILE_SUBJECTS = { plan: 'layout', buying: 'buying list', quote: 'quote', labels: 'labels' };

export function exportOperations(context: Context): Handlers<Names> {
  const { projects, runs, libraries, shelf, engines } = context;
  const titled = (projectId: number): Job & { name: string } => ({
    ...projects.field(projectId, 'job'),
    name: projects.summary(projectId).name,
  });

  function present(projectId: number): { job: Job & { name: string }; layout: Layout } {
    const [job, stored] = [titled(projectId), projects.field(projectId, 'layout')];
    if (!stored) throw new InputError('There is no layout to export yet. Pack first.');
    // What a run proved holds only for the job that it ran on.
    const runId = projects.field(projectId, 'runId');
    const isProven = runs.list(projectId, job).some(({ id, outOfDate }) => id === runId && !outOfDate);
    return { job, layout: isProven ? stored : { ...stored, figures: undefined } };
  }

  return {
    exportLayout({ projectId, ...choices }) {
      const { job, layout } = present(projectId);
      // The import that brought the DEF may have been undone since.
      const usesSource = ['def', 'tcl'].includes(choices.format) && job.parts.some(({ macro }) => macro);
      const sourceDef = usesSource ? projects.sourceDef(projectId) : undefined;
      const subject = (choices.documents?.length === 1 && FILE_SUBJECTS[choices.documents[0]]) || 'layout';
      return shelf.prepare(fileNameFor(`${job.name} ${subject}`, choices.format), (path) =>
        engines.run('exportToPath', { path, job, layout, sourceDef, ...choices }),
      );
    },
    exportPages: ({ projectId, ...choices }) =>
      engines.run('exportPages', { ...present(projectId), ...choices }),
    exportJob({ projectId }) {
      const job = titled(projectId);
      const text = writeJson(parseJob(job));
      return shelf.prepare(fileNameFor(`${job.name} job`, 'json'), (path) => writeFile(path, text));
    },
    exportProject({ projectId }) {
      const project = readWhole(context, projectId);
      return shelf.prepare(fileNameFor(project.name, PROJECT_EXTENSION), (path) =>
        engines.run('writeProject', { path, project }),
      );
    },
    exportLibrary({ id }) {
      const { name } = libraries.read(id);
      const modules = libraries.modules(id).map(({ unit, part, tags }) => ({ unit, part, tags }));
      const text = encodeLibrary({ name, modules });
      return shelf.prepare(fileNameFor(name, LIBRARY_EXTENSION), (path) => writeFile(path, text));
    },
  };
}
