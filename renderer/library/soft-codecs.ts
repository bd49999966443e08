import { softPartFields } from '../../engine/model/constraints/soft.ts';
import type { Part } from '../../engine/model/job.ts';
import { unitSymbol, type Unit } from '../../engine/model/length.ts';
import { aspectText, readArea, readAspect } from '../text/soft-text.ts';
import { checked, type Codec } from '../ui/codecs.ts';

export function areaCodec(unit: Unit): Codec<number> {
  return {
    suffix: unit === 'none' ? undefined : `${unitSymbol(unit)}²`,
    isNumeric: true,
    write: String,
    read: (text) => checked(softPartFields.area.unwrap(), text ? readArea(text, unit) : undefined),
  };
}

export const aspectCodec: Codec<Part['aspect']> = {
  isNumeric: true,
  write: aspectText,
  read: (text) => checked(softPartFields.aspect, readAspect(text)),
};
