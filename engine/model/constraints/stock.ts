import { isBar, isLinear, stockOf, stockSize } from '../cutting/stock.ts';
import { groupBy } from '../group-by.ts';
import { quantityOf, type Job, type Part, type Stock } from '../job.ts';
import { toTicks } from '../length.ts';
import { boardsClash } from '../cutting/board-match.ts';
import { faultAt, repeatedNames, type Constraint, type Issues, type Path } from './constraint.ts';

const NEEDS_STOCK = 'needs the goal "sheets"';

function firstPartWith(parts: readonly Part[], field: 'length' | 'grainGroup'): Path | undefined {
  const index = parts.findIndex((part) => part[field]);
  return index < 0 ? undefined : ['parts', index, field];
}

/** What is wrong with one sheet or bar, whatever the job. */
export function* stockItemIssues(stock: Stock, path: Path = []): Issues {
  if (isBar(stock)) {
    const isBoth = (stock.width ?? stock.height) !== undefined;
    yield* faultAt([...path, 'length'], isBoth && 'is for bars, which have no width and height');
    yield* faultAt([...path, 'defects'], Boolean(stock.defects?.length) && 'can be marked on sheets only');
  } else {
    for (const side of ['width', 'height'] as const)
      yield* faultAt([...path, side], !stock[side] && 'is missing');
  }
  const size = stockSize(stock);
  const [width, height] = [toTicks(size.width), toTicks(size.height)];
  if (width === 0 || (height === 0 && !isBar(stock))) return;
  // A remnant too small to trim is merely useless; it must not stop the job.
  if (stock.trim && !stock.offcut) {
    const [left, bottom, right, top] = stock.trim.map((side) => toTicks(side));
    const eats = left + right >= width || (!isBar(stock) && bottom + top >= height);
    yield* faultAt([...path, 'trim'], eats && `leaves nothing of "${stock.name}"`);
  }
  for (const [index, defect] of isBar(stock) ? [] : (stock.defects ?? []).entries()) {
    const [x, y, across, up] = defect.map((length) => toTicks(length));
    const misses = x >= width || y >= height || x + across <= 0 || y + up <= 0;
    yield* faultAt([...path, 'defects', index], misses && `lies outside "${stock.name}"`);
  }
}

export const linearParts: Constraint = {
  words: 'linear parts',
  askedAt: ({ parts }) => firstPartWith(parts, 'length'),
  *issues(job) {
    if (!job.parts.some(isLinear)) return;
    for (const [index, part] of job.parts.entries()) {
      if (!isLinear(part)) continue;
      yield* faultAt(
        ['parts', index, 'length'],
        job.goal.kind !== 'sheets' && `${NEEDS_STOCK}, with bars in stock`,
      );
      for (const field of ['halo', 'grainGroup', 'banding'] as const) {
        yield* faultAt(['parts', index, field], Boolean(part[field]) && 'has no meaning for a linear part');
      }
    }
  },
};

function* memberIssues(job: Job, part: Part, members: readonly Part[], path: Path): Issues {
  const inGroup = `in the grain group "${part.grainGroup}"`;
  yield* faultAt([...path, 'grainGroup'], job.goal.kind !== 'sheets' && NEEDS_STOCK);
  yield* faultAt([...path, 'grainGroup'], Boolean(part.outline ?? part.rects) && 'is for rectangles only');
  yield* faultAt([...path, 'quantity'], quantityOf(part) !== 1 && `must be 1 ${inGroup}`);
  yield* faultAt([...path, 'rotations'], part.rotations?.includes(0) === false && `must allow 0° ${inGroup}`);
  yield* faultAt([...path, 'halo'], part.halo?.some(Boolean) && `cannot be kept ${inGroup}`);
  const other = members.slice(0, members.indexOf(part)).find((member) => boardsClash(part, member));
  const clash = other && boardsClash(part, other);
  if (clash) yield { path: [...path, clash], message: `differs from that of "${other.name}" ${inGroup}` };
}

/** The members of each grain group, in the job's order. */
export function grainGroupsOf({ parts }: Job): Map<string, Part[]> {
  return groupBy(
    parts.filter((part) => part.grainGroup),
    (part) => part.grainGroup ?? '',
  );
}

export const grainGroups: Constraint = {
  words: 'grain groups',
  askedAt: ({ parts }) => firstPartWith(parts, 'grainGroup'),
  *issues(job) {
    const groups = grainGroupsOf(job);
    if (groups.size === 0) return;
    for (const [index, part] of job.parts.entries()) {
      const members = groups.get(part.grainGroup ?? '');
      if (!members || isLinear(part)) continue;
      yield* memberIssues(job, part, members, ['parts', index]);
      const [grid, step] = [toTicks(job.grid), toTicks(part.width) + toTicks(job.spacing)];
      const strays = grid > 0 && step % grid !== 0 && part !== members.at(-1);
      yield* faultAt(['parts', index, 'grainGroup'], strays && 'would put the next part off the grid');
    }
  },
};

export const stockRules: Constraint = {
  words: 'stock',
  askedAt: ({ goal }) => (goal.kind === 'sheets' ? ['goal', 'stock'] : undefined),
  *issues(job) {
    for (const [index, stock] of stockOf(job).entries())
      yield* stockItemIssues(stock, ['goal', 'stock', index]);
    yield* repeatedNames(job.assemblies ?? [], ['assemblies']);
  },
};
