import { describe, expect, test } from 'vitest';
import { compile } from '../../../../../engine/problem/compile.ts';
import { singleSheet } from '../../../../../engine/problem/measure.ts';
import { toLayout } from '../../../../../engine/problem/to-layout.ts';
import { certify } from '../../../../../engine/run/publish.ts';
import { LayerGenetics } from '../../../../../engine/search/published/amrhc/genetic.ts';
import { search } from '../../../../../engine/search/published/amrhc/index.ts';
import { TreeSearch } from '../../../../../engine/search/published/amrhc/tree-search.ts';
import { byArea, PoseTable } from '../../../../../engine/search/toolkit/pose-table.ts';
import { Random } from '../../../../../engine/search/toolkit/random.ts';
import { jobOf, randomRectangles } from '../../../../support/jobs.ts';
import { meanOf, puzzle, SEEDS } from '../../../../support/puzzles.ts';

const layersOf = (seed) =>
  [5, 8, 11].flatMap((height) =>
    puzzle(61, height, 3, seed + 50 * height).map((part) => ({ ...part, name: `${part.name}-${height}` })),
  );

describe.each([
  ['CLTRS', (problem, poses) => new TreeSearch(problem, poses), 97.6],
  ['CBGAS', (_, poses) => new LayerGenetics(poses), 96.8],
])('%s', (_, knapsackFor, leastFill) => {
  /** The fill, once the verifier has found the packing valid and sawable. */
  function fillOf(parts, width, height, work, seed) {
    const compiled = compile(jobOf(parts, { goal: { kind: 'outline', width, height }, guillotine: true }));
    const poses = new PoseTable(compiled.problem, byArea);
    const context = { random: new Random(seed), stopped: () => false };
    const moves = knapsackFor(compiled.problem, poses).fill(compiled.problem.target, work, context);
    return certify(compiled.job, toLayout(compiled, singleSheet(poses.placedItems(moves)))).figures.fill;
  }

  test('puts three sawn-up layers together again', () => {
    const fills = SEEDS.map((seed) => fillOf(layersOf(seed), 61, 24, 1e5, seed));
    expect(fills.filter((fill) => fill === 100).length).toBeGreaterThanOrEqual(18);
  });

  test('fills a container well where not everything fits', () => {
    const fills = SEEDS.map((seed) => fillOf(randomRectangles(30, seed), 120, 110, 1e6, seed));
    expect(meanOf(fills)).toBeGreaterThan(leastFill);
  });
});

test('the citation says which parts are not the paper’s', () => {
  expect(search.info.citation).toContain('our own designs');
});
