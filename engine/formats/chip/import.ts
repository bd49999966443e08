import { verify } from '../../check/verify.ts';
import { withChipDefaults } from '../../model/chip/defaults.ts';
import { scalePads } from '../../model/chip/outline.ts';
import { chipWarnings, LACKS_DEFAULT_GAPS } from '../../model/chip/warnings.ts';
import { inFile, InputError } from '../../model/input-error.ts';
import { JOB_FORMAT, type Job } from '../../model/job.ts';
import { fromTicks } from '../../model/length.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Imported, InputFile } from '../files.ts';
import { BOOKSHELF_EXTENSIONS, contentExtensionOf, stemOf, VERILOG_EXTENSIONS } from '../file-names.ts';
import { Bookshelf } from './bookshelf.ts';
import { placementGrid } from './def-die.ts';
import { importDesign } from './def-job.ts';
import { auxMembers } from './ispd/listing.ts';
import { importIspd } from './ispd/import.ts';
import { PartMaker, roleOf } from './lef-parts.ts';
import { Library, readLef } from './lef-reader.ts';
import { rounded } from './numbers.ts';
import type { ChipOptions } from './options.ts';
import { roughLayout } from './rough-layout.ts';
import { unzipped } from './unzip.ts';
import { listOf, noteOn } from './wording.ts';

/** Bookshelf files are read as strings, which cannot be as long as a DEF. */
const BOOKSHELF_BYTES = 256 * 2 ** 20;

function withExtension(files: readonly InputFile[], ...extensions: string[]): InputFile[] {
  return files.filter(({ name }) => extensions.includes(contentExtensionOf(name)));
}

function atMostOne(files: readonly InputFile[], extension: string): InputFile | undefined {
  const [first, second] = withExtension(files, extension);
  if (second)
    throw new InputError(
      `${second.name}: a design has one .${extension} file, and ${first.name} is given too`,
    );
  return first;
}

function importBookshelf(files: readonly InputFile[], options: ChipOptions): Imported {
  const [blocks, places, nets] = ['blocks', 'pl', 'nets'].map((extension) => atMostOne(files, extension));
  if (!blocks) throw new InputError(`${files[0].name}: import it together with its .blocks or .nodes file`);
  const design = new Bookshelf();
  design.readBlocks(blocks);
  if (design.fields.parts.length === 0) throw new InputError(`${blocks.name}: there are no blocks in it`);
  if (places) design.readPlaces(places);
  if (nets) design.readNets(nets);
  const unit = options.unit ?? 'none';
  const job: Job = {
    format: JOB_FORMAT,
    name: stemOf(blocks.name),
    unit,
    goal: { kind: 'area' },
    ...design.fields,
  };
  return {
    job: options.scalePads ? scalePads(job) : job,
    notes: design.notes,
    placement: roughLayout(job, design.placements),
  };
}

/** One part for each macro. Standard and pad cells count only in a library that has nothing else. */
function importLibrary(files: readonly InputFile[], library: Library, maker: PartMaker): Imported {
  const all = [...library.macros.values()];
  if (all.length === 0)
    throw new InputError(`${files.map(({ name }) => name).join(', ')}: there is no MACRO to import`);
  const blocks = all.filter((macro) => roleOf(macro) === 'block');
  const macros = blocks.length > 0 ? blocks : all;
  const parts = macros.map((macro) => maker.part(macro.name, macro));
  const { databaseUnits, manufacturingGrid } = library;
  const job: Job = {
    format: JOB_FORMAT,
    name: stemOf(macros[0].file),
    unit: 'um',
    goal: { kind: 'area' },
    ...(manufacturingGrid && {
      grid: fromTicks(placementGrid(databaseUnits, manufacturingGrid)),
      chip: { ...(databaseUnits && { databaseUnits }), manufacturingGrid: rounded(manufacturingGrid) },
    }),
    parts,
  };
  const others = blocks.length > 0 ? all.filter((macro) => roleOf(macro) !== 'block') : [];
  return {
    job,
    notes: noteOn(
      'Standard, pad and cover cells are left out',
      others.map(({ name }) => name),
    ),
  };
}

