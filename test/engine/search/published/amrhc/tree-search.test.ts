import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { BlockStack } from '../../../../../engine/search/published/amrhc/block-stack.ts';
import { generalBlocks } from '../../../../../engine/search/published/amrhc/blocks.ts';
import {
  BLOCK_SLIVER_WEIGHT,
  MIN_SUCCESSORS,
  PARTITIONS,
} from '../../../../../engine/search/published/amrhc/parameters.ts';
import { TreeSearch } from '../../../../../engine/search/published/amrhc/tree-search.ts';
import { byArea, PoseTable } from '../../../../../engine/search/toolkit/pose-table.ts';
import { jobOf, randomRectangles } from '../../../../support/jobs.ts';

/* CLTRS as plainly as it can be written: states are never changed, and nothing is cut short or undone. */

function caseOf(seed, count, container) {
  const parts = randomRectangles(count, seed, { least: 3, most: 20 });
  const { problem } = compile(jobOf(parts, { goal: { kind: 'outline', ...container } }));
  const poses = new PoseTable(problem, byArea);
  const { width, height } = problem.target;
  const least = { width: poses.leastWidth[0], height: poses.leastHeight[0] };
  const start = { rooms: [{ width, height }], left: [...poses.counts], area: 0, path: [] };
  return { problem, poses, least, start, blocks: generalBlocks(poses, width, height) };
}

const without = (left, items) =>
  left.map((count, item) => count - items.filter((one) => one === item).length);

/** The rooms up to the last that takes a block, and the blocks for it, the best first. */
function opened({ blocks, least }, { rooms, left }) {
  for (let end = rooms.length; end > 0; end--) {
    const room = rooms[end - 1];
    const scoreOf = ({ width, height }) => {
      const [beside, above] = [room.width - width, room.height - height];
      const slivers =
        (beside < least.width ? beside * height : 0) + (above < least.height ? above * width : 0);
      return width * height - BLOCK_SLIVER_WEIGHT * slivers;
    };
    const ranked = blocks
      .filter(({ width, height }) => width <= room.width && height <= room.height)
      .filter(({ items }) => without(left, items).every((count) => count >= 0))
      .sort((a, b) => scoreOf(b) - scoreOf(a));
    if (ranked.length > 0) return { others: rooms.slice(0, end - 1), room, ranked };
  }
  return { ranked: [] };
}

/** The states after the best blocks, until there are `limit`; the obvious way of cutting the rest comes first. */
function successors(setting, state, limit) {
  const { others, room, ranked } = opened(setting, state);
  const states = [];
  for (const { width, height, items } of ranked) {
    if (states.length >= limit) break;
    const [beside, above] = [room.width - width, room.height - height];
    const upright = [
      { width: beside, height: room.height },
      { width, height: above },
    ];
    const level = [
      { width: room.width, height: above },
      { width: beside, height },
    ];
    const [hasBeside, hasAbove] = [beside >= setting.least.width, above >= setting.least.height];
    const cuts = !hasAbove || (hasBeside && beside >= above) ? [upright, level] : [level, upright];
    for (const rooms of cuts.slice(0, hasBeside && hasAbove ? 2 : 1)) {
      const left = without(state.left, items);
      const next = { rooms: [...others, ...rooms], left, area: state.area + width * height };
      states.push({ ...next, path: [...state.path, next] });
    }
  }
  return states;
}

const fullest = (states) => states.reduce((best, state) => (state.area > best.area ? state : best));

/** The fullest greedy completion of any `depth` choices. */
function searched(setting, state, depth, limit) {
  const next = successors(setting, state, depth > 0 ? limit : 1).slice(0, depth > 0 ? Infinity : 1);
  return next.length === 0 ? state : fullest(next.map((one) => searched(setting, one, depth - 1, limit)));
}

const stateAt = ({ path }, depth) => ({
  ...path[Math.min(depth, path.length) - 1],
  path: path.slice(0, depth),
});

/** The area after each block of one construction. */
function built(setting, effort) {
  const breadth = (depth) => Math.floor(effort ** (1 / depth) + 1e-9);
  const partitions = PARTITIONS.findLast((_, index) => breadth(index + 1) >= MIN_SUCCESSORS);
  let [state, leader] = [setting.start, setting.start];
  for (let fixed = 0; fixed === 0 || fixed <= leader.path.length; state = stateAt(leader, ++fixed)) {
    for (const partition of partitions) {
      let [from, best] = [state, setting.start];
      for (const depth of partition) {
        best = fullest([best, searched(setting, from, depth, breadth(depth))]);
        from = stateAt(best, from.path.length + depth);
      }
      leader = fullest([leader, best]);
    }
  }
  return leader.path.map(({ area }) => area);
}

test('a stack takes the best block for the last room, and accounts for all of the container', () => {
  const property = fc.property(fc.nat(), (seed) => {
    const setting = caseOf(seed, 14, { width: 41, height: 37 });
    const stack = new BlockStack(setting.poses, setting.blocks);
    stack.reset(setting.problem.target);
    const empty = stack.save();
    for (let pass = 0; pass < 2; pass++) {
      let state = setting.start;
      for (let block; (block = stack.open()) !== undefined; [state] = successors(setting, state, 1)) {
        const { ranked } = opened(setting, state);
        expect([block, stack.bestBlock([block])].map((id) => setting.blocks[id])).toEqual([
          ranked[0],
          ranked[1],
        ]);
        stack.place(2 * block);
      }
      expect(opened(setting, state).ranked).toEqual([]);
      expect([stack.area, stack.waste]).toEqual([state.area, 41 * 37 - state.area]);
      stack.undoTo(empty);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

/** For each of the first constructions, the area after each block that it fixes. */
function constructions({ problem, poses }, count) {
  const areas = [];
  const { commit } = BlockStack.prototype;
  const spy = vi.spyOn(BlockStack.prototype, 'commit').mockImplementation(function (container) {
    if (this.depth === 0) areas.push([]);
    else areas.at(-1).push(this.area);
    commit.call(this, container);
  });
  new TreeSearch(problem, poses).fill(problem.target, Infinity, { stopped: () => areas.length > count });
  spy.mockRestore();
  return areas.slice(0, count);
}

test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12])(
  'each construction, with twice the effort, takes the blocks that a plain tree search does (seed %i)',
  (seed) => {
    const setting = caseOf(seed, 18, { width: 41, height: 37 });
    const plain = [1, 2, 4, 8, 16].map((times) => built(setting, times * MIN_SUCCESSORS));
    expect(constructions(setting, 5)).toEqual(plain);
  },
);

test('the search ends once no successor is left out, and within its work otherwise', () => {
  const pollsOf = (count, work) => {
    const { problem, poses } = caseOf(1, count, { width: 23, height: 22 });
    let polls = 0;
    new TreeSearch(problem, poses).fill(problem.target, work, { stopped: () => ++polls > 1e5 });
    return polls;
  };
  expect(pollsOf(6, Infinity)).toBeLessThan(1e5);
  expect(pollsOf(30, 1e4)).toBeLessThan(1e3);
});
