import { boxAt, boxContains } from '../../../model/box.ts';
import { ROTATIONS } from '../../../model/orientation.ts';
import type { PlacedItem, Problem } from '../../../problem/problem.ts';
import type { Solver } from '../../search.ts';
import type { FillContext } from './fill.ts';
import { densestPattern, layPattern, patternItem, type Pattern } from './pattern.ts';
import type { Parameters } from './parameters.ts';
import type { Container } from './containers.ts';
import { fillInTiers } from './tiers.ts';
import { countsPerColumn } from './tiling.ts';
import { View } from './view.ts';

export interface Attempt {
  readonly container: Container;
  readonly parameters: Parameters;
  readonly work: number;
  /** A packing to keep, but for its `undo` last parts as seen from its rotation and any that stick out of the container. */
  readonly base?: { readonly placed: Float64Array; readonly undo: number };
}

/** Packings cross threads with every task, and flat ones do so many times faster. */
export function flatten(placed: readonly PlacedItem[]): Float64Array {
  const flat = new Float64Array(4 * placed.length);
  placed.forEach(({ item, pose, x, y }, index) => {
    flat[4 * index] = item;
    flat[4 * index + 1] = pose;
    flat[4 * index + 2] = x;
    flat[4 * index + 3] = y;
  });
  return flat;
}

export function unflatten(flat: Float64Array): PlacedItem[] {
  const placed: PlacedItem[] = [];
  for (let at = 0; at < flat.length; at += 4) {
    placed.push({ item: flat[at] | 0, pose: flat[at + 1] | 0, x: flat[at + 2], y: flat[at + 3] });
  }
  return placed;
}

/** Fills a container as far as it can; parts may be left out. */
export class AttemptSolver implements Solver<Attempt, Float64Array> {
  /** By quarter turns. */
  readonly views: readonly View[];
  readonly #problem: Problem;
  readonly #patterns: Pattern[] = [];

  constructor(problem: Problem) {
    this.#problem = problem;
    this.views = ROTATIONS.map((rotation) => new View(problem.items, rotation));
  }

  solve(attempt: Attempt, context: FillContext): Float64Array {
    const { container, parameters, work, base } = attempt;
    const view = this.views[parameters.rotation / 90];
    if (base) return flatten(this.#redo(attempt, unflatten(base.placed), base.undo, context));
    const counts = countsPerColumn(this.#problem, container.columns);
    const laid = this.#layPattern(attempt, counts, context);
    for (const { item } of laid) counts[item]--;
    const obstacles = this.#problem.obstacles.concat(laid.flatMap((part) => view.boxesOf(part)));
    const order = { container, obstacles, counts, floor: 0, parameters, work };
    return flatten(laid.concat(fillInTiers(view, order, parameters.reserve, context)));
  }

  #layPattern(
    { container, parameters: { patternPose } }: Attempt,
    counts: readonly number[],
    { random }: FillContext,
  ): PlacedItem[] {
    const item = patternPose === undefined ? undefined : patternItem(this.#problem);
    if (patternPose === undefined || item === undefined) return [];
    const pattern = (this.#patterns[patternPose] ??= densestPattern(this.#problem.items[item], patternPose));
    return layPattern(this.#problem, item, pattern, container, counts[item], random);
  }

  #redo(
    { container, parameters, work }: Attempt,
    placed: readonly PlacedItem[],
    undo: number,
    context: FillContext,
  ): PlacedItem[] {
    const { items } = this.#problem;
    const view = this.views[parameters.rotation / 90];
    const whole = boxAt(0, 0, container.width, container.height);
    const spans = placed.map((part) => {
      const { width, height } = items[part.item].poses[part.pose];
      const box = boxAt(part.x, part.y, width, height);
      const { bottom, top } = view.box(box, container);
      return { part, bottom, top, isInside: boxContains(whole, box) };
    });
    const tops = Float64Array.from(spans, (span) => span.top).sort();
    const cut = undo < tops.length ? tops[tops.length - undo] : -Infinity;
    const counts = countsPerColumn(this.#problem, container.columns);
    const kept: typeof spans = [];
    let floor = view.size(container).height;
    for (const span of spans) {
      if (span.isInside && span.top < cut) kept.push(span);
      else floor = Math.max(0, Math.min(floor, span.bottom));
    }
    for (const { part } of kept) counts[part.item]--;
    if (kept.length === 0) floor = 0;
    const obstacles = [
      ...this.#problem.obstacles,
      ...kept.filter((span) => span.top > floor).flatMap((span) => view.boxesOf(span.part)),
    ];
    const added = fillInTiers(
      view,
      { container, obstacles, counts, floor, parameters, work },
      parameters.reserve,
      context,
    );
    return [...kept.map((span) => span.part), ...added];
  }
}
