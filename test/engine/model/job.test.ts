import { describe, expect, it } from 'vitest';
import { ruleIssues, RuleMemory } from '../../../engine/model/job-rules.ts';
import { convertLength, fromTicks, toTicks } from '../../../engine/model/length.ts';
import { jobIssues, parseJob, parseLayout } from '../../../engine/model/parse.ts';
import { jobOf } from '../../support/jobs.ts';

const square = { name: 'a', width: 2, height: 2 };
const sheets = { kind: 'sheets', stock: [{ name: 'ply', width: 20, height: 10 }] };

describe('lengths', () => {
  it('add up exactly', () => {
    expect(fromTicks(toTicks(0.1) + toTicks(0.2))).toBe(0.3);
    expect(fromTicks(toTicks(999_999_999.999999))).toBe(999_999_999.999999);
  });

  it('convert between units to the last place', () => {
    expect(convertLength(1 / 64, 'in', 'mm')).toBe(0.396875);
    expect(convertLength(2438.4, 'mm', 'in')).toBe(96);
  });
});

describe('a job is refused, with the field and the cause,', () => {
  it.each([
    [
      'a negative side',
      [{ ...square, width: -1 }],
      {},
      'parts[0].width (part "a"): must be greater than zero',
    ],
    [
      'a side given as text',
      [{ ...square, height: '2' }],
      {},
      'height (part "a"): must be a number, not "2"',
    ],
    ['a missing side', [{ name: 'a', width: 1 }], {}, 'parts[0].height (part "a"): is missing'],
    ['a seventh decimal place', [{ ...square, width: 1.0000001 }], {}, 'more than six decimal places'],
    ['a length out of range', [{ ...square, width: 1e12 }], {}, 'must be within'],
    ['a repeated name', [square, square], {}, '"a" is used twice'],
    ['a misspelt constraint', [square], { spaceing: 3 }, 'has no field called "spaceing"'],
    ['an unknown goal', [square], { goal: { kind: 'circle' } }, 'goal.kind: must be "area" or "strip"'],
    ['a rotation of 45°', [{ ...square, rotations: [45] }], {}, 'must be 0 or 90 or 180 or 270, not 45'],
    ['too many parts', [{ ...square, quantity: 1e9 }], {}, 'over the limit'],
    [
      'a trim that eats the sheet',
      [square],
      { goal: sheets, margin: 5 },
      'leaves nothing of the sheet "ply"',
    ],
    ['stages without guillotine cuts', [square], { maxStages: 2 }, 'maxStages: needs guillotine cuts'],
    [
      'a fixed part on sheets',
      [{ ...square, fixed: { x: 0, y: 0 } }],
      { goal: sheets },
      'cannot be combined',
    ],
    ['a net to nowhere', [square], { nets: [{ pins: [{ part: 'b' }] }] }, 'there is no part "b"'],
    ['a newer format', [square], { format: 'inlay-job/2' }, 'comes from a newer Inlay'],
  ])('for %s', (_, parts, fields, message) => {
    expect(() => jobOf(parts, fields)).toThrow(message);
  });

  // prettier-ignore
  it.each([
    ['a slanted edge', { outline: [[0, 0], [4, 0], [4, 4], [1, 3]] }, 'from corner 3 (4, 4) to corner 4 (1, 3) is slanted'],
    ['an outline that crosses itself', { outline: [[0, 1], [3, 1], [3, 3], [1, 3], [1, 0], [0, 0]] }, 'crosses or touches itself: the edge from corner 1 (0, 1)'],
    ['a spike', { outline: [[0, 0], [5, 0], [3, 0], [3, 2], [0, 2]] }, 'doubles back on itself at corner 2 (5, 0)'],
    ['overlapping boxes', { rects: [[0, 0, 3, 3], [2, 1, 3, 3]] }, 'boxes 1 and 2 overlap at the corner (2, 1)'],
  ])('for %s', (_, shape, message) => {
    expect(() => jobOf([{ name: 'odd', ...shape }])).toThrow(/part "odd"/);
    expect(() => jobOf([{ name: 'odd', ...shape }])).toThrow(message);
  });
});

it('accepts an outline that repeats its first corner or has one in the middle of an edge', () => {
  // prettier-ignore
  const outline = [[0, 0], [2, 0], [4, 0], [4, 4], [0, 4], [0, 0]];
  expect(jobOf([{ name: 'a', outline }]).parts[0].outline).toEqual(outline);
});

it('reads a job without parts, but lists that as an issue', () => {
  expect(jobIssues(jobOf([]))).toEqual([{ path: ['parts'], message: 'there is nothing to pack' }]);
});

it('says what a file holds when it is not a job at all', () => {
  expect(() => parseJob([1, 2])).toThrow('the top level must be an object, not a list');
});

it("reads another program's layout, with its own figures and without the optional fields", () => {
  const sheet = { width: 2, height: 2, placements: [{ part: 'a', x: 0, y: 0 }] };
  const layout = parseLayout({ format: 'inlay-layout/1', unit: 'mm', figures: 'fine', sheets: [sheet] });
  expect(layout.sheets[0].placements).toEqual([{ part: 'a', x: 0, y: 0, rotation: 0, mirror: false }]);
  expect(layout.unplaced).toEqual([]);
});

describe('a job of thousands of parts, whose schema is compiled,', () => {
  const many = Array.from({ length: 3000 }, (_, index) => ({ ...square, name: `p${index}` }));

  it('is read whole, into objects of its own', () => {
    const parts = [
      {
        name: 'ell',
        rects: [
          [0, 0, 2, 1],
          [0, 1, 1, 1],
        ],
        halo: [1, 0, 0, 2],
      },
      ...many,
    ];
    const job = jobOf(parts);
    expect(job.parts).toEqual(parts);
    expect(job.parts[0].rects).not.toBe(parts[0].rects);
  });

  it.each([
    { width: -1 },
    { width: '2' },
    { width: 0.1234567 },
    { width: NaN },
    { colour: 'red' },
    { name: '' },
  ])('is refused for %o in the same words as a small one', (fault) => {
    const issuesAmong = (others) =>
      jobIssues({
        format: 'inlay-job/1',
        unit: 'mm',
        goal: { kind: 'area' },
        parts: [{ ...square, ...fault }, ...others],
      });
    expect(issuesAmong([])).not.toEqual([]);
    expect(issuesAmong(many)).toEqual(issuesAmong([]));
  });
});

it('finds the same issues from edit to edit with a memory of earlier checks as without', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ ...square, name }));
  const twin = { ...b, name: 'a' };
  const edits = [
    [a, b, c],
    [a, twin, c],
    [a, twin, c],
    [a, b],
    [a, b, a],
    [b, a],
    [b, { name: 'a' }],
    [b, b],
  ];
  const memory = new RuleMemory();
  const counts = edits.map((parts) => {
    const job = { unit: 'mm', goal: { kind: 'area' }, parts };
    const issues = [...ruleIssues(job, memory)];
    expect(issues).toEqual([...ruleIssues(job)]);
    return issues.length;
  });
  expect(counts).toEqual([0, 1, 1, 0, 1, 0, 2, 1]);
});
