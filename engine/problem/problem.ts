import type { Box, Point } from '../model/box.ts';
import type { Size } from '../model/orientation.ts';
import type { Tariff } from '../model/cutting/tariff.ts';
import type { LogicPlacement, LogicProblem } from './logic.ts';
import type { PoseFit } from './track-fits.ts';

/*
 * A job as the searches see it. Spacing, margin, halo and grid are folded into the shapes, so a packing is
 * valid exactly when poses stay inside the container, which starts at (0, 0), and overlap neither each other
 * nor an obstacle. Lengths are whole numbers, but with awkward decimals they can pass 2^31: keep them in
 * doubles, and build no table that grows with them.
 */

/** A rectangle that may take other whole sizes. Less its padding, it has this area and a width over height in this range. */
export interface Softness {
  readonly area: number;
  readonly minAspect: number;
  readonly maxAspect: number;
  /** What the halo and the spacing add. */
  readonly padding: Size;
  /** By pin, the share of a change in width and in height that it moves by. */
  readonly pinShares: readonly Point[];
}

/** An item in one orientation. */
export interface Pose extends Size {
  /** Disjoint, measured from the lower-left corner of the pose. A rectangle has exactly one. */
  readonly boxes: readonly Box[];
  /** The item's pins in this pose, from the same corner. Not whole numbers. */
  readonly pins: readonly Point[];
  /** Where it puts its pins on routing tracks, if the job has any. */
  readonly trackFit?: PoseFit;
  /** A soft pose is a valid rectangle as it stands, too. */
  readonly soft?: Softness;
  /** For `sheets`: the part as sawn, or the parts of a grain group, in ticks from the pose's corner. */
  readonly bodies?: readonly Box[];
}

/** Interchangeable parts. A group that moves as one is a single item with one pose. */
export interface Item {
  readonly count: number;
  /** At least one, all different in shape or pins; each fits the empty container or some stock. */
  readonly poses: readonly Pose[];
  /** The true area of one part, which is what placing it is worth. */
  readonly area: number;
  /** The least area that one of its poses takes up. */
  readonly footprint: number;
  /** For `sheets`: what the part must be cut from, where that matters. */
  readonly material?: string;
  readonly thickness?: number;
  /** Cut from a bar. Its one pose is 1 high. */
  readonly linear?: boolean;
  /** A guide attracts the item to its boxes. Of a fence, the item stays in the box around them: see `limitsOf`. */
  readonly region?: { readonly kind: 'fence' | 'guide'; readonly boxes: readonly Box[] };
  /** Obstacles for this item alone: the fences of others, and the notches of its own. */
  readonly keepOuts?: readonly Box[];
}

/** Two items, one of each, that take the pose of the same index and lie as mirror images. */
export interface MirrorPair {
  readonly items: readonly [number, number];
  /** With `x` the mirror is a vertical line. */
  readonly axis: 'x' | 'y';
  /**
   * By pose. Along the axis, the first's far side and the second's near side add up to `span`, unless the line may
   * lie anywhere. Across it, the second lies `shift` beyond the first.
   */
  readonly links: readonly { readonly span?: number; readonly shift: number }[];
}

/** Stock, in the order of the job's list. A remnant that the trim consumes has no room at all. */
export interface Bin extends Size {
  /** `Infinity` when unlimited. */
  readonly count: number;
  readonly cost: number;
  readonly material?: string;
  readonly thickness?: number;
  readonly offcut: boolean;
  /** The trimmed stock, in ticks. */
  readonly usable: Box;
  /** A bar, which is 1 high. */
  readonly linear: boolean;
  /** Where its (0, 0) lies on the stock, in ticks. */
  readonly origin: Point;
  /** No pose's box may overlap one. A defect thinner than the kerf has its sides the wrong way round. */
  readonly defects: readonly Box[];
}

export type Target =
  | { readonly kind: 'area'; readonly maxAspect: number }
  | { readonly kind: 'strip'; readonly width: number }
  | { readonly kind: 'outline'; readonly width: number; readonly height: number }
  | {
      readonly kind: 'sheets';
      readonly bins: readonly Bin[];
      /** In ticks, of which `step` make one of the problem's lengths. */
      readonly tariff: Tariff;
      readonly step: number;
    };

export interface Wire {
  readonly weight: number;
  /** `pin` indexes `Pose.pins`. */
  readonly pins: readonly { readonly item: number; readonly pin: number }[];
  /** The box around the net's pads and pins of fixed parts, if it has any. */
  readonly anchor?: Box;
}

export interface Guillotine {
  /** `Infinity` when unlimited. Trimming a piece that holds one part is not a stage. */
  readonly maxStages: number;
  /** Cuts with axis `x` are vertical lines, at some x. */
  readonly firstCut?: 'x' | 'y';
}

export interface Problem {
  /** An `area` target without a limit has `maxAspect` of `Infinity`. */
  readonly target: Target;
  /** The movable parts that fit at all; never empty when a search runs. */
  readonly items: readonly Item[];
  /** Fixed parts, blockages and the outside of a polygon outline. They may overlap and stick out. */
  readonly obstacles: readonly Box[];
  /** Never together with obstacles, wires or shapes other than rectangles. */
  readonly guillotine?: Guillotine;
  readonly wires: readonly Wire[];
  readonly wireWeight?: number;
  readonly keepToEdges: boolean;
  /** Only with the target `outline`. */
  readonly logic?: LogicProblem;
  /** Places that may overlap, to be made legal with the least movement instead of searching. */
  readonly rough?: readonly PlacedItem[];
  readonly pairs?: readonly MirrorPair[];
  /** What the real container adds to a packing's extent: margins less one spacing. May be negative or fractional. */
  readonly frame: Size;
  /** The extent that fixed parts already take. */
  readonly leastExtent: Size;
  /** False when a shape had to be rounded outwards, so that bounds on the problem prove nothing about the job. */
  readonly exact: boolean;
}

export interface PlacedItem {
  readonly item: number;
  readonly pose: number;
  readonly x: number;
  readonly y: number;
  /** For a soft pose, in place of its own: see `poseOf`. */
  readonly size?: Size;
}

export interface PackedSheet {
  /** Indexes the target's bins; 0 for the other targets. */
  readonly bin: number;
  readonly placed: readonly PlacedItem[];
  /** How the standard cells would lie around these, where that has been worked out. */
  readonly logic?: LogicPlacement;
}

/** One sheet, except for `sheets`. Items that appear fewer than `count` times are reported as unplaced. */
export type Packing = readonly PackedSheet[];
