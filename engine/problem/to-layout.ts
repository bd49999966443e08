import type { LogicEstimate } from '../model/chip/logic-estimate.ts';
import { fitSheet } from '../model/fit-sheet.ts';
import { quantityOf } from '../model/job.ts';
import { LAYOUT_FORMAT, type Layout, type Placement, type Sheet } from '../model/layout.ts';
import { fromTicks, toTicks } from '../model/length.ts';
import { orientSize } from '../model/orientation.ts';
import { shapeOf, type ShapedPart } from '../model/shape.ts';
import { isSoft } from '../model/soft-shape.ts';
import type { Compiled } from './compile.ts';
import { cuttingLayout } from './cutting-layout.ts';
import type { Member } from './members.ts';
import { logicEstimateOf, type LogicPlacement } from './logic.ts';
import { outlineReason } from './outline-reasons.ts';
import { PartDealer } from './part-dealer.ts';
import type { Packing, PlacedItem } from './problem.ts';

function fixedPlacement({ part, shape }: ShapedPart): Placement {
  const { x = 0, y = 0, rotation = 0, mirror = false } = part.fixed ?? {};
  const placement = { part: part.name, x, y, rotation, mirror };
  return isSoft(part)
    ? { ...placement, width: fromTicks(shape.width), height: fromTicks(shape.height) }
    : placement;
}

function notesOn({ job, members }: Compiled): string[] {
  const boxed = job.guillotine
    ? members.flat().filter(({ shape, strip }) => !strip && shape.boxes.length > 1)
    : [];
  if (boxed.length === 0) return [];
  const first = `"${boxed[0].part.name}"`;
  if (boxed.length === 1) return [`${first} is not a rectangle, so it is cut as its bounding box.`];
  return [`${first} and ${boxed.length - 1} more are not rectangles, so each is cut as its bounding box.`];
}

function placementOf(
  { lattice }: Compiled,
  { part, claims }: Member,
  { pose, x, y, size }: PlacedItem,
): Placement {
  const { orientation, offset, soft, size: ownSize } = claims[pose];
  const placement = {
    part: part.name,
    x: fromTicks(lattice.origin[0] + x * lattice.step + offset[0]),
    y: fromTicks(lattice.origin[1] + y * lattice.step + offset[1]),
    rotation: orientation.rotation,
    mirror: orientation.mirror,
  };
  if (!ownSize) return placement;
  if (!soft || !size) return { ...placement, ...ownSize };
  const width = fromTicks(size.width * lattice.step - soft.padding.width);
  const height = fromTicks(size.height * lattice.step - soft.padding.height);
  return { ...placement, ...orientSize({ width, height }, orientation) };
}

/** The fixed parts come first. A member that stands for a group brings all its parts. */
function sheetOf(compiled: Compiled, dealer: PartDealer, placed: readonly PlacedItem[]): Sheet {
  const { job } = compiled;
  const owners: ShapedPart[] = job.parts
    .filter(({ fixed }) => fixed)
    .map((part) => ({ part, shape: shapeOf(part) }));
  const placements = owners.map(fixedPlacement);
  for (const one of placed) {
    const member = dealer.deal(one.item, 1);
    const first = placementOf(compiled, member, one);
    if (!member.group) {
      owners.push(member);
      placements.push(first);
    }
    for (const grouped of member.group ?? []) {
      const { x, y } = grouped.placement;
      owners.push(grouped);
      placements.push({
        ...grouped.placement,
        x: fromTicks(toTicks(first.x) + toTicks(x)),
        y: fromTicks(toTicks(first.y) + toTicks(y)),
      });
    }
  }
  return fitSheet(job, placements, owners);
}

export function estimateOf({ lattice, members }: Compiled, logic: LogicPlacement): LogicEstimate {
  return logicEstimateOf(logic, lattice, (item) => members[item][0].part.name);
}

/** Undoes `compile`. The result has not been verified yet. */
export function toLayout(compiled: Compiled, packing: Packing): Layout {
  const { job } = compiled;
  if (job.goal.kind === 'sheets') return cuttingLayout(compiled, packing, notesOn(compiled));
  const dealer = new PartDealer(compiled.members);
  const sheets = packing.map(({ placed }) => sheetOf(compiled, dealer, placed));
  const left = dealer.undealt();
  for (const part of compiled.misfits) left.set(part, quantityOf(part));
  const unplaced = job.parts
    .filter((part) => left.get(part))
    .map((part) => ({
      part: part.name,
      quantity: left.get(part) ?? 0,
      reason: outlineReason(compiled, part),
    }));
  const notes = notesOn(compiled);
  const logic = packing.at(0)?.logic;
  return {
    format: LAYOUT_FORMAT,
    unit: job.unit,
    ...(notes.length > 0 && { notes }),
    ...(logic && { logic: estimateOf(compiled, logic) }),
    sheets,
    unplaced,
  };
}
