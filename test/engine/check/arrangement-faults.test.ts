import { describe, expect, it } from 'vitest';
import { verify } from '../../../engine/check/verify.ts';
import { convertUnits } from '../../../engine/model/convert-units.ts';
import { mirrorPlacement } from '../../../engine/model/mirror.ts';
import { jobIssues, parseLayout } from '../../../engine/model/parse.ts';
import { softSize } from '../../../engine/model/soft-shape.ts';
import { jobOf } from '../../support/jobs.ts';

const goal = { kind: 'outline', width: 100, height: 100 };
const box = (name, more = {}) => ({ name, width: 20, height: 10, ...more });
const ell = (name, more = {}) => ({
  name,
  rects: [
    [0, 0, 20, 10],
    [0, 10, 10, 10],
  ],
  ...more,
});
const at = (part, x, y, more = {}) => ({ part, x, y, ...more });

function verdictOf(parts, fields, placements, unplaced = []) {
  const sheets = [{ width: 100, height: 100, placements }];
  return verify(
    jobOf(parts, { goal, ...fields }),
    parseLayout({ format: 'inlay-layout/1', unit: 'none', sheets, unplaced }),
  );
}

const faultsOf = (...given) => verdictOf(...given).faults.map(({ message }) => message);
const issuesOf = (parts, fields) =>
  jobIssues({ format: 'inlay-job/1', unit: 'none', goal, parts, ...fields }).map(({ message }) => message);

describe('a soft block', () => {
  const parts = [{ name: 's', area: 200, aspect: [1, 2] }];

  it.each([
    [{ width: 20, height: 10 }, []],
    [{ width: 20, height: 10, rotation: 90 }, []],
    [{}, ['"s" is a soft block, and needs a width and a height']],
    [{ width: 19, height: 10 }, ['"s" is 19 × 10, less than its area of 200']],
    [{ width: 10, height: 20 }, ['"s" is 10 × 20, outside its aspect range of 1 to 2']],
  ])('placed at %j has the faults %j', (size, faults) => {
    expect(faultsOf(parts, {}, [at('s', 0, 0, size)])).toEqual(faults);
  });

  it('counts its own area towards the fill, and has its pin at the centre of the size that it took', () => {
    const wired = { pads: [{ name: 'p', x: 0, y: 0 }], nets: [{ pins: [{ pad: 'p' }, { part: 's' }] }] };
    const { figures } = verdictOf(parts, wired, [at('s', 0, 0, { width: 30, height: 20 })]);
    expect(figures).toMatchObject({ fill: 2, wirelength: 25 });
  });

  it('keeps its area, its range and the grid when an edge is dragged', () => {
    expect(softSize(parts[0], { width: 17.4 }, 1)).toEqual({ width: 17, height: 12 });
    expect(softSize(parts[0], { width: 90 }, 1)).toEqual({ width: 20, height: 10 });
    expect(softSize(parts[0], { height: 12.5 })).toEqual({ width: 16, height: 12.5 });
  });

  it('converts by the square of the unit', () => {
    expect(convertUnits(parts[0], 'cm', 'mm')).toEqual({ name: 's', area: 20000, aspect: [1, 2] });
  });
});

describe('a fence', () => {
  const regions = [
    {
      name: 'f',
      kind: 'fence',
      boxes: [
        [0, 0, 30, 10],
        [30, 0, 10, 30],
      ],
    },
  ];
  const parts = [box('in', { region: 'f' }), box('out')];

  it('holds a part across two of its boxes, and lets another touch it', () => {
    expect(faultsOf(parts, { regions }, [at('in', 20, 0), at('out', 40, 0)])).toEqual([]);
  });

  it('is broken by a millionth, either way', () => {
    expect(faultsOf(parts, { regions }, [at('in', 0, 0.000001), at('out', 39.999999, 0)])).toEqual([
      '"in" leaves its fence "f"',
      '"out" lies in the fence "f", which is for other parts',
    ]);
  });
});

describe('a group', () => {
  const parts = [box('a'), box('b'), box('c')];
  const groups = [{ name: 'g', members: [at('a', 0, 0), at('b', 30, 0), at('c', 60, 0)] }];

  it('may shift as a whole', () => {
    expect(faultsOf(parts, { groups }, [at('a', 5, 7), at('b', 35, 7), at('c', 65, 7)])).toEqual([]);
  });

  it('names the part that strayed, turned or is missing', () => {
    const left = (name) => [`"${name}" has left its place in the group "g"`];
    expect(faultsOf(parts, { groups }, [at('a', 5, 8), at('b', 35, 7), at('c', 65, 7)])).toEqual(left('a'));
    expect(
      faultsOf(parts, { groups }, [at('a', 0, 0), at('b', 30, 0, { rotation: 180 }), at('c', 60, 0)]),
    ).toEqual(left('b'));
    expect(
      faultsOf(parts, { groups }, [at('a', 0, 0), at('b', 30, 0)], [{ part: 'c', quantity: 1 }]),
    ).toEqual(['the group "g" is placed without "c"']);
  });
});

