import { boundsOf, boxContains, boxesOverlap, growBox, type Box, type Point } from '../../../model/box.ts';
import { groupBy } from '../../../model/group-by.ts';
import { inFile } from '../../../model/input-error.ts';
import { complementOf, polygonBoxes } from '../../../model/region.ts';
import { placeShape } from '../../../model/shape.ts';
import { rowBounds, shapeBoxes } from '../def-die.ts';
import { dieCorners, dieStatement } from '../def-entries.ts';
import type { DefRow } from '../def-reader.ts';
import type { Design } from '../design.ts';
import type { DefEditor } from './editor.ts';
import type { SourceDef } from './source-def.ts';

const UPSIDE_DOWN = new Map([
  ['N', 'FS'],
  ['FS', 'N'],
  ['FN', 'S'],
  ['S', 'FN'],
]);

/** Everything here is in the DEF's own coordinates. */
export function boxKey({ left, bottom, right, top }: Box): string {
  return `${left} ${bottom} ${right} ${top}`;
}

function cornerBoxes(corners: readonly Point[]): Box[] {
  if (corners.length > 2) return polygonBoxes(corners);
  const [[left, bottom], [right, top]] = corners;
  return [{ left, bottom, right, top }];
}

function sourceDie({ def, name, scale }: SourceDef): Box[] {
  const { die } = def;
  return die
    ? inFile(name, () => shapeBoxes(die, scale.databaseUnits, 'the DIEAREA')).map((box) =>
        scale.fromMicronTicks(box),
      )
    : [];
}

/** How far the core lies inside the die: left, bottom, right and top. For a job that does not say, the rows do. */
function coreMargins(source: SourceDef): number[] {
  const { job, def, scale } = source;
  const own = job.chip?.coreMargins;
  if (own) return own.map((side) => Math.round(side * scale.databaseUnits));
  if (!def.die || def.rows.length === 0) return [0, 0, 0, 0];
  const [die, core] = [
    boundsOf(sourceDie(source)),
    scale.fromMicronTicks(rowBounds(def.rows, scale.databaseUnits)),
  ];
  return [core.left - die.left, core.bottom - die.bottom, die.right - core.right, die.top - core.top].map(
    (side) => Math.max(0, side),
  );
}

/** The blockages that stand for the die outside the core. They are the rows' doing, so they are not written. */
export function ringBoxes(source: SourceDef, design: Design): Box[] {
  const inwards = coreMargins(source).map((side) => -side);
  const dies = [sourceDie(source), cornerBoxes(dieCorners(source.job, design.sheet, source.scale))];
  return dies
    .filter((boxes) => boxes.length > 0)
    .map(boundsOf)
    .flatMap((die) => complementOf([growBox(die, inwards)], die));
}

/** Rows of one site, on the lattice of the old ones, as far as the core reaches. */
function rowStatements(
  old: readonly DefRow[],
  [width, height]: Point,
  core: Box,
  closed: readonly Box[],
): string[] {
  const [{ site, origin, orientation }] = old.toSorted(
    (a, b) => a.origin[1] - b.origin[1] || a.origin[0] - b.origin[0],
  );
  const turns = [
    orientation,
    old.find((row) => row.origin[1] === origin[1] + height)?.orientation ??
      UPSIDE_DOWN.get(orientation) ??
      orientation,
  ];
  const rows: string[] = [];
  for (
    let level = Math.ceil((core.bottom - origin[1]) / height);
    origin[1] + (level + 1) * height <= core.top;
    level++
  ) {
    const band = { ...core, bottom: origin[1] + level * height, top: origin[1] + (level + 1) * height };
    const cuts = closed
      .filter((box) => boxesOverlap(box, band))
      .map((box) => ({ ...box, bottom: band.bottom, top: band.top }));
    for (const { left, right } of complementOf(cuts, band)) {
      const x = origin[0] + Math.ceil((left - origin[0]) / width) * width;
      const count = Math.floor((right - x) / width);
      if (count > 0)
        rows.push(`${site} ${x} ${band.bottom} ${turns[level & 1]} DO ${count} BY 1 STEP ${width} 0 ;`);
    }
  }
  return rows;
}

function editRows(source: SourceDef, die: readonly Box[], editor: DefEditor): void {
  const { job, def, scale } = source;
  const [left, bottom, right, top] = coreMargins(source);
  const core = growBox(boundsOf(die), [-left, -bottom, -right, -top]);
  const closed = complementOf(die).map((notch) => growBox(notch, [right, top, left, bottom]));
  const sites = job.chip?.rowSites;
  let number = 0;
  for (const [name, rows] of groupBy(def.rows, ({ site }) => site)) {
    const site = sites?.find((one) => one.name === name);
    if (sites && !site) continue;
    const [width, height] = site
      ? [site.width, site.height].map((side) => Math.round(side * scale.databaseUnits))
      : [0, 0];
    const above = rows
      .map(({ origin }) => origin[1] - rows[0].origin[1])
      .filter((rise) => rise !== 0)
      .map(Math.abs);
    const size: Point = [
      width || rows[0].step[0],
      height || above.reduce((a, b) => Math.min(a, b), rows[0].step[1] || Infinity),
    ];
    if (!size.every((side) => side > 0 && side < Infinity))
      source.refuse('no LEF gave the size of the site', [name]);
    const statements = rowStatements(rows, size, core, closed).map(
      (row) => `ROW CORE_ROW_${number++} ${row}`,
    );
    editor.replaceLines(rows[0].span, statements);
    for (const { span } of rows.slice(1)) editor.remove(span);
  }
}

function holdsAll(die: readonly Box[], { scale }: SourceDef, { components }: Design): boolean {
  const [frame, notches] = [boundsOf(die), complementOf(die)];
  return components.every(({ instance: { part, placement } }) => {
    const boxes =
      placement && !part.fixed ? placeShape(part, placement).boxes.map((box) => scale.box(box)) : [];
    return boxes.every(
      (box) => boxContains(frame, box) && !notches.some((notch) => boxesOverlap(notch, box)),
    );
  });
}

/** A new die, with rows and tracks to match. A goal with no outline keeps the old die as long as the macros lie in it. */
export function editDie(source: SourceDef, design: Design, editor: DefEditor): void {
  const { job, def, scale } = source;
  const corners = dieCorners(job, design.sheet, scale);
  const [before, after] = [sourceDie(source), cornerBoxes(corners)];
  if (job.goal.kind !== 'outline' && (!def.die || holdsAll(before, source, design))) return;
  if (!def.die) return editor.insert('DIEAREA', [dieStatement(corners)]);
  if (before.map(boxKey).join() === after.map(boxKey).join()) return;
  editor.replace(def.die.span, dieStatement(corners));
  editRows(source, after, editor);
  for (const { axis, start, step, count, extentSpan } of def.tracks.filter(({ step }) => step > 0)) {
    const [was, is] = [before, after].map((die) =>
      Math.floor((boundsOf(die)[axis === 'x' ? 'right' : 'top'] - start) / step),
    );
    editor.replace(extentSpan, `${start} DO ${Math.max(1, count + is - was)}`);
  }
  // The router makes its own.
  for (const { span } of def.gcellGrids) editor.remove(span);
}
