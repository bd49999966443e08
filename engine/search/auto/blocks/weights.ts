import type { Random } from '../../toolkit/random.ts';

/** The range from which each weight of the score is drawn. No one setting suits all jobs. */
const RANGES = {
  /** What a step in the skyline costs, in mean part areas. */
  step: [0.004, 0.15],
  /** The height, in mean part sides, at which a step costs half of that. */
  halfStep: [0.003, 0.5],
  /** The number of parts left at which steps count half. */
  fade: [1, 20],
  /** How much of a gap that only the smaller parts can fill counts as lost. */
  caution: [0.03, 0.9],
  /** The price of a part, per unit of its area. */
  bulk: [0.015, 0.4],
  /** And per unit of the empty area in its bounding box. */
  hollow: [0.02, 0.6],
  /** And per unit of its area, by how far its use lags behind that of the others. */
  lag: [0.05, 1.2],
} as const;

type Name = keyof typeof RANGES;
export type Weights = Readonly<Record<Name, number>>;

function weightsBy(draw: (name: Name, low: number, high: number) => number): Weights {
  const entries = Object.entries(RANGES).map(([name, [low, high]]) => [name, draw(name as Name, low, high)]);
  return Object.fromEntries(entries) as Weights;
}

export const MIDDLE_WEIGHTS = weightsBy((_, low, high) => Math.sqrt(low * high));

export function randomWeights(random: Random): Weights {
  return weightsBy((_, low, high) => random.logBetween(low, high));
}

export function nudgedWeights(weights: Weights, random: Random): Weights {
  return weightsBy((name, low, high) =>
    Math.min(high, Math.max(low, weights[name] * random.logBetween(0.6, 1 / 0.6))),
  );
}
