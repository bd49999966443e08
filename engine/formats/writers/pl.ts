import { defOrientationName } from '../../model/chip/orientation-names.ts';
import { isSoft } from '../../model/soft-shape.ts';
import { fileOf } from '../chip/header.ts';
import { instancesOf } from '../chip/instances.ts';
import { Names } from '../chip/names.ts';
import { rounded } from '../chip/numbers.ts';
import type { Writer } from '../files.ts';

/**
 * A Bookshelf placement. Unplaced parts appear as comments. For a design from a .nodes file it holds the macros
 * alone, in that design's coordinates; any other job keeps its own.
 */
export const write: Writer = ({ job, layout }) => {
  const isFromNodes = job.chip?.origin && !job.chip.databaseUnits;
  const [pads, [left, bottom]] = isFromNodes ? [[], job.chip?.origin ?? [0, 0]] : [job.pads ?? [], [0, 0]];
  const names = new Names([...job.parts, ...pads].map(({ name }) => name));
  const blocks = instancesOf(job, layout, names).map(({ name, part, placement }) => {
    if (!placement) return `# ${name} is unplaced`;
    const size = isSoft(part) ? ` DIMS = (${placement.width}, ${placement.height})` : '';
    const corner = `${rounded(placement.x + left)} ${rounded(placement.y + bottom)}`;
    return `${name} ${corner}${size} : ${defOrientationName(placement)}${part.fixed ? ' /FIXED' : ''}`;
  });
  const terminals = pads.map(({ name, x, y }) => `${names.take(name)} ${rounded(x)} ${rounded(y)}`);
  return fileOf(['UCLA pl 1.0', '', ...blocks, ...(terminals.length > 0 ? ['', ...terminals] : [])]);
};
