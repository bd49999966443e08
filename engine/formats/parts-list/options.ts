import * as z from 'zod';
import { COLUMN_ROLES } from '../../model/import-preview.ts';
import { UNITS } from '../../model/length.ts';
import { DECIMAL_MARKS } from '../../model/typed-number.ts';

export const partsListOptionFields = {
  /** The unit of bare numbers. */
  unit: z.enum(UNITS).optional(),
  /** Overrides detection, role by role: a column counted from 0, its title, or null for no column. */
  columns: z.partialRecord(z.enum(COLUMN_ROLES), z.union([z.int().min(0), z.string(), z.null()])).optional(),
  /** Settles numbers such as 1,200. */
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  /** For a text file without a byte-order mark, such as `windows-1250`. */
  encoding: z.string().max(40).optional(),
  worksheet: z.string().optional(),
  /** The line of the column titles, or 0 for none. */
  headerLine: z.int().min(0).optional(),
  /** Lines that the user has chosen to leave out. */
  skipLines: z.array(z.int().min(1)).optional(),
  /** Leaves out every bad row, with a note for each. */
  skipBadRows: z.boolean().optional(),
  /** The list has finished sizes: takes each band's thickness off the size to saw. */
  deductBanding: z.boolean().optional(),
  /** The thickness, as typed, of bands whose cells state none. */
  bandThickness: z.string().max(64).optional(),
  /** What a heading between the rows is for the rows below it; told by its words unless given. */
  headings: z.enum(['assembly', 'material', 'none']).optional(),
  /** A heading's quantity counts the assemblies, and the rows below it are for one. */
  multiplyHeadings: z.boolean().optional(),
  /** The last of three numbers in a size, as in `720 x 560 x 2`, is the quantity and not the thickness. */
  countInSize: z.boolean().optional(),
  /** Whether a material or an assembly on a group's first row holds for the blank cells below it. */
  fillDown: z.boolean().optional(),
  /** What `previewPartsList` reads the file as; what its titles show unless told. */
  listKind: z.enum(['parts', 'stock', 'nets']).optional(),
  /** The names of the files that list stock, where several are imported together. */
  stockFiles: z.array(z.string()).optional(),
};

export type PartsListOptions = z.infer<z.ZodObject<typeof partsListOptionFields>>;
