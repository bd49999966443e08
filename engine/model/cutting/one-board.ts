import { groupBy } from '../group-by.ts';
import { partsByName, type Job, type Part } from '../job.ts';
import type { Layout } from '../layout.ts';
import { boardsClash } from './board-match.ts';
import { boardKey, boardLabel, type Board } from './groups.ts';
import { stockOf } from './stock.ts';

/** What a plan makes of parts that leave their material or thickness open. */
export interface ChosenBoard extends Board {
  /** One of the parts. */
  readonly part: Part;
  /** They lie on stock of different materials or thicknesses, as only a plan made elsewhere can have it. */
  readonly isSpread: boolean;
}

/** What all these boards say between them. */
export function jointBoard(boards: readonly Board[]): Board {
  return {
    material: boards.find(({ material }) => material?.trim())?.material,
    thickness: boards.find(({ thickness }) => thickness)?.thickness,
  };
}

export function areOneBoard(boards: readonly Board[]): boolean {
  const joint = jointBoard(boards);
  return !boards.some((board) => boardsClash(board, joint));
}

/** By the `boardKey` of the parts, for those that had a choice of materials or thicknesses. */
export function chosenBoards(job: Job, { sheets, bars = [] }: Layout): Map<string, ChosenBoard> {
  const chosen = new Map<string, ChosenBoard>();
  const stock = stockOf(job);
  if (areOneBoard(stock)) return chosen;
  const parts = partsByName(job);
  const names = new Map<Part, Set<string | undefined>>();
  for (const one of [...sheets, ...bars]) {
    for (const placement of one.placements) {
      const part = parts.get(placement.part);
      if (part) names.set(part, (names.get(part) ?? new Set()).add(one.stock));
    }
  }
  for (const [key, members] of groupBy(names.keys(), boardKey)) {
    const [part] = members;
    const choice = stock.filter((one) => !one.length === !part.length && !boardsClash(part, one));
    if (areOneBoard(choice)) continue;
    const used = choice.filter(({ name }) => members.some((member) => names.get(member)?.has(name)));
    chosen.set(key, { ...jointBoard([part, ...used]), part, isSpread: !areOneBoard(used) });
  }
  return chosen;
}

/** As in "Parts that name no material are all cut from Oak, 19 mm". Nothing where the stock names none either. */
export function describeChoice({ unit }: Job, chosen: ChosenBoard): string | undefined {
  const { part, isSpread } = chosen;
  if (isSpread || boardKey({ ...chosen, length: part.length }) === boardKey(part)) return undefined;
  const noun = part.length ? 'Linear parts' : 'Parts';
  const which = part.material?.trim()
    ? `of ${part.material} that name no thickness`
    : `${part.thickness ? `of ${boardLabel({ thickness: part.thickness }, unit)} ` : ''}that name no material`;
  return `${noun} ${which} are all cut from ${boardLabel(chosen, unit)}`;
}
