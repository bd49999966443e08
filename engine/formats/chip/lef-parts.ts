import { boundsOf, boundsOfPoints, boxAt, boxContains, type Box, type Point } from '../../model/box.ts';
import { inFile } from '../../model/input-error.ts';
import type { Part } from '../../model/job.ts';
import { toTicks } from '../../model/length.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Size } from '../../model/orientation.ts';
import { outlineFault } from '../../model/outline-faults.ts';
import { polygonBoxes, unionOf } from '../../model/region.ts';
import { cornersInTicks, rectangleOf } from '../../model/shape.ts';
import type { LefMacro, LefPin, LefShape, Library } from './lef-reader.ts';
import { lineError, rounded } from './numbers.ts';
import { quoted } from './wording.ts';

/** A `block` is placed, a `pad` stays where it is, a `cell` is counted, and a `cover` takes no room. */
export type Role = 'block' | 'pad' | 'cell' | 'cover';

const MAX_BOXES = LIMITS.cornersPerPart / 4;

export function roleOf({ classWords: [main, subclass = ''], hasSite }: LefMacro): Role {
  if (main === undefined) return hasSite ? 'cell' : 'block';
  if (main === 'BLOCK' || main === 'RING') return 'block';
  if (main === 'PAD' || (main === 'ENDCAP' && /^(TOP|BOTTOM)(LEFT|RIGHT)$/.test(subclass))) return 'pad';
  return main === 'COVER' ? 'cover' : 'cell';
}

export function pinPlace({ bounds, layer }: LefPin['access']): { x: number; y: number; layer?: string } {
  const [x, y] = [(bounds.left + bounds.right) / 2, (bounds.bottom + bounds.top) / 2].map(rounded);
  return { x, y, ...(layer && { layer }) };
}

/** The signal pins, each at the middle of the rectangle that should lie on a track. */
function accessPoints({ pins, supplyPins }: LefMacro): Pick<Part, 'pins'> {
  const points = [...pins].flatMap(([name, pin]) =>
    pin && !supplyPins.has(name) ? [{ name, ...pinPlace(pin.access) }] : [],
  );
  return points.length > 0 ? { pins: points } : {};
}

export function sizeOf({ name, size, file, line }: LefMacro): Size {
  return inFile(file, () => {
    if (!size) throw lineError(line, `the macro ${quoted(name)} has no SIZE`);
    const [width, height] = [size.width, size.height].map(rounded);
    if (width > 0 && height > 0) return { width, height };
    throw lineError(line, `the SIZE of the macro ${quoted(name)} must be greater than zero`);
  });
}

function overlapBoxes({ name, origin }: LefMacro, { kind, points, line }: LefShape): Box[] {
  const corners = points.map(([x, y]): Point => [rounded(x + origin[0]), rounded(y + origin[1])]);
  if (kind === 'RECT') return [boundsOfPoints(cornersInTicks(corners))];
  const fault =
    kind === 'POLYGON' ? outlineFault(corners) : `a ${kind} is not supported, only RECT and POLYGON`;
  if (fault) throw lineError(line, `in the OVERLAP outline of ${quoted(name)}, ${fault}`);
  return polygonBoxes(cornersInTicks(corners));
}

/** Turns LEF macros into parts, once each, and remembers what it had to assume. */
export class PartMaker {
  /** Their OVERLAP shapes stop short of a side of the SIZE box, from whose corner a DEF measures. */
  readonly boxed: string[] = [];
  /** Their SYMMETRY has R90, which was not used. */
  readonly unturned: string[] = [];
  readonly #made = new Map<LefMacro, Omit<Part, 'name'>>();
  readonly #library: Library;
  readonly #allowR90: boolean;

  constructor(library: Library, allowR90: boolean = false) {
    this.#library = library;
    this.#allowR90 = allowR90;
  }

  get macros(): LefMacro[] {
    return [...this.#made.keys()];
  }

  /** Whether it fills its SIZE. */
  isSolid({ obstructions }: LefMacro): boolean {
    return obstructions
      .filter(({ layer }) => this.#library.isOverlapLayer(layer))
      .every(({ kind }, index) => kind === 'RECT' && index === 0);
  }

  part(name: string, macro: LefMacro): Part {
    const fields = this.#made.get(macro) ?? {
      ...this.#shape(macro),
      ...this.#orientations(macro),
      macro: macro.name,
      ...accessPoints(macro),
    };
    this.#made.set(macro, fields);
    return { name, ...fields };
  }

  #shape(macro: LefMacro): Pick<Part, 'width' | 'height' | 'rects'> {
    const size = sizeOf(macro);
    const frame = boxAt(0, 0, toTicks(size.width), toTicks(size.height));
    const refuse = (cause: string): Error =>
      lineError(macro.line, `the OVERLAP outline of ${quoted(macro.name)} ${cause}`);
    return inFile(macro.file, () => {
      const pieces: Box[] = [];
      const limit = (boxes: Box[]): Box[] => {
        if (boxes.length > MAX_BOXES) throw refuse(`is over the limit of ${MAX_BOXES} rectangles`);
        return boxes;
      };
      for (const shape of macro.obstructions) {
        if (this.#library.isOverlapLayer(shape.layer)) limit(pieces).push(...overlapBoxes(macro, shape));
      }
      const boxes = limit(unionOf(limit(pieces)));
      if (boxes.length === 0) return size;
      if (!boxContains(frame, boundsOf(boxes))) throw refuse('reaches outside its SIZE');
      const fillsFrame = boxContains(boundsOf(boxes), frame);
      if (!fillsFrame) this.boxed.push(macro.name);
      return fillsFrame && boxes.length > 1 ? { rects: boxes.map(rectangleOf) } : size;
    });
  }

  /** A part's rotations apply with and without its mirror, so SYMMETRY X alone (N and FS) needs `flipOnly`. */
  #orientations({ name, symmetry }: LefMacro): Pick<Part, 'rotations' | 'mirror' | 'flipOnly'> {
    const [x, y, quarter] = ['X', 'Y', 'R90'].map((word) => symmetry.includes(word));
    if (quarter && this.#allowR90) return { rotations: [0, 90, 180, 270], mirror: x || y };
    if (quarter) this.unturned.push(name);
    if (x && !y && !quarter) return { rotations: [0, 180], mirror: true, flipOnly: true };
    return { rotations: quarter || (x && y) ? [0, 180] : [0], mirror: y || (x && quarter) };
  }
}
