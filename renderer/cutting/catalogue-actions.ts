import { stockOf } from '../../engine/model/cutting/stock.ts';
import { catalogueIn, materialLabel } from '../../engine/model/workshop/catalogue.ts';
import {
  newEntriesOf,
  stockInUse,
  stockOfMaterial,
  withoutSpareStandard,
  withSupplies,
} from '../../engine/model/workshop/job-supplies.ts';
import type { Material } from '../../engine/model/workshop/workshop.ts';
import { notices } from '../state/notices.svelte.ts';
import type { OpenProject } from '../state/open-project.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { counted } from '../text/format.ts';
import type { MenuEntry } from '../ui/menu-entry.ts';
import { workshop } from '../workshop/workshop.svelte.ts';
import { mergeStock } from './stock.ts';

/** Its sizes, at today's prices. What the project says of their quantities and edges stays. */
function addMaterial(project: OpenProject, material: Material): void {
  const { job, layout } = project;
  const added = stockOfMaterial(material).map((item) => ({
    ...stockOf(job).find(({ name }) => name === item.name),
    ...item,
  }));
  const goal = { kind: 'sheets' as const, stock: mergeStock(stockOf(job), added) };
  project.editJob(`Add ${material.name}`, withoutSpareStandard({ ...job, goal }, stockInUse(layout)));
}

function supply(project: OpenProject): void {
  const { job, layout } = project;
  const supplied = withSupplies(job, job.parts, catalogueIn(job.unit, workshop), stockInUse(layout));
  if (supplied === job) notices.tell('The catalogue has nothing new for these parts.');
  else project.editJob('Take from the catalogue', supplied);
}

async function addToCatalogue({ job }: OpenProject): Promise<void> {
  const { materials, bands } = newEntriesOf(job, catalogueIn(job.unit, workshop));
  if (materials.length + bands.length === 0) return notices.tell('The catalogue has all of these already.');
  await workshop.edit('Add to the catalogue', (before) => ({
    materials: [...before.materials, ...materials],
    bands: [...before.bands, ...bands],
  }));
  notices.tell(
    `Added ${counted(materials.length, 'material')} and ${counted(bands.length, 'band')} to the catalogue.`,
    {
      label: 'Show',
      run: () => (workspace.page = { type: 'workshop' }),
    },
  );
}

export function catalogueEntries(project: OpenProject): MenuEntry[] {
  const { materials, bands } = catalogueIn(project.job.unit, workshop);
  return [
    {
      label: 'Take stock and prices for these parts',
      disabled: materials.length + bands.length === 0,
      run: () => supply(project),
    },
    { label: "Save this project's materials and bands", run: () => addToCatalogue(project) },
    ...materials.map((material) => ({
      label: `Add ${materialLabel(material)}`,
      disabled: material.sizes.length === 0,
      run: () => addMaterial(project, material),
    })),
  ];
}
