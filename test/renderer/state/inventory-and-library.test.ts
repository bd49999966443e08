import { expect, test } from 'vitest';
import { openScreen } from './support.ts';

const BIRCH = { name: 'Birch', unit: 'mm', width: 1000, height: 500, quantity: 10 };

async function openInventory() {
  const screen = await openScreen();
  const { id } = await screen.other.call('saveStock', { item: BIRCH });
  await screen.inventory.refresh();
  async function useElsewhere(count) {
    const [{ id, ...item }] = await screen.other.call('listStock');
    await screen.other.call('saveStock', { id, item: { ...item, quantity: item.quantity - count } });
  }
  return { ...screen, id, useElsewhere };
}

test('quick edits along a row of the inventory build on each other', async () => {
  const { inventory, id } = await openInventory();
  await Promise.all([inventory.edit(id, { cost: 5 }), inventory.edit(id, { quantity: 4 })]);
  expect(inventory.items).toMatchObject([{ cost: 5, quantity: 4 }]);
});

test('neither an edit of the price nor its undo brings back sheets that another window has used', async () => {
  const { inventory, id, useElsewhere } = await openInventory();
  await useElsewhere(3);
  await inventory.edit(id, { cost: 5 });
  expect(inventory.items).toMatchObject([{ cost: 5, quantity: 7 }]);
  await useElsewhere(2);
  await inventory.history.undo();
  expect(inventory.items).toEqual([{ ...BIRCH, id, quantity: 5 }]);
});

test('a quantity typed over one that has changed meanwhile is refused, and the true one shown', async () => {
  const { inventory, id, useElsewhere } = await openInventory();
  await useElsewhere(3);
  await expect(inventory.edit(id, { quantity: 12 })).rejects.toThrow('Another window');
  expect([inventory.items[0].quantity, inventory.history.undoLabel]).toEqual([7, undefined]);
});

test("a module that is saved from an old dialog, and then undone, keeps another window's change", async () => {
  const { workspace, other } = await openScreen();
  const { id: libraryId } = await other.call('createLibrary', { name: 'Doors' });
  const part = { name: 'Door', width: 4, height: 9 };
  const [{ id }] = await other.call('addModules', { libraryId, modules: [{ unit: 'mm', part }] });
  await workspace.openLibrary(libraryId);
  const { library } = workspace;
  const shown = library.modules;
  await other.call('updateModule', { id, unit: 'mm', part: { ...part, height: 8 } });
  await library.update('Change', shown, () => ({ part: { ...part, width: 5 } }));
  expect(library.modules[0].part).toEqual({ name: 'Door', width: 5, height: 8 });
  await library.history.undo();
  expect(library.modules[0].part).toEqual({ name: 'Door', width: 4, height: 8 });
});
