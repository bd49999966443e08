export interface Supply {
  readonly capacity: number;
  readonly cost: number;
  readonly count: number;
}

const MAX_NODES = 2000;
/** Demands are sums of fractions; a bound must not rise on their rounding. */
const TOLERANCE = 1e-9;

/**
 * No choice of supplies whose capacities add up to the demand costs less. It is the exact least where a short
 * branch and bound finds that, and `Infinity` when all the supplies together fall short.
 */
export function leastCover(demand: number, all: readonly Supply[]): number {
  const supplies = all
    .filter(({ capacity }) => capacity > 0)
    .sort((a, b) => a.cost / a.capacity - b.cost / b.capacity);
  const fractionalCost = (from: number, need: number): number => {
    let cost = 0;
    for (let at = from; at < supplies.length && need > 0; at++) {
      const supply = supplies[at];
      const taken = Math.min(need, supply.count * supply.capacity);
      cost += (taken / supply.capacity) * supply.cost;
      need -= taken;
    }
    return need > 0 ? Infinity : cost;
  };
  let least = Infinity;
  let nodes = 0;
  const branch = (at: number, need: number, spent: number): void => {
    const { capacity, cost, count } = supplies[at];
    for (let taken = Math.min(count, Math.ceil(need / capacity)); taken >= 0; taken--) {
      const [rest, paid] = [need - taken * capacity, spent + taken * cost];
      const hope = paid + fractionalCost(at + 1, rest);
      // Taking fewer of the best value for money can only make the hope worse.
      if (rest > 0 && hope >= least) return;
      if (rest <= 0 || ++nodes > MAX_NODES) least = Math.min(least, hope);
      else branch(at + 1, rest, paid);
    }
  };
  if (demand <= TOLERANCE) return 0;
  if (supplies.length > 0) branch(0, demand * (1 - TOLERANCE), 0);
  return least;
}
