import { convertUnits } from '../../../engine/model/convert-units.ts';
import { InputError } from '../../../engine/model/input-error.ts';
import type { Job } from '../../../engine/model/job.ts';
import type { Layout } from '../../../engine/model/layout.ts';
import { partsOfOne } from '../../../engine/model/workshop/assembly-edits.ts';
import type { Workshop } from '../../../engine/model/workshop/workshop.ts';
import { ApiError } from '../../api/errors.ts';
import type { ImportOptions, ImportPreview } from '../../api/files.ts';
import type { ModuleContent } from '../../api/library.ts';
import type { ProjectContent } from '../../api/project.ts';
import type { Context, Handlers } from '../context.ts';
import { forTheSaw, kindOf, withCataloguedParts } from '../defaults.ts';
import { familyOfFile, titleOf, type ImportedJob, type ImportResult } from '../engine/import-task.ts';
import { claimName, nameClaimer, namesOf } from '../names.ts';
import { availableStock } from './inventory.ts';
import { refuseUnfinished } from './libraries.ts';
import { createWhole } from './projects.ts';
import { rememberColumns, rememberedColumns } from './remembered-columns.ts';
import { readWorkshop } from './workshop.ts';

type Names = 'previewImport' | 'rememberColumns' | `import${'Project' | 'Parts' | 'Library' | 'Stock'}`;

interface Source {
  readonly files: readonly string[];
  readonly options?: ImportOptions;
}

function withParts(
  job: Job,
  imported: ImportedJob,
  workshop: Workshop,
  layout: Layout | null,
): { job: Job; notes: string[] } {
  const { unit, parts, nets, pads, blockages } = imported.job;
  const [taken, notes] = [namesOf(job.parts), [...imported.notes]];
  // An assembly or a grain group that the project has already is another one.
  const claimAssembly = nameClaimer(job.parts.map(({ assembly }) => assembly));
  const claimGroup = nameClaimer(job.parts.map(({ grainGroup }) => grainGroup));
  const listed = imported.job.assemblies?.map((one) => ({
    ...one,
    name: claimAssembly(one.name) ?? one.name,
  }));
  if (listed)
    job = {
      ...job,
      assemblies: [...(job.assemblies ?? []).filter(({ name }) => !namesOf(listed).has(name)), ...listed],
    };
  const added = parts.map((part) => ({
    ...convertUnits(part, unit, job.unit),
    name: claimName(part.name, taken),
    assembly: claimAssembly(part.assembly),
    grainGroup: claimGroup(part.grainGroup),
  }));
  const renamed = added.filter(({ name }, index) => name !== parts[index].name);
  if (renamed.length > 0) notes.push(`Names already in use were numbered, as in "${renamed[0].name}".`);
  if (nets && imported.family === 'parts-list' && job.goal.kind !== 'sheets') {
    const names = new Map(parts.map(({ name }, index) => [name, added[index].name]));
    const listedNets = nets.map((net) => ({
      ...net,
      pins: net.pins.map(({ part = '' }) => ({ part: names.get(part) })),
    }));
    job = { ...job, nets: [...(job.nets ?? []), ...listedNets] };
  } else if ([nets, pads, blockages].some((list) => list?.length)) {
    notes.push(
      'Only the parts were added. Import into a new project to have the nets, pads and blockages too.',
    );
  }
  return { job: withCataloguedParts(job, added, workshop, layout), notes };
}

/** One module for each macro, however many instances a DEF has of it. */
function modulesOf(job: Job): ModuleContent[] {
  const { unit } = job;
  const named = new Map(partsOfOne(job, job.parts).map((part) => [part.macro ?? part.name, part]));
  return [...named].map(([name, part]) => ({ unit, part: { ...part, name }, tags: [] }));
}

