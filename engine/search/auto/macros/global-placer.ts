import { shiftBox, type Point } from '../../../model/box.ts';
import { Edges } from '../../../objective/edges.ts';
import type { LogicProblem } from '../../../problem/logic.ts';
import type { PlacedItem } from '../../../problem/problem.ts';
import { Random } from '../../toolkit/random.ts';
import { BoxSum } from './bins.ts';
import { Charges } from './charges.ts';
import { descend, type DescentPlan } from './descent.ts';
import type { Design, Slots } from './design.ts';
import { evict } from './evict.ts';
import type { Level } from './level.ts';
import { MacroNets } from './macro-nets.ts';
import { DESCENT, type MixedParameters } from './parameters.ts';

/** Where the logic lies, as plain data from which a descent can go on. */
export interface Spread {
  /** x and y of the terminals, and then of the bodies. */
  readonly points: Float32Array;
  readonly penalty: number;
  /** Of the level's nets alone. */
  readonly wirelength: number;
}

/** Places one level of the logic: around macros that stay, or together with them (ePlace-MS, Lu et al. 2015). */
export class GlobalPlacer {
  readonly level: Level;
  readonly macroNets: MacroNets;
  readonly #design: Design;
  readonly #logic: LogicProblem;
  readonly #charges: Charges;
  readonly #edges: Edges;

  constructor(design: Design, logic: LogicProblem, level: Level, maxBins?: number) {
    this.level = level;
    this.macroNets = new MacroNets(design, level);
    this.#design = design;
    this.#logic = logic;
    this.#charges = new Charges(design, logic, level, maxBins);
    this.#edges = new Edges(design.die, design.problem.obstacles);
  }

