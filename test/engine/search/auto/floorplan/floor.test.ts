import fc from 'fast-check';
import { expect, it } from 'vitest';
import { boxAt, boxesOverlap } from '../../../../../engine/model/box.ts';
import { compile } from '../../../../../engine/problem/compile.ts';
import { singleSheet } from '../../../../../engine/problem/measure.ts';
import { BandIndex } from '../../../../../engine/search/auto/floorplan/band-index.ts';
import { Floor } from '../../../../../engine/search/auto/floorplan/floor.ts';
import { Moves } from '../../../../../engine/search/auto/floorplan/moves.ts';
import { Pusher } from '../../../../../engine/search/auto/floorplan/pusher.ts';
import { rank } from '../../../../../engine/search/auto/floorplan/rank.ts';
import { seed } from '../../../../../engine/search/auto/floorplan/seed.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { jobOf, randomRectangles } from '../../../../support/jobs.ts';

it('the index finds every overlapping box, however often they move and wherever they lie', () => {
  const box = fc
    .tuple(
      fc.integer({ min: -50, max: 1050 }),
      fc.integer({ min: -50, max: 120 }),
      fc.integer({ min: 1, max: 400 }),
      fc.integer({ min: 1, max: 60 }),
    )
    .map((sides) => boxAt(...sides));
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(69), box), { size: 'large' }),
    box,
    (moves, query) => {
      const index = new BandIndex(70, 1000, 90);
      for (const [number, { left, bottom, right, top }] of moves) index.set(number, left, bottom, right, top);
      const found = [
        ...index.found.subarray(0, index.query(query.left, query.bottom, query.right, query.top)),
      ];
      for (const [number, one] of new Map(moves)) {
        if (boxesOverlap(one, query)) expect(found).toContain(number);
        if (
          !boxesOverlap(one, query, 60) &&
          query.left >= 0 &&
          query.right <= 1000 &&
          query.bottom >= 0 &&
          query.top <= 90 &&
          one.left < 1000 &&
          one.bottom < 90
        )
          expect(found).not.toContain(number);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

it('the lengths that moves and pushes keep up are those of a fresh measurement', () => {
  const random = new Random(1);
  const parts = randomRectangles(30).map((part) => ({ ...part, mirror: true }));
  const pin = () => ({ part: random.pick(parts).name, x: random.below(5), y: random.below(5) });
  const nets = Array.from({ length: 60 }, (_, index) => ({
    weight: 1 + (index % 3),
    pins: [pin(), pin(), index % 4 ? pin() : { pad: 'p' }],
  }));
  const { problem } = compile(
    jobOf(parts, {
      goal: { kind: 'outline', width: 200, height: 200 },
      pads: [{ name: 'p', x: 0, y: 90 }],
      nets,
    }),
  );
  const floor = new Floor(
    problem,
    problem.items.map((_, item) => item),
  );
  seed(floor, problem.target, random);
  const moves = Object.assign(new Moves(floor, random), { temperature: 20, price: 1 });
  const pusher = new Pusher(floor, random);
  const before = floor.placed;
  for (let visit = 0; visit < 3000; visit++)
    for (const mover of [moves, pusher]) mover.visit(visit % floor.blocks);
  expect(floor.placed).not.toEqual(before);
  floor.wiring.begin();
  expect(floor.items.map((_, block) => floor.wiring.change(block))).toEqual(Array(30).fill(0));
  expect(floor.cost()).toBe(rank(problem, singleSheet(floor.placed))[1]);
});
