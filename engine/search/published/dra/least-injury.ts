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
import { MAX_CANDIDATES, MAX_LOOSE_POSES, SHARE_OF_ACTIONS } from './parameters.ts';
import { SpaceCounts } from './space-counts.ts';

/* The injury degree as one number, whose digits are its five parts counted from 0. */
const PER_VIRTUAL_DEGREE = 3;
const PER_CORNER_PRIORITY = 3 * PER_VIRTUAL_DEGREE;
const PER_SPACE = 2 * PER_CORNER_PRIORITY;
const PER_UNPASTED_EDGE = 2 ** 20 * PER_SPACE;

/** Ranks corner actions by injury degree (He, Ji and Li, section 3.1), and equal ones by the larger item. */
export class LeastInjury implements CornerRule {
  readonly container: ActionSpaces;
  readonly #poses: PoseTable;
  readonly #byWidth: SideIndex;
  readonly #byHeight: SideIndex;
  readonly #spaceCounts: SpaceCounts;
  readonly #list = new RankedMoves(MAX_CANDIDATES);

  constructor(problem: Problem) {
    this.#poses = new PoseTable(problem, (a, b) => byArea(a, b) || byLongSide(a, b));
    this.container = new ActionSpaces(this.#poses);
    this.#byWidth = new SideIndex(this.#poses.width);
    this.#byHeight = new SideIndex(this.#poses.height);
    this.#spaceCounts = new SpaceCounts(this.container);
  }

  best(): RankedMoves {
    return this.#leastInjured(1);
  }

  /** `breadth` is the upper bound on N, and half of it the lower. */
  candidates(breadth: number): RankedMoves {
    const { spaces, end, left } = this.container;
    const poses = this.#poses;
    let actions = 0;
    for (let space = 0; space < end && actions * SHARE_OF_ACTIONS < breadth; space += STRIDE) {
      const width = spaces[space + RIGHT] - spaces[space + LEFT];
      const height = spaces[space + TOP] - spaces[space + BOTTOM];
      for (let pose = spaces[space + FIRST]; pose < poses.length; actions += 4)
        pose = poses.firstFitting(pose + 1, width, height, left);
    }
    return this.#leastInjured(
      Math.ceil(Math.min(breadth, Math.max(breadth / 2, actions * SHARE_OF_ACTIONS))),
    );
  }

