import type { Size } from '../../../model/orientation.ts';
import { logicCost } from '../../../objective/logic.ts';
import type { LogicPlacement, LogicProblem } from '../../../problem/logic.ts';
import type { Problem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import { coarsen } from './coarsen.ts';
import { designOf, type Design, type Slots } from './design.ts';
import { figuresOf, logicPlacementOf } from './estimate.ts';
import { GlobalPlacer, type Spread } from './global-placer.ts';
import { legalize } from './legalize.ts';
import type { Level } from './level.ts';
import { CHANNEL_CELLS, CLUSTERING, PLANNING, type TrialParameters } from './parameters.ts';
import { surveyedLevel } from './survey.ts';
import { snapToTracks, withRoomForTracks } from './tracks.ts';
import { freshStart, vary } from './variation.ts';

export type Grain = 'coarse' | 'fine';

/** A legal floorplan with its logic placed. Costs compare only at one grain. */
export interface Floorplan {
  readonly slots: Slots;
  readonly spread: Spread;
  readonly cost: number;
}

type Stopped = () => boolean;

/** The steps from which the search is made, on one thread. Each returns nothing if it is stopped. */
export class Trials {
  readonly design: Design;
  readonly #roomyDesigns = new Map<string, Design>();
  readonly #logic: LogicProblem;
  readonly #placers: Record<Grain, GlobalPlacer>;
  /** The coarse cluster of each fine one. */
  readonly #parents: Int32Array;
  readonly #finestLevel: Level;
  /** Only long runs need it. */
  #finest: GlobalPlacer | undefined;

  constructor(problem: Problem, logic: LogicProblem, die: Size) {
    this.design = designOf(problem, die);
    this.#logic = logic;
    this.#finestLevel = surveyedLevel(this.design, logic);
    const fine = coarsen(this.#finestLevel, CLUSTERING.fine).level;
    const { level: coarse, parents } = coarsen(fine, CLUSTERING.coarse);
    this.#parents = parents;
    const finePlacer = new GlobalPlacer(this.design, logic, fine);
    this.#placers = {
      fine: finePlacer,
      coarse: coarse === fine ? finePlacer : new GlobalPlacer(this.design, logic, coarse),
    };
  }

  /** Places macros and logic together, from a parent's places or afresh, and makes the macros legal. */
  attempt(
    grain: Grain,
    parent: Floorplan | undefined,
    parameters: TrialParameters,
    random: Random,
    stopped: Stopped,
  ): Slots | undefined {
    const placer = this.#placers[grain];
    const varied =
      parent &&
      (grain === 'fine' ? parent : vary(this.design, parent, placer.level.terminals.length, random));
    const start = varied?.slots ?? freshStart(this.design, random);
    const rough = placer.placeTogether(start, parameters.mixed, random, stopped, varied?.spread);
    if (!rough) return undefined;
    const legal = legalize(this.#designFor(parameters), rough.slots, parameters.legal, random);
    return legal.every((slot) => slot !== undefined) ? this.reassign(grain, legal, rough.spread) : undefined;
  }

  /** A first opinion, from the coarse level. The macros are then dealt out again to suit its logic. */
  screen(slots: Slots, stopped: Stopped): Floorplan | undefined {
    const placer = this.#placers.coarse;
    const spread = placer.placeAround(slots, stopped);
    if (!spread) return undefined;
    const cost = logicCost(figuresOf(this.design, this.#logic, placer.level, slots, spread));
    return { slots: this.reassign('coarse', slots, spread), spread, cost };
  }

  /** The same slots, dealt out and flipped to suit the logic. */
  reassign(grain: Grain, slots: Slots, spread: Spread): Slots {
    const { macroNets } = this.#placers[grain];
    const points = spread.points.slice();
    slots.forEach((slot, macro) => macroNets.movePins(points, macro, slot));
    return macroNets.reassign(points, slots);
  }

  /** Places the fine logic afresh around macros that stay exactly where they are. */
  estimate(slots: Slots, stopped: Stopped): { spread: Spread; logic: LogicPlacement } | undefined {
    const placer = this.#placers.fine;
    const spread = placer.placeAround(slots, stopped);
    return (
      spread && {
        spread,
        logic: logicPlacementOf(this.design, this.#logic, placer, this.#parents, slots, spread),
      }
    );
  }

  /** The packing that the slots give once on their tracks, and their cost as the flow would find it. */
  judge(
    slots: Slots,
    stopped: Stopped,
  ): { placed: Slots; logic: LogicPlacement; floorplan: Floorplan } | undefined {
    const placed = snapToTracks(this.design.problem, slots);
    const found = this.estimate(placed, stopped);
    return (
      found && {
        placed,
        logic: found.logic,
        floorplan: { slots, spread: found.spread, cost: logicCost(found.logic) },
      }
    );
  }

  /** A judged floorplan's packing again, with a cost that takes the finest level into account. */
  confirm(
    { slots, spread, cost }: Floorplan,
    stopped: Stopped,
  ): { placed: Slots; logic: LogicPlacement } | undefined {
    const [design, logic] = [this.design, this.#logic];
    const placed = snapToTracks(design.problem, slots);
    const finest = (this.#finest ??= new GlobalPlacer(design, logic, this.#finestLevel));
    const finestSpread = finest.placeAround(placed, stopped);
    if (!finestSpread) return undefined;
    const finestCost = logicCost(figuresOf(design, logic, finest.level, placed, finestSpread));
    const confirmedCost = PLANNING.finestWeight * finestCost + (1 - PLANNING.finestWeight) * cost;
    return {
      placed,
      logic: {
        ...logicPlacementOf(design, logic, this.#placers.fine, this.#parents, placed, spread),
        confirmedCost,
      },
    };
  }

  #designFor({ isTight, legal: { opensColumns, opensRows } }: TrialParameters): Design {
    if (isTight) return this.design;
    const channels = [opensColumns, opensRows].map((isOpen) =>
      isOpen ? Math.ceil(CHANNEL_CELLS * this.#logic.cellSide) : 0,
    );
    const design =
      this.#roomyDesigns.get(channels.join()) ??
      designOf(withRoomForTracks(this.design.problem, channels), this.design.die);
    this.#roomyDesigns.set(channels.join(), design);
    return design;
  }
}
