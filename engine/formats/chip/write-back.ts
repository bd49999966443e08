import { boxesOverlap, boundsOf, boxContains, shiftBox } from '../../model/box.ts';
import { inFile, InputError } from '../../model/input-error.ts';
import { quantityOf, type Job } from '../../model/job.ts';
import type { Layout } from '../../model/layout.ts';
import { convertLength, fromTicks, toTicks } from '../../model/length.ts';
import { sameOrientation } from '../../model/orientation.ts';
import { complementOf } from '../../model/region.ts';
import { placeShape, shapeOf } from '../../model/shape.ts';
import type { InputFile } from '../files.ts';
import type { DefComponent } from './def-components.ts';
import { shapeBoxes } from './def-die.ts';
import { readDef, type Def } from './def-reader.ts';
import { instancesOf, type Instance } from './instances.ts';
import { Scale } from './scale.ts';
import { unzipped } from './unzip.ts';
import { listOf } from './wording.ts';

/** A job's source DEF, with the components that are or were its parts. */
export class SourceDef {
  readonly #job: Job;
  readonly #name: string;
  readonly #def: Def;
  readonly #scale: Scale;

  constructor(job: Job, file: InputFile) {
    const { name } = file;
    const names = new Set(job.parts.map((part) => part.name));
    const macros = new Set(job.chip?.macros?.map((macro) => macro.name));
    this.#job = job;
    this.#name = name;
    this.#def = inFile(name, () =>
      readDef(unzipped(file).bytes, { names, hasMacro: (macro) => macros.has(macro), skipsNets: true }),
    );
    const databaseUnits = this.#def.databaseUnits ?? job.chip?.databaseUnits;
    if (!databaseUnits) throw new InputError(`${name}: there is no UNITS DISTANCE MICRONS statement`);
    this.#scale = new Scale(job, databaseUnits);
  }

  /** Whether the file already has the instance fixed just where the layout does. */
  holdsFixed({ part, placement }: Instance): boolean {
    const place = this.#def.components.get(part.name)?.place;
    if (!part.fixed || !placement || !place || !sameOrientation(place, placement)) return false;
    const [x, y] = [placement.x, placement.y].map((length) => this.#scale.nearest(toTicks(length)));
    return place.isFixed && this.#scale.point(x, y) === `( ${place.point.join(' ')} )`;
  }

  /** The same bytes but for the placement clauses. A macro that is unplaced or deleted becomes UNPLACED. */
  withPlacements(layout: Layout): Uint8Array {
    const instances = instancesOf(this.#job, layout);
    this.#refuseMismatches(instances);
    const byName = new Map(instances.map((instance) => [instance.part.name, instance]));
    const { bytes, components } = this.#def;
    const pieces: Uint8Array[] = [];
    let copied = 0;
    for (const { name, place, span } of components.values()) {
      const instance = byName.get(name);
      if (instance?.placement ? this.holdsFixed(instance) : !place) continue;
      const clause = instance ? this.#scale.placementClause(instance) : '+ UNPLACED';
      const isInserted = span[0] === span[1];
      const text = isInserted ? `${bytes[span[0] - 1] > 32 ? ' ' : ''}${clause} ` : clause;
      pieces.push(bytes.subarray(copied, span[0]), Buffer.from(text));
      copied = span[1];
    }
    return Buffer.concat([...pieces, bytes.subarray(copied)]);
  }

  /** Placements are all that may change, so an edit that needs more is refused. */
  #refuseMismatches(instances: readonly Instance[]): void {
    const { components } = this.#def;
    const refuse = (cause: string, names: readonly string[]): void => {
      if (names.length === 0) return;
      throw new InputError(
        `${this.#name} cannot be written back with only its placements changed, since ${cause}: ${listOf([...new Set(names)])}`,
      );
    };
    const namesWhere = (test: (instance: Instance, component?: DefComponent) => boolean): string[] =>
      instances
        .filter((instance) => test(instance, components.get(instance.part.name)))
        .map(({ part }) => part.name);
    refuse(
      'it has no component for',
      namesWhere((_, component) => !component),
    );
    refuse(
      'it has only one of',
      namesWhere(({ part }) => quantityOf(part) > 1),
    );
    refuse(
      'it has another macro for',
      namesWhere(({ part }, component) => Boolean(part.macro) && part.macro !== component?.macro),
    );
    const sizes = new Map(this.#job.chip?.macros?.map((macro) => [macro.name, macro]));
    refuse(
      'the LEF has another size for',
      namesWhere(({ part }, component) => {
        const [size, shape] = [sizes.get(component?.macro ?? ''), shapeOf(part)];
        return (
          size !== undefined &&
          (['width', 'height'] as const).some(
            (side) => this.#inMicronTicks(shape[side]) !== toTicks(size[side]),
          )
        );
      }),
    );
    const present = new Set(instances.map(({ part }) => part.name));
    const deleted = [...components.values()].filter(
      ({ name, place }) => place?.isFixed && !present.has(name),
    );
    refuse(
      'it fixes what the job no longer has',
      deleted.map(({ name }) => name),
    );
    refuse('its DIEAREA does not hold', namesWhere(this.#dieLeaver()));
  }

  #inMicronTicks(ticks: number): number {
    return toTicks(convertLength(fromTicks(ticks), this.#job.unit, 'um'));
  }

  #dieLeaver(): (instance: Instance) => boolean {
    const { die } = this.#def;
    if (!die) return () => false;
    const [x, y] = (this.#job.chip?.origin ?? [0, 0]).map((length) => toTicks(length));
    const inside = inFile(this.#name, () => shapeBoxes(die, this.#scale.databaseUnits, 'the DIEAREA'));
    const [frame, notches] = [boundsOf(inside), complementOf(inside)];
    return ({ part, placement }) => {
      if (!placement || part.fixed) return false;
      return placeShape(part, placement).boxes.some((own) => {
        const [left, bottom, right, top] = [own.left, own.bottom, own.right, own.top].map((edge) =>
          this.#inMicronTicks(edge),
        );
        const box = shiftBox({ left, bottom, right, top }, x, y);
        return !boxContains(frame, box) || notches.some((notch) => boxesOverlap(notch, box));
      });
    };
  }
}
