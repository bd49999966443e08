import { requireValid } from '../../../engine/check/verify.ts';
import { stockItemIssues } from '../../../engine/model/constraints/stock.ts';
import { convertUnits } from '../../../engine/model/convert-units.ts';
import { barOffcutsOf } from '../../../engine/model/cutting/bars.ts';
import { offcutsOf } from '../../../engine/model/cutting/offcuts.ts';
import { stockNamed, stockSize } from '../../../engine/model/cutting/stock.ts';
import { issuesError } from '../../../engine/model/field-issue.ts';
import { groupBy } from '../../../engine/model/group-by.ts';
import { InputError } from '../../../engine/model/input-error.ts';
import { partsByName, stockSchema, type Job, type Stock } from '../../../engine/model/job.ts';
import type { Layout } from '../../../engine/model/layout.ts';
import type { Unit } from '../../../engine/model/length.ts';
import { parseJob } from '../../../engine/model/parse.ts';
import type { CutRecord, StockContent, StockItem } from '../../api/inventory.ts';
import type { Context, Handlers } from '../context.ts';
import type { InventoryStore } from '../store/inventory.ts';
import { tally } from '../tally.ts';

type Names = `${'list' | 'save' | 'delete' | 'available'}Stock` | 'markAsCut' | 'listCuts' | 'undoCut';

function inUnit(item: StockItem, unit: Unit): Stock {
  return convertUnits(stockSchema.strip().parse(item), item.unit, unit);
}

export function availableStock({ inventory }: Context, unit: Unit): Stock[] {
  return inventory
    .list()
    .filter(({ quantity }) => quantity !== 0)
    .map((item) => inUnit(item, unit));
}

function adjust(inventory: InventoryStore, item: StockItem, change: number): void {
  if (item.quantity !== undefined) inventory.save({ ...item, quantity: item.quantity + change }, item.id);
}

function takeStock(inventory: InventoryStore, layout: Layout): Pick<CutRecord, 'taken' | 'untracked'> {
  const [taken, untracked]: [CutRecord['taken'][number][], CutRecord['untracked'][number][]] = [[], []];
  const used = [...layout.sheets, ...(layout.bars ?? [])];
  for (const [name, pieces] of groupBy(used, ({ stock = '' }) => stock)) {
    const [item, count] = [inventory.named(name), pieces.length];
    const shelved = item && stockSize(inUnit(item, layout.unit));
    const { width, height } = stockSize({ name, ...pieces[0] });
    if (!item || shelved?.width !== width || shelved.height !== height) {
      untracked.push({ name, count });
    } else if (count > (item.quantity ?? Infinity)) {
      throw new InputError(
        `The plan needs ${count} of "${name}", but the inventory has ${item.quantity}. ` +
          'Correct the inventory, or take the stock from it again and pack.',
      );
    } else {
      adjust(inventory, item, -count);
      taken.push({ item, count });
    }
  }
  return { taken, untracked };
}

/** Equal offcuts are one item. They cost nothing, having been paid for with their sheet. */
function offcutsOfPlan(job: Job, layout: Layout): Omit<StockContent, 'name'>[] {
  const parts = partsByName(job);
  const pieces = [...layout.sheets, ...(layout.bars ?? [])].flatMap((cut) => {
    const boards = [stockNamed(job, cut.stock), ...cut.placements.map(({ part }) => parts.get(part))];
    const material = boards.find((board) => board?.material)?.material;
    const thickness = boards.find((board) => board?.thickness)?.thickness;
    const offcuts = 'length' in cut ? barOffcutsOf(job, cut, parts) : offcutsOf(job, cut, parts);
    return offcuts.map((offcut) =>
      JSON.stringify({ ...offcut, x: undefined, y: undefined, material, thickness }),
    );
  });
  return [...tally(pieces)].map(([piece, quantity]) => ({
    ...JSON.parse(piece),
    ...{ unit: job.unit, quantity, cost: 0, offcut: true },
  }));
}

export function inventoryOperations(context: Context): Handlers<Names> {
  const { database, inventory, projects } = context;
  return {
    listStock: () => inventory.list(),
    saveStock({ id, item }) {
      const issues = [...stockItemIssues(item)];
      if (issues.length > 0) throw issuesError(issues, item);
      return database.transaction(() => inventory.save(item, id));
    },
    deleteStock: ({ ids }) => database.transaction(() => ids.forEach((id) => inventory.delete(id))),
    availableStock: ({ unit }) => availableStock(context, unit),
    markAsCut: ({ projectId }) =>
      database.transaction(() => {
        const { name: projectName, job, layout } = projects.read(projectId);
        if (
          job.goal.kind !== 'sheets' ||
          !layout ||
          layout.sheets.length + (layout.bars?.length ?? 0) === 0
        ) {
          throw new InputError('There is no plan on stock sheets to mark as cut.');
        }
        requireValid(parseJob(job), layout);
        const deducted = takeStock(inventory, layout);
        let number = 1;
        const added = offcutsOfPlan(job, layout).map((offcut) => {
          while (inventory.named(`Offcut ${number}`)) number++;
          return inventory.save({ name: `Offcut ${number}`, ...offcut });
        });
        return inventory.addCut({ projectId, projectName, cutAt: Date.now(), ...deducted, added });
      }),
    listCuts: ({ projectId }) => inventory.cuts(projectId),
    undoCut: ({ id }) =>
      database.transaction(() => {
        const { taken, added } = inventory.cut(id);
        const addedIds = new Set(added.map((item) => item.id));
        for (const later of inventory.cuts()) {
          const used = later.taken.find(({ item }) => addedIds.has(item.id));
          if (!used) continue;
          throw new InputError(
            `"${used.item.name}" has since been cut for ${later.projectName}. Undo that first.`,
          );
        }
        for (const item of added) inventory.delete(item.id);
        for (const { item, count } of taken) {
          const present = inventory.find(item.id) ?? inventory.named(item.name);
          if (present) adjust(inventory, present, count);
          else inventory.save({ ...item, quantity: count }, item.id);
        }
        inventory.deleteCut(id);
      }),
  };
}
