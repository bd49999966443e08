import type { Job, Net, Part, Stock } from './job.ts';
import type { Unit } from './length.ts';
import type { DecimalMark } from './typed-number.ts';

/** The usual encodings of lists that are not Unicode. */
export const CODE_PAGES = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257].map((page) => `windows-${page}`),
  ...['gbk', 'big5', 'shift_jis', 'euc-kr', 'macintosh'],
];

export type ListKind = 'parts' | 'stock' | 'nets';

const [PARTS, STOCK, NETS] = [['parts'], ['stock'], ['nets']] as const;
const SIZED = ['parts', 'stock'] as const;
const ALL = [...SIZED, 'nets'] as const;

/** What a column can mean: its label in a menu, its word in a sentence, and the lists that have it. */
const ROLES = {
  name: ['Name', 'name', ALL],
  width: ['Length (along the grain)', 'length', SIZED],
  height: ['Width (across the grain)', 'width', SIZED],
  size: ['Size (length × width)', 'size', SIZED],
  quantity: ['Quantity', 'quantity', SIZED],
  material: ['Material', 'material', SIZED],
  variety: ['Colour or section', 'colour or section', SIZED],
  thickness: ['Thickness', 'thickness', SIZED],
  mark: ['Mark', 'mark', PARTS],
  assembly: ['Assembly', 'assembly', PARTS],
  unit: ['Unit', 'unit', SIZED],
  grain: ['Grain', 'grain', SIZED],
  grainGroup: ['Grain group', 'grain group', PARTS],
  rotate: ['May rotate', 'permission to rotate', PARTS],
  enabled: ['Enabled', 'sign to include a row', ALL],
  excluded: ['Left out', 'sign to leave a row out', ALL],
  type: ['Material type', 'material type', PARTS],
  banding: ['Banding', 'banding', PARTS],
  bandBottom: ['Band on length 1', 'band on length 1', PARTS],
  bandTop: ['Band on length 2', 'band on length 2', PARTS],
  bandLeft: ['Band on width 1', 'band on width 1', PARTS],
  bandRight: ['Band on width 2', 'band on width 2', PARTS],
  bandLong: ['Banded lengths (0–2)', 'number of banded lengths', PARTS],
  bandShort: ['Banded widths (0–2)', 'number of banded widths', PARTS],
  bandThickness: ['Band thickness', 'band thickness', PARTS],
  oversize: ['Oversize', 'oversize', PARTS],
  area: ['Area (soft block)', 'area', PARTS],
  aspect: ['Aspect ratio', 'aspect ratio', PARTS],
  minAspect: ['Least aspect ratio', 'least aspect ratio', PARTS],
  maxAspect: ['Greatest aspect ratio', 'greatest aspect ratio', PARTS],
  note: ['Note', 'note', SIZED],
  cost: ['Cost', 'cost', STOCK],
  offcut: ['Offcut', 'sign of an offcut', STOCK],
  clean: ['Clean edges', 'sign of clean edges', STOCK],
  trim: ['Trim', 'trim', STOCK],
  defects: ['Defects', 'defects', STOCK],
  from: ['From', 'start of the net', NETS],
  to: ['To', 'end of the net', NETS],
  weight: ['Weight', 'weight', NETS],
  bits: ['Bus width', 'bus width', NETS],
} as const satisfies Record<string, readonly [string, string, readonly ListKind[]]>;

export type ColumnRole = keyof typeof ROLES;
export const COLUMN_ROLES = Object.keys(ROLES) as ColumnRole[];

function wordsOfRoles(which: 0 | 1): Readonly<Record<ColumnRole, string>> {
  const entries = COLUMN_ROLES.map((role) => [role, ROLES[role][which]]);
  return Object.fromEntries(entries) as Record<ColumnRole, string>;
}

export const COLUMN_LABELS = wordsOfRoles(0);
export const ROLE_WORDS = wordsOfRoles(1);

export function rolesFor(kind: ListKind): ColumnRole[] {
  return COLUMN_ROLES.filter((role) => ROLES[role][2].some((one) => one === kind));
}

/** The column of each role, counted from 0. */
export type ColumnMapping = Partial<Record<ColumnRole, number>>;

export interface PreviewRow {
  /** The line in the file, or the row in the worksheet, counted from 1. */
  readonly line: number;
  readonly cells: readonly string[];
  /** A `bad` row stops the import until it is mended or skipped knowingly. */
  readonly status: 'read' | 'skipped' | 'bad';
  /** Why the row is bad or skipped. */
  readonly cause?: string;
  /** The cell at fault, counted from 0. */
  readonly column?: number;
}

/** Something only the user can settle. Answer it by previewing again with `{ [option]: choice.value }`. */
export interface ImportQuestion {
  readonly option: 'decimalMark';
  readonly line: number;
  readonly text: string;
  readonly choices: readonly { readonly value: DecimalMark; readonly label: string }[];
}

/** Options to read a list with. `columns` and `skipLines` add to the earlier ones. */
export interface ListAnswer {
  readonly columns?: Partial<Record<ColumnRole, number | null>>;
  readonly skipLines?: readonly number[];
  readonly headings?: 'material';
  readonly multiplyHeadings?: boolean;
  readonly countInSize?: boolean;
  readonly fillDown?: boolean;
}

/** A reading that may be wrong. The preview has the user settle each; the command line warns of it. */
export interface ImportDoubt {
  readonly text: string;
  /** An empty answer accepts the reading as it is. */
  readonly choices: readonly { readonly label: string; readonly answer: ListAnswer }[];
  /** No reading is likelier than another, so the list cannot be imported until this is settled. */
  readonly blocks: boolean;
}

export interface ImportPreview {
  readonly fileName: string;
  readonly kind: ListKind;
  /** One title for each column; "Column 1" and so on where the file has none. */
  readonly header: readonly string[];
  /** 0 where the file has no header. */
  readonly headerLine: number;
  /** Every row but the header and blank ones. */
  readonly rows: readonly PreviewRow[];
  readonly columns: ColumnMapping;
  /** The roles that no title speaks for, only the values. */
  readonly guessed: readonly ColumnRole[];
  /** The program whose export this is, if it is known. */
  readonly program?: string;
  /** Whether rows without a size head the rows below them. */
  readonly hasHeadings: boolean;
  /** The unit of `parts` and `stock`. A unit that the file states wins over the `unit` option. */
  readonly unit: Unit;
  readonly unitSource: 'file' | 'option' | 'fractions' | 'unknown';
  readonly decimalMark?: DecimalMark;
  /** For text files. */
  readonly encoding?: string;
  /** For workbooks: the one read, and all of them. */
  readonly worksheet?: string;
  readonly worksheets: readonly string[];
  /** From the rows that were read; a list of parts may have tables of stock or nets beneath it. */
  readonly parts: readonly Part[];
  readonly stock: readonly Stock[];
  readonly nets: readonly Net[];
  readonly assemblies: NonNullable<Job['assemblies']>;
  /** Faults of the whole list, such as a size without a column. */
  readonly problems: readonly string[];
  readonly questions: readonly ImportQuestion[];
  readonly doubts: readonly ImportDoubt[];
  /** Whatever was renamed or assumed. */
  readonly notes: readonly string[];
  /** No problem, question, blocking doubt or bad row is left: importing with the same options succeeds. */
  readonly ready: boolean;
}