  #leastInjured(limit: number): RankedMoves {
    const list = this.#list;
    const { end } = this.container;
    list.clear(limit, this.container.isWide);
    for (let space = 0; space < end; space += STRIDE) this.#offerSpanning(space);
    if (list.length < limit) for (let space = 0; space < end; space += STRIDE) this.#offerLoose(space);
    return list;
  }

  /** The items that are as wide or as tall as the space: at most one of their edges is not pasted. */
  #offerSpanning(space: number): void {
    const { spaces, left } = this.container;
    const { width, height, item, length } = this.#poses;
    const spaceWidth = spaces[space + RIGHT] - spaces[space + LEFT];
    const spaceHeight = spaces[space + TOP] - spaces[space + BOTTOM];
    this.container.work += 20;
    for (let pose = this.#byWidth.first(spaceWidth); pose < length; pose = this.#byWidth.next[pose]) {
      if (height[pose] > spaceHeight || left[item[pose]] === 0) continue;
      this.#offerCorners(space, pose, height[pose] === spaceHeight ? 0 : 1);
    }
    for (let pose = this.#byHeight.first(spaceHeight); pose < length; pose = this.#byHeight.next[pose]) {
      if (width[pose] < spaceWidth && left[item[pose]] > 0) this.#offerCorners(space, pose, 1);
    }
  }

  #offerCorners(space: number, pose: number, unpasted: number): void {
    const { container } = this;
    if (this.#isBeaten(unpasted * PER_UNPASTED_EDGE, pose)) return;
    for (let corner = 0; corner < 4; corner++) {
      const count = container.cut(
        pose,
        container.xIn(space, corner, pose),
        container.yIn(space, corner, pose),
      );
      this.#offer(space, corner, pose, unpasted * PER_UNPASTED_EDGE + count * PER_SPACE);
    }
  }

  /** The items that are smaller than the space both ways: two of their edges are not pasted. */
  #offerLoose(space: number): void {
    const { spaces, left } = this.container;
    const poses = this.#poses;
    const counts = this.#spaceCounts;
    const width = spaces[space + RIGHT] - spaces[space + LEFT] - 1;
    const height = spaces[space + TOP] - spaces[space + BOTTOM] - 1;
    counts.enter(space);
    let pose = poses.firstFitting(spaces[space + FIRST] | 0, width, height, left);
    for (let tried = 0; pose < poses.length && tried < MAX_LOOSE_POSES; tried++) {
      counts.classify(pose);
      for (let corner = 0; corner < 4; corner++)
        this.#offer(space, corner, pose, 2 * PER_UNPASTED_EDGE + counts.after(corner, pose) * PER_SPACE);
      pose = poses.firstFitting(pose + 1, width, height, left);
    }
  }

  #isBeaten(injury: number, pose: number): boolean {
    return injury * this.#poses.length + pose > this.#list.worstKey;
  }

  /** Adds the last three parts to an injury degree, each only while the action can still make the list. */
  #offer(space: number, corner: number, pose: number, firstParts: number): void {
    let injury = firstParts + (corner & AT_TOP ? PER_CORNER_PRIORITY : 0);
    if (this.#isBeaten(injury, pose)) return;
    const x = this.container.xIn(space, corner, pose);
    const y = this.container.yIn(space, corner, pose);
    if (!this.container.isRealCorner(space, corner))
      injury += (this.#maySlide(corner, pose, x, y) ? 2 : 1) * PER_VIRTUAL_DEGREE;
    if (this.#isBeaten(injury, pose)) return;
    injury += this.#matchDegree(pose, x, y) - 1;
    this.#list.offer(injury * this.#poses.length + pose, pose, x, y);
  }

  /** Whether the item could move on through either edge of its corner. */
  #maySlide(corner: number, pose: number, x: number, y: number): boolean {
    const right = x + this.#poses.width[pose];
    const top = y + this.#poses.height[pose];
    const across = corner & AT_RIGHT ? 1 : -1;
    const up = corner & AT_TOP ? 1 : -1;
    const { container } = this;
    return container.holds(x + across, y, right + across, top) || container.holds(x, y + up, right, top + up);
  }

  /** The best similarity between a new space and an item that would be left: 1, 2 or 3. */
  #matchDegree(placing: number, x: number, y: number): number {
    const { container } = this;
    container.cut(placing, x, y);
    const { pieces, piecesEnd, left } = container;
    const { width, height, item, length } = this.#poses;
    let degree = piecesEnd === 0 ? 1 : 3;
    left[item[placing]]--;
    for (let piece = 0; piece < piecesEnd && degree > 1; piece += STRIDE) {
      const pieceWidth = pieces[piece + RIGHT] - pieces[piece + LEFT];
      const pieceHeight = pieces[piece + TOP] - pieces[piece + BOTTOM];
      // A chain runs from the largest area down, so the first pose that fits is the closest match.
      let pose = this.#byWidth.first(pieceWidth);
      while (pose < length && (height[pose] > pieceHeight || left[item[pose]] === 0))
        pose = this.#byWidth.next[pose];
      if (pose < length) degree = height[pose] === pieceHeight ? 1 : 2;
      if (degree < 3) continue;
      pose = this.#byHeight.first(pieceHeight);
      while (pose < length && (width[pose] > pieceWidth || left[item[pose]] === 0))
        pose = this.#byHeight.next[pose];
      if (pose < length) degree = 2;
    }
    left[item[placing]]++;
    container.work += 2 * piecesEnd;
    return degree;
  }
}
