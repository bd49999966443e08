import { arrangementFaults } from '../../engine/check/arrangement-faults.ts';
import { containerFaults } from '../../engine/check/container-faults.ts';
import type { Fault } from '../../engine/check/fault.ts';
import { stageFaults } from '../../engine/check/guillotine-faults.ts';
import { pinClearanceFaults } from '../../engine/check/pin-access.ts';
import type { PlacedPart } from '../../engine/check/placed-parts.ts';
import { overlapFaults, positionFaults } from '../../engine/check/placement-faults.ts';
import { sheetFaults } from '../../engine/check/stock-faults.ts';
import { boundsOf, shiftBox, type Box, type Point } from '../../engine/model/box.ts';
import { grainGroupsOf } from '../../engine/model/constraints/stock.ts';
import { keepOutBoxes, usableBox } from '../../engine/model/container.ts';
import { stockNamed } from '../../engine/model/cutting/stock.ts';
import type { Sheet } from '../../engine/model/layout.ts';
import { toTicks } from '../../engine/model/length.ts';
import { LIMITS } from '../../engine/model/limits.ts';
import { complementOf } from '../../engine/model/region.ts';
import { placeShape, rectangleInTicks, shapeAt } from '../../engine/model/shape.ts';
import { withMirrorImages } from './companions.ts';
import type { Move } from './edited-layout.ts';
import { shifted } from './moves.ts';
import { widened, type Frame, type Scene, type Shown } from './scene.ts';
import { snapMove, type Snap } from './snapping.ts';
import { roundStep } from './steps.ts';

const SNAP_PIXELS = 7;
/** How far off a neighbour may be and still be lined up with. */
const ALIGN_PIXELS = 60;
/** With more boxes than this in the hand, they snap as one box. */
const MAX_SNAPPING_BOXES = 32;
/** On a sheet with more parts, whether it can be sawn is judged at the drop. */
const MAX_PARTS_SAWN_LIVE = 2000;
const MAX_FAULTS = 100;

/** Where the dragged parts would land. */
export interface Landing {
  readonly frame: Frame;
  readonly parts: readonly PlacedPart[];
  readonly moves: readonly Move[];
  readonly snaps: readonly [x: Snap, y: Snap];
  readonly faults: readonly Fault[];
  /** The parts that the faults name, dragged or not. */
  readonly blamed: ReadonlySet<PlacedPart>;
}

/** Parts of one sheet in the hand. Each position is judged by the verifier's own checks, on what lies near. */
export class Drag {
  readonly scene: Scene;
  readonly held: readonly Shown[];
  /** The held parts, and the mirror images that move with them. */
  readonly lifted: ReadonlySet<PlacedPart>;
  readonly names: ReadonlySet<string>;
  readonly #grip: Point;

  constructor(scene: Scene, held: readonly Shown[], grip: Point) {
    this.scene = scene;
    this.held = held;
    const still = held.map((one) => ({ ...one, to: one.placed.placement }));
    this.lifted = new Set(withMirrorImages(scene, still).map(({ placed }) => placed));
    this.names = new Set([...this.lifted].map(({ part }) => part.name));
    this.#grip = held[0].frame.local(grip);
  }

  /** `scale` is in pixels per tick. */
  landingAt(pointer: Point, scale: number, snapping: boolean): Landing {
    const source = this.held[0].frame;
    const frame = this.scene.frameAt(pointer) ?? source;
    const [x, y] = frame.local(pointer);
    const snaps = this.#snap(frame, [x - this.#grip[0], y - this.#grip[1]], scale, snapping);
    const moves = withMirrorImages(
      this.scene,
      this.held.map((one) => ({
        ...one,
        to: shifted(one.placed.placement, snaps[0].shift, snaps[1].shift),
      })),
    );
    const parts = moves.map(({ placed, to }, offset) => ({
      ...placed,
      ...placeShape(placed.part, to, placed.shape),
      shape: shapeAt(placed.shape, to),
      placement: to,
      index: frame === source ? placed.index : frame.sheet.placements.length + offset,
    }));
    return { frame, parts, moves, snaps, ...this.#judge(frame, parts) };
  }

  /** The goals `area` and `strip` grow the sheet to hold whatever is dropped. */
  #room({ sheet }: Frame): Sheet {
    const { kind } = this.scene.job.goal;
    if (kind === 'area') return { ...sheet, width: LIMITS.length, height: LIMITS.length };
    return kind === 'strip' ? { ...sheet, height: LIMITS.length } : sheet;
  }

