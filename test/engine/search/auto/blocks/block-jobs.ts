import fc from 'fast-check';
import { boundsOf, boxAt } from '../../../../../engine/model/box.ts';
import { unionOf } from '../../../../../engine/model/region.ts';
import { jobOf } from '../../../../support/jobs.ts';

const whole = (min, max) => fc.integer({ min, max });
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const rect = (reach, side) => fc.tuple(whole(0, reach), whole(0, reach), whole(1, side), whole(1, side));

/** A part from a drawing, top row first: each `#` is a cell. */
export function drawn(name, rows, fields = {}) {
  const rects = rows.flatMap((row, line) =>
    [...row].flatMap((cell, x) => (cell === '#' ? [[x, rows.length - 1 - line, 1, 1]] : [])),
  );
  return { name, rects, ...fields };
}

/** Unions of a few boxes: rectangles, notched blocks, islands and now and then a hole. */
const rects = fc.array(rect(4, 5), { minLength: 1, maxLength: 4 }).map((list) => {
  const boxes = unionOf(list.map(([x, y, width, height]) => boxAt(x, y, width, height)));
  const corner = boundsOf(boxes);
  return boxes.map(({ left, bottom, right, top }) => [
    left - corner.left,
    bottom - corner.bottom,
    right - left,
    top - bottom,
  ]);
});

const part = fc.record({
  rects,
  quantity: whole(1, 3),
  rotations: fc.subarray([0, 90, 180, 270], { minLength: 1 }),
  mirror: fc.boolean(),
});

const L_DIE = [
  [0, 0],
  [30, 0],
  [30, 12],
  [14, 12],
  [14, 26],
  [0, 26],
];

const goal = fc.oneof(
  fc.record({ kind: fc.constant('area'), maxAspect: sometimes(fc.constantFrom(1, 1.5)) }),
  fc.record({ kind: fc.constant('strip'), width: whole(6, 30) }),
  fc.record({ kind: fc.constant('outline'), width: whole(6, 30), height: whole(6, 30) }),
  fc.constant({ kind: 'outline', width: 30, height: 26, polygon: L_DIE }),
);

const named = (parts) => parts.map((fields, index) => ({ name: `p${index}`, ...fields }));
const blockages = fc.array(rect(20, 8), { maxLength: 4 });

/** Small whole-number jobs. */
export const plainBlockJobs = fc
  .tuple(fc.array(part, { minLength: 1, maxLength: 6 }), fc.record({ goal, blockages }))
  .map(([parts, fields]) => jobOf(named(parts), fields));

/** With every constraint that the block searches honour. */
export const constrainedBlockJobs = fc
  .tuple(
    fc.array(
      fc.tuple(part, sometimes(fc.array(fc.constantFrom(0, 0.5, 1), { minLength: 4, maxLength: 4 }))),
      { minLength: 1, maxLength: 7 },
    ),
    sometimes(fc.record({ rects, fixed: fc.record({ x: whole(0, 12), y: whole(0, 12) }) })),
    fc.record({
      goal,
      blockages,
      spacing: sometimes(fc.constantFrom(0.000_001, 0.3, 1)),
      margin: sometimes(fc.constantFrom(0.25, 1)),
      grid: sometimes(fc.constantFrom(0.4, 1, 2)),
    }),
  )
  .map(([parts, pinned, fields]) =>
    jobOf(
      named([...parts.map(([shape, halo]) => ({ ...shape, halo })), ...(pinned ? [pinned] : [])]),
      fields,
    ),
  );
