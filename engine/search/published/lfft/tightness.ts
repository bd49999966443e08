import type { Problem } from '../../../problem/problem.ts';
import {
  ActionSpaces,
  AT_RIGHT,
  AT_TOP,
  BOTTOM,
  FIRST,
  LEFT,
  RIGHT,
  STRIDE,
  TOP,
} from '../corners/action-spaces.ts';
import type { CornerRule } from '../corners/look-ahead.ts';
import { RankedMoves } from '../corners/ranked-moves.ts';
import { SideIndex } from '../corners/side-index.ts';
import { byArea, byLongSide, PoseTable } from '../../toolkit/pose-table.ts';
import { MAX_CANDIDATES } from './parameters.ts';
import { Rim } from './rim.ts';

/* The greatest tightness of an item that fills its space, spans it one way, or is smaller both ways. */
const FILLING = 8;
const SPANNING = 6;
const LOOSE = 4;

/**
 * Ranks corner moves by tightness (Chan, Wu and Wu, section II.C). Among equally tight ones, an item that ends
 * level with its neighbours comes first, then the longer item.
 */
export class Tightness implements CornerRule {
  readonly container: ActionSpaces;
  readonly #poses: PoseTable;
  readonly #byWidth: SideIndex;
  readonly #byHeight: SideIndex;
  readonly #list = new RankedMoves(MAX_CANDIDATES);
  readonly #rim: Rim;

  /** Only the poses before this one are on offer. */
  #poseLimit = 0;

  /* The corner under study, the size of its space, and how far its two sides are lined without a break. */
  #space = 0;
  #corner = 0;
  #roomWidth = 0;
  #roomHeight = 0;
  #runAcross = 0;
  #runUp = 0;

