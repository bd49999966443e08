import { isLinear } from '../../engine/model/cutting/stock.ts';
import { InputError } from '../../engine/model/input-error.ts';
import type { Part } from '../../engine/model/job.ts';
import { fromTicks } from '../../engine/model/length.ts';
import { shapeOf } from '../../engine/model/shape.ts';
import { isSoft } from '../../engine/model/soft-shape.ts';
import { entryFor, isSoldInBars } from '../../engine/model/workshop/catalogue.ts';
import { isShaped } from '../shapes/geometry.ts';
import {
  lengthCells,
  readLength,
  readToggle,
  toggleText,
  withField,
  type Column,
  type Reading,
} from './column.ts';
import { finishedPart, sawnPart } from './finished-part.ts';
import { hardened } from './soft-columns.ts';

/** Stands where a linear part would have its second side. */
const BAR = 'bar';

export function asLinear(part: Part): Part {
  if (isShaped(part) || isSoft(part)) throw new InputError('only a plain part can be cut from a bar');
  const { width, length = width, ...rest } = finishedPart(part);
  if (length === undefined) throw new InputError('give the part its length first');
  for (const field of ['height', 'rotations', 'bandingDeducted'] as const)
    Reflect.deleteProperty(rest, field);
  return sawnPart({ ...rest, length });
}

export function asPanel(part: Part): Part {
  return isLinear(part) ? { ...withField(part, 'length', undefined), width: part.length } : part;
}

function readSide(text: string, reading: Reading): number | undefined {
  const length = text ? readLength(text, reading) : undefined;
  if (length !== undefined && length <= 0) throw new InputError('must be greater than zero');
  return length;
}

function writeSide(key: 'width' | 'height', part: Part, text: string, reading: Reading): Part {
  if (isShaped(part)) throw new InputError('belongs to the shape; edit the shape to change it');
  if (key === 'height' && text.toLowerCase() === BAR) return asLinear(part);
  const length = readSide(text, reading);
  if (isSoft(part)) return length ? hardened(part, { [key]: length }) : part;
  const written = sawnPart(withField(finishedPart(asPanel(part)), key, length));
  const material = entryFor(reading.catalogue.materials, part);
  const isBar = isLinear(part) || (part.height === undefined && material && isSoldInBars(material));
  return key === 'width' && length && isBar ? asLinear(written) : written;
}

export function sizeColumn(key: 'width' | 'height', title: string, aliases: readonly string[]): Column {
  const cells = lengthCells((part) =>
    isShaped(part) ? fromTicks(shapeOf(part)[key]) : finishedPart(asPanel(part))[key],
  );
  const isBarCell = (part: Part): boolean => key === 'height' && isLinear(part);
  return {
    ...{ key, title, aliases, width: 86, ...cells },
    text: (part, unit) => (isBarCell(part) ? BAR : cells.text(part, unit)),
    shown: (part, display) => (isBarCell(part) ? BAR : (cells.shown?.(part, display) ?? '')),
    write: (part, text, reading) => writeSide(key, part, text, reading),
  };
}

export const barColumn: Column = {
  key: 'bar',
  title: 'Bar',
  aliases: ['linear'],
  hint: `Cut from a bar, such as a rail or a tube. Typing "${BAR}" for the width does the same`,
  look: 'toggle',
  width: 44,
  text: (part) => toggleText(isLinear(part)),
  write: (part, text) => (readToggle(text) ? asLinear(part) : asPanel(part)),
};
