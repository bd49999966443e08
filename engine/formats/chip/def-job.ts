import { boxArea, shiftBox, type Box } from '../../model/box.ts';
import type { Tracks } from '../../model/constraints/pin-access.ts';
import { inFile, InputError } from '../../model/input-error.ts';
import { JOB_FORMAT, type Job, type Pad } from '../../model/job.ts';
import { fromTicks } from '../../model/length.ts';
import { complementOf } from '../../model/region.ts';
import { rectangleOf } from '../../model/shape.ts';
import type { Imported, InputFile } from '../files.ts';
import type { Circuit } from './circuit.ts';
import type { DefComponent } from './def-components.ts';
import { coreOf, dieOf, placementGrid, shapeBoxes, USUAL_DATABASE_UNITS, type Die } from './def-die.ts';
import { DefParts } from './def-parts.ts';
import { readDef, type Def } from './def-reader.ts';
import { regionFinder, regionOf } from './def-regions.ts';
import { roleOf, sizeOf, type PartMaker } from './lef-parts.ts';
import type { LefMacro, Library } from './lef-reader.ts';
import { cellsOf, linkNets } from './link.ts';
import { LogicBuilder } from './logic-builder.ts';
import { matchComponents, matchPorts, strayNotes } from './match-design.ts';
import { lineError, rounded } from './numbers.ts';
import type { ChipOptions } from './options.ts';
import { isFillerName } from './physical-cells.ts';
import { roughLayout } from './rough-layout.ts';
import { bundled, SoftModules } from './soft-modules.ts';
import { Elaboration } from './verilog/elaborate.ts';
import { flatten } from './verilog/flatten.ts';
import { readVerilog } from './verilog/parser.ts';
import { listOf, noteOn, quoted } from './wording.ts';

/** At least one of the two is given. */
export interface DesignFiles {
  readonly def?: InputFile;
  readonly verilog: readonly InputFile[];
}

type Chip = NonNullable<Job['chip']>;

/** Stands in where there is only Verilog. */
const NO_DEF: InputFile = { name: '', bytes: Buffer.from('END DESIGN') };
const MAX_DIE_ASPECT = 2;

/** Reads the DEF, and refuses it if it has a macro or cell that no LEF defines. */
function readFloorplan(
  bytes: Uint8Array,
  library: Library,
  skipsNets: boolean,
): { def: Def; notes: string[] } {
  const hasMacro = (name: string): boolean => {
    const macro = library.macros.get(name);
    return macro !== undefined && roleOf(macro) !== 'cell';
  };
  const def = readDef(bytes, { hasMacro, skipsNets });
  const { types, typeLines } = def.wiring;
  const unknown = typeLines
    .map((line, type) => ({ name: types.text(type), line }))
    .filter(({ name }) => !library.macros.has(name));
  const missing = unknown.filter(({ name }) => !isFillerName(name));
  if (missing.length > 0) {
    const advice = 'import the DEF together with the LEF files of its macros and standard cells';
    throw lineError(missing[0].line, `no LEF defines ${listOf(missing.map(({ name }) => name))}; ${advice}`);
  }
  return {
    def,
    notes: noteOn(
      'Filler and tap cells that no LEF defines are left out',
      unknown.map(({ name }) => name),
    ),
  };
}

/** The netlist, with the macros and fixed cells among its instances. */
function readCircuit(
  files: DesignFiles,
  def: Def,
  library: Library,
  { top }: ChipOptions,
): { circuit: Circuit; components: DefComponent[]; notes: string[] } {
  const file = files.def?.name ?? '';
  const components = [...def.components.values(), ...def.fixedCells];
  if (files.verilog.length === 0) {
    const circuit = def.wiring.circuit(file, def.design ?? 'top', def.divider);
    return { circuit, components, notes: strayNotes(circuit) };
  }
  const modules = readVerilog(files.verilog);
  if (modules.byName.size === 0) throw new InputError(`${files.verilog[0].name}: there is no module in it`);
  const { circuit, notes } = flatten(modules, new Elaboration(modules, library, top, def.design));
  const matched = matchComponents(file, components, circuit, library);
  const overruled = def.starts.has('NETS')
    ? ["The nets are the Verilog's; those of the DEF are not read."]
    : [];
  return { circuit, components: matched.components, notes: [...notes, ...overruled, ...matched.notes] };
}

