import type { MethodOption } from '../../../model/method-info.ts';
import type { Item } from '../../../problem/problem.ts';

/** Hu's measures of size. An item that may turn is measured in its widest pose, which is its first. */
export const SIZES = {
  area: (item) => item.footprint,
  'bounding-area': ({ poses }) => poses[0].width * poses[0].height,
  width: ({ poses }) => poses[0].width,
  height: ({ poses }) => poses[0].height,
} satisfies Record<string, (item: Item) => number>;

export type SizeName = keyof typeof SIZES;

export const ORDER_OPTION: MethodOption = {
  name: 'order',
  description: 'The measure by which larger parts go first',
  choices: Object.keys(SIZES),
};

export function largestFirst(items: readonly Item[], size: SizeName): number[] {
  const sizes = items.map(SIZES[size]);
  return [...items.keys()].sort((a, b) => sizes[b] - sizes[a]);
}
