import { describe, expect, it } from 'vitest';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { jobOf, packed, randomRectangles } from '../../../../support/jobs.ts';

/** Splits a box again and again, so that a packing without waste is known to exist. */
function jigsaw(width, height, count, seed) {
  const random = new Random(seed);
  const pieces = [{ width, height }];
  while (pieces.length < count) {
    const largest = pieces.sort((a, b) => a.width * a.height - b.width * b.height).pop();
    const side = largest.width > largest.height ? 'width' : 'height';
    const first = 1 + random.below(largest[side] - 1);
    pieces.push({ ...largest, [side]: first }, { ...largest, [side]: largest[side] - first });
  }
  return pieces.map((piece, index) => ({ name: `p${index}`, ...piece }));
}

describe('goals', () => {
  it('puts a jigsaw back together in a strip', async () => {
    const layout = await packed(jobOf(jigsaw(50, 40, 40, 1), { goal: { kind: 'strip', width: 50 } }), {
      effort: 200,
    });
    expect(layout.figures).toMatchObject({ fill: 100, optimal: true });
  });

  it('packs sixty rectangles into an area that is more than 99% full', async () => {
    expect((await packed(jobOf(randomRectangles(60)), { effort: 20 })).figures.fill).toBeGreaterThan(99);
  });

  it('keeps to the aspect limit without giving up density', async () => {
    const job = jobOf(randomRectangles(60), { goal: { kind: 'area', maxAspect: 1.2 } });
    expect((await packed(job, { effort: 20 })).figures.fill).toBeGreaterThan(98.5);
  });

  it('fills an outline that is too small, and lists the rest', async () => {
    const job = jobOf(randomRectangles(60), { goal: { kind: 'outline', width: 120, height: 100 } });
    const { figures } = await packed(job, { effort: 20 });
    expect(figures.fill).toBeGreaterThan(99.5);
    expect(figures.placed + figures.unplaced).toBe(60);
  });

  it('leaves out only the part that is wider than the strip', async () => {
    const parts = [...randomRectangles(15), { name: 'beam', width: 90, height: 2, rotations: [0] }];
    const layout = await packed(jobOf(parts, { goal: { kind: 'strip', width: 60 } }));
    expect(layout.unplaced.map(({ part }) => part)).toEqual(['beam']);
  });
});

describe('parts', () => {
  it('packs parts that may not turn', async () => {
    const parts = randomRectangles(40).map((part) => ({
      ...part,
      width: part.width * 9 + 1,
      rotations: [0],
    }));
    expect((await packed(jobOf(parts), { effort: 30 })).figures.fill).toBeGreaterThan(97);
  });

  it.each([
    ['six decimal places', 1],
    ['more steps than 32 bits hold', 1000],
  ])('packs sizes with %s densely', async (_, scale) => {
    const random = new Random(3);
    const side = () => (scale * 5e6 + random.below(scale * 35e6)) / 1e6;
    const parts = Array.from({ length: 50 }, (_, index) => ({
      name: `p${index}`,
      width: side(),
      height: side(),
    }));
    expect((await packed(jobOf(parts), { effort: 20 })).figures.fill).toBeGreaterThan(97.5);
  });

  it('packs parts whose uneven halo rounds to another size in each turn', async () => {
    const parts = randomRectangles(25).map((part) => ({ ...part, halo: [1, 0, 0, 2] }));
    const layout = await packed(jobOf(parts, { grid: 3, spacing: 0.5 }), { effort: 8 });
    expect(layout.figures.placed).toBe(25);
  });

  it('is dense at once when there are too many kinds for the beam alone', async () => {
    const job = jobOf(randomRectangles(2500, 1, { least: 10, most: 300 }), {
      goal: { kind: 'strip', width: 7000 },
    });
    expect((await packed(job, { effort: 0 })).figures.fill).toBeGreaterThan(99.7);
  });
});
