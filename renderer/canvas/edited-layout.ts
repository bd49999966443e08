import { figuresOf } from '../../engine/check/figures.ts';
import { LACKS_DEFAULT_GAPS } from '../../engine/model/chip/warnings.ts';
import { cutSequence } from '../../engine/model/cutting/cut-sequence.ts';
import { fitSheet } from '../../engine/model/fit-sheet.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Layout, Placement, Sheet } from '../../engine/model/layout.ts';
import { Scene, type Frame, type Shown } from './scene.ts';
import type { PlacementRef } from './selection.ts';

export interface Move extends Shown {
  readonly to: Placement;
}

function refitted({ job, parts }: Scene, before: Sheet, placements: Placement[]): Sheet {
  const { stock, width, height } = before;
  const onStock = job.goal.kind === 'sheets';
  const sheet = onStock ? { stock, width, height, placements } : fitSheet(job, placements);
  const cuts = onStock || before.cuts ? cutSequence(job, sheet, parts) : undefined;
  return cuts ? { ...sheet, cuts } : sheet;
}

/** The bound still holds. The claims that a search or a design made this layout, and that it is optimal, do not. */
function withSheets({ job, layout, shapes }: Scene, sheets: Sheet[]): Layout {
  const { format, unit, bars, unplaced } = layout;
  const notes = layout.notes?.filter((note) => note !== LACKS_DEFAULT_GAPS);
  const edited: Layout = { format, unit, sheets, unplaced, ...(bars && { bars }), ...(notes && { notes }) };
  const { bound, fillBound } = layout.figures ?? {};
  return {
    ...edited,
    figures: { ...figuresOf(job, edited, shapes), ...(bound !== undefined && { bound, fillBound }) },
  };
}

/** Equal sheets are shown as one, so they are edited as one. Placements keep their indexes. */
export function withMoves(scene: Scene, moves: readonly Move[]): Layout {
  const changed = new Map<Frame, Placement[]>();
  for (const { frame, placed, to } of moves) {
    const placements = changed.get(frame) ?? [...frame.sheet.placements];
    placements[placed.index] = to;
    changed.set(frame, placements);
  }
  const sheets = [...scene.layout.sheets];
  for (const [frame, placements] of changed) {
    const sheet = refitted(scene, frame.sheet, placements);
    for (const index of frame.sheets) sheets[index] = sheet;
  }
  return withSheets(scene, sheets);
}

/** The layout with other placements on some equal sheets, for a job that may have gained parts. */
export function withPlacements(
  job: Job,
  layout: Layout,
  indexes: readonly number[],
  placements: Placement[],
): Layout {
  const scene = new Scene(job, layout);
  const sheet = refitted(scene, layout.sheets[indexes[0]], placements);
  return withSheets(
    scene,
    layout.sheets.map((one, index) => (indexes.includes(index) ? sheet : one)),
  );
}

/** The same placements on the die of a changed job. */
export function onNewDie(job: Job, layout: Layout): Layout {
  if (layout.sheets.length !== 1) return layout;
  return withPlacements(job, { ...layout, figures: undefined }, [0], layout.sheets[0].placements);
}

/** Takes parts from one sheet of their frame to one sheet of `target`. A sheet left empty is given up. */
export function withTransfer(
  scene: Scene,
  moves: readonly Move[],
  target: Frame,
): { layout: Layout; copies: PlacementRef[]; droppedSheet?: number } {
  const {
    sheet: source,
    sheets: [from],
  } = moves[0].frame;
  const [to] = target.sheets;
  const leaving = new Set(moves.map(({ placed }) => placed.index));
  const staying = source.placements.filter((_, index) => !leaving.has(index));
  const present = target.sheet.placements;
  const filled = refitted(scene, target.sheet, [...present, ...moves.map((move) => move.to)]);
  const remainder = staying.length > 0 ? [refitted(scene, source, staying)] : [];
  const sheets = scene.layout.sheets.with(to, filled).toSpliced(from, 1, ...remainder);
  const copies = moves.map((_, offset) => ({
    sheet: sheets.indexOf(filled),
    index: present.length + offset,
  }));
  return { layout: withSheets(scene, sheets), copies, droppedSheet: staying.length > 0 ? undefined : from };
}