function padsOf({ pins }: Def, { locate }: Die): Pad[] {
  return [...pins].flatMap(([name, { point, layer, isSupply }]) =>
    point && !isSupply ? [{ name, ...locate(point), ...(layer && { layer }) }] : [],
  );
}

function tracksOf({ tracks }: Def, { layers }: Library, { locate, databaseUnits, bounds }: Die): Tracks[] {
  return tracks.flatMap(({ axis, start, count, step, layers: names }) => {
    const set = {
      axis,
      start: locate([start, start])[axis],
      step: rounded(step / databaseUnits),
      count: Math.floor(count),
    };
    if (!bounds || set.step <= 0 || set.count < 1) return [];
    return names.filter((layer) => layers.get(layer)?.axis === axis).map((layer) => ({ layer, ...set }));
  });
}

function routingLayers({ layers }: Library): NonNullable<Chip['layers']> {
  return [...layers].flatMap(([name, { type, axis, pitch: both }]) => {
    const pitch = rounded(both?.[axis === 'x' ? 0 : 1] ?? 0);
    return type === 'ROUTING' && axis && pitch > 0 ? [{ name, axis, pitch }] : [];
  });
}

function macroRecord(macro: LefMacro): NonNullable<Chip['macros']>[number] {
  const kind = roleOf(macro) === 'pad' ? 'pad' : macro.classWords[0] === 'RING' && 'ring';
  return { name: macro.name, ...sizeOf(macro), ...(kind && { kind }) };
}

/** What it takes to lay the rows anew on another die. */
function rowFields(
  { rows }: Def,
  { sites, padSites }: Library,
  { bounds }: Die,
  core?: Box,
): Pick<Chip, 'coreMargins' | 'rowSites'> {
  const margins =
    bounds && core
      ? [
          core.left - bounds.left,
          core.bottom - bounds.bottom,
          bounds.right - core.right,
          bounds.top - core.top,
        ]
      : [0, 0, 0, 0];
  const names = [...new Set(rows.map(({ site }) => site))].filter((name) => !padSites.has(name));
  const rowSites = names.flatMap((name) => {
    const [width, height] = [sites.get(name)?.width ?? 0, sites.get(name)?.height ?? 0].map(rounded);
    return width > 0 && height > 0 ? [{ name, width, height }] : [];
  });
  return {
    coreMargins: margins.map(fromTicks) as Chip['coreMargins'],
    ...(rows.length > 0 && rowSites.length === names.length && { rowSites }),
  };
}

function blockagesOf(def: Def, die: Die, sorted: DefParts): { boxes: Box[]; notes: string[] } {
  const tied: string[] = [];
  const boxes = def.blockages.flatMap((blockage) => {
    const { kind, owner = '', shapes } = blockage;
    const [part, component] = [sorted.parts.get(owner), def.components.get(owner)];
    if (kind !== 'hard') return [];
    if (!part || !component || part.fixed)
      return shapes.flatMap((shape) => shapeBoxes(shape, die.databaseUnits, 'a blockage'));
    sorted.absorb(blockage, part, component);
    if (component.place) tied.push(owner);
    return [];
  });
  const soft = def.blockages.filter(({ kind }) => kind === 'soft').length;
  return {
    boxes: boxes.map((box) => shiftBox(box, -die.origin[0], -die.origin[1])),
    notes: [
      ...(soft > 0 ? [`Blockages left out as soft or partial: ${soft}.`] : []),
      ...noteOn("Blockages tied to a movable macro move with it, as part of the macro's halo", [
        ...new Set(tied),
      ]),
    ],
  };
}

/** Also gives each part its region. */
function regionsOf(
  def: Def,
  die: Die,
  components: readonly DefComponent[],
  { parts }: DefParts,
): NonNullable<Job['regions']> {
  const regions = def.regions
    .map((region) => regionOf(region, die.locate))
    .filter(({ boxes }) => boxes.length > 0);
  const [names, regionFor] = [new Set(regions.map(({ name }) => name)), regionFinder(def)];
  for (const component of components) {
    const part = parts.get(component.name);
    const region = part && !part.fixed ? regionFor(component) : undefined;
    if (!part || region === undefined) continue;
    if (!names.has(region))
      throw lineError(
        component.line,
        `${quoted(part.name)} belongs in the region ${quoted(region)}, which REGIONS lacks`,
      );
    part.region = region;
  }
  return regions;
}

