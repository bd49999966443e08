import * as z from 'zod';
import { label, name, position, positiveCount } from '../field-types.ts';
import type { Job, Part } from '../job.ts';
import { faultAt, repeatedNames, type Constraint, type Issues, type Path } from './constraint.ts';

export const padSchema = z.strictObject({
  name,
  x: position,
  y: position,
  layer: name.optional(),
  /** The fixed cell or bump whose pin this is. It is no I/O pin, so it has no clearance and is not written as one. */
  instance: name.optional(),
});

export const pinSchema = z.strictObject({
  pad: name.optional(),
  part: name.optional(),
  x: position.optional(),
  y: position.optional(),
  /** The pin's name on its macro. */
  name: name.optional(),
  layer: name.optional(),
});

export const netSchema = z.strictObject({
  name: label.optional(),
  weight: z.number().min(0, 'must not be negative').optional(),
  /** The width of a bus. `weight` is that of the whole bus, so this changes no figure. */
  bits: positiveCount.optional(),
  pins: z.array(pinSchema),
});

export const netJobFields = {
  pads: z.array(padSchema).optional(),
  nets: z.array(netSchema).optional(),
};

/** Returns a check of where one pin says that it lies. */
export function pinChecker(job: Job): (pin: z.infer<typeof pinSchema>, path: Path) => Issues {
  const parts = new Map(job.parts.map((part): [string, Part] => [part.name, part]));
  const pads = new Set(job.pads?.map((pad) => pad.name));
  return function* (pin, path) {
    const part = parts.get(pin.part ?? '');
    if ((pin.pad === undefined) === (pin.part === undefined))
      yield { path, message: 'needs a pad or a part' };
    else if (pin.pad !== undefined)
      yield* faultAt(path, !pads.has(pin.pad) && `there is no pad "${pin.pad}"`);
    else if (!part) yield { path, message: `there is no part "${pin.part}"` };
    else
      yield* faultAt(
        path,
        (part.quantity ?? 1) !== 1 && `"${part.name}" is on a net, so its quantity must be 1`,
      );
    yield* faultAt(path, (pin.x === undefined) !== (pin.y === undefined) && 'needs both x and y, or neither');
  };
}

export const nets: Constraint = {
  words: 'nets',
  clashesWithCutting: true,
  askedAt: (job) => (job.nets?.length ? ['nets'] : undefined),
  *issues(job) {
    yield* repeatedNames(job.pads ?? [], ['pads']);
    if (!job.nets) return;
    const check = pinChecker(job);
    for (const [netIndex, net] of job.nets.entries())
      for (const [pinIndex, pin] of net.pins.entries())
        yield* check(pin, ['nets', netIndex, 'pins', pinIndex]);
  },
};
