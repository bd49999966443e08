import type { Job, Part } from '../../engine/model/job.ts';
import type { Size } from '../../engine/model/orientation.ts';
import { isSoft, softSize } from '../../engine/model/soft-shape.ts';
import { withGeometry } from '../shapes/geometry.ts';
import { aspectText, readArea, readAspect } from '../text/soft-text.ts';
import { textColumn, withField, type Column } from './column.ts';

/** A pin holds a soft block's size too, which has no meaning once the area is another. */
function unsized(part: Part): Part {
  if (!part.fixed) return part;
  const fixed = { ...part.fixed };
  delete fixed.width;
  delete fixed.height;
  return { ...part, fixed };
}

/** A soft block as a hard one of the same area, with one side as given. */
export function hardened(part: Part, side: Partial<Size> = part.fixed ?? {}): Part {
  const size = softSize({ ...part, aspect: side === part.fixed ? part.aspect : [1e-9, 1e9] }, side);
  return withGeometry(unsized(part), size);
}

export const areaColumn: Column = {
  key: 'area',
  title: 'Area',
  hint: 'Instead of a width and a height: a soft block, whose shape the search chooses',
  look: 'area',
  width: 92,
  value: (part) => part.area,
  text: ({ area }) => String(area ?? ''),
  write(part, text, { unit, bareUnit }) {
    if (text === '') return hardened(part);
    const area = readArea(text, unit, bareUnit);
    return isSoft(part) ? { ...unsized(part), area } : { ...withGeometry(part, {}), area };
  },
};

export const aspectColumn: Column = {
  key: 'aspect',
  title: 'Aspect',
  aliases: ['aspect ratio'],
  hint: 'Of a soft block: the least and the most of its width over its height, or one number for both ways',
  look: 'text',
  width: 92,
  text: (part) => (isSoft(part) || part.aspect ? aspectText(part.aspect) : ''),
  write: (part, text) => withField(unsized(part), 'aspect', readAspect(text)),
};

export function regionColumn({ regions = [] }: Job): Column {
  return {
    ...textColumn('region', 'Region', 80),
    hint: 'The fence that holds it, or the guide that attracts it',
    suggestions: () => regions.map(({ name }) => name),
  };
}
