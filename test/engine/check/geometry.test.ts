import fc from 'fast-check';
import { expect, it } from 'vitest';
import { boxOf, indexBoxes } from '../../../engine/check/geometry/boxes.ts';
import { merged, uncovered } from '../../../engine/check/geometry/regions.ts';
import { pinPoint, positioned, unturnedShape } from '../../../engine/check/geometry/shapes.ts';
import { forbiddenBoxes, trimmedBox } from '../../../engine/check/geometry/sheet.ts';
import { lieMirrored } from '../../../engine/check/geometry/turns.ts';
import { arrangementFaults } from '../../../engine/check/arrangement-faults.ts';
import { placedParts, shapedParts } from '../../../engine/check/placed-parts.ts';
import { orientationsOf } from '../../../engine/model/job.ts';
import { keepOutBoxes, usableBox } from '../../../engine/model/container.ts';
import { mirrorOrientations, reflected } from '../../../engine/model/mirror.ts';
import { ROTATIONS, sameOrientation } from '../../../engine/model/orientation.ts';
import { pinPosition } from '../../../engine/model/pins.ts';
import { complementOf, unionOf } from '../../../engine/model/region.ts';
import { placeShape, shapeOf } from '../../../engine/model/shape.ts';

// The verifier and the compile step each have their own geometry. Each is the other's oracle here.
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 });

const coordinate = fc.integer({ min: -3, max: 9 }).map((halves) => halves / 2);
const side = fc.integer({ min: 1, max: 6 }).map((halves) => halves / 2);
const rectangle = fc.tuple(coordinate, coordinate, side, side);
const rectangles = fc.array(rectangle, { minLength: 1, maxLength: 8 });
const sides = fc.tuple(side, side, side, side);
const orientation = fc.record({ rotation: fc.constantFrom(...ROTATIONS), mirror: fc.boolean() });
const position = fc.tuple(coordinate, coordinate, orientation).map(([x, y, turn]) => ({ x, y, ...turn }));
/** Columns of these heights side by side, traced either way round. */
const skyline = fc
  .tuple(fc.array(side, { minLength: 1, maxLength: 6 }), fc.boolean())
  .map(([heights, isReversed]) => {
    const roofs = heights.flatMap((height, x) => [
      [x, height],
      [x + 1, height],
    ]);
    const corners = [[0, 0], ...roofs, [heights.length, 0]];
    return isReversed ? corners.reverse() : corners;
  });
const part = fc
  .tuple(
    fc.oneof(
      fc.record({ width: side, height: side }),
      fc.record({ rects: rectangles }),
      fc.record({ outline: skyline }),
    ),
    fc.option(sides, { nil: undefined }),
  )
  .map(([shape, halo]) => ({ name: 'part', ...shape, halo }));

it('turns counter-clockwise, after mirroring', () => {
  //  #.      mirrored   .#      turned 90°   ##
  //  ##                 ##                   .#
  const shape = unturnedShape({
    outline: [
      [0, 0],
      [2, 0],
      [2, 1],
      [1, 1],
      [1, 2],
      [0, 2],
    ],
  });
  const { boxes } = positioned({}, shape, { x: 10, y: 0, rotation: 90, mirror: true });
  expect(merged(boxes)).toEqual([boxOf([11, 0, 1, 1]), boxOf([10, 1, 2, 1])]);
});

it('places parts, halos and pins where the model does', () => {
  holds(part, position, fc.option(fc.record({ x: side, y: side }), { nil: {} }), (part, position, pin) => {
    const shape = unturnedShape(part);
    expect(shape).toEqual(shapeOf(part));
    expect(positioned(part, shape, position)).toEqual(placeShape(part, position));
    expect(pinPoint(pin, shape, position)).toEqual(pinPosition(pin, shape, position));
  });
});

it('unites and subtracts boxes as the model does', () => {
  holds(rectangle, rectangles, (frame, cover) => {
    const boxes = cover.map(boxOf);
    expect(merged(boxes)).toEqual(unionOf(boxes));
    expect(uncovered(boxOf(frame), boxes)).toEqual(complementOf(boxes, boxOf(frame)));
  });
});

it('finds the same trim and keep-outs as the model', () => {
  holds(
    skyline,
    rectangles,
    side,
    fc.option(sides, { nil: undefined }),
    (polygon, blockages, margin, trim) => {
      const chip = { goal: { kind: 'outline', width: 7, height: 4, polygon }, blockages, margin };
      expect(forbiddenBoxes(chip)).toEqual(keepOutBoxes(chip));
      const sheet = { stock: 'board', width: 20, height: 10 };
      const plan = { goal: { kind: 'sheets', stock: [{ name: 'board', trim }] }, margin };
      expect(trimmedBox(plan, sheet)).toEqual(usableBox(plan, sheet));
    },
  );
});

it('knows a mirror image as the model does', () => {
  holds(orientation, orientation, fc.constantFrom('x', 'y'), (first, second, axis) => {
    expect(lieMirrored(first, second, axis)).toBe(sameOrientation(reflected(first, axis), second));
  });
});

it('accepts just those symmetric pairs that the compile step offers', () => {
  const freedom = fc.record({
    rotations: fc.subarray([...ROTATIONS], { minLength: 1 }),
    mirror: fc.boolean(),
  });
  const soft = fc.constant({ area: 4 });
  holds(fc.oneof(part, soft), freedom, freedom, fc.constantFrom('x', 'y'), (shape, one, other, axis) => {
    const [a, b] = [
      { ...shape, ...one, name: 'a' },
      { ...shape, ...other, name: 'b' },
    ];
    const job = { parts: [a, b], symmetries: [{ parts: ['a', 'b'], axis }] };
    const at = (part, along, turn) => ({ part, x: 0, y: 0, [axis]: along, width: 2, height: 2, ...turn });
    const accepted = orientationsOf(a)
      .flatMap((first) => orientationsOf(b).map((second) => [first, second]))
      .filter(([first, second]) => {
        const placed = placedParts(shapedParts(job), {
          placements: [at('a', 0, first), at('b', 20, second)],
        });
        return [...arrangementFaults(job, placed)].length === 0;
      });
    expect(accepted).toEqual(mirrorOrientations(a, b, axis));
  });
});

it('counts a box as near only if it is closer than the gap', () => {
  const near = indexBoxes([boxOf([3, 0, 1, 1]), boxOf([0, 2.999999, 1, 1]), boxOf([3, 3, 1, 1])], 2e6);
  expect(near(boxOf([0, 0, 1, 1]))).toEqual([1]);
});
