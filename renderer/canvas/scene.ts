import Flatbush from 'flatbush';
import {
  placedParts,
  shapedParts,
  type PlacedPart,
  type ShapedPart,
} from '../../engine/check/placed-parts.ts';
import {
  boundsOf,
  boxAt,
  boxContains,
  growBox,
  shiftBox,
  type Box,
  type Point,
} from '../../engine/model/box.ts';
import { grainGroupsOf } from '../../engine/model/constraints/stock.ts';
import { offcutsOf } from '../../engine/model/cutting/offcuts.ts';
import { patternsOf } from '../../engine/model/cutting/patterns.ts';
import { partsByName, type Job, type Part } from '../../engine/model/job.ts';
import { LAYOUT_FORMAT, type Layout, type Sheet } from '../../engine/model/layout.ts';
import { toTicks } from '../../engine/model/length.ts';
import { rectangleInTicks } from '../../engine/model/shape.ts';
import type { PlacementRef } from './selection.ts';

/** Sheets are arranged for a canvas of this width over height. */
const CANVAS_ASPECT = 2;

interface Slot {
  readonly origin: Point;
  readonly headroom: number;
}

/** One sheet as it is drawn, standing for all that equal it. Its contents are in ticks from its own corner. */
export class Frame {
  readonly sheet: Sheet;
  /** The layout's sheets that it stands for; a click selects on the first. */
  readonly sheets: readonly number[];
  readonly origin: Point;
  readonly box: Box;
  /** The clear height over it, for its caption. */
  readonly headroom: number;
  readonly parts: readonly PlacedPart[];
  /** In the scene, with any parts that hang over the sheet. */
  readonly extent: Box;
  readonly #scene: Scene;
  #tree?: Flatbush;
  #offcuts?: Box[];

  constructor(scene: Scene, sheets: readonly number[], { origin, headroom }: Slot) {
    this.#scene = scene;
    this.sheets = sheets;
    this.sheet = scene.layout.sheets[sheets[0]];
    this.origin = origin;
    this.headroom = headroom;
    this.box = rectangleInTicks([0, 0, this.sheet.width, this.sheet.height]);
    this.parts = placedParts(scene.shapes, this.sheet);
    this.extent = shiftBox(boundsOf([this.box, ...this.parts.map(({ bounds }) => bounds)]), ...origin);
  }

  get offcuts(): readonly Box[] {
    const { job, parts } = this.#scene;
    return (this.#offcuts ??=
      job.goal.kind === 'sheets'
        ? offcutsOf(job, this.sheet, parts).map(({ x, y, width, height }) =>
            rectangleInTicks([x, y, width, height]),
          )
        : []);
  }

  local([x, y]: Point): Point {
    return [x - this.origin[0], y - this.origin[1]];
  }

  localBox(box: Box): Box {
    return shiftBox(box, -this.origin[0], -this.origin[1]);
  }

  /** The parts that reach into a box with their halos, in the order of their placements. */
  partsNear(box: Box): readonly PlacedPart[] {
    if (this.parts.length === 0 || boxContains(box, this.localBox(this.extent))) return this.parts;
    if (!this.#tree) {
      this.#tree = new Flatbush(this.parts.length);
      for (const { left, bottom, right, top } of this.parts.map(({ claimed }) => boundsOf(claimed)))
        this.#tree.add(left, bottom, right, top);
      this.#tree.finish();
    }
    const found = this.#tree.search(box.left, box.bottom, box.right, box.top);
    return found.sort((a, b) => a - b).map((position) => this.parts[position]);
  }
}

/** A part where the user sees it. */
export interface Shown {
  readonly frame: Frame;
  readonly placed: PlacedPart;
}

/** Before there is a layout: the outline, if the goal has one, with the fixed parts on it. */
function bareLayout({ goal, unit, parts }: Job): Layout {
  const placements = parts.flatMap(({ name, fixed }) =>
    fixed ? [{ ...fixed, part: name, rotation: fixed.rotation ?? 0, mirror: fixed.mirror ?? false }] : [],
  );
  const sheets = goal.kind === 'outline' ? [{ width: goal.width, height: goal.height, placements }] : [];
  return { format: LAYOUT_FORMAT, unit, sheets, unplaced: [] };
}

/** Sheets laid out in reading order, with room for a caption over each. */
function arrange(sheets: readonly Sheet[]): Slot[] {
  const { right: width, top: height } = boundsOf(
    sheets.map((one) => rectangleInTicks([0, 0, one.width, one.height])),
  );
  const side = Math.sqrt(width * height);
  const pitchX = Math.round(width + side * 0.06);
  // A caption keeps its size on the screen, so over thin stock it needs more room than the sheet's size gives.
  const gap = Math.round(Math.max(side * 0.16, width * 0.06));
  const span = (count: number): number =>
    Math.max((count * pitchX) / CANVAS_ASPECT, Math.ceil(sheets.length / count) * (height + gap));
  let columns = 1;
  for (let count = 2; count <= sheets.length; count++) if (span(count) < span(columns)) columns = count;
  return sheets.map((sheet, position) => ({
    origin: [
      (position % columns) * pitchX,
      height - toTicks(sheet.height) - Math.floor(position / columns) * (height + gap),
    ],
    headroom: position < columns ? Infinity : gap + height - toTicks(sheets[position - columns].height),
  }));
}

