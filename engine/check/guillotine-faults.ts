import type { Box } from '../model/box.ts';
import type { Job } from '../model/job.ts';
import type { Sheet } from '../model/layout.ts';
import { toTicks } from '../model/length.ts';
import { fault, type Faults } from './fault.ts';
import { ACROSS, HIGH, LOW, type Axis } from './geometry/boxes.ts';
import { trimmedBox } from './geometry/sheet.ts';
import type { PlacedPart } from './placed-parts.ts';

function splitAlong(placed: readonly PlacedPart[], axis: Axis, kerf: number): PlacedPart[][] {
  const [low, high] = [LOW[axis], HIGH[axis]];
  const groups: PlacedPart[][] = [];
  let reach = -Infinity;
  for (const one of placed.toSorted((a, b) => a.bounds[low] - b.bounds[low])) {
    if (one.bounds[low] >= reach + kerf) groups.push([]);
    groups[groups.length - 1].push(one);
    reach = Math.max(reach, one.bounds[high]);
  }
  return groups;
}

/** Making every possible cut at every stage takes the fewest stages. `locked` are parts that no cut separates. */
function stagesFrom(
  placed: readonly PlacedPart[],
  first: Axis,
  kerf: number,
): { stages: number; locked?: PlacedPart[] } {
  let stages = 0;
  let pieces = placed.length > 1 ? [placed] : [];
  for (let axis = first; pieces.length > 0; axis = ACROSS[axis], stages++) {
    const splits = pieces.map((piece) => splitAlong(piece, axis, kerf));
    const locked = stages > 0 && splits.find((groups) => groups.length === 1);
    if (locked) return { stages: Infinity, locked: locked[0] };
    pieces = splits.flat().filter((group) => group.length > 1);
  }
  return { stages };
}

export function* stageFaults(job: Job, placed: readonly PlacedPart[]): Faults {
  const axes: Axis[] = job.firstCut ? [job.firstCut] : ['x', 'y'];
  const results = axes.map((axis) => stagesFrom(placed, axis, toTicks(job.spacing)));
  const stages = Math.min(...results.map((result) => result.stages));
  const { locked } = results[0];
  if (locked) {
    const message = `no edge-to-edge cut separates "${locked[0].part.name}" from its neighbours`;
    yield { kind: 'guillotine', message, placements: locked.map(({ index }) => index) };
  } else if (stages > (job.maxStages ?? Infinity)) {
    yield fault('guillotine', `it takes ${stages} stages of cuts, and the limit is ${job.maxStages}`);
  }
}

/** Saws the trimmed sheet as its cuts say: every part must fall out at its exact size. */
export function* cutFaults(job: Job, sheet: Sheet, placed: readonly PlacedPart[]): Faults {
  const kerf = toTicks(job.spacing);
  const pieces = [trimmedBox(job, sheet)];
  for (const [index, { axis, at, from, to, stage }] of (sheet.cuts ?? []).entries()) {
    const [low, high, near, far] = [LOW[axis], HIGH[axis], LOW[ACROSS[axis]], HIGH[ACROSS[axis]]];
    const [start, end, fromTick, toTick] = [toTicks(at), toTicks(at) + kerf, toTicks(from), toTicks(to)];
    const found = pieces.findLastIndex(
      (piece) => piece[near] === fromTick && piece[far] === toTick && start < piece[high] && end > piece[low],
    );
    if (found < 0) return yield fault('cuts', `cut ${index + 1} does not cross one piece from edge to edge`);
    if (stage === 1 && axis !== (job.firstCut ?? axis)) {
      yield fault('cuts', `cut ${index + 1} runs against the direction of the first cut`);
    }
    const [piece] = pieces.splice(found, 1);
    pieces.push(
      ...[
        { ...piece, [low]: end },
        { ...piece, [high]: start },
      ].filter((half) => half[low] < half[high]),
    );
  }
  const keyOf = ({ left, bottom, right, top }: Box): string => `${left} ${bottom} ${right} ${top}`;
  const freed = new Set(pieces.map(keyOf));
  for (const { part, bounds, index } of placed) {
    if (!freed.has(keyOf(bounds)))
      yield fault('cuts', `the cuts do not free "${part.name}" at its size`, index);
  }
}
