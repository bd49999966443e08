import { boxArea, type Box, type Point } from '../../../model/box.ts';
import { defOrientationName } from '../../../model/chip/orientation-names.ts';
import { ioPads } from '../../../model/constraints/pin-access.ts';
import { inFile } from '../../../model/input-error.ts';
import { orientPoint, orientSize } from '../../../model/orientation.ts';
import { rectangleInTicks, shapeOf } from '../../../model/shape.ts';
import { shapeBoxes } from '../def-die.ts';
import { blockageEntry, pinEntry, pinShapeClause, regionEntries } from '../def-entries.ts';
import { undoing } from '../def-parts.ts';
import type { DefBlockage, DefRegion } from '../def-reader.ts';
import { layerOf, type Design } from '../design.ts';
import type { Instance } from '../instances.ts';
import { pointText } from '../scale.ts';
import { boxKey, ringBoxes } from './die.ts';
import type { DefEditor } from './editor.ts';
import type { SourceDef } from './source-def.ts';

/** A pin keeps its shapes when it moves or changes layer. One that was deleted loses only its place, since its net needs it. */
export function editPins({ job, def, scale }: SourceDef, design: Design, editor: DefEditor): void {
  const pads = new Map(ioPads(job).map((pad) => [pad.name, pad]));
  for (const [name, { point, places, isSupply, layer, layerSpans, span }] of def.pins) {
    const pad = pads.get(name);
    pads.delete(name);
    if (pad?.layer && pad.layer !== layer) for (const at of layerSpans) editor.replace(at, layerOf(pad));
    if (!pad) for (const place of isSupply ? [] : places) editor.replace(place.span, '');
    else if (!point)
      editor.setClause(
        undefined,
        span[1] - 1,
        `${layer ? '' : `${pinShapeClause(pad)} `}+ FIXED ${pointText(scale.locate(pad))} N`,
      );
    else {
      // The middle of a shape can lie on half a unit.
      const shift = scale.locate(pad).map((at, axis) => Math.trunc(at - point[axis]));
      for (const place of shift.some((distance) => distance !== 0) ? places : []) {
        const moved = pointText([place.point[0] + shift[0], place.point[1] + shift[1]]);
        editor.replace(
          place.span,
          `+ ${place.isFixed ? 'FIXED' : 'PLACED'} ${moved} ${defOrientationName(place)}`,
        );
      }
    }
  }
  for (const pin of design.pins) if (pads.delete(pin.pad.name)) editor.addEntry('PINS', pinEntry(pin, scale));
}

function moveWithOwner(
  { shapes, owner = '' }: DefBlockage,
  instance: Instance | undefined,
  source: SourceDef,
  editor: DefEditor,
): void {
  const { def, scale } = source;
  const from = def.components.get(owner)?.place;
  if (!from || !instance?.placement) return;
  const { part, placement } = instance;
  const shape = shapeOf(part);
  const size = { width: scale.nearest(shape.width), height: scale.nearest(shape.height) };
  const to = scale.locate(placement);
  for (const { points, span } of shapes) {
    const moved = points.map(([x, y]): Point => {
      const own = orientPoint([x - from.point[0], y - from.point[1]], orientSize(size, from), undoing(from));
      const turned = orientPoint(own, size, placement);
      return [to[0] + turned[0], to[1] + turned[1]];
    });
    const corner = (pick: typeof Math.min): Point => [
      pick(moved[0][0], moved[1][0]),
      pick(moved[0][1], moved[1][1]),
    ];
    const ordered = moved.length === 2 ? [corner(Math.min), corner(Math.max)] : moved;
    if (ordered.join() !== points.join()) editor.replace(span, ` ${ordered.map(pointText).join(' ')}`);
  }
}

export function editBlockages(source: SourceDef, design: Design, editor: DefEditor): void {
  const { job, def, scale, name } = source;
  const wanted = new Map(
    (job.blockages ?? [])
      .map((rectangle) => scale.box(rectangleInTicks(rectangle)))
      .map((box) => [boxKey(box), box]),
  );
  const instances = new Map(design.components.map(({ instance }) => [instance.part.name, instance]));
  const covered = new Set(ringBoxes(source, design).map(boxKey));
  for (const blockage of def.blockages) {
    const { kind, owner = '', shapes, span } = blockage;
    const isTied = def.components.has(owner);
    if (isTied) moveWithOwner(blockage, instances.get(owner), source, editor);
    if (kind !== 'hard') continue;
    const boxes: Box[] = inFile(name, () =>
      shapes.flatMap((shape) => shapeBoxes(shape, scale.databaseUnits, 'a blockage')),
    );
    const keys = boxes.filter((box) => boxArea(box) > 0).map((box) => boxKey(scale.fromMicronTicks(box)));
    if (isTied || keys.every((key) => wanted.has(key))) for (const key of keys) covered.add(key);
    else editor.removeEntry('BLOCKAGES', span);
  }
  // Fixed cells are blockages to the job, each run from the corner of its first cell.
  const cellCorners = new Set(def.fixedCells.map(({ place }) => place?.point.join()));
  for (const [key, box] of wanted)
    if (!covered.has(key) && !cellCorners.has(`${box.left},${box.bottom}`))
      editor.addEntry('BLOCKAGES', blockageEntry(box));
}

function sameRegion({ points, type }: DefRegion, boxes: readonly Box[], kind: string): boolean {
  const sorted = (axis: number, values: readonly Point[]): string =>
    values
      .map((point) => point[axis])
      .sort((a, b) => a - b)
      .join();
  const isSameBox = ({ left, bottom, right, top }: Box, index: number): boolean =>
    sorted(0, points.slice(2 * index, 2 * index + 2)) === `${left},${right}` &&
    sorted(1, points.slice(2 * index, 2 * index + 2)) === `${bottom},${top}`;
  return (
    (type === 'GUIDE') === (kind === 'guide') && points.length === 2 * boxes.length && boxes.every(isSameBox)
  );
}

/** Returns the names of the regions that are gone. */
export function editRegions({ job, def, scale }: SourceDef, design: Design, editor: DefEditor): Set<string> {
  const old = new Map(def.regions.map((region) => [region.name, region]));
  for (const { name, kind, boxes, entry, group } of regionEntries(job, design, scale)) {
    const region = old.get(name);
    old.delete(name);
    if (!region) editor.addEntry('REGIONS', entry);
    else if (!sameRegion(region, boxes, kind)) editor.replace(region.span, `- ${entry} ;`);
    if (!region && group) editor.addEntry('GROUPS', group);
  }
  // Jobs from before regions were read have no margins either. Their DEF keeps its regions.
  if (!job.chip?.coreMargins) return new Set();
  for (const { span } of old.values()) editor.removeEntry('REGIONS', span);
  return new Set(old.keys());
}
