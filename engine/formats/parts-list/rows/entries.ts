import { alongGrain } from '../../../model/cutting/along-grain.ts';
import { deductBanding, withOversize } from '../../../model/cutting/banding.ts';
import { InputError } from '../../../model/input-error.ts';
import type { Net, Part, Stock } from '../../../model/job.ts';
import { formatLength, formatSize, parseLength } from '../../../model/length-text.ts';
import { LIMITS } from '../../../model/limits.ts';
import type { Rotation } from '../../../model/orientation.ts';
import { isPlaceholder, plainWords, quoted } from '../cell-text.ts';
import type { PartsListOptions } from '../options.ts';
import { NO } from '../vocabulary/cell-words.ts';
import { TITLE_WORDS } from '../vocabulary/title-words.ts';
import { readBands } from './bands.ts';
import { nameOfCopies } from './copy-names.ts';
import { grainSide, lockedSide, type GrainSide } from './grain.ts';
import type { RowReader } from './row-reader.ts';
import { doubtSizes, readSizes, readSoftSize } from './sizes.ts';

const ROTATIONS_FOR: Record<GrainSide, readonly Rotation[]> = { width: [0, 180], height: [90, 270] };
const UNLIMITED = /^(?:∞|[-–—*]|unlimited|inf(?:inite)?|any|many)$/i;

/** What a row takes from the headings and the letterhead above it. */
export interface Context {
  readonly assembly?: string;
  readonly material?: string;
  /** As it is written. */
  readonly thickness?: string;
  /** How many of the assembly are built, where the rows are for one. */
  readonly times?: number;
}

function withoutBlanks<Entry extends object>(entry: Entry): Entry {
  const filled = {} as Entry;
  for (const key in entry) if (entry[key] !== undefined) filled[key] = entry[key];
  return filled;
}

function materialOf(reader: RowReader, context: Context): string | undefined {
  const own = reader.label('material');
  const named = own && !isPlaceholder(own) ? own : context.material;
  const stock = reader.cutFrom();
  const material = stock ? `${named ?? ''} ${stock}`.trim().slice(0, LIMITS.nameLength) : named;
  if (!material && reader.columns.all[reader.columnOf('material')]?.holds === 'text')
    reader.assumptions.add('no material is given');
  const variety = reader.label('variety');
  return variety && !isPlaceholder(variety)
    ? `${material ?? ''} ${variety}`.trim().slice(0, LIMITS.nameLength)
    : material;
}

function sawnSize(part: Part, remark: string | undefined): Part {
  if (remark) throw new InputError('the banding names no sides, so it cannot be deducted');
  const unknown = Object.values(part.banding ?? {}).find((band) => band?.thickness === undefined);
  if (unknown)
    throw new InputError(`the band "${unknown.name}" has no thickness to deduct; give a band thickness`);
  return deductBanding(part);
}

function oversized(part: Part, reader: RowReader): Part {
  const oversize = reader.gap('oversize');
  if (!oversize || part.area) return part;
  const isIncluded =
    reader.columns.all[reader.columnOf(reader.has('width') ? 'width' : 'size')].title.stage === 'raw';
  return isIncluded ? { ...part, oversize } : withOversize(part, oversize);
}

/** The part in a row. Its name may be blank or repeated. */
export function readPart(reader: RowReader, context: Context, options: PartsListOptions): Part {
  const soft = readSoftSize(reader);
  const sizes = soft ? undefined : readSizes(reader, context.thickness, options.countInSize);
  if (sizes) doubtSizes(reader, sizes);
  const rectangle = sizes?.width === undefined ? undefined : sizes;
  const quantity = reader.quantity() ?? sizes?.count;
  if (quantity === undefined && reader.has('quantity'))
    reader.assumptions.add('a blank quantity is read as 1');
  const locked = rectangle && lockedSide(reader, rectangle);
  const { unit, bareUnit } = reader.style;
  const { bandThickness } = options;
  const bands = readBands(
    reader,
    bandThickness
      ? Math.abs(parseLength(bandThickness, unit, bareUnit, bandThickness.includes(',') ? undefined : '.'))
      : undefined,
  );
  if (bands.banding && !rectangle)
    reader.refuse(reader.has('height') ? 'height' : 'width', 'a part with edge banding needs a width');
  const { program } = reader.columns;
  const copies =
    program === 'Export Cutlist for Fusion' || program === 'Cutlist Evolution'
      ? nameOfCopies(reader)
      : undefined;
  const [name, mark] = [copies?.name ?? reader.label('name'), reader.label('mark')];
  const part = withoutBlanks<Part>({
    name: name || mark || '',
    width: sizes?.width,
    height: sizes?.height,
    length: sizes?.length,
    area: soft?.area,
    aspect: soft?.aspect,
    quantity: (quantity ?? 1) * (context.times ?? 1),
    rotations: locked && [...ROTATIONS_FOR[locked]],
    material: materialOf(reader, context),
    thickness: sizes?.thickness,
    banding: bands.banding,
    grainGroup:
      rectangle && reader.words('grainGroup') && !NO.has(reader.words('grainGroup'))
        ? reader.label('grainGroup')
        : undefined,
    assembly: reader.label('assembly') ?? copies?.assembly ?? context.assembly,
    mark: name ? mark : undefined,
    note:
      [reader.text('note'), bands.remark, copies?.remark]
        .filter(Boolean)
        .join('; ')
        .slice(0, LIMITS.nameLength) || undefined,
  });
  const sawn = oversized(options.deductBanding ? sawnSize(part, bands.remark) : part, reader);
  return sawn.grainGroup ? alongGrain(sawn) : sawn;
}

