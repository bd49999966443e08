import { describe, expect, test, vi } from 'vitest';
import { OPERATIONS } from '../../../electron/api/operations.ts';
import { Random } from '../../../engine/search/toolkit/random.ts';
import { openWorkspace, windowOn } from '../../support/workspace.ts';

const BOARD = { name: 'Birch', width: 1000, height: 500, quantity: 400 };
const CONFLICT = { kind: 'conflict' };

/** Each part fills a sheet, so the plan for `count` of them is known. */
function planOf(count) {
  const parts = [{ name: 'Top', width: 1000, height: 500, quantity: count }];
  const sheet = {
    stock: 'Birch',
    width: 1000,
    height: 500,
    placements: [{ part: 'Top', x: 0, y: 0, rotation: 0 }],
  };
  return {
    job: { format: 'inlay-job/1', unit: 'mm', goal: { kind: 'sheets', stock: [BOARD] }, parts },
    layout: { format: 'inlay-layout/1', unit: 'mm', sheets: Array(count).fill(sheet) },
  };
}

/** Two windows that show the same project, inventory and library. */
async function twoWindows(isOneInstance) {
  const first = openWorkspace();
  const second = isOneInstance ? windowOn(first.workspace) : openWorkspace(first.dataFolder);
  const { id: stockId } = await first.call('saveStock', { item: { ...BOARD, unit: 'mm' } });
  const id = await first.project(planOf(1).job, 'cutting');
  await first.call('saveProject', { id, ...planOf(1) });
  const { id: libraryId } = await first.call('createLibrary', { name: 'Doors' });
  const module = { unit: 'mm', part: { name: 'Door', width: 1, height: 9 } };
  const [{ id: moduleId }] = await first.call('addModules', { libraryId, modules: [module] });
  await second.call('openProject', { id });
  await second.call('listStock');
  await second.call('listModules', { libraryId });
  return { first, second, id, stockId, libraryId, moduleId, module };
}

const newsOf = ({ events }) =>
  events.flatMap(({ name, detail }) => (name === 'changed' ? detail.subjects : []));

