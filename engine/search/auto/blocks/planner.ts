import { ROTATIONS, type Rotation } from '../../../model/orientation.ts';
import { itemCount, singleSheet } from '../../../problem/measure.ts';
import type { Packing, PlacedItem, Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import type { PlanContext, Planner } from '../../search.ts';
import { flatten, unflatten, type Attempt } from './attempt.ts';
import { patternItem } from './pattern.ts';
import { Pool, type Draft } from './pool.ts';
import { plainRecipe, randomRecipe, variedRecipe } from './recipe.ts';
import { Rooms, type Room } from './rooms.ts';
import { columnChoices, countsPerColumn, repeatColumn } from './tiling.ts';

/** Work is counted in moves weighed. An attempt gets a fixed part of all work so far, so beams widen with time. */
const FIRST_WORK = 100_000;
const FIRST_WORK_PER_PART = 1000;
const WORK_GROWTH = 1 / 60;
const MOST_WORK = 100_000_000;
/** The share of the work that goes into packing one end of a draft again. */
const REDO_SHARE = 0.4;
const RANDOM_SHARE = 0.25;
const RANDOM_BUILDS_FIRST = 4;
const ROOM_TRIES = 40;
/** How much looser than the densest build so far a new one may aim. */
const LEEWAY = 1.005;
/** The density to aim at before any build has finished. */
const FIRST_GUESS = 0.85;
/** An opening is split into columns of no more parts than this, where the job allows. */
const OPENING_PARTS = 4000;
const OPENING_RESERVES = [0, 0.08];

/** The turn that brings an end to the top: mostly the end that has moved, if one has. */
function endToRedo(before: Room, after: Room, random: Random): Rotation {
  const moved = after.height !== before.height ? 0 : after.width !== before.width ? 90 : undefined;
  return moved !== undefined && random.below(4) > 0 ? moved : random.pick(ROTATIONS);
}

/**
 * Asks for rooms just smaller than the best to be filled. Builds start from nothing, with a recipe that is random
 * or near one that did well. Redos keep most of a dense draft, whole or not, and pack one end of it again.
 */
export class BlockPlanner implements Planner<Attempt, Float64Array> {
  readonly #builds = new Pool();
  readonly #drafts = new Pool();
  readonly #problem: Problem;
  readonly #context: PlanContext;
  readonly #rooms: Rooms;
  readonly #columnChoices: readonly number[];
  /** How many poses a pattern can start from; 0 where no block is worth one. */
  readonly #patternPoses: number;
  readonly #parts: number;
  readonly #partArea: number;
  readonly #leastWork: number;
  readonly #redone = new WeakMap<Attempt, Draft>();
  #bestSeen?: { readonly packing?: Packing; readonly room: Room };
  #openings = 0;
  #experiments = 0;
  #buildWork = 0;
  #redoWork = 0;

  constructor(problem: Problem, context: PlanContext) {
    this.#problem = problem;
    this.#context = context;
    this.#rooms = new Rooms(problem);
    this.#columnChoices = columnChoices(problem);
    const common = patternItem(problem);
    this.#patternPoses = common === undefined ? 0 : problem.items[common].poses.length;
    this.#parts = itemCount(problem);
    this.#leastWork = Math.min(FIRST_WORK, FIRST_WORK_PER_PART * this.#parts);
    this.#partArea = problem.items.reduce((sum, item) => sum + item.count * item.area, 0);
  }

  /** A plain recipe in the room of the loose first packing, where everything is all but sure to fit. */
  opening(): Attempt {
    const best = this.#bestRoom;
    const columns =
      this.#columnChoices.find((choice) => this.#parts / choice <= OPENING_PARTS) ?? this.#columnChoices[0];
    const column = { ...best, width: Math.floor(best.width / columns), columns };
    return {
      room: (columns > 1 && this.#rooms.below(this.#rooms.area(best), column)) || best,
      recipe: plainRecipe(this.#problem.items.length, OPENING_RESERVES[this.#openings++]),
      work: this.#leastWork,
    };
  }

  /** Takes up a packing that came from elsewhere as a draft. */
  adopt(placed: readonly PlacedItem[]): void {
    const room = this.#rooms.around(placed, 1);
    this.learn({ room, recipe: plainRecipe(this.#problem.items.length, 0), work: 0 }, flatten(placed));
  }

  next(): Attempt {
    const spent = this.#buildWork + this.#redoWork;
    const work =
      Math.min(MOST_WORK, Math.max(this.#leastWork, spent * WORK_GROWTH)) *
      this.#context.random.logBetween(0.3, 3);
    return (this.#redoWork < REDO_SHARE * spent && this.#redo(work)) || this.#build(work);
  }

  learn(attempt: Attempt, flat: Float64Array): void {
    const problem = this.#problem;
    const { columns } = attempt.room;
    const placed = unflatten(flat);
    const counts = countsPerColumn(problem, columns);
    const left = [...counts];
    for (const { item } of placed) left[item]--;
    const isWhole = left.every((count) => count === 0);
    const room = isWhole ? this.#rooms.around(placed, columns) : attempt.room;
    const isSmaller = this.#rooms.area(room) < this.#rooms.area(this.#bestRoom);
    if ((isWhole && isSmaller) || problem.target.kind === 'outline')
      this.#context.offer(singleSheet(repeatColumn(problem, placed, room.width, columns)));

    const missing = left.reduce((sum, count, item) => sum + columns * count * problem.items[item].area, 0);
    const density = (this.#partArea - missing) / this.#rooms.area(room);
    const leftOut = left.map((count, item) => count / counts[item]);
    const draft = { room, recipe: attempt.recipe, placed: flat, leftOut, density, tries: 0 };
    const parent = this.#redone.get(attempt);
    if (parent) return this.#supersede(parent, draft, isWhole);
    this.#builds.add({ ...draft });
    this.#drafts.add(draft);
  }

  /** A redo takes its parent's place unless it is looser in a room no smaller. */
  #supersede(parent: Draft, draft: Draft, isWhole: boolean): void {
    const hasGained = isWhole || draft.density > parent.density;
    const hasShrunk = this.#rooms.area(draft.room) < this.#rooms.area(parent.room);
    if (!hasGained && !hasShrunk && draft.density < parent.density) return;
    if (this.#drafts.remove(parent) || hasGained)
      this.#drafts.add({ ...draft, tries: hasGained ? 0 : parent.tries });
  }

  get #bestRoom(): Room {
    const packing = this.#context.best()?.packing;
    if (!this.#bestSeen || this.#bestSeen.packing !== packing)
      this.#bestSeen = { packing, room: this.#rooms.around(packing?.[0].placed ?? [], 1) };
    return this.#bestSeen.room;
  }

  /** The area to get below: that of the best, or at times less, down to what a draft's density promises. */
  #aim(density: number): number {
    const { random } = this.#context;
    const best = this.#rooms.area(this.#bestRoom);
    const promised = density > 0 ? best - this.#partArea / density : 0;
    const stride = Math.max(promised, (best - this.#partArea) * random.logBetween(0.001, 0.1));
    return best - stride * Math.max(0, random.between(-1, 1));
  }

  #build(work: number): Attempt {
    const attempt = this.#openings < OPENING_RESERVES.length ? this.opening() : this.#experiment(work);
    const parts = this.#parts / attempt.room.columns;
    // Even the narrowest beam has to place every part.
    this.#buildWork += Math.max(attempt.work, parts * (60 + 3 * Math.sqrt(parts)));
    return attempt;
  }

  #experiment(work: number): Attempt {
    const { random } = this.#context;
    const rooms = this.#rooms;
    const isRandom = this.#experiments++ < RANDOM_BUILDS_FIRST || random.fraction() < RANDOM_SHARE;
    const parent = isRandom ? undefined : this.#builds.pick(random);
    const area = Math.min(
      this.#aim(this.#builds.density),
      (LEEWAY * this.#partArea) / (this.#builds.density || FIRST_GUESS),
    );
    const triesPattern = !parent && this.#patternPoses > 0 && random.below(2) === 0;
    const patternPose = triesPattern ? random.below(this.#patternPoses) : parent?.recipe.patternPose;
    // A pattern loses most at the walls.
    const columnChoices = patternPose === undefined ? this.#columnChoices : this.#columnChoices.slice(0, 1);
    let room = parent && random.below(4) > 0 ? rooms.near(area, parent.room, random) : undefined;
    for (let tries = 0; !room && tries < ROOM_TRIES; tries++)
      room = rooms.random(area, random.pick(columnChoices), random);
    room ??= rooms.near(rooms.area(this.#bestRoom), this.#bestRoom, random) ?? this.#bestRoom;
    const recipe = parent
      ? variedRecipe(parent.recipe, parent.leftOut, room, random)
      : randomRecipe(this.#problem.items.length, room, random);
    return { room, recipe: { ...recipe, patternPose }, work };
  }

  #redo(work: number): Attempt | undefined {
    const { random } = this.#context;
    const draft = this.#drafts.pick(random);
    if (!draft) return undefined;
    const room = this.#rooms.below(this.#aim(draft.density), draft.room);
    const parts = draft.placed.length / 4;
    if (!room || parts === 0) {
      this.#drafts.remove(draft);
      return undefined;
    }
    const undo = Math.ceil(
      random.logBetween(Math.min(6, parts), Math.min(0.8 * parts, 30 + 6 * Math.sqrt(parts))),
    );
    const rotation = endToRedo(draft.room, room, random);
    const recipe = { ...variedRecipe(draft.recipe, draft.leftOut, room, random), rotation };
    const attempt = {
      room,
      recipe,
      work: Math.max(work / 8, 300 * undo),
      base: { placed: draft.placed, undo },
    };
    this.#redoWork += attempt.work + 20 * parts;
    this.#redone.set(attempt, draft);
    draft.tries++;
    return attempt;
  }
}
