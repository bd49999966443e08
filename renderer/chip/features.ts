import { boxArea, boxAt, boxContains, growBox, type Box, type Point } from '../../engine/model/box.ts';
import type { Region } from '../../engine/model/constraints/regions.ts';
import type { Job } from '../../engine/model/job.ts';
import { fromTicks } from '../../engine/model/length.ts';
import { rectangleInTicks, rectangleOf } from '../../engine/model/shape.ts';
import { withoutPads } from './pads.ts';

/** Something of the job, other than a part, that can be picked on the canvas. `box` indexes a region's boxes. */
export type Feature =
  | { readonly kind: 'blockage' | 'pad'; readonly index: number }
  | { readonly kind: 'region'; readonly index: number; readonly box: number };

/** In ticks; a pad's has no size. None if an undo has taken the feature away. */
export function featureBox({ blockages, pads, regions }: Job, feature: Feature): Box | undefined {
  const pad = feature.kind === 'pad' ? pads?.[feature.index] : undefined;
  if (feature.kind === 'pad') return pad && rectangleInTicks([pad.x, pad.y, 0, 0]);
  const rectangle =
    feature.kind === 'region' ? regions?.[feature.index]?.boxes[feature.box] : blockages?.[feature.index];
  return rectangle && rectangleInTicks(rectangle);
}

export function featureName({ pads, regions }: Job, { kind, index }: Feature): string {
  if (kind === 'blockage') return `blockage ${index + 1}`;
  return kind === 'pad'
    ? `pad "${pads?.[index].name}"`
    : `${regions?.[index].kind} "${regions?.[index].name}"`;
}

export function allFeatures({ blockages = [], regions = [], pads = [] }: Job): Feature[] {
  return [
    ...blockages.map((_, index): Feature => ({ kind: 'blockage', index })),
    ...regions.flatMap(({ boxes }, index) =>
      boxes.map((_, box): Feature => ({ kind: 'region', index, box })),
    ),
    ...pads.map((_, index): Feature => ({ kind: 'pad', index })),
  ];
}

export function sameFeature(a: Feature | undefined, b: Feature | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** The nearest pad within reach of the point. */
export function padAt({ pads = [] }: Job, [x, y]: Point, reach: number): Feature | undefined {
  let [nearest, least] = [-1, fromTicks(reach)];
  for (const [index, pad] of pads.entries()) {
    const distance = Math.hypot(pad.x - fromTicks(x), pad.y - fromTicks(y));
    if (distance <= least) [nearest, least] = [index, distance];
  }
  return nearest < 0 ? undefined : { kind: 'pad', index: nearest };
}

/** The smallest blockage or region at the point, so that one inside another can be picked. */
export function areaAt(job: Job, point: Point, reach: number): Feature | undefined {
  const hits = allFeatures({ ...job, pads: undefined }).flatMap((feature) => {
    const box = featureBox(job, feature);
    const isHit = box && boxContains(growBox(box, [reach, reach, reach, reach]), boxAt(...point, 0, 0));
    return isHit ? [{ feature, area: boxArea(box) }] : [];
  });
  return hits.sort((a, b) => a.area - b.area).at(0)?.feature;
}

export function withFeatureBox(job: Job, feature: Feature, box: Box): Job {
  const { index } = feature;
  const rectangle = rectangleOf(box);
  if (feature.kind === 'region') {
    const region = job.regions?.[index];
    return region ? withRegion(job, index, { boxes: region.boxes.with(feature.box, rectangle) }) : job;
  }
  if (feature.kind === 'blockage') return { ...job, blockages: job.blockages?.with(index, rectangle) };
  const [x, y] = rectangle;
  return { ...job, pads: job.pads?.map((pad, at) => (at === index ? { ...pad, x, y } : pad)) };
}

export function unlessEmpty<Item>(items: Item[] | undefined): Item[] | undefined {
  return items?.length ? items : undefined;
}

export function withoutFeature(job: Job, feature: Feature): Job {
  const { index } = feature;
  if (feature.kind === 'region') {
    const boxes = job.regions?.[index].boxes.toSpliced(feature.box, 1) ?? [];
    return boxes.length > 0 ? withRegion(job, index, { boxes }) : withoutRegion(job, index);
  }
  if (feature.kind === 'blockage')
    return { ...job, blockages: unlessEmpty(job.blockages?.toSpliced(index, 1)) };
  return withoutPads(job, new Set([job.pads?.[index].name ?? '']));
}

/** Puts the parts in a region, or with none takes them out of theirs. */
export function withMembers(job: Job, names: ReadonlySet<string>, region: string | undefined): Job {
  if (names.size === 0) return job;
  return { ...job, parts: job.parts.map((part) => (names.has(part.name) ? { ...part, region } : part)) };
}

export function membersOf({ parts }: Job, region: string): Set<string> {
  return new Set(parts.filter((part) => part.region === region).map(({ name }) => name));
}

/** Its members follow a new name. */
export function withRegion(job: Job, index: number, change: Partial<Region>): Job {
  const { regions = [] } = job;
  const changed = { ...job, regions: regions.with(index, { ...regions[index], ...change }) };
  return change.name === undefined
    ? changed
    : withMembers(changed, membersOf(job, regions[index].name), change.name);
}

export function withoutRegion(job: Job, index: number): Job {
  const { regions = [] } = job;
  const rest = { ...job, regions: unlessEmpty(regions.toSpliced(index, 1)) };
  return withMembers(rest, membersOf(job, regions[index].name), undefined);
}

/** A square in the corner, of about this share of the die's width, to be typed over. */
export function firstBox({ goal }: Job, share: number): [number, number, number, number] {
  const side = Number((('width' in goal ? goal.width : 100) * share).toPrecision(1));
  return [0, 0, side, side];
}
