import { INK } from '../../model/drawing/palette.ts';
import { GREY, MARGIN, RULE, type Paper, type TextStyle } from './paper.ts';

export interface Column {
  readonly title: string;
  /** A number: set right, and never wrapped. */
  readonly numeric?: boolean;
  /** Prose: gives way first where the table is too wide. */
  readonly wraps?: boolean;
}

/** Text, or text that stands out or recedes. */
export type Cell = string | ({ readonly text: string } & Pick<TextStyle, 'bold' | 'colour'>);

type StyledCell = Exclude<Cell, string>;

export const HINT = { size: 7, colour: GREY };

const GUTTER = 20;
const CELL_GAP = 8;
const CELL_PADDING = 3;
const [TABLE_SIZE, TITLE_SIZE] = [8, 7];
const LEADING = 1.3;
const HEADING_HEIGHT = 26;
const MIN_PROSE_WIDTH = 36;
const MAX_LINES_IN_CELL = 6;

/** Of a table's row with one line of text. */
export const ROW_HEIGHT = CELL_PADDING + LEADING * TABLE_SIZE;

/** Sets headings, paragraphs and tables down one or more columns, adding pages as they fill. */
export class Flow {
  private readonly paper: Paper;
  private readonly columnCount: number;
  private readonly width: number;
  private readonly continuation: string;
  private column = 0;
  private top: number;
  private y: number;

  /** `continuation` heads each added page. */
  constructor(paper: Paper, top: number, continuation: string, columnCount: number = 1) {
    this.paper = paper;
    this.columnCount = columnCount;
    this.width = (paper.width - 2 * MARGIN - (columnCount - 1) * GUTTER) / columnCount;
    this.continuation = continuation;
    this.top = this.y = top;
  }

  private get left(): number {
    return MARGIN + this.column * (this.width + GUTTER);
  }

  columnHolds(rows: number): boolean {
    return this.top + rows * ROW_HEIGHT <= this.paper.bottom;
  }

  /** Moves to the second column, if the first is still being filled. */
  leaveFirstColumn(): void {
    if (this.column === 0 && this.columnCount > 1) this.nextColumn();
  }

  private nextColumn(): void {
    this.column = (this.column + 1) % this.columnCount;
    if (this.column === 0) {
      this.paper.newPage();
      const room = this.paper.width - 2 * MARGIN;
      this.paper.text(`${this.continuation} (continued)`, MARGIN, MARGIN + 6, { size: 11, bold: true, room });
      this.top = MARGIN + 20;
    }
    this.y = this.top;
  }

  /** Returns whether it had to move on. */
  private makeRoom(height: number): boolean {
    const full = this.y + height > this.paper.bottom;
    while (this.y + height > this.paper.bottom) this.nextColumn();
    return full;
  }

  /** Keeps a stretch of the column for the caller to draw in, and returns its top. */
  reserve(height: number): number {
    this.makeRoom(height);
    this.y += height;
    return this.y - height;
  }

  /** `following` is the height of what must stay on the page with it. */
  heading(text: string, colour?: string, following: number = 40): void {
    this.makeRoom(HEADING_HEIGHT + following);
    this.paper.text(text, this.left, this.y + 17, { size: 10.5, bold: true, colour, room: this.width });
    this.y += HEADING_HEIGHT;
  }

  paragraph(text: string, style: TextStyle = { size: 8.5 }): void {
    const height = LEADING * style.size;
    for (const line of this.paper.wrap(text, style, this.width)) {
      this.makeRoom(height);
      this.paper.text(line, this.left, this.y + height / 2, style);
      this.y += height;
    }
    this.y += 3;
  }

  /** Columns that are blank in every row are left out. The titles repeat after each break. */
  table(allColumns: readonly Column[], allRows: readonly (readonly Cell[])[]): void {
    const styled = allRows.map((row) =>
      row.map((cell) => (typeof cell === 'string' ? { text: cell } : cell)),
    );
    const filled = allColumns.map((_, index) => styled.some((row) => row[index].text));
    const columns = allColumns.filter((_, index) => filled[index]);
    const rows = styled.map((row) => row.filter((_, index) => filled[index]));
    const { size, widths } = this.measure(columns, rows);
    const titles = columns.map(({ title }) => [title]);
    const titleStyles = columns.map(() => ({ size: (size * TITLE_SIZE) / TABLE_SIZE, colour: GREY }));
    const drawTitles = (): void => {
      if (columns.some(({ title }) => title)) this.row(columns, widths, titles, titleStyles, INK);
    };
    drawTitles();
    for (const row of rows) {
      const styles = row.map(({ bold, colour }) => ({ size, bold, colour }));
      const cells = row.map(({ text }, index) =>
        columns[index].wraps ? this.cellLines(text, styles[index], widths[index]) : [text],
      );
      if (this.makeRoom(rowHeight(cells, size))) drawTitles();
      this.row(columns, widths, cells, styles, RULE);
    }
    this.y += CELL_PADDING;
  }

  private cellLines(cell: string, style: TextStyle, width: number): string[] {
    const lines = this.paper.wrap(cell, style, width + 0.01);
    const last = MAX_LINES_IN_CELL - 1;
    return lines.length > last ? [...lines.slice(0, last), lines.slice(last).join(' ')] : lines;
  }

  /** Prose wraps, the widest first; if that is not enough the type shrinks, since a size must never be cut short. */
  private measure(
    columns: readonly Column[],
    rows: readonly (readonly StyledCell[])[],
  ): { size: number; widths: number[] } {
    const size = TABLE_SIZE;
    const natural = columns.map(({ title }, index) =>
      rows.reduce(
        (most, row) => Math.max(most, this.paper.widthOf(row[index].text, { ...row[index], size })),
        this.paper.widthOf(title, { size: TITLE_SIZE }),
      ),
    );
    const room = this.width - CELL_GAP * (columns.length - 1);
    const capped = (cap: number): number[] =>
      natural.map((width, index) => (columns[index].wraps ? Math.min(width, cap) : width));
    const total = (widths: number[]): number => widths.reduce((sum, width) => sum + width, 0);
    let cap = room;
    while (cap > MIN_PROSE_WIDTH && total(capped(cap)) > room) cap -= 2;
    const stretch = room / total(capped(cap));
    return { size: size * Math.min(1, stretch), widths: capped(cap).map((width) => width * stretch) };
  }

  private row(
    columns: readonly Column[],
    widths: readonly number[],
    cells: readonly string[][],
    styles: readonly TextStyle[],
    rule: string,
  ): void {
    let x = this.left;
    for (const [index, { numeric }] of columns.entries()) {
      const [room, style] = [widths[index], styles[index]];
      // Numbers are set right, so the text after them needs more air than the gap alone gives.
      const edge = numeric
        ? x + room - (index < columns.length - 1 ? Math.min(CELL_GAP / 2, room / 8) : 0)
        : x;
      cells[index].forEach((line, count) => {
        const y = this.y + CELL_PADDING / 2 + LEADING * style.size * (count + 0.5);
        this.paper.text(line, edge, y, { ...style, room, align: numeric ? 'right' : 'left' });
      });
      x += room + CELL_GAP;
    }
    this.y += rowHeight(cells, styles[0]?.size ?? 0);
    this.paper.line(this.left, this.y, this.left + this.width, this.y, rule, 0.4);
  }
}

function rowHeight(cells: readonly string[][], size: number): number {
  return CELL_PADDING + LEADING * size * Math.max(1, ...cells.map((lines) => lines.length));
}
