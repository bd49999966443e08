import { cutSequence } from '../model/cutting/cut-sequence.ts';
import { fitSheet } from '../model/fit-sheet.ts';
import { groupBy } from '../model/group-by.ts';
import { partsByName, quantityOf, type Job, type Stock } from '../model/job.ts';
import { LAYOUT_FORMAT, type Layout, type Placement, type Sheet } from '../model/layout.ts';
import { fromTicks } from '../model/length.ts';
import type { Compiled, Member } from './compile.ts';
import { outlineReason } from './outline-reasons.ts';
import { PartDealer } from './part-dealer.ts';
import type { PackedSheet, Packing, PlacedItem } from './problem.ts';
import { sheetReason } from './sheet-reasons.ts';

function fixedPlacements(job: Job): Placement[] {
  return job.parts.flatMap(({ name, fixed }) =>
    fixed
      ? [{ part: name, x: fixed.x, y: fixed.y, rotation: fixed.rotation ?? 0, mirror: fixed.mirror ?? false }]
      : [],
  );
}

function notesOn({ job, members }: Compiled): string[] {
  const boxed = job.guillotine ? members.flat().filter(({ shape }) => shape.boxes.length > 1) : [];
  if (boxed.length === 0) return [];
  const first = `"${boxed[0].part.name}"`;
  if (boxed.length === 1) return [`${first} is not a rectangle, so it is cut as its bounding box.`];
  return [`${first} and ${boxed.length - 1} more are not rectangles, so each is cut as its bounding box.`];
}

function placementOf({ lattice }: Compiled, { part, claims }: Member, { pose, x, y }: PlacedItem): Placement {
  const { orientation, offset } = claims[pose];
  return {
    part: part.name,
    x: fromTicks(lattice.origin[0] + x * lattice.step + offset[0]),
    y: fromTicks(lattice.origin[1] + y * lattice.step + offset[1]),
    rotation: orientation.rotation,
    mirror: orientation.mirror,
  };
}

/** Sheets that are cut alike come together, and get the same parts as far as the quantities allow. */
function stockSheets(
  compiled: Compiled,
  stock: readonly Stock[],
  packing: Packing,
  dealer: PartDealer,
): Sheet[] {
  const { job } = compiled;
  const parts = partsByName(job);
  const lookOf = ({ bin, placed }: PackedSheet): string =>
    `${bin}:${placed.map(({ item, pose, x, y }) => `${item} ${pose} ${x} ${y}`).sort()}`;
  const patterns = [...groupBy(packing, lookOf).values()].map((alike) => ({ alike, sheets: [] as Sheet[] }));
  for (const { alike, sheets } of patterns.toSorted((a, b) => b.alike.length - a.alike.length)) {
    const [{ bin, placed }] = alike;
    const { name, width = 0, height = 0 } = stock[bin];
    const inOrder = placed.toSorted((a, b) => a.y - b.y || a.x - b.x);
    for (let copies = alike.length; sheets.length < alike.length;) {
      copies = dealer.copiesAlike(placed, Math.min(copies, alike.length - sheets.length));
      const placements = inOrder.map((one) => placementOf(compiled, dealer.deal(one.item, copies), one));
      const sheet = { stock: name, width, height, placements };
      const cuts = cutSequence(job, sheet, parts);
      // Each sheet has its own placements, so that editing one leaves its twins alone.
      for (let copy = 0; copy < copies; copy++) {
        sheets.push({
          ...sheet,
          placements: placements.map((one) => ({ ...one })),
          ...(cuts && { cuts: [...cuts] }),
        });
      }
    }
  }
  return patterns.flatMap(({ sheets }) => sheets);
}

/** Undoes `compile`. The result has not been verified yet. */
export function toLayout(compiled: Compiled, packing: Packing): Layout {
  const { job } = compiled;
  const { goal } = job;
  const dealer = new PartDealer(compiled.members);
  const place = (one: PlacedItem): Placement => placementOf(compiled, dealer.deal(one.item, 1), one);
  const sheets =
    goal.kind === 'sheets'
      ? stockSheets(compiled, goal.stock, packing, dealer)
      : packing.map(({ placed }) => fitSheet(job, fixedPlacements(job).concat(placed.map(place))));
  const left = dealer.undealt();
  const misfits = new Set(compiled.misfits);
  for (const part of misfits) left.set(part, quantityOf(part));
  const unplaced = job.parts
    .filter((part) => left.get(part))
    .map((part) => ({
      part: part.name,
      quantity: left.get(part) ?? 0,
      reason:
        goal.kind === 'sheets'
          ? sheetReason(job, goal.stock, part, misfits.has(part))
          : outlineReason(compiled, part),
    }));
  const notes = notesOn(compiled);
  return { format: LAYOUT_FORMAT, unit: job.unit, ...(notes.length > 0 && { notes }), sheets, unplaced };
}
