import { expect, test } from 'vitest';
import { Clash, merge, mergeContent } from '../../../renderer/state/merge.ts';

const part = (name, width = 1) => ({ name, width });
const base = {
  unit: 'mm',
  margin: 1,
  goal: { kind: 'strip', width: 9 },
  parts: [part('a'), part('b'), part('c')],
};

test('changes to different fields and different parts are all kept', () => {
  const mine = { ...base, margin: undefined, parts: [part('a', 2), part('b'), part('c'), part('mine')] };
  const theirs = { ...base, spacing: 3, parts: [part('a'), part('c', 5), part('theirs')] };
  expect(merge(base, mine, theirs)).toStrictEqual({
    ...{ unit: 'mm', spacing: 3, goal: base.goal },
    parts: [part('a', 2), part('c', 5), part('theirs'), part('mine')],
  });
});

test('a new order of the parts survives an edit to one of them, from either side', () => {
  const [sorted, edited] = [base.parts.toReversed(), base.parts.with(0, part('a', 2))];
  for (const sides of [
    [sorted, edited],
    [edited, sorted],
  ])
    expect(merge(base.parts, ...sides)).toEqual(edited.toReversed());
});

test.each([
  ['one value', { margin: 2 }, { margin: 3 }],
  [
    'a part that the other deleted',
    { parts: base.parts.with(0, part('a', 2)) },
    { parts: base.parts.slice(1) },
  ],
  ['a length in a unit that the other changed', { spacing: 3 }, { unit: 'in' }],
  [
    'a goal of which the other changed the kind',
    { goal: { kind: 'strip', width: 8 } },
    { goal: { kind: 'outline', width: 9 } },
  ],
])('changing %s is a clash', (_, mine, theirs) => {
  expect(() => merge(base, { ...base, ...mine }, { ...base, ...theirs })).toThrow(Clash);
});

test('a layout is never pieced together from two windows', () => {
  const content = {
    job: base,
    settings: {},
    links: [],
    layout: { first: 0, second: 0 },
    keptSheets: [],
    runId: 1,
  };
  const moved = (change) => ({ ...content, layout: { ...content.layout, ...change } });
  expect(() => mergeContent(content, moved({ first: 1 }), moved({ second: 1 }))).toThrow(Clash);
  expect(mergeContent(content, { ...content, settings: { seed: 2 } }, moved({ second: 1 }))).toEqual({
    ...moved({ second: 1 }),
    settings: { seed: 2 },
  });
});
