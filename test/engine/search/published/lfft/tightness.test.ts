import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Tightness } from '../../../../../engine/search/published/lfft/tightness.ts';
import { cornerActions, inRealCorner, isFree, smallCase } from '../corners/naive.ts';

function tightness(container, { box: [left, bottom, right, top] }) {
  const beside = [left - 1, right].flatMap((x) => [bottom, top - 1].map((y) => [x, y]));
  const aboveAndBelow = [left, right - 1].flatMap((x) => [bottom - 1, top].map((y) => [x, y]));
  return [...beside, ...aboveAndBelow].filter(([x, y]) => !isFree(container, x, y)).length;
}

/** Calls `check` at every step of IGE, with every corner move that there is. */
function atEveryStep(check) {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const { problem, width, height } = smallCase(seed);
      const rule = new Tightness(problem);
      rule.container.reset(width, height);
      while (rule.container.end > 0) {
        check(
          rule,
          cornerActions(rule.container).filter((action) => inRealCorner(rule.container, action)),
        );
        const [pose, x, y] = rule.best().moves;
        rule.container.place(pose, x, y);
      }
    }),
    { seed: 1, numRuns: 100 },
  );
}

test('IGE always takes a corner move of the greatest eight-point tightness', () => {
  atEveryStep((rule, moves) => {
    const [pose, x, y] = rule.best().moves;
    const taken = moves.find((move) => move.pose === pose && move.x === x && move.y === y);
    const greatest = Math.max(...moves.map((move) => tightness(rule.container, move)));
    expect(tightness(rule.container, taken)).toBe(greatest);
  });
});

test('with a choice, IGE takes the tightest move of the longest items, or of the next where those have none', () => {
  atEveryStep((rule, moves) => {
    const { poses, left } = rule.container;
    const items = [...new Set(poses.item)].filter((item) => left[item] > 0);
    const pairOf = ({ item }) => Math.floor(items.indexOf(item) / 2);
    const first = Math.min(...moves.map(pairOf));
    const offered = moves.filter((move) => pairOf(move) === first);
    const [pose, x, y] = rule.best(2).moves;
    const taken = offered.find((move) => move.pose === pose && move.x === x && move.y === y);
    expect(tightness(rule.container, taken)).toBe(
      Math.max(...offered.map((move) => tightness(rule.container, move))),
    );
  });
});

test('PsP looks ahead from every move of the q longest items, and from that of IGE', () => {
  atEveryStep((rule, moves) => {
    const longest = [...new Set(moves.toSorted((a, b) => a.pose - b.pose).map(({ item }) => item))].slice(
      0,
      2,
    );
    const expected = moves
      .filter(({ item }) => longest.includes(item))
      .map(({ pose, x, y }) => `${pose},${x},${y}`);
    expected.push(rule.best().moves.subarray(0, 3).join());
    const list = rule.candidates(2);
    const listed = Array.from({ length: list.length }, (_, at) =>
      list.moves.subarray(3 * at, 3 * at + 3).join(),
    );
    expect(listed.sort()).toEqual([...new Set(expected)].sort());
  });
});
