import { PART_COLOURS } from '../../engine/model/drawing/palette.ts';
import type { Job } from '../../engine/model/job.ts';

/** For what lies in no module. */
export const NO_MODULE_COLOUR = '#bbbbbb';
const GOLDEN_ANGLE = 137.5;

/** Past the palette, light hues that are each far from the one before. */
function colourAt(rank: number): string {
  if (rank < PART_COLOURS.length) return PART_COLOURS[rank];
  const hue = (rank * GOLDEN_ANGLE * Math.PI) / 180;
  const channels = [0, 1, 2].map((third) => Math.round(178 + 62 * Math.cos(hue - (2 * Math.PI * third) / 3)));
  return `#${channels.map((channel) => channel.toString(16)).join('')}`;
}

/** By the name of each top-level module, of the logic or of a macro. */
export function moduleColours({ logic, parts }: Job): Map<string, string> {
  const names = new Set([...(logic?.modules ?? []), ...parts.map(({ module = '' }) => module)]);
  names.delete('');
  return new Map([...names].map((name, rank) => [name, colourAt(rank)]));
}

export function moduleName({ logic }: Job, index: number): string {
  return logic?.modules[index] ?? '';
}

export function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}
