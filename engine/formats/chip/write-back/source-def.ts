import { inFile, InputError } from '../../../model/input-error.ts';
import type { Job } from '../../../model/job.ts';
import { sameOrientation } from '../../../model/orientation.ts';
import type { InputFile } from '../../files.ts';
import { readDef, type Def } from '../def-reader.ts';
import type { Instance } from '../instances.ts';
import { Scale } from '../scale.ts';
import { unzipped } from '../unzip.ts';
import { listOf } from '../wording.ts';

/** A job's source DEF, with the components that are or were its parts. */
export class SourceDef {
  readonly job: Job;
  readonly name: string;
  readonly def: Def;
  readonly scale: Scale;

  constructor(job: Job, file: InputFile) {
    const names = new Set(job.parts.map((part) => part.name));
    const macros = new Set(job.chip?.macros?.map((macro) => macro.name));
    const { name, bytes } = unzipped(file);
    this.job = job;
    this.name = name;
    this.def = inFile(name, () =>
      readDef(bytes, { names, hasMacro: (macro) => macros.has(macro), skipsNets: true }),
    );
    const databaseUnits = this.def.databaseUnits ?? job.chip?.databaseUnits;
    if (!databaseUnits) throw new InputError(`${name}: there is no UNITS DISTANCE MICRONS statement`);
    this.scale = new Scale(job, databaseUnits);
  }

  /** Whether the file already has the instance fixed just where the layout does. */
  holdsFixed({ part, placement }: Instance): boolean {
    const place = this.def.components.get(part.name)?.place;
    if (!part.fixed || !placement || !place || !sameOrientation(place, placement)) return false;
    return place.isFixed && this.scale.locate(placement).join() === place.point.join();
  }

  /** `cause` ends where the names are to follow. */
  refuse(cause: string, names: readonly string[]): void {
    if (names.length > 0)
      throw new InputError(
        `${this.name} cannot be written back, since ${cause}: ${listOf([...new Set(names)])}`,
      );
  }
}
