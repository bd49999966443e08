import { stockItemIssues } from '../../../engine/model/constraints/stock.ts';
import { InputError } from '../../../engine/model/input-error.ts';
import { repeatedEntry } from '../../../engine/model/workshop/catalogue.ts';
import { workshopSchema, type Catalogue, type Workshop } from '../../../engine/model/workshop/workshop.ts';
import type { Context, Handlers } from '../context.ts';

export function readWorkshop({ settings }: Context): Workshop {
  const { defaults, materials, bands } = workshopSchema.shape;
  return {
    defaults: settings.get('workshop.defaults', defaults),
    materials: settings.get('workshop.materials', materials) ?? [],
    bands: settings.get('workshop.bands', bands) ?? [],
  };
}

function refuseFaults({ materials = [], bands = [] }: Partial<Catalogue>): void {
  const repeated = repeatedEntry(materials) ?? repeatedEntry(bands);
  if (repeated)
    throw new InputError(`The catalogue already has "${repeated.name.trim()}" in this thickness.`);
  for (const { name, sizes } of materials) {
    const [issue] = sizes.flatMap((size) => [...stockItemIssues({ name, ...size })]);
    if (issue) throw new InputError(`A size of "${name}": ${issue.path.join('.')} ${issue.message}.`);
  }
}

export function workshopOperations(context: Context): Handlers<'getWorkshop' | 'saveWorkshop'> {
  const { database, settings, guard } = context;
  return {
    getWorkshop(_, caller) {
      for (const key of Object.keys(workshopSchema.shape)) guard.show(`setting:workshop.${key}`, caller);
      return readWorkshop(context);
    },
    saveWorkshop: (change) =>
      database.transaction(() => {
        refuseFaults(change);
        for (const [key, value] of Object.entries(change)) {
          if (value) settings.set(`workshop.${key}`, value);
          else settings.delete(`workshop.${key}`);
        }
        return readWorkshop(context);
      }),
  };
}
