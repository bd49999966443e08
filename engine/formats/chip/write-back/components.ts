import { quantityOf, type Part } from '../../../model/job.ts';
import { convertLength, fromTicks, toTicks } from '../../../model/length.ts';
import { shapeOf } from '../../../model/shape.ts';
import type { DefComponent } from '../def-components.ts';
import { componentEntry, haloClause, regionClause } from '../def-entries.ts';
import { regionFinder } from '../def-regions.ts';
import type { Design } from '../design.ts';
import type { DefEditor } from './editor.ts';
import type { SourceDef } from './source-def.ts';

/** Edits that would cut a macro off from its nets, or contradict its LEF, are refused. */
function refuseMismatches(source: SourceDef, { components }: Design): void {
  const { job, def } = source;
  const namesWhere = (test: (part: Part, component?: DefComponent) => boolean): string[] =>
    components.flatMap(({ instance: { part } }) =>
      test(part, def.components.get(part.name)) ? [part.name] : [],
    );
  const present = new Set(job.parts.map(({ name }) => name));
  const deleted = [...def.components.values()].filter(({ name }) => !present.has(name));
  const vacated = new Set(deleted.map(({ macro }) => macro));
  const isStranger = def.design !== job.chip?.design && def.design !== undefined;
  source.refuse(
    isStranger
      ? 'it is another design, with no component for'
      : 'renaming would leave the nets behind; it has no component for',
    namesWhere(({ macro = '' }, component) => !component && (isStranger || vacated.has(macro))),
  );
  source.refuse(
    'it has only one of',
    namesWhere((part, component) => Boolean(component) && quantityOf(part) > 1),
  );
  source.refuse(
    'it has another macro for',
    namesWhere(({ macro }, component) => Boolean(macro && component) && macro !== component?.macro),
  );
  const sizes = new Map(job.chip?.macros?.map((macro) => [macro.name, macro]));
  const inMicronTicks = (ticks: number): number => toTicks(convertLength(fromTicks(ticks), job.unit, 'um'));
  source.refuse(
    'the LEF has another size for',
    namesWhere((part, component) => {
      const [size, shape] = [sizes.get(component?.macro ?? part.macro ?? ''), shapeOf(part)];
      return (
        size !== undefined &&
        (['width', 'height'] as const).some((side) => inMicronTicks(shape[side]) !== toTicks(size[side]))
      );
    }),
  );
  source.refuse(
    'it fixes what the job no longer has',
    deleted.flatMap(({ name, place }) => (place?.isFixed ? [name] : [])),
  );
}

/** Placements, halos and regions. A macro that is unplaced or deleted becomes UNPLACED, and one that is new is added. */
export function editComponents(
  source: SourceDef,
  design: Design,
  editor: DefEditor,
  droppedRegions: ReadonlySet<string>,
): void {
  refuseMismatches(source, design);
  const { def, scale } = source;
  const regionFor = regionFinder(def);
  const written = new Set<DefComponent>();
  for (const { instance, macro } of design.components) {
    const { part, placement } = instance;
    const component = def.components.get(part.name);
    if (!component) {
      editor.addEntry('COMPONENTS', componentEntry(instance, macro.name, scale));
      continue;
    }
    written.add(component);
    const { span, end, place, halo = [0, 0, 0, 0], haloSpan, hasSoftHalo, regionSpan } = component;
    if (placement ? !source.holdsFixed(instance) : place)
      editor.setClause(span, end, scale.placementClause(instance));
    if (halo.some((side, index) => side !== scale.outwards(toTicks(part.halo?.[index]))))
      editor.setClause(haloSpan, end, haloClause(part, scale, hasSoftHalo));
    const region = regionFor(component);
    const isDropped = droppedRegions.has(region ?? '');
    // A fixed macro's region is not read, nor any by jobs from before regions were.
    const isUnread = part.region === undefined && !isDropped && (part.fixed || !source.job.chip?.coreMargins);
    if (region === part.region || isUnread) continue;
    if (part.region === undefined && !regionSpan && !isDropped)
      source.refuse('its GROUPS keep a region for', [part.name]);
    editor.setClause(regionSpan, end, regionClause(part));
  }
  for (const component of def.components.values())
    if (component.place && !written.has(component)) editor.replace(component.span, '+ UNPLACED');
  const others = [...def.components.values(), ...def.fixedCells, ...def.cellsInRegions].filter(
    (one) => !written.has(one),
  );
  for (const { region = '', regionSpan } of [...others, ...def.groups])
    if (regionSpan && droppedRegions.has(region)) editor.replace(regionSpan, '');
}
