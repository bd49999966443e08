import { materialKey, stockNamed } from '../model/cutting/stock.ts';
import type { Job, Part, Stock } from '../model/job.ts';
import type { Bar, Sheet } from '../model/layout.ts';
import { toTicks } from '../model/length.ts';
import { fault, type Faults } from './fault.ts';
import { boxOf, overlap } from './geometry/boxes.ts';
import { trimmedBox } from './geometry/sheet.ts';
import type { PlacedPart, ShapedPart } from './placed-parts.ts';

export function* materialFaults(stock: Stock, parts: readonly Part[]): Faults {
  for (const property of ['material', 'thickness'] as const) {
    const values = new Map<string, string | number | undefined>();
    for (const { [property]: value } of [stock, ...parts]) {
      const key = materialKey(value?.toString());
      if (key && !values.has(key)) values.set(key, value);
    }
    if (values.size > 1)
      yield fault('material', `"${stock.name}" mixes the ${property} ${[...values.values()].join(' and ')}`);
  }
}

/** Defects, grain groups and parts that belong on a bar. `groups` has the members of each grain group in order. */
export function* sheetFaults(
  job: Job,
  sheet: Sheet,
  placed: readonly PlacedPart[],
  groups: ReadonlyMap<string, readonly Part[]>,
): Faults {
  const defects = stockNamed(job, sheet.stock)?.defects?.map(boxOf) ?? [];
  const grained = new Map(placed.filter(({ part }) => part.grainGroup).map((one) => [one.part, one]));
  for (const { part, index, claimed } of placed) {
    if (part.length) yield fault('container', `"${part.name}" is a length, but lies on a sheet`, index);
    if (defects.some((defect) => claimed.some((box) => overlap(box, defect))))
      yield fault('defect', `"${part.name}" lies on a defect`, index);
  }
  for (const { part, index, bounds, placement } of grained.values()) {
    const members = groups.get(part.grainGroup ?? '') ?? [];
    const at = members.indexOf(part);
    const before = grained.get(members[at - 1])?.bounds;
    const follows = before?.bottom === bounds.bottom && before.right + toTicks(job.spacing) === bounds.left;
    const isFollowed = at === members.length - 1 || grained.has(members[at + 1]);
    if (placement.rotation !== 0 || (at > 0 && !follows) || !isFollowed)
      yield fault('grain', `"${part.name}" is out of line in the grain group "${part.grainGroup}"`, index);
  }
}

export function* barFaults(job: Job, bar: Bar, parts: ReadonlyMap<string, ShapedPart>): Faults {
  const stock = stockNamed(job, bar.stock);
  if (!stock?.length || toTicks(stock.length) !== toTicks(bar.length))
    return yield fault('container', `there is no stock "${bar.stock}" of length ${bar.length}`);
  const pieces = bar.placements
    .flatMap(({ part: name, x }, index) => {
      const part = parts.get(name)?.part;
      return part ? [{ part, index, low: toTicks(x), high: toTicks(x) + toTicks(part.length) }] : [];
    })
    .sort((a, b) => a.low - b.low);
  yield* materialFaults(
    stock,
    pieces.map(({ part }) => part),
  );
  const { left, right } = trimmedBox(job, { stock: bar.stock, width: bar.length, height: 0 });
  let furthest: (typeof pieces)[number] | undefined;
  for (const piece of pieces) {
    const { part, index, low, high } = piece;
    if (!part.length) yield fault('container', `"${part.name}" is no length, but lies on a bar`, index);
    if (low < left || high > right)
      yield fault(
        'outside',
        `"${part.name}" crosses the ${right - left < toTicks(bar.length) ? 'trim' : 'end'}`,
        index,
      );
    if (job.grid && low % toTicks(job.grid)) yield fault('grid', `"${part.name}" is off the grid`, index);
    if (furthest && low < furthest.high + toTicks(job.spacing)) {
      const how = low < furthest.high ? 'overlap' : 'are too close';
      yield fault('overlap', `"${furthest.part.name}" and "${part.name}" ${how}`, furthest.index, index);
    }
    if (!furthest || high > furthest.high) furthest = piece;
  }
}