  constructor(problem: Problem) {
    this.#poses = new PoseTable(problem, (a, b) => byLongSide(a, b) || byArea(a, b));
    this.container = new ActionSpaces(this.#poses);
    this.#rim = new Rim(this.container);
    this.#byWidth = new SideIndex(this.#poses.width);
    this.#byHeight = new SideIndex(this.#poses.height);
  }

  /** Among the `choice` longest items that are left; where none of them has a move, among the next so many. */
  best(choice: number = Infinity): RankedMoves {
    const { item, length } = this.#poses;
    const { left } = this.container;
    this.#poseLimit = choice === Infinity ? length : 0;
    do {
      // The poses of one item are neighbours in the table.
      for (let seen = 0, last = -1; this.#poseLimit < length; this.#poseLimit++) {
        const next = item[this.#poseLimit];
        if (left[next] > 0 && next !== last && seen++ === choice) break;
        last = next;
      }
      this.#findTightest();
    } while (this.#list.length === 0 && this.#poseLimit < length);
    this.#poseLimit = length;
    return this.#list;
  }

  /** Looks only where a move of each class can be, from the tightest class down, until one has a move. */
  #findTightest(): void {
    const { end, isWide } = this.container;
    this.#list.clear(1, isWide);
    for (let space = 0; space < end; space += STRIDE) {
      if (!this.#mayBeSpanned(space)) continue;
      this.#enterSpace(space);
      for (let corner = 0; corner < 4; corner++)
        if (this.#enterCorner(corner)) this.#offerSized(this.#roomWidth, this.#roomHeight, SPANNING);
    }
    for (let space = end - STRIDE; space >= 0 && this.#mayLead(LOOSE, 2, 0); space -= STRIDE) {
      this.#enterSpace(space);
      for (let corner = 0; corner < 4; corner++) if (this.#enterCorner(corner)) this.#offerSupported();
    }
    for (let space = end - STRIDE; space >= 0 && this.#mayLead(LOOSE - 1, 1, 0); space -= STRIDE) {
      this.#enterSpace(space);
      for (let corner = 0; corner < 4; corner++) if (this.#enterCorner(corner)) this.#offerOverhanging();
    }
  }

  /**
   * Every move of the `q` longest items that have one (Figure 1, lines 2 and 3), and that of IGE. Without it, PsP
   * could not follow the completion for which it chose its last move, and would get worse from step to step.
   */
  candidates(q: number, choice: number = Infinity): RankedMoves {
    const { end, left, isWide } = this.container;
    const { item, length } = this.#poses;
    const list = this.best(choice);
    if (list.length === 0) return list;
    const [key, [greedyPose, x, y]] = [list.worstKey, list.moves];
    const longest = new Set<number>();
    list.clear(MAX_CANDIDATES, isWide);
    for (let pose = 0; pose < length; pose++) {
      if (left[item[pose]] === 0 || (longest.size === q && !longest.has(item[pose]))) continue;
      const listed = list.length;
      for (let space = 0; space < end; space += STRIDE) {
        this.#enterSpace(space);
        for (let corner = 0; corner < 4 && this.#fits(pose); corner++)
          if (this.#enterCorner(corner)) this.#offer(pose);
      }
      if (list.length > listed) longest.add(item[pose]);
    }
    list.offer(key, greedyPose, x, y);
    return list;
  }

  #keyOf(tightness: number, levelSides: number, pose: number): number {
    return (3 * (FILLING - tightness) + 2 - levelSides) * this.#poses.length + pose;
  }

  #mayLead(tightness: number, levelSides: number, pose: number): boolean {
    return this.#keyOf(tightness, levelSides, pose) <= this.#list.worstKey;
  }

  #mayBeSpanned(space: number): boolean {
    const { spaces } = this.container;
    const asWide = this.#byWidth.first(spaces[space + RIGHT] - spaces[space + LEFT]);
    return (
      Math.min(asWide, this.#byHeight.first(spaces[space + TOP] - spaces[space + BOTTOM])) <
      this.#poses.length
    );
  }

  #enterSpace(space: number): void {
    const { spaces } = this.container;
    this.#space = space;
    this.#roomWidth = spaces[space + RIGHT] - spaces[space + LEFT];
    this.#roomHeight = spaces[space + TOP] - spaces[space + BOTTOM];
    this.#rim.trace(space);
  }

  /** False if it is no real corner. */
  #enterCorner(corner: number): boolean {
    if ((this.#rim.realCorners & (1 << corner)) === 0) return false;
    this.#corner = corner;
    this.#runAcross = this.#rim.run(corner & AT_TOP ? TOP : BOTTOM, (corner & AT_RIGHT) !== 0);
    this.#runUp = this.#rim.run(corner & AT_RIGHT ? RIGHT : LEFT, (corner & AT_TOP) !== 0);
    this.container.work += 30;
    return true;
  }

  #fits(pose: number): boolean {
    const { width, height, item } = this.#poses;
    return (
      pose < this.#poseLimit &&
      width[pose] <= this.#roomWidth &&
      height[pose] <= this.#roomHeight &&
      this.container.left[item[pose]] > 0
    );
  }

  #levelSides(pose: number): number {
    return (
      Number(this.#poses.width[pose] === this.#runAcross) + Number(this.#poses.height[pose] === this.#runUp)
    );
  }

  #offer(pose: number): void {
    const x = this.container.xIn(this.#space, this.#corner, pose);
    const y = this.container.yIn(this.#space, this.#corner, pose);
    const tightness = this.#rim.tightness(x, y, x + this.#poses.width[pose], y + this.#poses.height[pose]);
    this.#list.offer(this.#keyOf(tightness, this.#levelSides(pose), pose), pose, x, y);
  }

  /** The poses of exactly this width or this height. None is tighter than `most`, unless it fills the space. */
  #offerSized(width: number, height: number, most: number): void {
    const poses = this.#poses;
    for (let pose = this.#byWidth.first(width); pose < poses.length; pose = this.#byWidth.next[pose]) {
      const bound = width === this.#roomWidth && poses.height[pose] === this.#roomHeight ? FILLING : most;
      if (this.#fits(pose) && this.#mayLead(bound, this.#levelSides(pose), pose)) this.#offer(pose);
    }
    for (let pose = this.#byHeight.first(height); pose < poses.length; pose = this.#byHeight.next[pose])
      if (this.#fits(pose) && this.#mayLead(most, this.#levelSides(pose), pose)) this.#offer(pose);
  }

  /** The poses up to this size, longest first, for as long as one as tight as `most` could lead. */
  #offerWithin(width: number, height: number, most: number): void {
    const { spaces, left } = this.container;
    const poses = this.#poses;
    let pose = spaces[this.#space + FIRST] | 0;
    for (; this.#mayLead(most, 0, pose); pose++) {
      const start = pose;
      pose = poses.firstFitting(start, width, height, left);
      this.container.work += (pose - start) >> 2;
      if (pose >= this.#poseLimit) return;
      this.#offer(pose);
    }
  }

  /** An item that does not span its space is tightest when both its far ends rest on lining. */
  #offerSupported(): void {
    const corner = this.#corner;
    this.#offerSized(this.#runAcross, this.#runUp, LOOSE);
    if (!this.#mayLead(LOOSE, 0, 0)) return;
    const across = this.#rim.reach(corner & AT_TOP ? TOP : BOTTOM, (corner & AT_RIGHT) !== 0);
    this.#offerWithin(
      across,
      this.#rim.reach(corner & AT_RIGHT ? RIGHT : LEFT, (corner & AT_TOP) !== 0),
      LOOSE,
    );
  }

  #offerOverhanging(): void {
    this.#offerWithin(this.#roomWidth, this.#roomHeight, LOOSE - 1);
  }
}