describe('a symmetric pair', () => {
  const pair = (axis, line) => ({ symmetries: [{ parts: ['a', 'b'], axis, at: line }] });

  it('must be level, and equally far from a given line', () => {
    const parts = [box('a'), box('b')];
    expect(faultsOf(parts, pair('x', 50), [at('a', 10, 5), at('b', 70, 5)])).toEqual([]);
    expect(faultsOf(parts, pair('x'), [at('a', 10, 5), at('b', 71, 5)])).toEqual([]);
    expect(faultsOf(parts, pair('x', 50), [at('a', 10, 5), at('b', 71, 5)])).toEqual([
      '"a" and "b" are not mirror images about x = 50',
    ]);
    expect(faultsOf(parts, pair('x'), [at('a', 10, 5), at('b', 70, 6)])).toHaveLength(1);
  });

  it('must be flipped where the parts may be', () => {
    const parts = [box('a', { mirror: true }), box('b', { mirror: true })];
    expect(
      faultsOf(parts, pair('y'), [at('a', 0, 0), at('b', 0, 50, { rotation: 180, mirror: true })]),
    ).toEqual([]);
    expect(faultsOf(parts, pair('y'), [at('a', 0, 0), at('b', 0, 50)])).toEqual([
      '"a" and "b" are not oriented as mirror images about a horizontal line',
    ]);
  });

  it.each([0, 90, 180, 270])('is met by the mirror placement of an L at %i°', (rotation) => {
    const parts = [ell('a', { mirror: true }), ell('b', { mirror: true })];
    for (const fields of [pair('x', 45), pair('y', 45)]) {
      const own = at('a', 3, 4, { rotation });
      const image = mirrorPlacement(fields.symmetries[0], parts[0], own, parts[1], { x: 0, y: 0 });
      expect(faultsOf(parts, fields, [own, image])).toEqual([]);
      expect(faultsOf(parts, fields, [own, { ...image, mirror: false }])).toHaveLength(1);
    }
  });
});

describe('contradictions are named', () => {
  const group = (...members) => ({ groups: [{ name: 'g', members }] });
  const pair = (line) => ({ symmetries: [{ parts: ['a', 'b'], axis: 'x', at: line }] });
  const [a, b] = [box('a'), box('b')];
  const fixed = (name, x) => box(name, { fixed: { x, y: 0 } });
  const regions = [{ name: 'f', kind: 'fence', boxes: [[0, 0, 50, 50]] }];
  const logic = { cells: 0, area: 0, masters: [], modules: [], terminals: [], netlist: '' };

  it.each([
    ['holds "b" over "a", or closer', [a, b], { spacing: 2, ...group(at('a', 0, 0), at('b', 21, 0)) }],
    ['no multiple of the grid of 2', [a, b], { grid: 2, ...group(at('a', 1, 0), at('b', 22, 0)) }],
    ['its rotations and mirror forbid', [a], group(at('a', 0, 0, { mirror: true }))],
    [
      'one is in the region "f" and the other in no region',
      [a, { ...b, region: 'f' }],
      { regions, ...group(at('a', 0, 0), at('b', 30, 0)) },
    ],
    ['"a" is in the group "g", which moves, but it is fixed', [fixed('a', 0)], group(at('a', 0, 0))],
    ['their shapes differ', [a, ell('b')], pair()],
    ['of the same area and aspect', [a, { name: 'b', area: 200 }], pair()],
    ['about x = 120, but the line lies outside the outline', [a, b], pair(120)],
    [
      'leaves one of them off the grid of 4',
      [a, b].map((part) => ({ ...part, rotations: [0] })),
      { grid: 4, ...pair(51) },
    ],
    ['only "a" is fixed', [fixed('a', 0), b], pair()],
    ['they are fixed in places that are not', [fixed('a', 0), fixed('b', 70)], pair(50)],
    [
      'less than its area of 200',
      [{ name: 'a', area: 200, fixed: { x: 0, y: 0, width: 10, height: 10 } }],
      {},
    ],
    ['must give the least ratio first', [{ name: 'a', area: 200, aspect: [2, 1] }], {}],
    ['cannot be combined with guillotine cuts', [{ name: 'a', area: 200 }], { guillotine: true }],
    ['cannot be combined with standard cells', [{ name: 'a', area: 200 }], { logic }],
    ['cannot be combined with standard cells', [a, b], { logic, ...pair() }],
  ])('%s', (words, parts, fields) => {
    expect(issuesOf(parts, fields)).toContainEqual(expect.stringContaining(words));
  });

  it('but a pair that is fixed as mirror images is none', () => {
    expect(issuesOf([fixed('a', 0), fixed('b', 80)], pair(50))).toEqual([]);
  });
});
