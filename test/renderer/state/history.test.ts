import { expect, test } from 'vitest';
import { History } from '../../../renderer/state/history.svelte.ts';

function counter() {
  const [history, log] = [new History(), []];
  const step = (label) => ({
    label,
    undo: async () => log.push(`-${label}`),
    redo: async () => log.push(`+${label}`),
  });
  return { history, log, step };
}

test('a held key undoes each step once, the latest first', async () => {
  const { history, log, step } = counter();
  for (const label of 'ab') history.record(step(label));
  await Promise.all([history.undo(), history.undo(), history.undo(), history.redo()]);
  expect([log, history.undoLabel, history.redoLabel]).toEqual([['-b', '-a', '+a'], 'a', 'b']);
});

test('a new step ends what could be redone', async () => {
  const { history, step } = counter();
  await history.perform(step('a'));
  await history.undo();
  await history.perform(step('b'));
  expect([history.undoLabel, history.redoLabel]).toEqual(['b', undefined]);
});

test('a step that fails is not recorded, and an undo that fails stays to be tried again', async () => {
  const { history, step } = counter();
  const fail = () => Promise.reject(new Error('the disk is full'));
  history.record({ ...step('a'), undo: fail });
  await expect(history.perform({ ...step('b'), redo: fail })).rejects.toThrow();
  await expect(history.undo()).rejects.toThrow();
  expect([history.undoLabel, history.redoLabel]).toEqual(['a', undefined]);
});
