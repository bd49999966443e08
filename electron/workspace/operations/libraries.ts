import { issuesError } from '../../../engine/model/field-issue.ts';
import { partIssues } from '../../../engine/model/job-rules.ts';
import { hasWords, searchWords } from '../../../engine/model/search-text.ts';
import type { Module, ModuleContent } from '../../api/library.ts';
import type { Context, Handlers } from '../context.ts';
import { nameClaimer } from '../names.ts';

type Names =
  | `${'create' | 'rename' | 'duplicate' | 'delete' | 'restore'}Library`
  | `${'list' | 'add' | 'delete' | 'restore'}Modules`
  | `${'update' | 'duplicate'}Module`
  | 'listLibraries';

/** Unlike a project, a library holds no drafts: what comes out of it can be packed. */
export function refuseUnfinished(modules: readonly ModuleContent[]): void {
  const parts = modules.map(({ part }) => ({ ...part, fixed: undefined }));
  const issues = parts.flatMap((part, index) => [...partIssues(part, ['parts', index])]);
  if (issues.length > 0) throw issuesError(issues, { parts });
}

/** An assembly whose name is taken gets a number, or its parts would join the other's. */
function withFreeAssemblies(modules: readonly ModuleContent[], present: readonly Module[]): ModuleContent[] {
  const claim = nameClaimer(present.map(({ part }) => part.assembly));
  return modules.map(({ part, ...rest }) => ({ ...rest, part: { ...part, assembly: claim(part.assembly) } }));
}

export function libraryOperations({ database, libraries }: Context): Handlers<Names> {
  const add = (libraryId: number, modules: readonly ModuleContent[]): Module[] =>
    database.transaction(() => libraries.addModules(libraryId, modules).map((id) => libraries.module(id)));

  return {
    listLibraries: ({ inBin }) => libraries.list(inBin),
    createLibrary: ({ name }) => libraries.read(libraries.create(name)),
    renameLibrary({ id, name }) {
      libraries.rename(id, name);
      return libraries.read(id);
    },
    duplicateLibrary: ({ id }) =>
      database.transaction(() => {
        const copy = libraries.create(libraries.read(id).name);
        libraries.addModules(copy, libraries.modules(id));
        return libraries.read(copy);
      }),
    deleteLibrary: ({ id }) => libraries.setDeleted(id, true),
    restoreLibrary({ id }) {
      libraries.setDeleted(id, false);
      return libraries.read(id);
    },
    listModules({ libraryId, search = '', tag }) {
      const words = searchWords(search);
      return libraries
        .modules(libraryId)
        .filter(({ tags }) => tag === undefined || tags.includes(tag))
        .filter(({ part, tags }) => hasWords([part.name, part.material, part.assembly, ...tags], words));
    },
    addModules({ libraryId, modules }) {
      refuseUnfinished(modules);
      return add(libraryId, withFreeAssemblies(modules, libraries.modules(libraryId)));
    },
    updateModule({ id, ...content }) {
      refuseUnfinished([content]);
      database.transaction(() => libraries.updateModule(id, content));
      return libraries.module(id);
    },
    duplicateModule({ id }) {
      const module = libraries.module(id);
      return add(module.libraryId, [module])[0];
    },
    deleteModules: ({ ids }) => database.transaction(() => ids.forEach((id) => libraries.deleteModule(id))),
    restoreModules: ({ ids }) => database.transaction(() => ids.forEach((id) => libraries.restoreModule(id))),
  };
}
