import { isDeepStrictEqual } from 'node:util';
import { convertUnits } from '../../../engine/model/convert-units.ts';
import { assemblyQuantity } from '../../../engine/model/cutting/assemblies.ts';
import { partsByName, quantityOf, type Job, type Part } from '../../../engine/model/job.ts';
import { assembliesOf, withAssemblyQuantity } from '../../../engine/model/workshop/assembly-edits.ts';
import { catalogueIn } from '../../../engine/model/workshop/catalogue.ts';
import {
  needsOf,
  stockInUse,
  withStandardStock,
  withSupplies,
} from '../../../engine/model/workshop/job-supplies.ts';
import type { ModuleUpdate } from '../../api/library.ts';
import type { CheckedArgumentsOf } from '../../api/operations.ts';
import type { ProjectContent } from '../../api/project.ts';
import type { Context, Handlers } from '../context.ts';
import { claimName, nameClaimer, namesOf } from '../names.ts';
import { existing } from '../replies.ts';
import { readWorkshop } from './workshop.ts';

type Names = 'addModulesToProject' | 'listModuleUpdates' | 'resolveModuleUpdates';

type Chosen = CheckedArgumentsOf<'addModulesToProject'>;
type Links = ProjectContent['links'];

/** Drops fields that are undefined, as storing does. */
const asStored = (part: Part): Part => JSON.parse(JSON.stringify(part));

function updatesFor({ projects, libraries }: Context, projectId: number): ModuleUpdate[] {
  const links = projects.field(projectId, 'links');
  if (links.length === 0) return [];
  const job = projects.field(projectId, 'job');
  const parts = partsByName(job);
  return links.flatMap(({ part, moduleId, revision }) => {
    const [before, module] = [parts.get(part), libraries.findModule(moduleId)];
    if (!before || !module || module.revision === revision) return [];
    const { name, quantity, fixed, region, assembly, grainGroup } = before;
    const own = { name, quantity, fixed, region, assembly, grainGroup };
    const after = asStored({ ...convertUnits(module.part, module.unit, job.unit), ...own });
    if (isDeepStrictEqual(before, after)) return [];
    return [{ moduleId, libraryName: libraries.read(module.libraryId).name, before, after }];
  });
}

/** Adds to `links` too. A part of an assembly that is taken alone belongs to none. */
function withModules({ libraries }: Context, job: Job, links: Links, chosen: Chosen['modules']): Job {
  const parts = job.parts.map((part) => ({ ...part }));
  const [named, taken] = [partsByName({ ...job, parts }), namesOf(parts)];
  const linked = new Map(links.map(({ moduleId, part }) => [moduleId, named.get(part)]));
  // These must stay single, so further copies become a part of their own.
  const tied = new Set([
    ...[...(job.nets?.flatMap(({ pins }) => pins) ?? []), ...(job.logic?.terminals ?? [])].map(
      ({ part }) => part,
    ),
    ...(job.groups?.flatMap(({ members }) => members.map(({ part }) => part)) ?? []),
    ...(job.symmetries?.flatMap((pair) => pair.parts) ?? []),
  ]);
  for (const { id, quantity } of chosen) {
    const { part, unit, revision } = libraries.module(id);
    const present = linked.get(id);
    if (present && !(present.fixed ?? present.assembly ?? present.grainGroup) && !tied.has(present.name)) {
      present.quantity = quantityOf(present) + quantity;
      continue;
    }
    const name = claimName(part.name, taken);
    const added = {
      ...convertUnits(part, unit, job.unit),
      name,
      quantity,
      assembly: undefined,
      grainGroup: undefined,
    };
    parts.push(added);
    links.push({ part: name, moduleId: id, revision });
    linked.set(id, added);
  }
  return { ...job, parts };
}

/** Adds to `links` too. An assembly that the project has taken before gains the quantity. */
function withAssembly(
  { libraries }: Context,
  job: Job,
  links: Links,
  chosen: NonNullable<Chosen['assemblies']>[number],
): Job {
  // In the order in which they were saved, which is that of a grain group.
  const modules = libraries
    .modules(chosen.libraryId)
    .filter(({ part }) => part.assembly === chosen.name)
    .sort((first, second) => first.id - second.id);
  existing(modules.at(0), 'assembly');
  const parts = partsByName(job);
  const present = links
    .filter(({ moduleId }) => modules.some(({ id }) => id === moduleId))
    .map(({ part }) => parts.get(part)?.assembly)
    .find(Boolean);
  if (present) return withAssemblyQuantity(job, present, assemblyQuantity(job, present) + chosen.quantity);
  const taken = namesOf(job.parts);
  const assembly = claimName(chosen.name, namesOf(assembliesOf(job)));
  const claimGroup = nameClaimer(job.parts.map(({ grainGroup }) => grainGroup));
  const added = modules.map(({ id, part, unit, revision }) => {
    const name = claimName(part.name, taken);
    links.push({ part: name, moduleId: id, revision });
    return { ...convertUnits(part, unit, job.unit), name, assembly, grainGroup: claimGroup(part.grainGroup) };
  });
  const assemblies = job.assemblies?.filter(({ name }) => name !== assembly);
  return withAssemblyQuantity(
    { ...job, assemblies, parts: [...job.parts, ...added] },
    assembly,
    chosen.quantity,
  );
}

export function moduleLinkOperations(context: Context): Handlers<Names> {
  const { projects, libraries } = context;
  return {
    addModulesToProject({ projectId, modules, assemblies = [] }, caller) {
      projects.edit(projectId, caller, () => {
        const before = projects.field(projectId, 'job');
        const names = namesOf(before.parts);
        const links = projects.field(projectId, 'links').filter(({ part }) => names.has(part));
        let job = withModules(context, before, links, modules);
        for (const assembly of assemblies) job = withAssembly(context, job, links, assembly);
        const added = job.parts.filter(({ name }) => !names.has(name));
        const catalogue = catalogueIn(job.unit, readWorkshop(context));
        job = withSupplies(job, added, catalogue, stockInUse(projects.field(projectId, 'layout')));
        return { job: withStandardStock(job, needsOf(added)), links };
      });
      return projects.read(projectId);
    },
    listModuleUpdates: ({ projectId }) => updatesFor(context, projectId),
    resolveModuleUpdates({ projectId, moduleIds, accept }, caller) {
      const chosen = new Set(moduleIds);
      projects.edit(projectId, caller, () => {
        const updates = updatesFor(context, projectId).filter(({ moduleId }) => chosen.has(moduleId));
        const updated = new Map(updates.map(({ after }) => [after.name, after]));
        const job = projects.field(projectId, 'job');
        if (accept) job.parts = job.parts.map((part) => updated.get(part.name) ?? part);
        const links = projects
          .field(projectId, 'links')
          .map((link) =>
            updated.has(link.part) ? { ...link, revision: libraries.module(link.moduleId).revision } : link,
          );
        return { job, links };
      });
      return projects.read(projectId);
    },
  };
}