/** An .aux file only lists the others. */
function refuseMissingMembers(files: readonly InputFile[]): void {
  const aux = atMostOne(files, 'aux');
  if (!aux) return;
  const missing = auxMembers(aux).filter(
    (name) => withExtension(files, contentExtensionOf(name)).length === 0,
  );
  if (missing.length > 0)
    throw new InputError(`${aux.name}: import it together with the files that it lists: ${listOf(missing)}`);
}

/** With the defaults and the warnings, unless the caller has choices of its own to apply first. */
function completed(imported: Imported, { noDefaults, noDefaultGaps }: ChipOptions): Imported {
  if (noDefaults) return imported;
  const { job, notes } = withChipDefaults(imported.job, {
    findsDie: true,
    addsChannels: !noDefaultGaps,
    addsPinClearance: !noDefaultGaps,
  });
  // Only the command line has the flags that these notes end by naming.
  const choices = notes.map((note) => note.replace(/; --.*/, '.'));
  const { placement } = imported;
  // Without a die of its own, a placement is not on the one that was just chosen.
  const lacksGaps =
    placement &&
    imported.job.goal.kind === 'outline' &&
    !verify(job, placement).valid &&
    verify(imported.job, placement).valid;
  const own = lacksGaps ? [LACKS_DEFAULT_GAPS] : [];
  return {
    ...imported,
    job,
    notes: [...imported.notes, ...choices, ...own, ...chipWarnings(job)],
    ...(lacksGaps && { placement: { ...placement, notes: own } }),
  };
}

function importLefDef(files: readonly InputFile[], options: ChipOptions): Imported {
  const def = atMostOne(files, 'def');
  const verilog = withExtension(files, ...VERILOG_EXTENSIONS);
  const library = new Library();
  for (const { name, bytes } of withExtension(files, 'lef', 'tlef'))
    inFile(name, () => readLef(bytes, name, library));
  const maker = new PartMaker(library, options.allowR90);
  if (verilog.length > 0 && library.macros.size === 0)
    throw new InputError(
      `${verilog[0].name}: import it together with the LEF files of its macros and standard cells`,
    );
  const imported =
    def || verilog.length > 0
      ? completed(importDesign({ def, verilog }, library, maker, options), options)
      : importLibrary(files, library, maker);
  const notes = [
    ...imported.notes,
    ...noteOn(
      'Macros defined twice with different sizes take the first definition, as in OpenROAD',
      library.redefined,
    ),
    ...noteOn(
      'Macros whose OVERLAP outline stops short of their SIZE are placed as whole rectangles',
      maker.boxed,
    ),
    ...noteOn(
      'Macros keep to N, S, FN and FS unless R90 is allowed, though their SYMMETRY has it',
      maker.unturned,
    ),
  ];
  return { ...imported, notes };
}

export function importFamily(given: readonly InputFile[], options: ChipOptions): Imported {
  const bookshelf = withExtension(given, ...BOOKSHELF_EXTENSIONS);
  const stranger = bookshelf.length > 0 && given.find((file) => !bookshelf.includes(file));
  if (stranger)
    throw new InputError(`${stranger.name}: cannot be imported together with ${bookshelf[0].name}`);
  const isGsrc = withExtension(given, 'blocks').length > 0;
  const files = given.map((file) => unzipped(file, isGsrc ? BOOKSHELF_BYTES : LIMITS.fileBytes));
  if (bookshelf.length === 0) return importLefDef(files, options);
  refuseMissingMembers(files);
  const [nodes, nets, places, rows] = ['nodes', 'nets', 'pl', 'scl'].map((extension) =>
    atMostOne(files, extension),
  );
  if (!nodes) return importBookshelf(files, options);
  if (isGsrc) throw new InputError(`${nodes.name}: a design has a .nodes file or a .blocks file, not both`);
  return completed(importIspd({ nodes, nets, places, rows }, options), options);
}
