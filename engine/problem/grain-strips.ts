import { grainGroupsOf } from '../model/constraints/stock.ts';
import { jointBoard } from '../model/cutting/one-board.ts';
import { quantityOf, type Job, type Part } from '../model/job.ts';
import { fromTicks, toTicks } from '../model/length.ts';
import { shapeOf, shapesByName, type ShapedPart } from '../model/shape.ts';

/** A part, or a grain group as one part under the name of its first. */
export interface Blank extends ShapedPart {
  /** The parts of a grain group, each so many ticks from the strip's left end. */
  readonly strip?: readonly { readonly part: Part; readonly x: number }[];
}

function stripOf(job: Job, members: readonly Part[]): Blank {
  let end = 0;
  const strip = members.map((part) => {
    const x = end;
    end += toTicks(part.width) + toTicks(job.spacing);
    return { part, x };
  });
  const [{ name, grainGroup }] = members;
  const rects: Part['rects'] = strip.map(({ part, x }) => [
    fromTicks(x),
    0,
    part.width ?? 0,
    part.height ?? 0,
  ]);
  const part: Part = { name, grainGroup, rects, rotations: [0], ...jointBoard(members) };
  return { part, shape: shapeOf(part), strip };
}

/** What is to be cut, in the job's order. */
export function blanksOf(job: Job): Blank[] {
  const groups = grainGroupsOf(job);
  return [...shapesByName(job.parts).values()].flatMap((shaped): Blank[] => {
    const members = groups.get(shaped.part.grainGroup ?? '');
    if (members) return members[0] === shaped.part ? [stripOf(job, members)] : [];
    return quantityOf(shaped.part) > 0 ? [shaped] : [];
  });
}