describe.each([
  ['one instance', true],
  ['two instances', false],
])('two windows of %s', (_, isOneInstance) => {
  test('one that is behind can neither cut, export, pack nor change the project', async () => {
    const { first, second, id } = await twoWindows(isOneInstance);
    await first.call('saveProject', { id, ...planOf(5) });
    for (const [name, input] of [
      ['markAsCut', { projectId: id }],
      ['exportLayout', { projectId: id, format: 'csv' }],
      ['exportJob', { projectId: id }],
      ['exportProject', { projectId: id }],
      ['pack', { projectId: id }],
      ['saveProject', { id, settings: {} }],
      ...['duplicateProject', 'deleteProject'].map((name) => [name, { id }]),
      ['renameProject', { id, name: 'Other' }],
    ])
      await expect(second.call(name, input), name).rejects.toMatchObject(CONFLICT);
    expect(await first.call('listStock')).toMatchObject([{ quantity: 400 }]);

    await second.call('getProject', { id });
    expect(await second.call('markAsCut', { projectId: id })).toMatchObject({ taken: [{ count: 5 }] });
  });

  test('a run puts the other window behind, as an edit does', async () => {
    const { first, second, id } = await twoWindows(isOneInstance);
    await first.call('pack', { projectId: id });
    await expect(second.call('markAsCut', { projectId: id })).rejects.toMatchObject(CONFLICT);
  });

  test('a run that is overtaken is kept, but gives no right to save', async () => {
    const { first, second, id } = await twoWindows(isOneInstance);
    const packing = first.call('pack', { projectId: id });
    await second.call('saveProject', { id, ...planOf(2) });
    expect(await packing).toMatchObject({ overtaken: true, project: planOf(2), run: { outOfDate: true } });
    await expect(first.call('saveProject', { id, ...planOf(1) })).rejects.toMatchObject(CONFLICT);
  });

  test('an import that is overtaken while its file is read stores nothing', async () => {
    const { first, second, id } = await twoWindows(isOneInstance);
    const files = await first.choose({
      'stock.csv': 'Name,Length (mm),Width (mm),Qty\nBirch,1000,500,400\n',
    });
    const importing = first.call('importStock', { files });
    await second.call('markAsCut', { projectId: id });
    await expect(importing).rejects.toMatchObject(CONFLICT);
    expect(await first.call('listStock')).toMatchObject([{ quantity: 399 }]);
  });

  test('the bin is not emptied of what its window has not seen there', async () => {
    const { first, second, id } = await twoWindows(isOneInstance);
    await second.call('listProjects', { inBin: true });
    await first.call('deleteProject', { id });
    await expect(second.call('emptyBin')).rejects.toMatchObject(CONFLICT);
    expect(await second.call('listProjects', { inBin: true })).toHaveLength(1);
    await second.call('emptyBin');
  });

  test("each is told of the other's changes, and not of its own", async () => {
    const { first, second, id } = await twoWindows(isOneInstance);
    second.events.length = 0;
    await first.call('saveProject', { id, ...planOf(2) });
    await first.call('markAsCut', { projectId: id });
    await vi.waitFor(() => expect(newsOf(second).sort()).toEqual(['inventory', `project:${id}`]), 30_000);
    expect(newsOf(first)).toEqual([]);
  });

  // Each window builds its writes on what it was last shown, so a write that got through from behind would
  // undo the other's, and the totals would fall short.
  test.each([1, 2, 3])('lose no update in random calls, and the stock adds up (seed %i)', async (seed) => {
    const { first, second, id, stockId, libraryId, moduleId, module } = await twoWindows(isOneInstance);
    const random = new Random(seed);
    const truth = { sheets: 1, edits: 0, stock: 400, width: 1, cuts: [] };
    const windows = [first, second].map((window) => ({ ...window, shown: { ...truth }, behind: new Set() }));
    const observer = windowOn(first.workspace);
    const actions = [
      async ({ call, shown, behind }) => {
        const { job, settings } = await call('getProject', { id });
        Object.assign(shown, { sheets: job.parts[0].quantity, edits: settings.seed ?? 0 });
        behind.delete('project');
      },
      async ({ call, shown, behind }) => {
        shown.stock = (await call('listStock'))[0].quantity;
        behind.delete('stock');
      },
      async ({ call, shown, behind }) => {
        shown.width = (await call('listModules', { libraryId }))[0].part.width;
        behind.delete('library');
      },
      act(['project'], 'project', async ({ call, shown }) => {
        const sheets = 1 + random.below(4);
        await call('saveProject', { id, ...planOf(sheets), settings: { seed: shown.edits + 1 } });
        shown.sheets = truth.sheets = sheets;
        shown.edits++;
        truth.edits++;
      }),
      act(['project', 'stock'], 'stock', async ({ call, shown }) => {
        const cut = await call('markAsCut', { projectId: id });
        truth.cuts.push({ id: cut.id, sheets: shown.sheets });
        shown.stock -= shown.sheets;
        truth.stock -= shown.sheets;
      }),
      act(['stock'], 'stock', async ({ call, shown }) => {
        const cut = truth.cuts.at(-1);
        const count = cut && random.below(2) ? cut.sheets : 7;
        if (count !== 7) await call('undoCut', { id: cut.id }).then(() => truth.cuts.pop());
        else
          await call('saveStock', { id: stockId, item: { ...BOARD, unit: 'mm', quantity: shown.stock + 7 } });
        shown.stock += count;
        truth.stock += count;
      }),
      act(['library'], 'library', async ({ call, shown }) => {
        await call('updateModule', {
          id: moduleId,
          ...module,
          part: { ...module.part, width: shown.width + 1 },
        });
        shown.width++;
        truth.width++;
      }),
      act(['project'], undefined, ({ call }) => call('exportJob', { projectId: id })),
      act(['library'], undefined, ({ call }) => call('exportLibrary', { id: libraryId })),
    ];
    let refusals = 0;

    function act(needs, writes, action) {
      return async (window) => {
        if (needs.some((subject) => window.behind.has(subject))) {
          refusals++;
          return expect(action(window)).rejects.toMatchObject(CONFLICT);
        }
        await action(window);
        if (writes) windows.find((other) => other !== window).behind.add(writes);
      };
    }

    for (let step = 0; step < 150; step++) {
      await actions[random.below(actions.length)](windows[random.below(2)]);
      const { job, settings } = await observer.call('getProject', { id });
      const [[{ quantity }], [{ part }]] = [
        await observer.call('listStock'),
        await observer.call('listModules'),
      ];
      expect([job.parts[0].quantity, settings.seed ?? 0, quantity, part.width]).toEqual([
        truth.sheets,
        truth.edits,
        truth.stock,
        truth.width,
      ]);
    }
    expect(Math.min(refusals, truth.edits, truth.width - 1)).toBeGreaterThan(2);
  });
});

test('every operation that names a project is refused from behind, unless it only looks', async () => {
  const { first, second, id } = await twoWindows(true);
  await first.call('saveProject', { id, settings: {} });
  const alone = Object.keys(OPERATIONS).filter(
    (name) => OPERATIONS[name].schema.safeParse({ projectId: id }).success,
  );
  const acting = alone.filter((name) => !/^(list|get|stop)/.test(name));
  expect(acting).toContain('markAsCut');
  for (const name of acting)
    await expect(second.call(name, { projectId: id }), name).rejects.toMatchObject(CONFLICT);
});