export function importOperations(context: Context): Handlers<Names> {
  const { database, projects, libraries, inventory, shelf, engines } = context;
  // An import usually follows its preview, and a large DEF should be read only once.
  let last: { key: string; result: ImportResult } | undefined;

  async function read({ files, options = {} }: Source): Promise<ImportResult> {
    const key = JSON.stringify([files, options]);
    if (last?.key === key) return last.result;
    const result = await engines.run('importChosen', { files: shelf.chosen(files), options });
    last = { key, result };
    return result;
  }

  /** Stores an import, and remembers its files so that no export replaces them. */
  function commit<Result>({ files }: Source, store: () => Result): Result {
    last = undefined;
    return database.transaction(() => {
      for (const { path, isOriginal } of shelf.chosen(files)) {
        if (isOriginal) database.run('INSERT OR IGNORE INTO inputs VALUES (?)', path);
      }
      return store();
    });
  }

  /** Measures the placement that the files came with, and gives the way to make it a project's layout and a run. */
  async function placementOf({
    job,
    placement,
  }: ImportedJob): Promise<(projectId: number) => Partial<ProjectContent>> {
    const record = placement && (await engines.run('importedRun', { job, layout: placement }));
    return (projectId) =>
      record ? { layout: record.layout, runId: context.runs.add(projectId, record) } : {};
  }

  function wrongFile({ files }: Source, family: string): InputError {
    return new InputError(`${shelf.chosen(files)[0].name}: is a whole ${family}, and opens as one`);
  }

  return {
    async previewImport({ files: ids, options = {} }): Promise<ImportPreview> {
      const files = shelf.chosen(ids);
      const family = familyOfFile(files[0].name);
      const kind = family === 'parts-list' ? 'cutting' : family === 'chip' ? 'chip' : 'general';
      let preview: ImportPreview = { family, name: titleOf(files), kind, notes: [] };
      try {
        if (family === 'parts-list') {
          const table = await engines.run('previewTable', { files, options });
          const remembered = table.headerLine > 0 ? rememberedColumns(context, table) : undefined;
          preview = { ...preview, table, notes: table.notes, rememberedColumns: remembered };
          if (table.kind !== 'parts') return preview;
        }
        const result = await read({ files: ids, options });
        if (result.family === 'library') return { ...preview, name: result.name };
        if (result.family === 'project') return { ...preview, name: result.name, kind: result.project.kind };
        const { name, job, notes } = result;
        return { ...preview, name, kind: kindOf(job, family), job, notes };
      } catch (error) {
        if (error instanceof ApiError && error.kind === 'input')
          return { ...preview, problem: error.message };
        throw error;
      }
    },

    rememberColumns({ columns, ...titles }) {
      rememberColumns(context, titles, columns);
      return null;
    },

    async importProject({ name, kind, ...source }, caller) {
      const result = await read(source);
      if (result.family === 'library') throw wrongFile(source, result.family);
      name ??= result.name;
      if (result.family === 'project') {
        const id = commit(source, () => createWhole(context, { ...result.project, name }));
        return { project: projects.show(id, caller), notes: [] };
      }
      const { family, sourceDef, notes } = result;
      kind ??= kindOf(result.job, family);
      const needsStock = kind === 'cutting' && family === 'parts-list' && result.job.goal.kind !== 'sheets';
      const job = needsStock
        ? forTheSaw(result.job, availableStock(context, result.job.unit), readWorkshop(context))
        : result.job;
      const placed = await placementOf(result);
      const id = commit(source, () => {
        const created = projects.create({ name, kind, job, sourceDef });
        projects.write(created, placed(created));
        return created;
      });
      return { project: projects.show(id, caller), notes };
    },

    async importParts({ projectId, ...source }, caller) {
      const result = await read(source);
      if (result.family === 'library' || result.family === 'project') throw wrongFile(source, result.family);
      let { notes } = result;
      const isEmpty = projects.field(projectId, 'job').parts.length === 0;
      const placed = isEmpty ? await placementOf(result) : undefined;
      projects.edit(projectId, caller, () =>
        commit(source, () => {
          let job = projects.field(projectId, 'job');
          if (job.parts.length === 0 && result.family !== 'parts-list') {
            projects.setSourceDef(projectId, result.sourceDef);
            return {
              job: result.job,
              layout: null,
              keptSheets: [],
              runId: null,
              links: [],
              ...placed?.(projectId),
            };
          }
          // The list's own unit is the one that its author reads.
          if (job.parts.length === 0 && result.job.unit !== 'none')
            job = { ...convertUnits(job, job.unit, result.job.unit), unit: result.job.unit };
          ({ job, notes } = withParts(
            job,
            result,
            readWorkshop(context),
            projects.field(projectId, 'layout'),
          ));
          return { job };
        }),
      );
      return { project: projects.read(projectId), notes };
    },

    async importLibrary({ libraryId, ...source }) {
      const result = await read(source);
      if (result.family === 'project') throw wrongFile(source, result.family);
      const modules = result.family === 'library' ? result.modules : modulesOf(result.job);
      if (modules.length === 0) throw new InputError(`${shelf.chosen(source.files)[0].name}: has no modules`);
      refuseUnfinished(modules);
      return commit(source, () => {
        const id = libraryId ?? libraries.create(result.name);
        const present = new Map(libraries.modules(id).map((module) => [module.part.name, module]));
        const fresh: ModuleContent[] = [];
        for (const module of modules) {
          const old = present.get(module.part.name);
          if (old) libraries.updateModule(old.id, { ...module, tags: [...old.tags, ...module.tags] });
          else fresh.push(module);
        }
        libraries.addModules(id, fresh);
        const notes = result.family === 'library' ? [] : [...result.notes];
        const replaced = modules.length - fresh.length;
        if (replaced > 0) notes.push(`Modules of the same name were replaced: ${replaced}.`);
        return { library: libraries.read(id), notes };
      });
    },

    async importStock({ files, options = {} }) {
      const lists = await engines.run('readStock', { files: shelf.chosen(files), options });
      const contents = lists.flatMap(({ stock, unit }) => stock.map((item) => ({ ...item, unit })));
      const items = commit({ files }, () =>
        contents.map((item) => inventory.save(item, inventory.named(item.name)?.id)),
      );
      return { items, notes: lists.flatMap(({ notes }) => notes) };
    },
  };
}
