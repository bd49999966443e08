import { boxesOverlap, type Box } from '../../model/box.ts';
import { finishedSize } from '../../model/cutting/banding.ts';
import { sizeOfBox } from '../../model/drawing/label-box.ts';
import { grainOf } from '../../model/drawing/part-marks.ts';
import type { Job, Part } from '../../model/job.ts';
import { formatDecimal } from '../../model/length-text.ts';
import { fromTicks, unitSymbol } from '../../model/length.ts';
import type { Size } from '../../model/orientation.ts';
import { shapeOf } from '../../model/shape.ts';
import { showBoard, withUnit } from '../../model/shop/shown-length.ts';
import { joined } from '../../model/shop/text-direction.ts';
import { printable } from '../plan/fit-label.ts';
import { describeBands, finishedSizeText, sawnSizeText } from '../plan/part-marks.ts';
import { boxSize, KIND_WORDS, sawingOrder, type PatternView } from '../plan/view.ts';
import type { Report } from './report.ts';

/** What a QR code of 33 modules holds. On the smallest label, a finer one is too fine for a 203 dpi printer. */
const MAX_CODE_BYTES = 78;

/** The piece seen from its face, with its length across. */
export interface Diagram extends Size {
  readonly banding?: Part['banding'];
  readonly grain: ReturnType<typeof grainOf>;
}

export interface Label {
  readonly title: string;
  readonly size: string;
  /** Empty where the piece is sawn to its finished size. */
  readonly finished: string;
  /** The most needed first, since a small label drops the last. */
  readonly details: readonly string[];
  readonly source: string;
  readonly code: string;
  /** A length of bar has none. */
  readonly diagram?: Diagram;
}

/** Fields between semicolons, cut short at the end, where the least needed are. */
function codeOf(fields: readonly (string | undefined)[]): string {
  const whole = fields.map((field = '') => printable(field).replaceAll(';', ',')).join(';');
  const { read } = new TextEncoder().encodeInto(whole, new Uint8Array(MAX_CODE_BYTES));
  return whole.slice(0, read);
}

function exactSize({ width, height }: Size, { unit }: Job, { kind }: PatternView): string {
  const sides = kind === 'bar' ? [width] : [width, height];
  return sides.map((side) => formatDecimal(fromTicks(side))).join('x') + unitSymbol(unit);
}

/** `id` tells a piece from all others of the plan, as in `S3-5`, the fifth from sheet 3. */
type Labeller = (id: string, source: string) => Label;

function partLabel(
  { job, markOf, grainPlaces }: Report,
  view: PatternView,
  part: Part,
  cut?: number,
): Labeller {
  const finished = finishedSizeText(part, job);
  const grainPlace = grainPlaces.get(part.name);
  const content = {
    title: joined([markOf(part), part.name]),
    size: withUnit(sawnSizeText(part, job), job),
    finished: finished && `Finished ${finished}`,
    details: [
      joined([part.assembly, grainPlace && joined(['grain', grainPlace], ' ')]),
      showBoard(view.board, job),
      describeBands(part),
      part.note ?? '',
    ].filter(Boolean),
    diagram:
      view.kind === 'bar'
        ? undefined
        : { ...finishedSize(part), banding: part.banding, grain: grainOf(part) },
  };
  return (id, source) => ({
    ...content,
    source: joined([id, cut ? `${source}, cut ${cut}` : source, job.name]),
    code: codeOf([id, markOf(part), exactSize(shapeOf(part), job, view), part.name, part.assembly, job.name]),
  });
}

function offcutLabel({ job }: Report, view: PatternView, box: Box): Labeller {
  const { board, stock, kind, defects } = view;
  const size = sizeOfBox(box);
  const material = board.material ?? stock?.name;
  const thickness = board.thickness ? formatDecimal(board.thickness) : '';
  return (id, source) => ({
    title: 'Offcut',
    finished: '',
    size: withUnit(boxSize(box, job, kind), job),
    details: [
      showBoard({ ...board, material }, job),
      defects.some((defect) => boxesOverlap(defect, box)) ? 'Has a defect' : '',
    ].filter(Boolean),
    source: joined([id, source, job.name]),
    code: codeOf([id, 'offcut', exactSize(size, job, view), material, thickness, job.name]),
    diagram: kind === 'bar' ? undefined : { ...size, grain: 'length' },
  });
}

/** In the order of the plan's pages: for each sheet or bar its pieces as they leave the saw, then its offcuts. */
export function labelsOf(report: Report): Label[] {
  return report.views.flatMap((view) => {
    const word = KIND_WORDS[view.kind];
    const labellers = [
      ...sawingOrder(view.placed, view.steps).map(({ piece, cut }) =>
        partLabel(report, view, piece.part, cut),
      ),
      ...view.offcuts.map((box) => offcutLabel(report, view, box)),
    ];
    return view.indices.flatMap((index) =>
      labellers.map((label, place) => label(`${word[0]}${index + 1}-${place + 1}`, `${word} ${index + 1}`)),
    );
  });
}
