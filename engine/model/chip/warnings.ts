import type { Job } from '../job.ts';
import { standardCellUsage } from './areas.ts';
import { decodeNetlist } from './netlist.ts';

/** The note on a design's own placement that breaks nothing but the default gaps. */
export const LACKS_DEFAULT_GAPS =
  "The design's own placement is legal, but lacks the routing channels or the pin clearance that Inlay chose.";

const rounded = (value: number): number => Number(value.toFixed(2));

function cellNote(job: Job): string | false {
  const cells = job.chip?.standardCells;
  if (!cells?.count) return false;
  const square = job.unit === 'none' ? 'square units' : 'µm²';
  const counted = `Standard cells${job.logic ? '' : ' are not placed'}: ${cells.count}, of ${rounded(cells.area)} ${square}`;
  const usage = standardCellUsage(job);
  if (!usage) return `${counted}. This goal leaves no room for them; --whitespace does.`;
  const free = `the ${rounded(usage.freeArea)} ${square} that the macros leave free`;
  if (usage.percent > 100) return `${counted}, which is MORE than ${free}. They cannot fit; enlarge the die.`;
  const isDense = job.logic && job.density !== undefined && usage.percent > 100 * job.density;
  return `${counted}, which is ${rounded(usage.percent)}% of ${free}${isDense ? `, and above the density of ${job.density}` : ''}.`;
}

function noNetsNote({ chip, nets, logic, parts }: Job): string | false {
  // Only a design has a count of cells; a library of macros has no nets to miss.
  if (!chip?.standardCells || nets?.length || parts.every(({ fixed }) => fixed)) return false;
  if (
    logic
      ? logic.terminals.length > 0 || decodeNetlist(logic).netNodes.length > 0
      : chip.standardCells.count > 0
  )
    return false;
  return 'There are no nets, so the macros are placed without regard to wires. Add the gate-level Verilog (.v) to the files, or use a DEF with NETS.';
}

/** What a designer should know of a chip job before it is placed. */
export function chipWarnings(job: Job): string[] {
  return [cellNote(job), noNetsNote(job)].filter((note) => note !== false);
}
