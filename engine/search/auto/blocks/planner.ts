import { ROTATIONS, type Rotation } from '../../../model/orientation.ts';
import { itemCount, singleSheet } from '../../../problem/measure.ts';
import type { Packing, PlacedItem, Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import type { PlanContext, Planner } from '../../search.ts';
import { flatten, unflatten, type Attempt } from './attempt.ts';
import {
  CONTAINER_TRIES,
  FIRST_GUESS,
  FIRST_WORK,
  FIRST_WORK_PER_PART,
  LEEWAY,
  MAX_WORK,
  OPENING_PARTS,
  OPENINGS,
  plainParameters,
  RANDOM_BUILDS_FIRST,
  RANDOM_SHARE,
  randomParameters,
  REDO_SHARE,
  variedParameters,
  WORK_GROWTH,
} from './parameters.ts';
import { patternItem } from './pattern.ts';
import { Pool, type Draft } from './pool.ts';
import { Containers, type Container } from './containers.ts';
import { columnChoices, countsPerColumn, repeatColumn } from './tiling.ts';

/** The turn that brings an end to the top: mostly the end that has moved, if one has. */
function endToRedo(before: Container, after: Container, random: Random): Rotation {
  const moved = after.height !== before.height ? 0 : after.width !== before.width ? 90 : undefined;
  return moved !== undefined && random.below(4) > 0 ? moved : random.pick(ROTATIONS);
}

/**
 * Asks for containers just smaller than the best to be filled. Builds start from nothing, with parameters that are random
 * or near ones that did well. Redos keep most of a dense draft, whole or not, and pack one end of it again.
 */
export class BlockPlanner implements Planner<Attempt, Float64Array> {
  readonly #builds = new Pool();
  readonly #drafts = new Pool();
  readonly #problem: Problem;
  readonly #context: PlanContext;
  readonly #containers: Containers;
  readonly #columnChoices: readonly number[];
  /** How many poses a pattern can start from; 0 where no block is worth one. */
  readonly #patternPoses: number;
  readonly #parts: number;
  readonly #partArea: number;
  readonly #leastWork: number;
  readonly #redone = new WeakMap<Attempt, Draft>();
  #bestSeen?: { readonly packing?: Packing; readonly container: Container };
  #openings = 0;
  #experiments = 0;
  #buildWork = 0;
  #redoWork = 0;

  constructor(problem: Problem, context: PlanContext) {
    this.#problem = problem;
    this.#context = context;
    this.#containers = new Containers(problem);
    this.#columnChoices = columnChoices(problem);
    const common = patternItem(problem);
    this.#patternPoses = common === undefined ? 0 : problem.items[common].poses.length;
    this.#parts = itemCount(problem);
    this.#leastWork = Math.min(FIRST_WORK, FIRST_WORK_PER_PART * this.#parts);
    this.#partArea = problem.items.reduce((sum, item) => sum + item.count * item.area, 0);
  }

  /** Plain parameters in the container of the loose first packing, where everything is all but sure to fit. */
  opening(): Attempt {
    const best = this.#bestContainer;
    const columns =
      this.#columnChoices.find((choice) => this.#parts / choice <= OPENING_PARTS) ?? this.#columnChoices[0];
    const { reserve, step } = OPENINGS[this.#openings++];
    const plain = plainParameters(this.#problem.items.length, reserve);
    const column = { ...best, width: Math.floor(best.width / columns), columns };
    return {
      container: (columns > 1 && this.#containers.below(this.#containers.area(best), column)) || best,
      parameters: { ...plain, weights: { ...plain.weights, step } },
      work: this.#leastWork,
    };
  }

  /** Takes up a packing that came from elsewhere as a draft. */
  adopt(placed: readonly PlacedItem[]): void {
    const container = this.#containers.around(placed, 1);
    this.learn(
      { container, parameters: plainParameters(this.#problem.items.length, 0), work: 0 },
      flatten(placed),
    );
  }

  /** Planned so far, in moves weighed. */
  get work(): number {
    return this.#buildWork + this.#redoWork;
  }

  next(): Attempt {
    const spent = this.work;
    const work =
      Math.min(MAX_WORK, Math.max(this.#leastWork, spent * WORK_GROWTH)) *
      this.#context.random.logBetween(0.3, 3);
    return (this.#redoWork < REDO_SHARE * spent && this.#redo(work)) || this.#build(work);
  }

  learn(attempt: Attempt, flat: Float64Array): void {
    const problem = this.#problem;
    const { columns } = attempt.container;
    const placed = unflatten(flat);
    const counts = countsPerColumn(problem, columns);
    const left = [...counts];
    for (const { item } of placed) left[item]--;
    const isWhole = left.every((count) => count === 0);
    const container = isWhole ? this.#containers.around(placed, columns) : attempt.container;
    const isSmaller = this.#containers.area(container) < this.#containers.area(this.#bestContainer);
    if ((isWhole && isSmaller) || problem.target.kind === 'outline')
      this.#context.offer(singleSheet(repeatColumn(problem, placed, container.width, columns)));

    const missing = left.reduce((sum, count, item) => sum + columns * count * problem.items[item].area, 0);
    const density = (this.#partArea - missing) / this.#containers.area(container);
    const leftOut = left.map((count, item) => count / counts[item]);
    const draft = { container, parameters: attempt.parameters, placed: flat, leftOut, density, tries: 0 };
    const parent = this.#redone.get(attempt);
    if (parent) return this.#supersede(parent, draft, isWhole);
    this.#builds.add({ ...draft });
    this.#drafts.add(draft);
  }

  /** A redo takes its parent's place unless it is looser in a container no smaller. */
  #supersede(parent: Draft, draft: Draft, isWhole: boolean): void {
    const hasGained = isWhole || draft.density > parent.density;
    const hasShrunk = this.#containers.area(draft.container) < this.#containers.area(parent.container);
    if (!hasGained && !hasShrunk && draft.density < parent.density) return;
    if (this.#drafts.remove(parent) || hasGained)
      this.#drafts.add({ ...draft, tries: hasGained ? 0 : parent.tries });
  }

  get #bestContainer(): Container {
    const packing = this.#context.best()?.packing;
    if (!this.#bestSeen || this.#bestSeen.packing !== packing)
      this.#bestSeen = { packing, container: this.#containers.around(packing?.[0].placed ?? [], 1) };
    return this.#bestSeen.container;
  }

  /** The area to get below: that of the best, or at times less, down to what a draft's density promises. */
  #aim(density: number): number {
    const { random } = this.#context;
    const best = this.#containers.area(this.#bestContainer);
    const promised = density > 0 ? best - this.#partArea / density : 0;
    const stride = Math.max(promised, (best - this.#partArea) * random.logBetween(0.001, 0.1));
    return best - stride * Math.max(0, random.between(-1, 1));
  }

  #build(work: number): Attempt {
    const attempt = this.#openings < OPENINGS.length ? this.opening() : this.#experiment(work);
    const parts = this.#parts / attempt.container.columns;
    // Even the narrowest beam has to place every part.
    this.#buildWork += Math.max(attempt.work, parts * (60 + 3 * Math.sqrt(parts)));
    return attempt;
  }

  #experiment(work: number): Attempt {
    const { random } = this.#context;
    const containers = this.#containers;
    const isRandom = this.#experiments++ < RANDOM_BUILDS_FIRST || random.fraction() < RANDOM_SHARE;
    const parent = isRandom ? undefined : this.#builds.pick(random);
    const area = Math.min(
      this.#aim(this.#builds.density),
      (LEEWAY * this.#partArea) / (this.#builds.density || FIRST_GUESS),
    );
    const triesPattern = !parent && this.#patternPoses > 0 && random.below(2) === 0;
    const patternPose = triesPattern ? random.below(this.#patternPoses) : parent?.parameters.patternPose;
    // A pattern loses most at the walls.
    const columnChoices = patternPose === undefined ? this.#columnChoices : this.#columnChoices.slice(0, 1);
    let container =
      parent && random.below(4) > 0 ? containers.near(area, parent.container, random) : undefined;
    for (let tries = 0; !container && tries < CONTAINER_TRIES; tries++)
      container = containers.random(area, random.pick(columnChoices), random);
    container ??=
      containers.near(containers.area(this.#bestContainer), this.#bestContainer, random) ??
      this.#bestContainer;
    const parameters = parent
      ? variedParameters(parent.parameters, parent.leftOut, container, random)
      : randomParameters(this.#problem.items.length, container, random);
    return { container, parameters: { ...parameters, patternPose }, work };
  }

  #redo(work: number): Attempt | undefined {
    const { random } = this.#context;
    const draft = this.#drafts.pick(random);
    if (!draft) return undefined;
    const container = this.#containers.below(this.#aim(draft.density), draft.container);
    const parts = draft.placed.length / 4;
    if (!container || parts === 0) {
      this.#drafts.remove(draft);
      return undefined;
    }
    const undo = Math.ceil(
      random.logBetween(Math.min(6, parts), Math.min(0.8 * parts, 30 + 6 * Math.sqrt(parts))),
    );
    const rotation = endToRedo(draft.container, container, random);
    const parameters = { ...variedParameters(draft.parameters, draft.leftOut, container, random), rotation };
    const attempt = {
      container,
      parameters,
      work: Math.max(work / 8, 300 * undo),
      base: { placed: draft.placed, undo },
    };
    this.#redoWork += attempt.work + 20 * parts;
    this.#redone.set(attempt, draft);
    draft.tries++;
    return attempt;
  }
}
