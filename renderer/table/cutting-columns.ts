import { withOversize, type BandSide } from '../../engine/model/cutting/banding.ts';
import { isLinear, materialKey } from '../../engine/model/cutting/stock.ts';
import { InputError } from '../../engine/model/input-error.ts';
import type { Job, Part } from '../../engine/model/job.ts';
import { formatLength, formatLengthWithUnit, parseLength } from '../../engine/model/length-text.ts';
import type { Unit } from '../../engine/model/length.ts';
import { showLength } from '../../engine/model/shop/shown-length.ts';
import {
  asCatalogued,
  boardOf,
  entryFor,
  inMaterial,
  isSoldInBars,
  materialLabel,
  type Band,
} from '../../engine/model/workshop/catalogue.ts';
import { isShaped } from '../shapes/geometry.ts';
import { spelt } from './assembly-columns.ts';
import {
  distinct,
  lengthCells,
  readLength,
  readToggle,
  toggleText,
  withField,
  type Column,
  type Reading,
} from './column.ts';
import { finishedPart, sawnPart } from './finished-part.ts';
import { asLinear } from './size-columns.ts';

const SIZE_AT_END = /(\d[\d.,/]*\s*(mm|cm|in|"))$/i;

function thicknessInName(name: string, unit: Unit): number | undefined {
  try {
    const size = SIZE_AT_END.exec(name)?.[1];
    return size ? parseLength(size, unit) : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function bandText(band: Band | undefined, unit: Unit): string {
  if (!band) return '';
  const { name, thickness } = band;
  const saidAlready = thickness === undefined || thickness === thicknessInName(name, unit);
  return saidAlready ? name : `${name} (${formatLength(thickness, unit)})`;
}

function bandsOf(parts: readonly Part[]): Band[] {
  return parts.flatMap(({ banding = {} }) => Object.values(banding).filter((band) => band !== undefined));
}

/** Takes `Oak (2)`, `ABS 0.8 mm`, a bare thickness, or the name of a band that is in use. */
function readBand(text: string, reading: Reading): Band | undefined {
  if (/^(|0|-|no|none)$/i.test(text)) return undefined;
  const [, name, size] = /^(.+?)\s*\(([\d.,][^()]*)\)$/.exec(text) ?? [];
  if (name) return { name, thickness: readLength(size, reading) };
  if (/^[\d.,/ ]+$/.test(text)) {
    const thickness = readLength(text, reading);
    return { name: formatLengthWithUnit(thickness, reading.unit), thickness };
  }
  const thickness =
    thicknessInName(text, reading.unit) ??
    reading.bandThickness(text) ??
    entryFor(reading.catalogue.bands, boardOf({ name: text }))?.thickness;
  return thickness === undefined ? { name: text } : { name: text, thickness };
}

/** Looks up what the job knows of a band, reading the parts only if it is asked. */
export function bandsIn(parts: readonly Part[]): Pick<Reading, 'bandThickness' | 'bandOverhang'> {
  let known: Map<string, Band> | undefined;
  const named = (name: string): Band | undefined =>
    (known ??= new Map(bandsOf(parts).map((band) => [band.name, band]))).get(name);
  return {
    bandThickness: (name) => named(name)?.thickness,
    bandOverhang: ({ name }) => named(name)?.overhang,
  };
}

function bandColumn(side: BandSide, code: string): Column {
  return {
    key: `banding.${side}`,
    title: `Edge ${code}`,
    aliases: [code.toLowerCase(), `edge ${side}`, `band ${side}`],
    hint: `Banding on the ${side} edge: a name, a thickness, or both, as in Oak (2)`,
    look: 'text',
    width: 72,
    text: (part, unit) => bandText(part.banding?.[side], unit),
    write(part, text, reading) {
      const read = readBand(text, reading);
      const overhang = read && reading.bandOverhang(read);
      const chosen =
        read && asCatalogued({ ...read, ...(overhang && { overhang }) }, reading.catalogue.bands);
      const sides = Object.entries({ ...part.banding, [side]: chosen }).filter(([, band]) => band);
      return sawnPart(
        withField(finishedPart(part), 'banding', sides.length > 0 ? Object.fromEntries(sides) : undefined),
      );
    },
    suggestions: (parts, unit, { bands }) =>
      distinct([...bands, ...bandsOf(parts)].map((band) => bandText(band, unit))),
  };
}

export const bandColumns = [
  bandColumn('bottom', 'L1'),
  bandColumn('top', 'L2'),
  bandColumn('left', 'W1'),
  bandColumn('right', 'W2'),
];

export const deductColumn: Column = {
  key: 'bandingDeducted',
  title: 'Deduct',
  hint: 'Take the thickness of the banding off the size that is sawn',
  look: 'toggle',
  width: 62,
  text: (part) => toggleText(part.bandingDeducted),
  write(part, text) {
    if (readToggle(text) && (part.outline ?? part.rects)) throw new InputError('applies to rectangles only');
    return sawnPart(withField(finishedPart(part), 'bandingDeducted', readToggle(text) || undefined));
  },
};

function sawnText(part: Part, write: (length: number) => string): string {
  const sides = isLinear(part) ? [part.length] : [part.width ?? 0, part.height ?? 0];
  return (part.bandingDeducted || part.oversize) && sides.every(Boolean) ? sides.map(write).join(' × ') : '';
}

export const sawnSizeColumn: Column = {
  key: 'sawnSize',
  title: 'Sawn size',
  hint: 'The size to cut: the finished size with the oversize, less any banding that is deducted',
  look: 'length',
  width: 120,
  text: (part, unit) => sawnText(part, (length) => formatLength(length, unit)),
  shown: (part, display) => sawnText(part, (length) => showLength(length, display)),
};

export const oversizeColumn: Column = {
  key: 'oversize',
  title: 'Oversize',
  hint: 'Added to the length and to the width for sawing, and machined off afterwards',
  width: 96,
  ...lengthCells(({ oversize }) => oversize),
  write(part, text, reading) {
    const oversize = text ? readLength(text, reading) : 0;
    if (oversize < 0) throw new InputError('must not be negative');
    if (oversize > 0 && isShaped(part)) throw new InputError('applies to rectangles and bars only');
    return withOversize(part, oversize);
  },
};

export const thicknessColumn: Column = {
  key: 'thickness',
  title: 'Thick',
  aliases: ['thickness', 't'],
  hint: 'Thickness: each material and thickness is planned apart',
  width: 74,
  ...lengthCells(({ thickness }) => thickness),
  write: (part, text, reading) => withField(part, 'thickness', text ? readLength(text, reading) : undefined),
};

/** The part without the oversize that it has from its present material. */
function outOfMaterial(part: Part, { catalogue }: Reading): Part {
  const inherited = entryFor(catalogue.materials, part)?.oversize;
  return inherited && inherited === part.oversize ? withOversize(part, undefined) : part;
}

export function materialColumn(job: Job): Column {
  return {
    key: 'material',
    title: 'Material',
    look: 'text',
    width: 96,
    text: ({ material = '' }) => material,
    write(before, text, reading) {
      const { materials } = reading.catalogue;
      const part = outOfMaterial(before, reading);
      const chosen =
        materials.find((one) => materialKey(materialLabel(one)) === materialKey(text)) ??
        entryFor(materials, { material: text, thickness: part.thickness }) ??
        // A thickness that came with the former material goes with it.
        (entryFor(materials, before) && entryFor(materials, { material: text }));
      const listed = materials.find(({ name }) => materialKey(name) === materialKey(text))?.name;
      if (!chosen) return withField(part, 'material', listed ?? spelt(job, 'material', text, part));
      const isBar = isSoldInBars(chosen) && part.width !== undefined;
      return inMaterial(isBar ? asLinear(part) : part, chosen);
    },
    suggestions(parts, _, { materials }) {
      const listed = new Set(materials.map(({ name }) => materialKey(name)));
      const others = distinct(parts.map(({ material }) => material)).filter(
        (name) => !listed.has(materialKey(name)),
      );
      return distinct([...materials.map(materialLabel), ...others]);
    },
  };
}

export const grainColumn: Column = {
  key: 'rotations',
  title: 'Grain',
  aliases: ['grain lock'],
  hint: 'Keep the length along the grain of the sheet',
  look: 'toggle',
  width: 72,
  text({ rotations }) {
    if (rotations?.every((rotation) => rotation % 180 === 90)) return 'across';
    return toggleText(rotations?.every((rotation) => rotation % 180 === 0));
  },
  write(part, text) {
    if (/^(across|width|w)$/i.test(text)) return withField(part, 'rotations', [90, 270]);
    const along = /^(along|length|l)$/i.test(text) || readToggle(text);
    return withField(part, 'rotations', along ? [0, 180] : undefined);
  },
};
