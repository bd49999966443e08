import { boundsOf, boxAt, boxContains, shiftBox, type Box } from '../../model/box.ts';
import type { Part } from '../../model/job.ts';
import type { Placement } from '../../model/layout.ts';
import { fromTicks, toTicks } from '../../model/length.ts';
import { orientBox, orientSize, type Orientation } from '../../model/orientation.ts';
import type { Position } from '../../model/shape.ts';
import type { DefComponent, DefPlace } from './def-components.ts';
import { shapeBoxes, type Die } from './def-die.ts';
import type { DefBlockage } from './def-reader.ts';
import { roleOf, sizeOf, type PartMaker } from './lef-parts.ts';
import type { LefMacro, Library } from './lef-reader.ts';
import type { Binding } from './link.ts';
import { rounded } from './numbers.ts';
import { isFiller } from './physical-cells.ts';
import { noteOn } from './wording.ts';

/** The orientation that undoes this one. */
export function undoing({ rotation, mirror }: Required<Orientation>): Required<Orientation> {
  return { mirror, rotation: mirror || rotation % 180 === 0 ? rotation : rotation === 90 ? 270 : 90 };
}

/** Joins boxes that abut in a row. Each result starts at the corner of one of them. */
function joinedInRows(boxes: readonly Box[]): Box[] {
  const joined: Box[] = [];
  for (const box of boxes.toSorted((a, b) => a.bottom - b.bottom || a.top - b.top || a.left - b.left)) {
    const last = joined.at(-1);
    if (last?.bottom === box.bottom && last.top === box.top && box.left <= last.right)
      joined[joined.length - 1] = boundsOf([last, box]);
    else joined.push(box);
  }
  return joined;
}

/** Sorts a design's macros and fixed cells into parts, obstacles and mere points. Boxes are in ticks. */
export class DefParts {
  readonly parts = new Map<string, Part>();
  /** Where the DEF has the parts. */
  readonly placements: Placement[] = [];
  readonly bindings = new Map<number, Binding>();
  /** Fixed macros that hold other fixed ones. */
  readonly frames = new Map<string, Box>();
  readonly #cellBoxes: Box[] = [];
  readonly #loose: string[] = [];
  #fillers = 0;
  readonly #library: Library;
  readonly #die: Die;
  readonly #moveFixed: boolean;

  constructor(
    components: readonly DefComponent[],
    library: Library,
    maker: PartMaker,
    die: Die,
    moveFixed: boolean,
  ) {
    this.#library = library;
    this.#die = die;
    this.#moveFixed = moveFixed;
    this.#findFrames(components, maker);
    for (const component of components) {
      const macro = library.macros.get(component.macro);
      if (macro) this.#add(component, macro, maker);
    }
  }

  get cellBoxes(): Box[] {
    return joinedInRows(this.#cellBoxes);
  }

  get notes(): string[] {
    const [cells, fillers] = [this.#cellBoxes.length, this.#fillers];
    const advice = fillers > 0 && !this.#moveFixed ? ' With --move-fixed, tap and filler cells are not.' : '';
    return [
      ...noteOn('Pad cells without a position are left out', this.#loose),
      ...noteOn(
        'Fixed macros that hold other fixed macros are taken as pad frames, with the rest placed inside',
        [...this.frames.keys()],
      ),
      ...(cells > 0 ? [`Fixed standard cells are obstacles: ${cells}.${advice}`] : []),
      ...(fillers > 0 && this.#moveFixed
        ? [`Macros may cover the fixed tap and filler cells, which the flow must insert anew: ${fillers}.`]
        : []),
    ];
  }

  /** A blockage that is tied to a movable macro moves with it, so the macro's halo grows to hold it. */
  absorb({ shapes }: DefBlockage, part: Part, { macro: name, place }: DefComponent): void {
    const macro = this.#library.macros.get(name);
    if (!place || !macro || shapes.length === 0) return;
    const { databaseUnits, origin } = this.#die;
    const own = this.#boxOf(macro, place);
    const reach = boundsOf(shapes.flatMap((shape) => shapeBoxes(shape, databaseUnits, 'a blockage')));
    const turned = { width: own.right - own.left, height: own.top - own.bottom };
    const box = orientBox(
      shiftBox(reach, -origin[0] - own.left, -origin[1] - own.bottom),
      turned,
      undoing(place),
    );
    const { width, height } = orientSize(turned, place);
    const sides = [-box.left, -box.bottom, box.right - width, box.top - height];
    part.halo = sides.map((side, index) =>
      Math.max(0, fromTicks(side), part.halo?.[index] ?? 0),
    ) as Part['halo'];
  }

  #positionOf({ point, rotation, mirror }: DefPlace): Position & Required<Orientation> {
    return { ...this.#die.locate(point), rotation, mirror };
  }

  #boxOf(macro: LefMacro, place: DefPlace): Box {
    const { x, y } = this.#die.locate(place.point);
    const { width, height } = orientSize(sizeOf(macro), place);
    return boxAt(toTicks(x), toTicks(y), toTicks(width), toTicks(height));
  }

  #findFrames(components: readonly DefComponent[], maker: PartMaker): void {
    const fixed = components.flatMap(({ name, macro: macroName, place }) => {
      const macro = this.#library.macros.get(macroName);
      if (!macro || !place?.isFixed || !['block', 'pad'].includes(roleOf(macro))) return [];
      return [{ name, macro, box: this.#boxOf(macro, place) }];
    });
    const { left, bottom, right, top } = this.#die.bounds ?? boundsOf(fixed.map(({ box }) => box));
    for (const { name, macro, box } of fixed) {
      // A frame spans a good part of the die, which also keeps this from being quadratic.
      if (4 * (box.right - box.left) < right - left || 4 * (box.top - box.bottom) < top - bottom) continue;
      const holds = fixed.some((other) => boxContains(box, other.box) && !boxContains(other.box, box));
      if (holds && maker.isSolid(macro)) this.frames.set(name, box);
    }
  }

  #add({ instance, name, place, halo }: DefComponent, macro: LefMacro, maker: PartMaker): void {
    const role = roleOf(macro);
    if (!place && role !== 'block') {
      if (role === 'pad') this.#loose.push(name);
      return;
    }
    const at = place && this.#positionOf(place);
    if (place && role === 'cell') {
      if (isFiller(macro)) this.#fillers++;
      if (!this.#moveFixed || !isFiller(macro)) this.#cellBoxes.push(this.#boxOf(macro, place));
    }
    const isPart = (role === 'block' || role === 'pad') && !this.frames.has(name);
    if (instance >= 0) this.bindings.set(instance, { name, macro, at: isPart ? undefined : at });
    if (!isPart) return;
    const part = maker.part(name, macro);
    if (halo) part.halo = halo.map((side) => rounded(side / this.#die.databaseUnits)) as Part['halo'];
    if (place && (role === 'pad' || place.isCover || (place.isFixed && !this.#moveFixed))) part.fixed = at;
    if (at) this.placements.push({ part: name, ...at });
    this.parts.set(name, part);
  }
}
