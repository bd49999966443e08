import { cutSequence } from '../model/cutting/cut-sequence.ts';
import { grainGroupsOf } from '../model/constraints/stock.ts';
import { boardKey } from '../model/cutting/groups.ts';
import { chosenBoards, describeChoice } from '../model/cutting/one-board.ts';
import { isBar, stockOf, stockSize } from '../model/cutting/stock.ts';
import { groupBy } from '../model/group-by.ts';
import { partsByName, quantityOf, type Part } from '../model/job.ts';
import {
  LAYOUT_FORMAT,
  type Bar,
  type Layout,
  type Placement,
  type Sheet,
  type Unplaced,
} from '../model/layout.ts';
import { fromTicks } from '../model/length.ts';
import type { Compiled } from './compile.ts';
import { PartDealer } from './part-dealer.ts';
import type { PackedSheet, Packing } from './problem.ts';
import { sheetReason } from './sheet-reasons.ts';

function placementsOf(
  { problem, lattice }: Compiled,
  sheet: PackedSheet,
  copies: number,
  dealer: PartDealer,
): Placement[] {
  const { target } = problem;
  const [left, bottom] = target.kind === 'sheets' ? target.bins[sheet.bin].origin : lattice.origin;
  return sheet.placed
    .toSorted((a, b) => a.y - b.y || a.x - b.x)
    .flatMap(({ item, pose, x, y }) => {
      const member = dealer.deal(item, copies);
      const { orientation, offset } = member.claims[pose];
      return (member.strip ?? [{ part: member.part, x: 0 }]).map(({ part, x: along }) => ({
        part: part.name,
        x: fromTicks(left + x * lattice.step + offset[0] + along),
        y: fromTicks(bottom + y * lattice.step + offset[1]),
        rotation: orientation.rotation,
        mirror: orientation.mirror,
      }));
    });
}

/** Sheets that are cut alike come together, and get the same parts as far as the quantities allow. */
function dealtStock(
  compiled: Compiled,
  packing: Packing,
  dealer: PartDealer,
): { sheets: Sheet[]; bars: Bar[] } {
  const { job } = compiled;
  const parts = partsByName(job);
  const looks = new Map<PackedSheet, string>();
  for (const sheet of new Set(packing)) {
    looks.set(
      sheet,
      `${sheet.bin}:${sheet.placed.map(({ item, pose, x, y }) => `${item} ${pose} ${x} ${y}`).sort()}`,
    );
  }
  const patterns = [...groupBy(packing, (sheet) => looks.get(sheet)).values()].map((alike) => ({
    alike,
    sheets: [] as Sheet[],
    bars: [] as Bar[],
  }));
  for (const { alike, sheets, bars } of patterns.toSorted((a, b) => b.alike.length - a.alike.length)) {
    const stock = stockOf(job)[alike[0].bin];
    for (let [copies, done] = [alike.length, 0]; done < alike.length; done += copies) {
      copies = dealer.copiesAlike(alike[0].placed, Math.min(copies, alike.length - done));
      const placements = placementsOf(compiled, alike[0], copies, dealer);
      const sheet = { stock: stock.name, ...stockSize(stock), placements };
      const cuts = isBar(stock) ? undefined : cutSequence(job, sheet, parts);
      // Each has its own placements, so that editing one leaves its twins alone.
      for (let copy = 0; copy < copies; copy++) {
        if (isBar(stock)) {
          bars.push({
            stock: stock.name,
            length: stock.length,
            placements: placements.map(({ part, x }) => ({ part, x })),
          });
        } else {
          sheets.push({
            ...sheet,
            placements: placements.map((one) => ({ ...one })),
            ...(cuts && { cuts: [...cuts] }),
          });
        }
      }
    }
  }
  return { sheets: patterns.flatMap(({ sheets }) => sheets), bars: patterns.flatMap(({ bars }) => bars) };
}

/** `toLayout` for the goal `sheets`. */
export function cuttingLayout(compiled: Compiled, packing: Packing, shapeNotes: readonly string[]): Layout {
  const { job } = compiled;
  const dealer = new PartDealer(compiled.members);
  const { sheets, bars } = dealtStock(compiled, packing, dealer);
  const layout: Layout = {
    format: LAYOUT_FORMAT,
    unit: job.unit,
    sheets,
    ...(bars.length > 0 && { bars }),
    unplaced: [],
  };
  const chosen = chosenBoards(job, layout);

  const left = dealer.undealt();
  const misfits = new Set(compiled.misfits);
  for (const part of misfits) left.set(part, quantityOf(part));
  const groups = grainGroupsOf(job);
  const unplaced = new Map<Part, Unplaced>();
  for (const [blank, quantity] of left) {
    if (quantity === 0) continue;
    const board = misfits.has(blank) ? undefined : chosen.get(boardKey(blank));
    const choice = board && describeChoice(job, board);
    const asCut = choice ? { ...blank, material: board.material, thickness: board.thickness } : blank;
    const members = groups.get(blank.grainGroup ?? '');
    const reason = [
      choice && `${choice[0].toLowerCase()}${choice.slice(1)}, and `,
      members && `in the grain group "${blank.grainGroup}", `,
      sheetReason(job, asCut, misfits.has(blank)),
    ].join('');
    for (const part of members ?? [blank]) unplaced.set(part, { part: part.name, quantity, reason });
  }
  const choices = [...chosen.values()].flatMap((board) => describeChoice(job, board) ?? []);
  const notes = [...shapeNotes, ...choices.map((choice) => `${choice}.`)];
  return {
    ...layout,
    ...(notes.length > 0 && { notes }),
    unplaced: job.parts.flatMap((part) => unplaced.get(part) ?? []),
  };
}
