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
import { flatLevel } from './level.ts';
import { CLUSTERING, type LegalParameters, type MixedParameters } from './parameters.ts';
import { relocate } from './relocate.ts';
import { snapToTracks, withRoomForTracks } from './tracks.ts';
import { freshStart, vary } from './variation.ts';

export type Grain = 'coarse' | 'fine';

/** A legal floorplan with its logic placed. Costs compare only at one grain. */
export interface Floorplan {
  readonly slots: Slots;
  readonly spread: Spread;
  readonly cost: number;
}

export interface TrialParameters {
  readonly mixed: MixedParameters;
  readonly legal: LegalParameters;
  /** Whether to do without the room for shifting onto tracks. */
  readonly isTight: boolean;
}

type Stopped = () => boolean;

/** The steps from which the search is made, on one thread. Each returns nothing if it is stopped. */
export class Trials {
  readonly design: Design;
  readonly #roomy: Design;
  readonly #logic: LogicProblem;
  readonly #placers: Record<Grain, GlobalPlacer>;
  /** The coarse cluster of each fine one. */
  readonly #parents: Int32Array;

  constructor(problem: Problem, logic: LogicProblem, die: Size) {
    this.design = designOf(problem, die);
    this.#roomy = designOf(withRoomForTracks(problem), die);
    this.#logic = logic;
    const fine = coarsen(flatLevel(this.design, logic), CLUSTERING.fine).level;
    const { level: coarse, parents } = coarsen(fine, CLUSTERING.coarse);
    this.#parents = parents;
    const finePlacer = new GlobalPlacer(this.design, logic, fine);
    this.#placers = {
      fine: finePlacer,
      coarse: coarse === fine ? finePlacer : new GlobalPlacer(this.design, logic, coarse),
    };
  }

  /** Places macros and logic together, makes the macros legal, and lets the logic and them settle to each other. */
  attempt(
    grain: Grain,
    parent: Floorplan | undefined,
    parameters: TrialParameters,
    random: Random,
    stopped: Stopped,
  ): Floorplan | undefined {
    const placer = this.#placers[grain];
    const varied =
      parent &&
      (grain === 'fine' ? parent : vary(this.design, parent, placer.level.terminals.length, random));
    const start = varied?.slots ?? freshStart(this.design, random);
    const rough = placer.placeTogether(start, parameters.mixed, random, stopped, varied?.spread);
    if (!rough) return undefined;
    const legal = legalize(
      parameters.isTight ? this.design : this.#roomy,
      rough.slots,
      parameters.legal,
      random,
    );
    if (!legal.every((slot) => slot !== undefined)) return undefined;
    const slots = this.reassign(grain, legal, rough.spread);
    const spread = placer.placeAround(slots, stopped, rough.spread);
    if (!spread) return undefined;
    const cost = logicCost(figuresOf(this.design, this.#logic, placer.level, slots, spread));
    return { slots: this.reassign(grain, slots, spread), spread, cost };
  }

  /** The floorplan with a few macros moved to free places, if there are any. */
  relocate(grain: Grain, { slots, spread }: Floorplan, isTight: boolean, random: Random): Slots | undefined {
    return relocate(isTight ? this.design : this.#roomy, this.#placers[grain], slots, spread, random);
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
}
