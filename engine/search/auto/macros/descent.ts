import type { Charges } from './charges.ts';
import { DESCENT } from './parameters.ts';

export interface DescentPlan {
  /** By bin, the room that cells have, negated. */
  readonly background: Float32Array;
  /** The charge of the clusters, and of the macros if they move. */
  readonly charge: number;
  /** The price of overlap to start from; by default a small one, in proportion to the pull of the wires. */
  readonly penalty?: number;
  readonly growth: number;
  readonly finalOverflow: number;
  /** Called before the wires are pulled, and after, to tie pins to their macros. */
  movePins?(overflow: number, iteration: number): void;
  pullMacros?(overflow: number): void;
  stopped(): boolean;
}

/** From 1 at an overflow of a tenth to about 100 at full overflow, without `Math.pow`, which differs between runtimes. */
function smoothingScale(overflow: number): number {
  let scale = 1 + 0.37 * Math.max(0, Math.min(1, overflow) - 0.1);
  for (let squaring = 0; squaring < 4; squaring++) scale *= scale;
  return scale;
}

function firstPenalty({ arrays: { forces }, bodySlopes, firstFiller }: Charges): number {
  let [pull, push] = [0, 0];
  for (let body = 0; body < firstFiller; body++) {
    pull +=
      Math.abs(bodySlopes[4 * body] - bodySlopes[4 * body + 2]) +
      Math.abs(bodySlopes[4 * body + 1] - bodySlopes[4 * body + 3]);
    push += Math.abs(forces[2 * body]) + Math.abs(forces[2 * body + 1]);
  }
  return push > 0 ? (DESCENT.firstPenalty * Math.max(pull, 1)) / push : 0;
}

/**
 * Nesterov's method on wirelength plus a rising price for overlap (ePlace, Lu et al. 2015), from the present centres
 * until the share of charge that overflows its bins is small. Returns nothing if it was stopped.
 */
export function descend(
  charges: Charges,
  plan: DescentPlan,
): { wirelength: number; penalty: number } | undefined {
  const { kernel, arrays, bodyCount, firstFiller, binSide } = charges;
  const [centres, bodySlopes] = [charges.centres.byteOffset, charges.bodySlopes.byteOffset];
  const { slopes, bodies, masses, limits, forces, gradient, settled, density, gains, fieldX, fieldY } =
    arrays;
  const fillerCharge = Math.max(1, bodies[4 * bodyCount - 1]);
  // The smoothing in the heap settles which module goes where, so every level takes that of a flat placer.
  const pitch = Math.min(binSide, Math.max(charges.cellPitch, DESCENT.minSmoothingPitch * binSide));
  settled.set(charges.centres);
  gradient.fill(0);
  let { penalty = 0 } = plan;
  let [pace, moved] = [1, 0];
  let before = { wirelength: Infinity, overflow: 1 };
  for (let iteration = 0; !plan.stopped(); iteration++) {
    density.set(plan.background);
    kernel.deposit(centres, bodies.byteOffset, 0, firstFiller, density.byteOffset);
    const overflow = kernel.excess(density.byteOffset) / plan.charge;
    plan.movePins?.(overflow, iteration);
    slopes.fill(0, 0, slopes.length - charges.bodySlopes.length);
    const smoothing = DESCENT.finalSmoothing * Math.max(binSide, pitch * smoothingScale(overflow));
    const wirelength = charges.wirelength(smoothing);
    kernel.deposit(centres, bodies.byteOffset, firstFiller, bodyCount, density.byteOffset);
    kernel.solveField(density.byteOffset, gains.byteOffset, fieldX.byteOffset, fieldY.byteOffset);
    const hasSpread = overflow <= plan.finalOverflow && iteration >= DESCENT.minIterations;
    if (hasSpread || iteration === DESCENT.maxIterations) {
      slopes.fill(0);
      // Where the last step falls is chance, so the length is read off at the goal itself.
      const isBetween = hasSpread && before.overflow > plan.finalOverflow;
      const overshoot = isBetween ? (plan.finalOverflow - overflow) / (before.overflow - overflow) : 0;
      const unspread = 1 + DESCENT.overflowCost * Math.max(0, overflow - plan.finalOverflow);
      return {
        wirelength:
          (isBetween ? wirelength + overshoot * (before.wirelength - wirelength) : wirelength) * unspread,
        penalty,
      };
    }
    plan.pullMacros?.(overflow);
    kernel.gather(
      centres,
      bodies.byteOffset,
      bodyCount,
      fieldX.byteOffset,
      fieldY.byteOffset,
      forces.byteOffset,
    );
    if (plan.penalty === undefined && iteration < DESCENT.minIterations) {
      penalty = firstPenalty(charges);
    } else if (overflow > plan.finalOverflow) {
      // The price rises more slowly while the wires stretch fast.
      const stretch =
        Math.max(0, wirelength / before.wirelength - 1) / ((plan.growth - 1) * DESCENT.toleratedStretch);
      penalty *= 1 + (plan.growth - 1) * Math.max(DESCENT.minGrowthShare, 1 - (stretch || 0));
    }
    before = { wirelength, overflow };
    const change = kernel.precondition(
      bodyCount,
      bodySlopes,
      forces.byteOffset,
      masses.byteOffset,
      gradient.byteOffset,
      penalty,
    );
    const step = moved > 0 && change > 0 ? Math.sqrt(moved / change) : DESCENT.firstStep * binSide;
    // Fillers on a flat field suggest a long step, which the next one would have to undo; that can feed on itself.
    const safeStep = Math.min(
      step,
      DESCENT.maxStep * (binSide + 1 / (penalty * fillerCharge + 1 / smoothing)),
    );
    const nextPace = (1 + Math.sqrt(4 * pace * pace + 1)) / 2;
    moved = kernel.advance(
      bodyCount,
      centres,
      settled.byteOffset,
      gradient.byteOffset,
      limits.byteOffset,
      safeStep,
      (pace - 1) / nextPace,
    );
    pace = nextPace;
  }
  return undefined;
}
