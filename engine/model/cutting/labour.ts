import type { Box } from '../box.ts';
import { partsByName, type Job } from '../job.ts';
import type { Layout } from '../layout.ts';
import { placeShape } from '../shape.ts';
import { barBoxes, barCuts } from './bars.ts';
import { boardKey, type Board } from './groups.ts';

/** Equal for sheets or bars that are sawn alike from one stock and material, whatever their parts are called. */
export function setupKey(stock: string | number, board: Board, parts: readonly Box[]): string {
  const boxes = parts.map(({ left, bottom, right, top }) => `${left} ${bottom} ${right} ${top}`);
  return `${boxes.sort().join()}|${JSON.stringify([stock, boardKey(board)])}`;
}

/** What the job's prices for a cut and for a pattern add to the cost of the stock. */
export function labourCostOf(job: Job, { sheets, bars = [] }: Layout): number {
  const { cutCost = 0, patternCost = 0 } = job;
  if (cutCost === 0 && patternCost === 0) return 0;
  const parts = partsByName(job);
  const boardOf = (placements: readonly { part: string }[]): Board => parts.get(placements[0]?.part) ?? {};
  const setups = new Set<string>();
  let cuts = 0;
  for (const { stock = '', placements, cuts: listed = [] } of sheets) {
    cuts += listed.length;
    const boxes = placements.flatMap((placement) => {
      const part = parts.get(placement.part);
      return part ? [placeShape(part, placement).bounds] : [];
    });
    setups.add(setupKey(stock, boardOf(placements), boxes));
  }
  for (const bar of bars) {
    cuts += barCuts(job, bar, parts).length;
    setups.add(setupKey(bar.stock, boardOf(bar.placements), barBoxes(job, bar, parts)));
  }
  return cutCost * cuts + patternCost * setups.size;
}
