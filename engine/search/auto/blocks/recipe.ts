import { ROTATIONS, type Rotation, type Size } from '../../../model/orientation.ts';
import type { Random } from '../../toolkit/random.ts';
import type { Manner } from './fill.ts';
import { MIDDLE_WEIGHTS, nudgedWeights, randomWeights } from './weights.ts';

const MOST_RESERVE = 0.3;
const MOST_BOOST = 0.1;

/** Everything that decides how a room is filled. */
export interface Recipe extends Manner {
  /** How the room is turned before it is filled from the bottom. */
  readonly rotation: Rotation;
  /** The share of the area, in the smallest parts, that is held back to fill the holes among the rest. */
  readonly reserve: number;
  /** The pose from which to lay the commonest block as a pattern, before the rest is filled. */
  readonly patternPose?: number;
}

export function plainRecipe(items: number, reserve: number): Recipe {
  return { weights: MIDDLE_WEIGHTS, narrowest: false, rotation: 0, reserve, boosts: new Float32Array(items) };
}

/** A beam looks further ahead in a narrow room, so a long one is filled from an end. */
function randomRotation({ width, height }: Size, random: Random): Rotation {
  return random.pick<Rotation>(height > 2 * width ? [0, 180] : width > 2 * height ? [90, 270] : ROTATIONS);
}

function randomReserve(random: Random): number {
  return random.below(2) * random.logBetween(0.01, MOST_RESERVE);
}

export function randomRecipe(items: number, room: Size, random: Random): Recipe {
  return {
    ...plainRecipe(items, randomReserve(random)),
    weights: randomWeights(random),
    narrowest: random.below(3) === 0,
    rotation: randomRotation(room, random),
  };
}

/** A near relative, in which the items that were left out (by the share of their copies) are dearer. */
export function variedRecipe(recipe: Recipe, leftOut: readonly number[], room: Size, random: Random): Recipe {
  const strength = MOST_BOOST * random.fraction();
  return {
    weights: nudgedWeights(recipe.weights, random),
    narrowest: recipe.narrowest !== (random.below(8) === 0),
    rotation: random.below(6) === 0 ? randomRotation(room, random) : recipe.rotation,
    reserve:
      random.below(8) === 0
        ? randomReserve(random)
        : Math.min(MOST_RESERVE, recipe.reserve * random.logBetween(0.7, 1 / 0.7)),
    boosts: recipe.boosts.map(
      (boost, item) => 0.9 * boost + strength * (Math.sqrt(leftOut[item]) + random.between(-0.1, 0.1)),
    ),
  };
}
