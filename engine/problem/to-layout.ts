import type { LogicEstimate } from '../model/chip/logic-estimate.ts';
import { fitSheet } from '../model/fit-sheet.ts';
import { quantityOf, type Job } from '../model/job.ts';
import { LAYOUT_FORMAT, type Layout, type Placement } from '../model/layout.ts';
import { fromTicks, toTicks } from '../model/length.ts';
import { orientSize } from '../model/orientation.ts';
import { shapeOf } from '../model/shape.ts';
import { isSoft } from '../model/soft-shape.ts';
import type { Compiled } from './compile.ts';
import { cuttingLayout } from './cutting-layout.ts';
import type { Member } from './members.ts';
import { logicEstimateOf, type LogicPlacement } from './logic.ts';
import { outlineReason } from './outline-reasons.ts';
import { PartDealer } from './part-dealer.ts';
import type { Packing, PlacedItem } from './problem.ts';

function fixedPlacements(job: Job): Placement[] {
  return job.parts.flatMap((part) => {
    if (!part.fixed) return [];
    const { x, y, rotation = 0, mirror = false } = part.fixed;
    const placement = { part: part.name, x, y, rotation, mirror };
    if (!isSoft(part)) return [placement];
    const { width, height } = shapeOf(part);
    return [{ ...placement, width: fromTicks(width), height: fromTicks(height) }];
  });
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

/** The placement of a part, or those of the group that it stands for. */
function placementsOf(compiled: Compiled, member: Member, placed: PlacedItem): Placement[] {
  const first = placementOf(compiled, member, placed);
  if (!member.group) return [first];
  return member.group.map(({ placement }) => ({
    ...placement,
    x: fromTicks(toTicks(first.x) + toTicks(placement.x)),
    y: fromTicks(toTicks(first.y) + toTicks(placement.y)),
  }));
}

export function estimateOf({ lattice, members }: Compiled, logic: LogicPlacement): LogicEstimate {
  return logicEstimateOf(logic, lattice, (item) => members[item][0].part.name);
}

/** Undoes `compile`. The result has not been verified yet. */
export function toLayout(compiled: Compiled, packing: Packing): Layout {
  const { job } = compiled;
  if (job.goal.kind === 'sheets') return cuttingLayout(compiled, packing, notesOn(compiled));
  const dealer = new PartDealer(compiled.members);
  const place = (one: PlacedItem): Placement[] => placementsOf(compiled, dealer.deal(one.item, 1), one);
  const sheets = packing.map(({ placed }) =>
    fitSheet(job, fixedPlacements(job).concat(placed.flatMap(place))),
  );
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