  /** The cells start in a heap at the middle, as in a flow's placer, so the result depends on the slots alone. */
  placeAround(slots: Slots, stopped: () => boolean): Spread | undefined {
    const charges = this.#charges;
    const { die, macros } = this.#design;
    const taken = slots.flatMap(({ x, y, pose }, macro) =>
      macros[macro].poses[pose].boxes.map((box) => shiftBox(box, x, y)),
    );
    const covered = new BoxSum(charges.bins);
    for (const box of taken) covered.add(box, 1);
    const background = covered.values().map((share, bin) => Math.min(0, share - charges.openShares[bin]));
    this.#heap([die.width / 2, die.height / 2], DESCENT.heapSize, background, new Random(0));
    this.#sizeFillers(charges.fillerArea);
    for (const [macro, slot] of slots.entries()) {
      charges.setBody(charges.firstMacro + macro, 0, 0, 0);
      this.macroNets.movePins(charges.arrays.points, macro, slot);
    }
    const { growth, finalOverflow } = DESCENT;
    const spread = this.#descend({ background, charge: charges.cellArea, growth, finalOverflow, stopped });
    if (!spread) return undefined;
    const { columns, binWidth, binHeight } = charges.bins;
    const mayBeCovered = (x: number, y: number): boolean =>
      background[Math.floor(y / binHeight) * columns + Math.floor(x / binWidth)] > -0.999;
    const hidden = charges.wirelength();
    evict(
      charges.centres.subarray(0, 2 * charges.firstMacro),
      die,
      [...this.#logic.obstacles, ...taken],
      this.#logic.cellSide,
      mayBeCovered,
    );
    return {
      ...spread,
      points: charges.arrays.points.slice(),
      wirelength: spread.wirelength + charges.wirelength() - hidden,
    };
  }

  /** Moves the macros too, which end up overlapping a little. Without `from`, only the poses of `start` count. */
  placeTogether(
    start: Slots,
    parameters: MixedParameters,
    random: Random,
    stopped: () => boolean,
    from?: Spread,
  ): { slots: Slots; spread: Spread } | undefined {
    const charges = this.#charges;
    const { die, macros } = this.#design;
    const { points } = charges.arrays;
    const background = charges.openShares.map((share) => -share);
    if (from) points.set(from.points);
    else
      this.#heap(
        [parameters.heapX * die.width, parameters.heapY * die.height],
        parameters.heapSize,
        background,
        random,
      );
    const macroArea = macros.reduce((sum, { area }) => sum + area, 0);
    const swelling = Math.min(parameters.swelling, charges.fillerArea / macroArea);
    this.#sizeFillers(charges.fillerArea - swelling * macroArea);
    for (const [macro, { x, y, pose }] of start.entries()) {
      const { poses, area, home } = macros[macro];
      const { width, height } = poses[pose];
      const [body, scale] = [charges.firstMacro + macro, Math.sqrt(1 + swelling)];
      charges.setBody(body, width * scale, height * scale, area * (1 + swelling));
      charges.confine(body, {
        left: home.left + width / 2,
        bottom: home.bottom + height / 2,
        right: home.right - width / 2,
        top: home.top - height / 2,
      });
      if (from) charges.centres.set([x + width / 2, y + height / 2], 2 * body);
    }
    let slots = start;
    let isFacing = from !== undefined;
    const spread = this.#descend({
      background,
      charge: charges.cellArea + macroArea * (1 + swelling),
      penalty: from && from.penalty * parameters.melt,
      growth: parameters.growth,
      finalOverflow: parameters.finalOverflow,
      stopped,
      movePins: (overflow, iteration) => {
        slots = this.#slotsAtCentres(slots);
        // While all is in a heap no side of a macro faces anything, so its pins count as at its centre.
        if (isFacing) slots.forEach((slot, macro) => this.macroNets.movePins(points, macro, slot));
        else this.#pinsToCentres();
        if (overflow > DESCENT.flipBelowOverflow || iteration % DESCENT.flipEvery > 0) return;
        slots = this.macroNets.flip(points, slots);
        isFacing = true;
      },
      pullMacros: () => this.#pullMacros(slots, parameters.edgePull),
    });
    return spread && { slots, spread };
  }

  /** `plan.charge` is given as an area. */
  #descend(plan: DescentPlan): Spread | undefined {
    const charges = this.#charges;
    charges.arrays.slopes.fill(0);
    const end = descend(charges, { ...plan, charge: plan.charge / (charges.binSide * charges.binSide) });
    return end && { ...end, points: charges.arrays.points.slice() };
  }

  #sizeFillers(area: number): void {
    const charges = this.#charges;
    const each = Math.max(0, area) / (charges.bodyCount - charges.firstFiller);
    for (let body = charges.firstFiller; body < charges.bodyCount; body++) charges.setSquare(body, each);
  }

  /** Heaps the clusters and macros at a point, and deals the fillers evenly over the room. */
  #heap([x, y]: Point, size: number, background: Float32Array, random: Random): void {
    const { centres, firstFiller, bodyCount, bins } = this.#charges;
    const { width, height } = this.#design.die;
    for (let body = 0; body < firstFiller; body++) {
      centres[2 * body] = x + size * width * (random.fraction() - 0.5);
      centres[2 * body + 1] = y + size * height * (random.fraction() - 0.5);
    }
    const roomEach = -background.reduce((sum, room) => sum + room, 0) / (bodyCount - firstFiller);
    for (let body = firstFiller, bin = 0, room = 0; body < bodyCount; body++) {
      const due = (body - firstFiller + random.fraction()) * roomEach;
      while (bin + 1 < background.length && room - background[bin] < due) room -= background[bin++];
      centres[2 * body] = ((bin % bins.columns) + random.fraction()) * bins.binWidth;
      centres[2 * body + 1] = (Math.floor(bin / bins.columns) + random.fraction()) * bins.binHeight;
    }
  }

  #slotsAtCentres(slots: Slots): PlacedItem[] {
    const { centres, firstMacro } = this.#charges;
    return slots.map(({ item, pose }, macro) => {
      const { width, height } = this.#design.macros[macro].poses[pose];
      return {
        item,
        pose,
        x: centres[2 * (firstMacro + macro)] - width / 2,
        y: centres[2 * (firstMacro + macro) + 1] - height / 2,
      };
    });
  }

  #pinsToCentres(): void {
    const { centres, firstMacro, arrays } = this.#charges;
    const { terminals } = this.level;
    for (let terminal = 0; terminal < terminals.length; terminal++) {
      const { macro } = terminals[terminal];
      if (macro < 0) continue;
      arrays.points[2 * terminal] = centres[2 * (firstMacro + macro)];
      arrays.points[2 * terminal + 1] = centres[2 * (firstMacro + macro) + 1];
    }
  }

  /** Hands the pull on each pin to its macro, and adds any pull to the nearest edge. */
  #pullMacros(slots: Slots, edgePull: number): void {
    const {
      bodySlopes,
      firstMacro,
      macroDegrees,
      binSide,
      arrays: { slopes },
    } = this.#charges;
    const { terminals } = this.level;
    for (let terminal = 0; terminal < terminals.length; terminal++) {
      const { macro } = terminals[terminal];
      if (macro < 0) continue;
      bodySlopes[4 * (firstMacro + macro)] += slopes[4 * terminal] - slopes[4 * terminal + 2];
      bodySlopes[4 * (firstMacro + macro) + 1] += slopes[4 * terminal + 1] - slopes[4 * terminal + 3];
    }
    if (edgePull === 0) return;
    for (const [macro, { x, y, pose }] of slots.entries()) {
      const { width, height } = this.#design.macros[macro].poses[pose];
      const depthAt = (dx: number, dy: number): number =>
        this.#edges.depth(x + dx, y + dy, x + dx + width, y + dy + height);
      const strength = (edgePull * Math.max(1, macroDegrees[macro])) / (2 * binSide);
      bodySlopes[4 * (firstMacro + macro)] += strength * (depthAt(binSide, 0) - depthAt(-binSide, 0));
      bodySlopes[4 * (firstMacro + macro) + 1] += strength * (depthAt(0, binSide) - depthAt(0, -binSide));
    }
  }
}
