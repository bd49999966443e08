import type { Job } from '../../model/job.ts';
import { toTicks } from '../../model/length.ts';
import { rectangleInTicks } from '../../model/shape.ts';
import {
  blockageEntry,
  componentEntry,
  dieCorners,
  dieStatement,
  pinEntry,
  regionEntries,
} from '../chip/def-entries.ts';
import { designOf, layerOf, type Design } from '../chip/design.ts';
import { fileOf, HEADER } from '../chip/header.ts';
import { SourceDef } from '../chip/write-back/source-def.ts';
import { writeBack } from '../chip/write-back/write-back.ts';
import type { Writer } from '../files.ts';

const CONNECTIONS_PER_LINE = 6;

function section(name: string, entries: readonly string[]): string[] {
  if (entries.length === 0) return [];
  return [`${name} ${entries.length} ;`, ...entries.map((entry) => `  - ${entry} ;`), `END ${name}`];
}

function wholeDef(job: Job, design: Design): string {
  const { scale } = design;
  const tracks = (job.tracks ?? []).map((set) => {
    const start = scale.locate({ x: set.start, y: set.start })[set.axis === 'x' ? 0 : 1];
    return `TRACKS ${set.axis.toUpperCase()} ${start} DO ${set.count} STEP ${scale.nearest(toTicks(set.step))} LAYER ${layerOf(set)} ;`;
  });
  const regions = regionEntries(job, design, scale);
  const nets = design.nets.map(({ name, weight = 1, connections }) => {
    const joined = connections.map(
      (connection, index) =>
        `${index > 0 && index % CONNECTIONS_PER_LINE === 0 ? '\n   ' : ''} ${connection}`,
    );
    // DEF's weights are whole numbers.
    const whole = weight > 0 ? Math.max(1, Math.round(weight)) : 0;
    return `${name}${joined.join('')}${whole === 1 ? '' : ` + WEIGHT ${whole}`}`;
  });
  return fileOf([
    ...HEADER,
    `DESIGN ${design.name} ;`,
    `UNITS DISTANCE MICRONS ${scale.databaseUnits} ;`,
    dieStatement(dieCorners(job, design.sheet, scale)),
    ...tracks,
    ...section(
      'REGIONS',
      regions.map(({ entry }) => entry),
    ),
    ...section(
      'COMPONENTS',
      design.components.map(({ instance, macro }) => componentEntry(instance, macro.name, scale)),
    ),
    ...section(
      'PINS',
      design.pins.map((pin) => pinEntry(pin, scale)),
    ),
    ...section(
      'BLOCKAGES',
      (job.blockages ?? []).map((rectangle) => blockageEntry(scale.box(rectangleInTicks(rectangle)))),
    ),
    ...section('NETS', nets),
    ...section(
      'GROUPS',
      regions.flatMap(({ group }) => group ?? []),
    ),
    'END DESIGN',
  ]);
}

/** The source DEF with the new floorplan, where there is one; otherwise a whole DEF 5.8 to go with the LEF. */
export const write: Writer = ({ job, layout, sourceDef }) =>
  sourceDef ? writeBack(new SourceDef(job, sourceDef), layout) : wholeDef(job, designOf(job, layout));
