import { orientationsOf } from '../../model/job.ts';
import { designOf, layerOf, type Macro, type MacroPin } from '../chip/design.ts';
import { fileOf, HEADER } from '../chip/header.ts';
import { Names } from '../chip/names.ts';
import type { Scale } from '../chip/scale.ts';
import type { Writer } from '../files.ts';

/** The least SYMMETRY that permits every orientation that the macro's instances have or may take. */
function symmetryOf({ instances }: Macro): string[] {
  const parts = [...new Set(instances.map(({ part }) => part))];
  const orientations = [
    ...parts.flatMap(orientationsOf),
    ...instances.flatMap(({ placement }) => placement ?? []),
  ];
  const mirrors = orientations.some(({ mirror }) => mirror);
  const quarterTurns = orientations.some(({ rotation }) => rotation % 180 !== 0);
  if (quarterTurns) return mirrors ? ['X', 'Y', 'R90'] : ['R90'];
  const turned = orientations.some(({ rotation }) => rotation === 180);
  if (turned)
    return orientations.every(({ rotation, mirror }) => mirror === (rotation === 180)) ? ['X'] : ['X', 'Y'];
  return mirrors ? ['Y'] : [];
}

function rect(edges: readonly number[], scale: Scale): string {
  return `RECT ${edges.map((edge) => scale.microns(edge)).join(' ')} ;`;
}

/** A job knows a pin as a point, so it becomes a tiny square; one on the macro's edge is drawn just inside. */
function pinLines({ name, offset, layer }: MacroPin, { shape }: Macro, scale: Scale): string[] {
  const [x, y] = [shape.width, shape.height].map((side, axis) => {
    const [at, last] = [scale.nearest(offset[axis]), scale.nearest(side)];
    return at + Number(at === 0) - Number(at === last);
  });
  return [
    `  PIN ${name}`,
    '    DIRECTION INOUT ;',
    '    PORT',
    `      LAYER ${layer} ;`,
    `        ${rect([x - 1, y - 1, x + 1, y + 1], scale)}`,
    '    END',
    `  END ${name}`,
  ];
}

function macroLines(macro: Macro, scale: Scale, overlapLayer: string): string[] {
  const { name, shape, pins } = macro;
  const symmetry = symmetryOf(macro);
  const outline = shape.boxes.map(
    ({ left, bottom, right, top }) =>
      `      ${rect(
        [left, bottom, right, top].map((edge) => scale.nearest(edge)),
        scale,
      )}`,
  );
  return [
    '',
    `MACRO ${name}`,
    '  CLASS BLOCK ;',
    '  ORIGIN 0 0 ;',
    `  SIZE ${[shape.width, shape.height].map((side) => scale.microns(scale.nearest(side))).join(' BY ')} ;`,
    ...(symmetry.length > 0 ? [`  SYMMETRY ${symmetry.join(' ')} ;`] : []),
    ...pins.flatMap((pin) => pinLines(pin, macro, scale)),
    ...(outline.length > 1 ? ['  OBS', `    LAYER ${overlapLayer} ;`, ...outline, '  END'] : []),
    `END ${name}`,
  ];
}

/** The job's macros, with just enough technology for the file to load on its own. */
export const write: Writer = ({ job, layout }) => {
  const { scale, macros, pins } = designOf(job, layout);
  const layers = [
    ...new Set(
      [...macros.flatMap((macro) => macro.pins), ...pins.map(({ pad }) => pad), ...(job.tracks ?? [])].map(
        layerOf,
      ),
    ),
  ];
  const layerNames = new Names();
  const routing = layers.flatMap((layer, index) => [
    '',
    `LAYER ${layerNames.take(layer)}`,
    '  TYPE ROUTING ;',
    `  DIRECTION ${index % 2 === 0 ? 'HORIZONTAL' : 'VERTICAL'} ;`,
    `  PITCH ${scale.microns(4)} ;`,
    `  WIDTH ${scale.microns(2)} ;`,
    `END ${layer}`,
  ]);
  const overlapLayer = layerNames.take('OVERLAP');
  const grid = job.chip?.manufacturingGrid;
  return fileOf([
    ...HEADER,
    'UNITS',
    `  DATABASE MICRONS ${scale.databaseUnits} ;`,
    'END UNITS',
    ...(grid ? [`MANUFACTURINGGRID ${grid} ;`] : []),
    ...routing,
    '',
    `LAYER ${overlapLayer}`,
    '  TYPE OVERLAP ;',
    `END ${overlapLayer}`,
    ...macros.flatMap((macro) => macroLines(macro, scale, overlapLayer)),
    '',
    'END LIBRARY',
  ]);
};
