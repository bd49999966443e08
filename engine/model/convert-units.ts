import * as z from 'zod';
import { dimensions } from './field-types.ts';
import { jobSchema, partSchema, stockSchema, type Job, type Part, type Stock } from './job.ts';
import { convertLength, type Unit } from './length.ts';

/** Jobs, parts and stock give a field of one name the same meaning, so one schema can describe any of them. */
const anyOwner = z.object({ ...stockSchema.shape, ...partSchema.shape, ...jobSchema.shape });

function converted(schema: z.core.$ZodType | undefined, value: unknown, from: Unit, to: Unit): unknown {
  if (!schema || value === undefined || value === null) return value;
  const power = dimensions.get(schema)?.power;
  if (power === 0) return value;
  if (power && typeof value === 'number') {
    if (power === 1) return convertLength(value, from, to);
    // A thousand million ticks convert with all the digits that the ratio of two units has.
    const ratio = convertLength(1e9, from, to) / 1e9;
    return Number((value * ratio ** power).toPrecision(12));
  }
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable || schema instanceof z.ZodDefault)
    return converted(schema.unwrap(), value, from, to);
  if (schema instanceof z.ZodUnion) {
    // An unfinished job may meet no option in full; its `kind` still says which is meant.
    const kind = typeof value === 'object' && 'kind' in value ? value.kind : undefined;
    const meant = schema.options.find((option) =>
      kind !== undefined && option instanceof z.ZodObject
        ? z.safeParse(option.shape.kind, kind).success
        : z.safeParse(option, value).success,
    );
    return converted(meant, value, from, to);
  }
  if (Array.isArray(value)) {
    if (schema instanceof z.ZodArray) return value.map((item) => converted(schema.element, item, from, to));
    if (schema instanceof z.ZodTuple)
      return value.map((item, index) => converted(schema.def.items[index], item, from, to));
  }
  if (typeof value !== 'object') return value;
  const fieldOf = (key: string): z.core.$ZodType | undefined => {
    if (schema instanceof z.ZodRecord) return schema.valueType;
    return schema instanceof z.ZodObject && Object.hasOwn(schema.shape, key) ? schema.shape[key] : undefined;
  };
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [key, converted(fieldOf(key), field, from, to)]),
  );
}

/** Converts every field that `schema` marks as a length or an area. */
export function convertBySchema<Value>(schema: z.core.$ZodType, value: Value, from: Unit, to: Unit): Value {
  return converted(schema, value, from, to) as Value;
}

export function convertUnits<Value extends Job | Part | Stock>(value: Value, from: Unit, to: Unit): Value {
  return convertBySchema(anyOwner, value, from, to);
}