  /** What the held parts may rest against but not cover: also defects, others' fences, and all but their own. */
  #keepOuts({ sheet, box }: Frame): Box[] {
    const { job } = this.scene;
    const fences = (job.regions ?? []).flatMap(({ name, kind, boxes }) => {
      const inside = kind === 'fence' ? boxes.map(rectangleInTicks) : [];
      return inside.length > 0 && name === this.held[0].placed.part.region
        ? complementOf(inside, box)
        : inside;
    });
    const defects = stockNamed(job, sheet.stock)?.defects?.map(rectangleInTicks) ?? [];
    return [...keepOutBoxes(job), ...fences, ...defects];
  }

  #snap(frame: Frame, wanted: Point, scale: number, snapping: boolean): [Snap, Snap] {
    const { job } = this.scene;
    const spacing = toTicks(job.spacing);
    const claimed = this.held.flatMap(({ placed }) => placed.claimed);
    const around = widened(shiftBox(boundsOf(claimed), ...wanted), spacing + ALIGN_PIXELS / scale);
    const { left, bottom } = this.held[0].placed.bounds;
    const field = {
      moving: claimed.length > MAX_SNAPPING_BOXES ? [boundsOf(claimed)] : claimed,
      anchor: [left, bottom] as const,
      neighbours: frame.partsNear(around).flatMap((other) => (this.lifted.has(other) ? [] : other.claimed)),
      keepOuts: this.#keepOuts(frame),
      usable: usableBox(job, frame.sheet),
      spacing,
      grid: toTicks(job.grid),
      step: roundStep(0.5 / scale, job.unit),
      reach: snapping ? SNAP_PIXELS / scale : 0,
    };
    return snapMove(field, wanted);
  }

  #judge(frame: Frame, moved: readonly PlacedPart[]): Pick<Landing, 'faults' | 'blamed'> {
    const { job } = this.scene;
    const settled = (parts: readonly PlacedPart[]): PlacedPart[] =>
      parts.filter((one) => !this.lifted.has(one));
    const around = widened(boundsOf(moved.flatMap(({ claimed }) => claimed)), toTicks(job.spacing));
    const nearby = [...moved, ...settled(frame.partsNear(around))];
    const movedIndexes = new Set(moved.map(({ index }) => index));
    const faults: Fault[] = [];
    const checks = [
      positionFaults(job, this.#room(frame), moved),
      overlapFaults(job, nearby),
      job.goal.kind === 'sheets'
        ? sheetFaults(job, frame.sheet, moved, grainGroupsOf(job))
        : arrangementFaults(job, moved),
      pinClearanceFaults(job, moved),
    ];
    for (const check of checks) {
      for (const fault of check) {
        if (fault.placements.some((index) => movedIndexes.has(index)) && faults.push(fault) >= MAX_FAULTS)
          break;
      }
    }
    const named = new Set(faults.flatMap(({ placements }) => placements));
    if (faults.length > 0) return { faults, blamed: new Set(nearby.filter(({ index }) => named.has(index))) };
    const whole = (): PlacedPart[] => [...moved, ...settled(frame.parts)];
    if (job.goal.kind === 'sheets') faults.push(...containerFaults(job, frame.sheet, whole()));
    if (job.guillotine && frame.parts.length <= MAX_PARTS_SAWN_LIVE)
      faults.push(...stageFaults(job, whole()));
    return { faults, blamed: new Set(faults.length > 0 ? moved : []) };
  }
}
