import { parseJob } from '../../../engine/model/parse.ts';
import { Random } from '../../../engine/search/toolkit/random.ts';

export const jobNamed = (name, parts, fields = {}) =>
  parseJob({ format: 'inlay-job/1', name, unit: 'none', goal: { kind: 'area' }, parts, ...fields });

const rounded = (length, places) => Number(length.toFixed(places));

/** Bortfeldt (2013), section 4.2: small and large rectangles of bounded aspect. `places` decimals are kept. */
export function bortfeldtParts(seed, { count, aspect, copies, smallPercent, places = 0 }) {
  const random = new Random(seed);
  const kinds = count / copies;
  return Array.from({ length: kinds }, (_, kind) => {
    const middle = Math.sqrt(200_000 / Math.min(count, 200)) * (100 * kind < smallPercent * kinds ? 0.5 : 2);
    const side = () =>
      rounded(random.between(middle / Math.sqrt(aspect), middle * Math.sqrt(aspect)), places);
    return { name: `r${kind}`, width: side(), height: side(), quantity: copies };
  });
}

function bortfeldt(seed) {
  const recipes = [50, 200].flatMap((count) =>
    [2, 5].flatMap((aspect) => [1, 10].map((copies) => ({ count, aspect, copies, smallPercent: 50 }))),
  );
  return recipes.map((recipe) =>
    jobNamed(`n${recipe.count}-aspect${recipe.aspect}-copies${recipe.copies}`, bortfeldtParts(seed, recipe)),
  );
}

/** The same parts at three resolutions, then sizes as a memory compiler and a joiner give them. */
function realSizes(seed) {
  const random = new Random(seed);
  const resolutions = [50, 200].flatMap((count) =>
    [0, 3, 6].map((places) =>
      jobNamed(
        `n${count}-places${places}`,
        bortfeldtParts(seed, { count, aspect: 2, copies: 1, smallPercent: 50, places }),
      ),
    ),
  );
  const macros = Array.from({ length: 15 }, (_, kind) => ({
    name: `ram${kind}`,
    width: rounded(0.19 * (80 + random.below(300)), 3),
    height: rounded(1.4 * (30 + random.below(60)), 3),
    quantity: 2 + random.below(6),
    rotations: [0, 180],
  }));
  const panels = cabinetParts(random, 12).map(({ name, width, height, quantity }) => ({
    name,
    width,
    height,
    quantity,
  }));
  return [
    ...resolutions,
    jobNamed('macros', macros, { unit: 'um' }),
    jobNamed('panels-with-kerf', panels, { unit: 'mm', spacing: 3.2, goal: { kind: 'strip', width: 2070 } }),
  ];
}

function cabinetParts(random, cabinets) {
  return Array.from({ length: cabinets }, (_, index) => {
    const [width, height, depth] = [
      300 + 50 * random.below(13),
      random.pick([715.5, 720, 900, 2010]),
      random.pick([320, 560]),
    ];
    const part = (name, length, across, quantity, fields = {}) => ({
      name: `${name} ${index + 1}`,
      width: length,
      height: across,
      quantity,
      ...fields,
    });
    return [
      part('side', height, depth, 2, { rotations: [0, 180] }),
      part('deck', width - 36, depth, 2),
      part('shelf', width - 37.5, depth - 20, 1 + random.below(3)),
      part('door', height - 3, width / 2 - 2.5, 2, { rotations: [0, 180] }),
    ];
  }).flat();
}

function cabinets(seed) {
  const goal = { kind: 'sheets', stock: [{ name: 'board', width: 2800, height: 2070 }] };
  const fields = { unit: 'mm', goal, guillotine: true, maxStages: 3, spacing: 3.2, margin: 10 };
  return [5, 20, 80].map((count) =>
    jobNamed(`cabinets${count}`, cabinetParts(new Random(seed), count), fields),
  );
}

/** L, T and U shapes, as a bar with one or two arms on it, among plain rectangles. */
function blocks(seed) {
  const random = new Random(seed);
  const block = (_, index) => {
    const [width, bar, rise] = [12 + random.below(30), 4 + random.below(14), 4 + random.below(14)];
    const arm = 3 + random.below(Math.floor(width / 3) - 2);
    const armsAt = random.pick([[], [0], [Math.floor((width - arm) / 2)], [0, width - arm]]);
    return { name: `b${index}`, rects: [[0, 0, width, bar], ...armsAt.map((x) => [x, bar, arm, rise])] };
  };
  return [30, 100, 300].map((count) => jobNamed(`blocks${count}`, Array.from({ length: count }, block)));
}

export const GENERATORS = { bortfeldt, 'real-sizes': realSizes, cabinets, blocks };
