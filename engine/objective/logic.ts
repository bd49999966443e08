import type { LogicEstimate } from '../model/chip/logic-estimate.ts';

/** Some slivers and some macros out of line do no harm. Each share beyond these adds to the cost, by its price. */
const SLIVERS = { allowed: 0.12, price: 0.6 };
const ALIGNMENT = { wanted: 0.8, price: 0.07 };
/** Under `keepToEdges`, for the share of macros that rest neither on an edge nor on a macro that does. */
const ADRIFT_PRICE = 2;

/** Ranks a floorplan whose cells were never placed behind every other. */
export const UNSEEN_LOGIC_COST = Number.MAX_VALUE;

export type LogicFigures = Pick<
  LogicEstimate,
  'wirelength' | 'congestion' | 'slivers' | 'aligned' | 'adrift'
>;

/** The wirelength with cells, raised for what makes a floorplan hard to route or untidy. */
export function logicCost({
  wirelength,
  congestion,
  slivers = 0,
  aligned = 1,
  adrift = 0,
}: LogicFigures): number {
  const untidiness =
    SLIVERS.price * Math.max(0, slivers - SLIVERS.allowed) +
    ALIGNMENT.price * Math.max(0, ALIGNMENT.wanted - aligned);
  // The fourth root: four percent of congestion are worth one of wirelength.
  return wirelength * Math.sqrt(Math.sqrt(congestion || 1)) * (1 + untidiness + ADRIFT_PRICE * adrift);
}
