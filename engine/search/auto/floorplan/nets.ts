import type { Box } from '../../../model/box.ts';
import type { Problem } from '../../../problem/problem.ts';

/** The pins that one block has on a net. Nets that touch the same pins of a block share the terminal. */
export interface Terminal {
  readonly block: number;
  /** Among the block's terminals. */
  readonly index: number;
  readonly pins: readonly number[];
}

export interface BlockNet {
  weight: number;
  readonly terminals: readonly Terminal[];
  readonly anchor?: Box;
}

/** The nets among some blocks. Weights are shares of the greatest, so that any of them fits a single. */
export interface BlockNets {
  readonly nets: readonly BlockNet[];
  /** By block. */
  readonly terminals: readonly (readonly Terminal[])[];
  readonly netsOf: readonly (readonly BlockNet[])[];
  readonly unitWeight: number;
}

/** `items` has the item of each block. Nets over the same pins become one; pins of other items are dropped. */
export function blockNets({ wires }: Problem, items: readonly number[]): BlockNets {
  const blockOfItem = new Map(items.map((item, block) => [item, block]));
  const unitWeight = wires.reduce((most, { weight }) => Math.max(most, weight), 0) || 1;
  const terminals = items.map((): Terminal[] => []);
  const netsOf = items.map((): BlockNet[] => []);
  const known = new Map<string, Terminal>();
  const terminalOf = (block: number, pins: number[]): Terminal => {
    const key = `${block} ${pins.sort((a, b) => a - b)}`;
    let terminal = known.get(key);
    if (!terminal) {
      known.set(key, (terminal = { block, index: terminals[block].length, pins }));
      terminals[block].push(terminal);
    }
    return terminal;
  };
  const nets = new Map<string, BlockNet>();
  for (const { weight, pins, anchor } of wires) {
    const pinsOf = new Map<number, number[]>();
    for (const { item, pin } of pins) {
      const block = blockOfItem.get(item);
      if (block !== undefined) pinsOf.set(block, [...(pinsOf.get(block) ?? []), pin]);
    }
    // Within one block, a net's length is the same in every pose.
    if (weight === 0 || pinsOf.size < (anchor ? 1 : 2)) continue;
    const ends = [...pinsOf].sort(([a], [b]) => a - b).map(([block, own]) => terminalOf(block, own));
    const anchorKey = anchor ? `${anchor.left} ${anchor.bottom} ${anchor.right} ${anchor.top}` : '';
    const key = `${ends.map(({ block, index }) => `${block} ${index}`)}/${anchorKey}`;
    let net = nets.get(key);
    if (!net) {
      nets.set(key, (net = { weight: 0, terminals: ends, anchor }));
      for (const { block } of ends) netsOf[block].push(net);
    }
    net.weight += weight / unitWeight;
  }
  return { nets: [...nets.values()], terminals, netsOf, unitWeight };
}
