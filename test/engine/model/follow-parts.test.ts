import { expect, test } from 'vitest';
import { followParts } from '../../../engine/model/follow-parts.ts';

const member = (part) => ({ part, x: 0, y: 0 });
const JOB = {
  logic: { terminals: [{ part: 'a', x: 1, y: 2 }, { part: 'b' }, { pad: 'a' }] },
  groups: [
    { name: 'three', members: ['a', 'b', 'c'].map(member) },
    { name: 'two', members: ['d', 'e'].map(member) },
  ],
  symmetries: [
    { parts: ['c', 'a'], axis: 'x' },
    { parts: ['d', 'e'], axis: 'y' },
  ],
};

test('terminals keep their numbers, and groups and pairs follow renamed and deleted parts', () => {
  expect(followParts(JOB, new Map([['a', 'z']]), new Set(['b', 'e']))).toEqual({
    logic: { terminals: [{ part: 'z', x: 1, y: 2 }, {}, { pad: 'a' }] },
    groups: [{ name: 'three', members: ['z', 'c'].map(member) }],
    symmetries: [{ parts: ['c', 'z'], axis: 'x' }],
  });
});
