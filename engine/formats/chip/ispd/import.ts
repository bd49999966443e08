import { boxAt, boxesOverlap } from '../../../model/box.ts';
import { JOB_FORMAT, type Job, type Pad, type Part, type Pin } from '../../../model/job.ts';
import type { Placement } from '../../../model/layout.ts';
import { orientSize } from '../../../model/orientation.ts';
import { stemOf } from '../../file-names.ts';
import type { Imported, InputFile } from '../../files.ts';
import { Hierarchy } from '../hierarchy.ts';
import { LogicBuilder } from '../logic-builder.ts';
import { rounded } from '../numbers.ts';
import type { ChipOptions } from '../options.ts';
import { roughLayout } from '../rough-layout.ts';
import { noteOn, quoted } from '../wording.ts';
import { eachLine } from './lines.ts';
import { Nodes, readRows } from './nodes.ts';

export interface IspdFiles {
  readonly nodes: InputFile;
  readonly nets?: InputFile;
  readonly places?: InputFile;
  readonly rows?: InputFile;
}

function readNets(
  file: InputFile,
  nodes: Nodes,
  ends: ReadonlyMap<number, Part | Pad>,
  builder: LogicBuilder,
): void {
  let [name, count] = ['', 0];
  const describe = (): { name: string } => ({ name: name || `net${count}` });
  eachLine(file, (line) => {
    if (line.opensWith('netdegree')) {
      builder.closeNet(describe);
      name = line.word(2);
      count++;
      return;
    }
    if (count === 0) throw line.error(`expected "NetDegree : k" but found ${quoted(line.word(0))}`);
    const node = nodes.on(line);
    const end = builder.addCell(node) ? undefined : ends.get(node);
    if (!end) return;
    if ('x' in end) return builder.addPin({ pad: end.name });
    // Offsets are from the centre, and follow a direction that may be missing.
    const [dx, dy] =
      line.count > 2 ? [line.length(line.count > 3 ? 2 : 1), line.length(line.count > 3 ? 3 : 2)] : [0, 0];
    const pin: Pin = {
      part: end.name,
      x: rounded((end.width ?? 0) / 2 + dx),
      y: rounded((end.height ?? 0) / 2 + dy),
    };
    builder.addPin(pin);
  });
  builder.closeNet(describe);
}

/** An ISPD Bookshelf design as a job whose outline is the box around the rows. */
export function importIspd(files: IspdFiles, { unit = 'none', moveFixed }: ChipOptions): Imported {
  const rows = files.rows && readRows(files.rows);
  const nodes = new Nodes(files.nodes, rows?.height);
  if (files.places) nodes.readPlaces(files.places);
  const { left = 0, bottom = 0 } = rows?.core ?? {};

  const ends = new Map<number, Part | Pad>();
  const [parts, pads, placements, loose]: [Part[], Pad[], Placement[], string[]] = [[], [], [], []];
  for (const [node, { name, width, height, isMacroSized, isFixed, takesNoRoom, place }] of nodes.blocks) {
    const size = orientSize({ width, height }, place ?? {});
    const at = place && { ...place, x: rounded(place.x - left), y: rounded(place.y - bottom) };
    const isOutside =
      place && rows && !boxesOverlap(boxAt(place.x, place.y, size.width, size.height), rows.core);
    const isPad = isFixed && (takesNoRoom || width * height === 0 || isOutside);
    const stays = isFixed && !(moveFixed && isMacroSized);
    if (!at && (isPad || stays)) loose.push(name);
    else if (at && isPad) {
      ends.set(
        node,
        pads[pads.push({ name, x: rounded(at.x + size.width / 2), y: rounded(at.y + size.height / 2) }) - 1],
      );
    } else {
      ends.set(
        node,
        parts[
          parts.push({
            name,
            width,
            height,
            rotations: [0, 180],
            mirror: true,
            ...(stays && { fixed: at }),
          }) - 1
        ],
      );
      // Files that have no placement yet put every movable node at the origin.
      if (at && (isFixed || place.x !== 0 || place.y !== 0)) placements.push({ part: name, ...at });
    }
  }

  const name = stemOf(files.nodes.name);
  const { masters, sizes } = nodes;
  const builder = new LogicBuilder({
    top: name,
    hierarchy: new Hierarchy(),
    scopes: new Int32Array(masters.length),
    masters,
    sizes,
  });
  if (files.nets) readNets(files.nets, nodes, ends, builder);
  const logic = builder.logic();
  const job: Job = {
    format: JOB_FORMAT,
    name,
    unit,
    goal: rows
      ? { kind: 'outline', width: rounded(rows.core.right - left), height: rounded(rows.core.top - bottom) }
      : { kind: 'area' },
    ...(rows && { grid: rows.siteWidth }),
    chip: { origin: [left, bottom], standardCells: { count: builder.cellCount, area: builder.cellArea } },
    parts,
    ...(pads.length > 0 && { pads }),
    ...(builder.nets.length > 0 && { nets: builder.nets }),
    ...(logic && { logic }),
  };
  const notes = [
    ...(parts.length === 0 ? ['The design has no macros.'] : []),
    ...noteOn('Terminals that no .pl file places are left out of the nets', loose),
  ];
  return { job, notes, placement: roughLayout(job, placements) };
}
