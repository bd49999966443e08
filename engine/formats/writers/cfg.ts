import { isPadCell } from '../../model/chip/macro-kinds.ts';
import { defOrientationName } from '../../model/chip/orientation-names.ts';
import { fileOf } from '../chip/header.ts';
import { instancesOf, isWrittenAsRegion, micronsOf } from '../chip/instances.ts';
import { unescaped } from '../chip/name-matcher.ts';
import type { Writer } from '../files.ts';

/** LibreLane's and OpenLane's `macro_placement.cfg`. Names are as in the Verilog, without DEF's escapes. */
export const write: Writer = ({ job, layout }) =>
  fileOf(
    instancesOf(job, layout)
      .filter(({ part }) => !isPadCell(job, part) && !isWrittenAsRegion(job, part))
      .map(({ name, placement }) =>
        placement
          ? `${unescaped(name)} ${micronsOf(job, placement).join(' ')} ${defOrientationName(placement)}`
          : `# ${unescaped(name)} is unplaced`,
      ),
  );
