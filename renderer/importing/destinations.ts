import type {
  ImportOptions,
  ImportPreview,
  PartsListPreview,
  ProjectKind,
} from '../../electron/api/index.ts';
import { convertUnits } from '../../engine/model/convert-units.ts';
import { InputError } from '../../engine/model/input-error.ts';
import type { Job, Net } from '../../engine/model/job.ts';
import { tieNets } from '../../engine/model/listed-nets.ts';
import { mergeStock, storeStock } from '../cutting/stock.ts';
import { client } from '../state/client.ts';
import type { Destination } from '../state/dialogs.svelte.ts';
import { inventory } from '../state/inventory.svelte.ts';
import type { OpenProject } from '../state/open-project.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';

export interface ImportOrder {
  readonly source: { readonly files: string[]; readonly options: ImportOptions };
  readonly preview: ImportPreview;
  readonly kind: ProjectKind;
}

/** Where files can go just now, in the words of the dialog. */
export function destinationsFor(isList: boolean): [Destination, string][] {
  const project = workspace.project?.live ? undefined : workspace.project;
  const offers: [Destination, string | false | undefined][] = [
    ['new-project', 'A new project'],
    ['project', project && `This project's ${project.words.parts.toLowerCase()}`],
    ['stock', isList && project?.job.goal.kind === 'sheets' && "This project's stock"],
    ['library', workspace.library ? 'This library' : 'A new library'],
    ['inventory', isList && 'The stock inventory'],
  ];
  return offers.filter((offer): offer is [Destination, string] => Boolean(offer[1]));
}

/** The page that the user is on, unless that is a project with parts of its own or of another trade. */
export function likelyDestination(isChip: boolean): Destination {
  const { project, page } = workspace;
  if (page.type === 'library' || page.type === 'inventory') return page.type;
  const suits = project?.kind === 'general' || (project?.kind === 'chip') === isChip;
  return project?.job.parts.length === 0 && suits ? 'project' : 'new-project';
}

function addStock(project: OpenProject, { table }: ImportPreview): void {
  const { goal, unit } = project.job;
  if (!table || goal.kind !== 'sheets') return;
  const added = table.stock.map((item) => convertUnits(item, table.unit, unit));
  storeStock(project, 'Import stock', mergeStock(goal.stock, added));
  project.tab = 'stock';
}

function netsFor(job: Job, { nets, rows, fileName }: PartsListPreview): Net[] {
  const lines = rows.filter(({ status }) => status === 'read').map(({ line }) => line);
  return tieNets(nets, job, (index) => `${fileName}: line ${lines[index]}`);
}

/** Why a list of nets alone cannot go there. */
export function netsProblem(
  destination: Destination,
  table: PartsListPreview | undefined,
): string | undefined {
  if (table?.kind !== 'nets') return undefined;
  const job = destination === 'project' ? workspace.project?.job : undefined;
  if (!job) return 'This lists nets. Add the list of blocks, or import it into the project that has them.';
  if (job.goal.kind === 'sheets') return 'This lists nets, which a cutting plan has no use for.';
  try {
    netsFor(job, table);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Resolves to the notes that the import made. */
export async function importInto(
  destination: Destination,
  { source, preview, kind }: ImportOrder,
): Promise<readonly string[]> {
  const { project, library } = workspace;
  let notes: readonly string[] = [];
  const noting = async <Result extends { notes: readonly string[] }>(
    call: Promise<Result>,
  ): Promise<Result> => {
    const result = await call;
    ({ notes } = result);
    return result;
  };
  if (destination === 'stock' && project) {
    addStock(project, preview);
  } else if (destination === 'project' && project && preview.table?.kind === 'nets') {
    project.editJob('Import nets', {
      nets: [...(project.job.nets ?? []), ...netsFor(project.job, preview.table)],
    });
  } else if (destination === 'project' && project) {
    const projectId = project.id;
    await project.document.apply(
      'Import',
      async () => (await noting(client.call('importParts', { ...source, projectId }))).project,
    );
    project.tab = 'parts';
  } else if (destination === 'library' && library) {
    await library.apply('Import', () =>
      noting(client.call('importLibrary', { ...source, libraryId: library.id })),
    );
  } else if (destination === 'library') {
    await workspace.openLibrary((await noting(client.call('importLibrary', source))).library.id);
  } else if (destination === 'inventory') {
    await inventory.apply('Import', async () => (await noting(client.call('importStock', source))).items);
    await workspace.openInventory();
  } else {
    await workspace.showProject((await noting(client.call('importProject', { ...source, kind }))).project);
  }
  return notes;
}
