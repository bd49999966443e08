import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { convertBySchema, convertUnits } from '../../../engine/model/convert-units.ts';
import { jobSchema } from '../../../engine/model/job.ts';

// Every number in a job is taken for a length unless it is listed here, apart from the schema's own marks. So a
// new field fails until it is either marked as a length (field-types.ts) or added below.
const AREAS = ['logic.area', 'parts.area'];
const UNITLESS = [
  // Always in microns.
  'chip',
  ...['assemblies.quantity', 'goal.stock.quantity', 'parts.quantity', 'quote.extras.quantity'],
  ...['inchFraction', 'logic.cells', 'maxStages', 'nets.bits', 'tracks.count'],
  ...['groups.members.rotation', 'parts.fixed.rotation', 'parts.rotations'],
  ...['density', 'goal.maxAspect', 'nets.weight', 'parts.aspect', 'quote.markup', 'quote.tax', 'wireWeight'],
  ...['cutCost', 'goal.stock.cost', 'patternCost'],
  ...['quote.bands.price', 'quote.extras.price', 'quote.pricePerCut', 'quote.pricePerLength'],
];

const under = (paths, path) => paths.some((start) => path === start || path.startsWith(`${start}.`));
const powerOf = (path) => (under(AREAS, path) ? 2 : under(UNITLESS, path) ? 0 : 1);

/** Values with every field filled in, for a JSON Schema. `branch` says which option of each union to take. */
function filled(schema, branch) {
  const options = schema.anyOf ?? schema.oneOf;
  if (options) return filled(options[branch % options.length], branch);
  if ('const' in schema || schema.enum) return fc.constantFrom(...(schema.enum ?? [schema.const]));
  if (schema.prefixItems) return fc.tuple(...schema.prefixItems.map((item) => filled(item, branch)));
  if (schema.type === 'array') return fc.array(filled(schema.items, branch), { minLength: 1, maxLength: 2 });
  if (schema.type === 'object') {
    const fields = Object.entries(schema.properties ?? { key: schema.additionalProperties });
    return fc.record(Object.fromEntries(fields.map(([key, field]) => [key, filled(field, branch)])));
  }
  if (schema.type === 'integer') return fc.integer({ min: 1, max: 8 });
  if (schema.type === 'number') return fc.integer({ min: 1, max: 1000 }).map((number) => number / 1000);
  if (schema.type === 'boolean' || schema.type === 'string')
    return schema.type === 'string' ? fc.constant('a') : fc.boolean();
  throw new Error(`no values for ${JSON.stringify(schema)}`);
}

/** Path and value of every number, with the items of a list under the list's own path. */
function numbersOf(value, path = '') {
  if (typeof value === 'number') return [[path, value]];
  if (typeof value !== 'object') return [];
  if (Array.isArray(value)) return value.flatMap((item) => numbersOf(item, path));
  return Object.entries(value).flatMap(([key, field]) => numbersOf(field, path ? `${path}.${key}` : key));
}

function misconverted(before, after, ratio) {
  const converted = numbersOf(after);
  const wrong = numbersOf(before).filter(
    ([path, number], index) => !(Math.abs(converted[index][1] / ratio ** powerOf(path) - number) < 1e-9),
  );
  return [...new Set(wrong.map(([path]) => path))];
}

const BRANCHES = [0, 1, 2, 3, 4, 5];
const fullOf = (schema, branch) => filled(z.toJSONSchema(schema, { io: 'input' }), branch);
const fullJobs = fc.oneof(...BRANCHES.map((branch) => fullOf(jobSchema, branch)));

test.each([
  ['in', 'mm', 25.4],
  ['m', 'cm', 100],
  ['um', 'nm', 1000],
  ['um', 'mm', 0.001],
])('every field of a full job converts from %s to %s, and back to what it was', (from, to, ratio) => {
  fc.assert(
    fc.property(fullJobs, (job) => {
      const there = convertUnits(job, from, to);
      expect(misconverted(job, there, ratio)).toEqual([]);
      expect(convertUnits(there, to, from)).toEqual(job);
      // A library's part and an item of the inventory convert on their own.
      for (const [index, part] of job.parts.entries())
        expect(convertUnits(part, from, to)).toEqual(there.parts[index]);
      for (const [index, stock] of (job.goal.stock ?? []).entries())
        expect(convertUnits(stock, from, to)).toEqual(there.goal.stock[index]);
    }),
    { numRuns: 60, seed: 1, endOnFailure: true },
  );
});

test('a length that the schema does not mark is caught', () => {
  const schema = jobSchema.extend({ clearance: z.number() });
  const [job] = fc.sample(fullOf(schema, 0), 1);
  expect(misconverted(job, convertBySchema(schema, job, 'm', 'cm'), 100)).toEqual(['clearance']);
});

test('the lists above name only fields that exist', () => {
  const paths = BRANCHES.flatMap((branch) => numbersOf(fc.sample(fullOf(jobSchema, branch), 1)[0]));
  expect([...AREAS, ...UNITLESS].filter((start) => !paths.some(([path]) => under([start], path)))).toEqual(
    [],
  );
});