/** A design as a job in microns, with the lower-left corner of the die at (0, 0). */
export function importDesign(
  files: DesignFiles,
  library: Library,
  maker: PartMaker,
  options: ChipOptions,
): Imported {
  const file = files.def ?? NO_DEF;
  const inDef = <Result>(read: () => Result): Result => (files.def ? inFile(file.name, read) : read());
  const { def, notes: fillerNotes } = inDef(() =>
    readFloorplan(file.bytes, library, files.verilog.length > 0),
  );
  const databaseUnits = def.databaseUnits ?? library.databaseUnits ?? (files.def ? 0 : USUAL_DATABASE_UNITS);
  if (!databaseUnits) throw new InputError(`${file.name}: there is no UNITS DISTANCE MICRONS statement`);
  const grid = placementGrid(databaseUnits, library.manufacturingGrid);
  const die = inDef(() => dieOf(def, databaseUnits, grid));

  const { circuit, components, notes: circuitNotes } = readCircuit(files, def, library, options);
  const sorted = new DefParts(components, library, maker, die, options.moveFixed ?? false);
  const { ports, notes: portNotes } = matchPorts(def, circuit);
  const cells = cellsOf(circuit, library, sorted.bindings.keys());
  const soft = options.softDepth ? new SoftModules(cells, options.softDepth, options.utilization) : undefined;
  const builder = new LogicBuilder(soft ? { ...cells, masters: cells.masters.map(() => -1) } : cells);
  linkNets(circuit, library, { instances: sorted.bindings, ports }, soft?.feeding(builder) ?? builder);
  const nets = soft ? bundled(builder.nets) : builder.nets;
  const logic = builder.logic();
  for (const [instance, { name }] of logic ? sorted.bindings : []) {
    const part = sorted.parts.get(name);
    if (part) part.module = builder.moduleOf(instance);
  }

  const own = inDef(() => blockagesOf(def, die, sorted));
  const core = options.wholeDie ? die.bounds : coreOf(def, library, die, [...sorted.frames.values()]);
  const ring = core ? complementOf([core], die.bounds) : [];
  const blockages = [...own.boxes, ...ring, ...sorted.cellBoxes]
    .filter((box) => boxArea(box) > 0)
    .map(rectangleOf);
  const regions = inDef(() => regionsOf(def, die, components, sorted));
  const [pads, tracks, layers] = [
    [...padsOf(def, die), ...builder.pads],
    tracksOf(def, library, die),
    routingLayers(library),
  ];
  const design = def.design ?? (files.verilog.length > 0 ? circuit.top : undefined);
  const job: Job = {
    format: JOB_FORMAT,
    ...(design && { name: design }),
    unit: 'um',
    goal: soft && !die.bounds ? { kind: 'area', maxAspect: MAX_DIE_ASPECT } : die.goal,
    grid: fromTicks(grid),
    chip: {
      ...(design && { design }),
      databaseUnits,
      origin: [fromTicks(die.origin[0]), fromTicks(die.origin[1])],
      ...(library.manufacturingGrid ? { manufacturingGrid: rounded(library.manufacturingGrid) } : {}),
      macros: maker.macros.map(macroRecord),
      standardCells: { count: builder.cellCount, area: builder.cellArea },
      ...(layers.length > 0 && { layers }),
      ...(files.def && rowFields(def, library, die, core)),
      ...(options.softDepth && { softAsRegions: true }),
    },
    parts: [...sorted.parts.values(), ...(soft?.parts ?? [])],
    ...(blockages.length > 0 && { blockages }),
    ...(regions.length > 0 && { regions }),
    ...(pads.length > 0 && { pads }),
    ...(nets.length > 0 && { nets }),
    ...(tracks.length > 0 && { tracks }),
    ...(logic && { logic }),
  };
  const notes = [
    job.parts.length === 0 && 'The design has no macros.',
    files.def && !def.die && 'The design has no DIEAREA.',
    ring.length > 0 &&
      def.rows.length > 0 &&
      'The die outside the core (the box around the rows) is blocked for macros.',
    regions.length > 0 &&
      logic &&
      'Regions bind the macros; the estimate of the logic takes no notice of them.',
    ...noteOn(
      'Regions without a TYPE are taken as fences',
      def.regions.flatMap(({ name, type }) => (type ? [] : [name])),
    ),
    ...[fillerNotes, soft?.notes ?? [], circuitNotes, own.notes, portNotes, sorted.notes].flat(),
  ].filter((note) => typeof note === 'string');
  return { job, notes, sourceDef: files.def, placement: roughLayout(job, sorted.placements) };
}
