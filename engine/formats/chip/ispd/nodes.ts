import { boundsOf, boxAt, type Box } from '../../../model/box.ts';
import { orientationFromDef } from '../../../model/chip/orientation-names.ts';
import { InputError } from '../../../model/input-error.ts';
import type { Orientation, Size } from '../../../model/orientation.ts';
import type { InputFile } from '../../files.ts';
import { IntList } from '../int-list.ts';
import { CHIP_LIMITS } from '../limits.ts';
import { NameTable } from '../name-table.ts';
import { quoted } from '../wording.ts';
import { eachLine, type Line } from './lines.ts';

/** A node that is more rows high is a macro. */
const MAX_CELL_ROWS = 4;

/** A macro or a terminal. */
export interface Block extends Size {
  readonly name: string;
  readonly isMacroSized: boolean;
  isFixed: boolean;
  /** "Not in the image": others may overlap it. */
  takesNoRoom: boolean;
  place?: { x: number; y: number } & Required<Orientation>;
}

export interface Rows {
  readonly core: Box;
  readonly height: number;
  readonly siteWidth: number;
}

export function readRows(file: InputFile): Rows {
  const boxes: Box[] = [];
  let row = { bottom: NaN, height: NaN, step: NaN };
  let [height, siteWidth] = [Infinity, Infinity];
  eachLine(file, (line) => {
    if (line.opensWith('corerow')) row = { bottom: NaN, height: NaN, step: 1 };
    if (line.opensWith('coordinate')) row.bottom = line.length(1);
    if (line.opensWith('height')) row.height = line.length(1);
    if (line.opensWith('sitewidth') || line.opensWith('sitespacing')) row.step = line.length(1);
    if (!line.opensWith('subroworigin')) return;
    const box = boxAt(line.length(1), row.bottom, line.length(3) * row.step, row.height);
    if (!(box.right > box.left && box.top > box.bottom && row.step > 0))
      throw line.error('a row needs a Coordinate, a Height and sites, before its SubrowOrigin');
    boxes.push(box);
    [height, siteWidth] = [Math.min(height, row.height), Math.min(siteWidth, row.step)];
  });
  if (boxes.length === 0) throw new InputError(`${file.name}: there are no rows in it`);
  return { core: boundsOf(boxes), height, siteWidth };
}

/** The nodes of an ISPD design, numbered in the file's order. */
export class Nodes {
  readonly blocks = new Map<number, Block>();
  readonly sizes: Size[] = [];
  /** By node: an index of `sizes`, or −1 for a block. */
  readonly masters: Int32Array;
  readonly #names = new NameTable();

  /** Without a `rowHeight`, the commonest height is taken for it. */
  constructor(file: InputFile, rowHeight?: number) {
    const masters = new IntList();
    const byHeight = new Map<number, { count: number; byWidth: Map<number, number> }>();
    const terminals = new Map<number, boolean>();
    eachLine(file, (line) => {
      const node = line.nameIn(this.#names);
      if (node < masters.length) throw line.error(`${quoted(line.word(0))} is listed twice`);
      if (node >= CHIP_LIMITS.instances)
        throw line.error(`the nodes are over the limit of ${CHIP_LIMITS.instances}`);
      const [width, height] = [line.length(1), line.length(2)];
      if (line.count > 3 && /^terminal/i.test(line.word(3))) terminals.set(node, /_NI$/i.test(line.word(3)));
      if (Math.min(width, height) < 0 || (width * height === 0 && !terminals.has(node)))
        throw line.error(`the size of ${quoted(line.word(0))} must be greater than zero`);
      const alike = byHeight.get(height) ?? { count: 0, byWidth: new Map<number, number>() };
      if (alike.count++ === 0) byHeight.set(height, alike);
      if (!alike.byWidth.has(width)) alike.byWidth.set(width, this.sizes.push({ width, height }) - 1);
      masters.push(alike.byWidth.get(width) ?? 0);
    });
    if (masters.length === 0) throw new InputError(`${file.name}: there are no nodes in it`);
    const commonest = [...byHeight].reduce((a, b) => (b[1].count > a[1].count ? b : a))[0];
    const all = this.sizes.splice(0);
    const kept = new Int32Array(all.length).fill(-1);
    this.masters = masters.view().map((master, node) => {
      const isMacroSized = all[master].height > MAX_CELL_ROWS * (rowHeight ?? commonest);
      if (isMacroSized || terminals.has(node)) {
        const [isFixed, takesNoRoom] = [terminals.has(node), terminals.get(node) ?? false];
        this.blocks.set(node, {
          name: this.#names.text(node),
          ...all[master],
          isMacroSized,
          isFixed,
          takesNoRoom,
        });
        return -1;
      }
      if (kept[master] < 0) kept[master] = this.sizes.push(all[master]) - 1;
      return kept[master];
    });
  }

  /** The node that a line starts with. */
  on(line: Line): number {
    const node = line.nameIn(this.#names);
    if (node < this.masters.length) return node;
    throw line.error(`the .nodes file has no node ${quoted(line.word(0))}`);
  }

  readPlaces(file: InputFile): void {
    eachLine(file, (line) => {
      const node = this.on(line);
      const mark = line.count > 3 ? line.word(line.count - 1).toUpperCase() : '';
      if (this.masters[node] >= 0 && mark.startsWith('/FIXED')) {
        const size = this.sizes[this.masters[node]];
        this.blocks.set(node, {
          name: line.word(0),
          ...size,
          isMacroSized: false,
          isFixed: true,
          takesNoRoom: false,
        });
        this.masters[node] = -1;
      }
      const block = this.blocks.get(node);
      if (!block) return;
      block.place = {
        x: line.length(1),
        y: line.length(2),
        rotation: 0,
        mirror: false,
        ...orientationFromDef(line.word(3)),
      };
      block.isFixed ||= mark.startsWith('/FIXED');
      block.takesNoRoom ||= mark === '/FIXED_NI';
    });
  }
}