function saysClean(text: string): boolean {
  const words = plainWords(text);
  return (
    words !== '' && TITLE_WORDS.read(words).concepts.has('clean') && !/\b(?:not?|non|nicht|un)\b/.test(words)
  );
}

/** Lengths set apart by spaces, semicolons or, where they cannot be decimal marks, commas. */
function lengthsIn(text: string): string[] {
  return text.split(/ /.test(text) ? /[,;]? +/ : /[,;]/).filter(Boolean);
}

function readTrim(reader: RowReader, isOffcut: boolean): Stock['trim'] {
  const text = reader.text('trim');
  if (!isPlaceholder(text) && !saysClean(text)) {
    const pieces = lengthsIn(text);
    const [left, bottom = left, right = left, top = bottom] = (pieces.length === 4 ? pieces : [text]).map(
      (piece) => reader.gap('trim', piece) ?? 0,
    );
    return [left, bottom, right, top];
  }
  const stated = saysClean(text) || saysClean(reader.text('offcut')) || reader.flag('clean');
  const isCalled =
    stated === undefined && isOffcut && saysClean(`${reader.text('name')} ${reader.text('note')}`);
  if (isCalled) reader.assumptions.add('an offcut that is called clean is not trimmed');
  return stated || isCalled ? [0, 0, 0, 0] : undefined;
}

function readDefects(reader: RowReader): Stock['defects'] {
  const text = reader.text('defects');
  if (isPlaceholder(text) || NO.has(reader.words('defects'))) return undefined;
  return text
    .split(/ ?[;|] ?/)
    .filter(Boolean)
    .map((box) => {
      const [x, y, width, height, ...extra] = lengthsIn(box).map(
        (piece) => reader.gap('defects', piece) ?? 0,
      );
      if (!width || !height || extra.length > 0)
        reader.refuse('defects', `${quoted(box)} is not x, y, length and width`);
      return [x, y, width, height];
    });
}

/** The stock in a row, turned so that its grain runs along `width`. Its name may be repeated. */
export function readStock(reader: RowReader, context: Context): Stock {
  const sizes = readSizes(reader, context.thickness);
  const isTurned = sizes.length === undefined && grainSide(reader, sizes) === 'height';
  const [width, height] = isTurned ? [sizes.height, sizes.width] : [sizes.width, sizes.height];
  // In a list of both, stock may be called by the material that the parts give.
  const isMaterial = reader.columns.all[reader.columnOf('material')]?.distinct.includes(reader.text('name'));
  const material = materialOf(reader, isMaterial ? { material: reader.label('name') } : context);
  const { unit } = reader.style;
  const size = width && height ? formatSize(width, height, unit) : formatLength(sizes.length ?? 0, unit);
  const offcut = saysClean(reader.text('offcut')) || reader.flag('offcut') || undefined;
  const [trim, defects] = [readTrim(reader, offcut ?? false), readDefects(reader)];
  return withoutBlanks<Stock>({
    name: reader.label('name') ?? `${material?.slice(0, 100) ?? ''} ${size}`.trim(),
    width,
    height,
    length: sizes.length,
    quantity: UNLIMITED.test(reader.text('quantity')) ? undefined : reader.quantity(),
    cost: isPlaceholder(reader.text('cost')) ? undefined : reader.cost(),
    material,
    thickness: sizes.thickness,
    offcut,
    trim: trim && isTurned ? [trim[1], trim[0], trim[3], trim[2]] : trim,
    defects: isTurned ? defects?.map(([x, y, long, wide]) => [y, x, wide, long]) : defects,
  });
}

/** A net from one block to one or several others. Whether they exist is known only beside the parts. */
export function readNet(reader: RowReader): Net {
  const ends = (['from', 'to'] as const).flatMap((role) =>
    (reader.label(role) ?? reader.refuse(role, 'is blank')).split(/ ?[,;] ?/),
  );
  const parts = [...new Set(ends.filter(Boolean))];
  if (parts.length < 2) reader.refuse('to', `${quoted(reader.text('to'))} is also where the net starts`);
  const bits = reader.number('bits', 'a whole number', / ?b(?:its?)?$/i);
  if (bits !== undefined && (bits < 1 || !Number.isInteger(bits)))
    reader.refuse('bits', `${quoted(reader.text('bits'))} is not a whole number of 1 or more`);
  const weight = reader.number('weight', 'a number');
  return withoutBlanks<Net>({
    name: reader.label('name'),
    // A list gives the weight of one wire, and a net that of its whole bus.
    weight: bits ? (weight ?? 1) * bits : weight,
    bits,
    pins: parts.map((part) => ({ part })),
  });
}
