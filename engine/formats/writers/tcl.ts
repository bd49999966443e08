import { macroKindOf } from '../../model/chip/macro-kinds.ts';
import { openRoadOrientationName } from '../../model/chip/orientation-names.ts';
import { fileOf } from '../chip/header.ts';
import { instancesOf, isWrittenAsRegion, micronsOf } from '../chip/instances.ts';
import { SourceDef } from '../chip/write-back/source-def.ts';
import type { Writer } from '../files.ts';

/** Tcl substitutes nothing between braces; a name that has braces of its own is escaped instead. */
function tclWord(name: string): string {
  return /[{}]/.test(name) ? name.replace(/[[\]{}$\\]/g, '\\$&') : `{${name}}`;
}

/**
 * OpenROAD `place_macro` commands. Without `-exact` it would snap each macro to the tracks, which can create
 * overlap; without `-allow_overlap` it would trip over macros that have yet to move, and over nested outlines.
 */
export const write: Writer = ({ job, layout, sourceDef }) => {
  const source = sourceDef && new SourceDef(job, sourceDef);
  const instances = instancesOf(job, layout).filter(
    (instance) => !source?.holdsFixed(instance) && !isWrittenAsRegion(job, instance.part),
  );
  const commands = instances.flatMap(({ name, part, placement }) => {
    if (!placement) return `# ${name} is unplaced`;
    const [location, orientation] = [micronsOf(job, placement), openRoadOrientationName(placement)];
    const inDatabase = `[[ord::get_db_block] findInst ${tclWord(name)}]`;
    const unfix = `${inDatabase} setPlacementStatus PLACED`;
    // The command takes only blocks, so a ring or a pad cell is moved in the database.
    if (macroKindOf(job, part))
      return [
        unfix,
        `${inDatabase} setOrient ${orientation}`,
        `${inDatabase} setLocation ${location.map((length) => `[ord::microns_to_dbu ${length}]`).join(' ')}`,
        `${inDatabase} setPlacementStatus LOCKED`,
      ];
    return [
      ...(source?.def.components.get(part.name)?.place?.isFixed ? [unfix] : []),
      `place_macro -macro_name ${tclWord(name)} -location {${location.join(' ')}} -orientation ${orientation} -exact -allow_overlap`,
    ];
  });
  return fileOf([
    '# Macro placement from Inlay, for OpenROAD. Locations are lower-left corners in microns.',
    ...commands,
  ]);
};