/** A layout spread out for drawing, in ticks. */
export class Scene {
  readonly job: Job;
  readonly layout: Layout;
  readonly parts: ReadonlyMap<string, Part>;
  readonly shapes: ReadonlyMap<string, ShapedPart>;
  readonly frames: readonly Frame[];
  /** Around everything, pads included. */
  readonly bounds: Box;
  #named?: Map<string, Shown>;
  #mates?: Map<string, readonly string[]>;

  constructor(job: Job, layout: Layout = bareLayout(job)) {
    this.job = job;
    this.layout = layout;
    this.parts = partsByName(job);
    this.shapes = shapedParts(job);
    const groups =
      layout.sheets.length > 1
        ? patternsOf(job, layout).map(({ indices }) => indices)
        : layout.sheets.map(() => [0]);
    const slots = arrange(groups.map(([first]) => layout.sheets[first]));
    this.frames = groups.map((sheets, position) => new Frame(this, sheets, slots[position]));
    const pads = (job.pads ?? []).map(({ x, y }) => rectangleInTicks([x, y, 0, 0]));
    this.bounds =
      groups.length > 0
        ? boundsOf([...this.frames.map(({ extent }) => extent), ...pads])
        : rectangleInTicks([0, 0, 100, 100]);
  }

  /** For a part with one copy, as those in groups and pairs are. */
  named(name: string): Shown | undefined {
    this.#named ??= new Map(this.allParts().map((one) => [one.placed.part.name, one]));
    return this.#named.get(name);
  }

  /** The names in the part's group or grain group, which moves as one. All its members get the same array. */
  matesOf(name: string): readonly string[] | undefined {
    if (!this.#mates) {
      const groups = (this.job.groups ?? []).map(({ members }) => members.map(({ part }) => part));
      const grained = [...grainGroupsOf(this.job).values()].map((parts) => parts.map((part) => part.name));
      this.#mates = new Map([...groups, ...grained].flatMap((names) => names.map((one) => [one, names])));
    }
    return this.#mates.get(name);
  }

  frameOfSheet(sheet: number): Frame | undefined {
    return this.frames.find(({ sheets }) => sheets.includes(sheet));
  }

  frameAt(point: Point): Frame | undefined {
    return this.frames.find((frame) => boxContains(frame.box, boxAt(...frame.local(point), 0, 0)));
  }

  /** The topmost part whose true outline holds the point. */
  partAt(point: Point): Shown | undefined {
    for (const frame of this.frames.filter(({ extent }) => boxContains(extent, boxAt(...point, 0, 0)))) {
      const spot = boxAt(...frame.local(point), 0, 0);
      const placed = frame
        .partsNear(spot)
        .findLast(({ boxes }) => boxes.some((box) => boxContains(box, spot)));
      if (placed) return { frame, placed };
    }
    return undefined;
  }

  partsWithin(box: Box): Shown[] {
    return this.frames.flatMap((frame) => {
      const local = frame.localBox(box);
      return frame.parts
        .filter(({ bounds }) => boxContains(local, bounds))
        .map((placed) => ({ frame, placed }));
    });
  }

  allParts(): Shown[] {
    return this.frames.flatMap((frame) => frame.parts.map((placed) => ({ frame, placed })));
  }

  /** Finds placements among those drawn. Their twins on equal sheets are one and the same there. */
  show(copies: readonly PlacementRef[]): Shown[] {
    const frames = new Map(
      this.frames.flatMap((frame) => frame.sheets.map((sheet) => [sheet, frame] as const)),
    );
    const found = new Map<PlacedPart, Shown>();
    for (const { sheet, index } of copies) {
      const [frame, wanted] = [frames.get(sheet), this.layout.sheets.at(sheet)?.placements.at(index)];
      if (!frame || !wanted || !this.parts.has(wanted.part)) continue;
      const isWanted = ({ placement: { part, x, y } }: PlacedPart): boolean =>
        part === wanted.part && x === wanted.x && y === wanted.y;
      const likely = frame.parts.at(index);
      const placed =
        likely && isWanted(likely)
          ? likely
          : frame.partsNear(rectangleInTicks([wanted.x, wanted.y, 0, 0])).find(isWanted);
      if (placed) found.set(placed, { frame, placed });
    }
    return [...found.values()];
  }
}

export function refOf({ frame, placed }: Shown): PlacementRef {
  return { sheet: frame.sheets[0], index: placed.index };
}

export function sceneBounds(shown: readonly Shown[]): Box {
  return boundsOf(shown.map(({ frame, placed }) => shiftBox(placed.bounds, ...frame.origin)));
}

export function widened(box: Box, by: number): Box {
  return growBox(box, [by, by, by, by]);
}
