import { decodeNetlist } from '../../engine/model/chip/netlist.ts';
import type { Logic } from '../../engine/model/constraints/logic.ts';
import { PART_COLOURS } from '../../engine/model/drawing/palette.ts';
import { InputError } from '../../engine/model/input-error.ts';
import type { Job } from '../../engine/model/job.ts';

/** For what lies in no module. */
export const NO_MODULE_COLOUR = '#bbbbbb';
const GOLDEN_ANGLE = 137.5;

/** The palette, with its second blue and its second olive last. */
const PALETTE_ORDER = [0, 1, 5, 2, 3, 6, 4, 7];

/** Past the palette, light hues that are each far from the one before. */
function colourAt(rank: number): string {
  if (rank < PART_COLOURS.length) return PART_COLOURS[PALETTE_ORDER[rank]];
  const hue = (rank * GOLDEN_ANGLE * Math.PI) / 180;
  const channels = [0, 1, 2].map((third) => Math.round(178 + 62 * Math.cos(hue - (2 * Math.PI * third) / 3)));
  return `#${channels.map((channel) => channel.toString(16)).join('')}`;
}

const rankings = new WeakMap<Logic, string[]>();

/** Those with most cells first, so that they get the colours that differ most. */
function rankedModules(logic: Logic): string[] {
  const known = rankings.get(logic);
  if (known) return known;
  const cells = new Int32Array(logic.modules.length);
  try {
    for (const module of decodeNetlist(logic).modules) cells[module]++;
  } catch (error) {
    // Packing reports a damaged netlist; the drawing can do without it.
    if (!(error instanceof InputError)) throw error;
  }
  const ranked = [...cells.keys()].sort((a, b) => cells[b] - cells[a]).map((index) => logic.modules[index]);
  rankings.set(logic, ranked);
  return ranked;
}

/** By the name of each top-level module, of the logic or of a macro, the largest first. */
export function moduleColours({ logic, parts }: Job): Map<string, string> {
  const names = new Set([...(logic ? rankedModules(logic) : []), ...parts.map(({ module = '' }) => module)]);
  names.delete('');
  return new Map([...names].map((name, rank) => [name, colourAt(rank)]));
}

export function moduleName({ logic }: Job, index: number): string {
  return logic?.modules[index] ?? '';
}

export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}
