import { boxAt, type Point } from '../model/box.ts';
import type { Size } from '../model/orientation.ts';
import { softHeight, wholeSoftSize } from '../model/soft-shape.ts';
import type { PlacedItem, Pose, Problem, Softness } from './problem.ts';

/** The height of a soft pose of this width, padding included in both; 0 if it cannot have that width. */
export function heightAtWidth({ area, minAspect, maxAspect, padding }: Softness, width: number): number {
  if (width <= padding.width) return 0;
  const height = softHeight(area, minAspect, maxAspect, width - padding.width);
  return height > 0 ? height + padding.height : 0;
}

/** The size of a soft pose that is nearest to a wanted width. */
export function sizeNearWidth(pose: Pose, wanted: number): Size {
  const { soft } = pose;
  const size = soft && wholeSoftSize(soft.area, soft.minAspect, soft.maxAspect, wanted - soft.padding.width);
  if (!soft || !size) return { width: pose.width, height: pose.height };
  return { width: size.width + soft.padding.width, height: size.height + soft.padding.height };
}

/** The pose of a placed item, at the size that it was given. */
export function poseOf({ items }: Pick<Problem, 'items'>, { item, pose, size }: PlacedItem): Pose {
  const own = items[item].poses[pose];
  const { soft } = own;
  if (!size || !soft) return own;
  const { width, height } = size;
  const pins = own.pins.map(([x, y], pin): Point => [
    x + soft.pinShares[pin][0] * (width - own.width),
    y + soft.pinShares[pin][1] * (height - own.height),
  ]);
  return { width, height, boxes: [boxAt(0, 0, width, height)], pins, soft };
}

/** No size of a soft pose takes up less. */
export function leastFootprint({ area, padding: { width, height } }: Softness): number {
  return area + 2 * Math.sqrt(area * width * height) + width * height;
}

export function hasSoftItems({ items }: Problem): boolean {
  return items.some(({ poses }) => poses.some(({ soft }) => soft));
}
