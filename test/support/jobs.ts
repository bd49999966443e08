import { verify } from '../../engine/check/verify.ts';
import { parseJob } from '../../engine/model/parse.ts';
import { pack } from '../../engine/run/pack.ts';
import { Random } from '../../engine/search/toolkit/random.ts';
import { expect } from 'vitest';

/** A unitless `area` job, unless `fields` say otherwise. */
export function jobOf(parts, fields = {}) {
  return parseJob({ format: 'inlay-job/1', unit: 'none', goal: { kind: 'area' }, parts, ...fields });
}

export function randomRectangles(count, seed = 1, { least = 5, most = 40 } = {}) {
  const random = new Random(seed);
  const side = () => least + random.below(most - least + 1);
  return Array.from({ length: count }, (_, index) => ({ name: `r${index}`, width: side(), height: side() }));
}

/** Packs on real threads with a small repeatable budget, and expects a valid layout. */
export async function packed(job, options = {}) {
  const { layout } = await pack(job, { effort: 4, threads: 1, ...options });
  expect(verify(job, layout).faults).toEqual([]);
  return layout;
}
