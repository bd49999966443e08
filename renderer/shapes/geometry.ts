import type { Part } from '../../engine/model/job.ts';

/** Exactly one of `width` and `height`, `outline`, `rects`, `length`, or `area`. */
export type Geometry = Pick<Part, 'width' | 'height' | 'outline' | 'rects' | 'length' | 'area' | 'aspect'>;

export function isShaped({ outline, rects }: Geometry): boolean {
  return Boolean(outline ?? rects);
}

/** The part with its former geometry replaced. */
export function withGeometry<Owner extends Geometry>(part: Owner, geometry: Geometry): Owner {
  const bare = { ...part };
  delete bare.width;
  delete bare.height;
  delete bare.outline;
  delete bare.rects;
  delete bare.length;
  delete bare.area;
  delete bare.aspect;
  return { ...bare, ...geometry };
}
