import type { Logic } from '../constraints/logic.ts';
import { InputError } from '../input-error.ts';

/** Cells, and the nets between them. Nodes are numbered: first the cells, then the logic's terminals. */
export interface Netlist {
  /** By cell, indexing the logic's `masters` and `modules`. Cells of one module lie together, at every depth. */
  readonly masters: Int32Array;
  readonly modules: Int32Array;
  /** Net `n` joins the nodes from `netStarts[n]` up to `netStarts[n + 1]`. */
  readonly netStarts: Int32Array;
  readonly netNodes: Int32Array;
}

/*
 * The text is a run of whole numbers: the counts of nets and of pins; each cell's master and module; then each
 * net's size and nodes, a node as its zigzag-coded distance from the one before. A number is written in digits of
 * base 32, lowest first, as in a source map: the digit's index in the alphabet has 32 added if another follows.
 */
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const MAX_DIGITS = 7;
const CHUNK = 8192;

export function encodeNetlist({ masters, modules, netStarts, netNodes }: Netlist): string {
  const chunks: string[] = [];
  const codes: number[] = [];
  const write = (value: number): void => {
    for (; value > 31; value >>>= 5) codes.push(ALPHABET.charCodeAt(32 | (value & 31)));
    if (codes.push(ALPHABET.charCodeAt(value)) >= CHUNK) chunks.push(String.fromCharCode(...codes.splice(0)));
  };
  const nets = netStarts.length - 1;
  write(nets);
  write(netStarts[nets]);
  for (let cell = 0; cell < masters.length; cell++) {
    write(masters[cell]);
    write(modules[cell]);
  }
  let last = 0;
  for (let net = 0; net < nets; net++) {
    write(netStarts[net + 1] - netStarts[net]);
    for (let pin = netStarts[net]; pin < netStarts[net + 1]; pin++) {
      const distance = netNodes[pin] - last;
      write(distance < 0 ? -2 * distance - 1 : 2 * distance);
      last = netNodes[pin];
    }
  }
  return chunks.join('') + String.fromCharCode(...codes);
}

/** Throws an `InputError` if the text is damaged, or does not match the rest of the logic. */
export function decodeNetlist(logic: Logic): Netlist {
  const { netlist: text, cells } = logic;
  const damaged = (): InputError => new InputError('logic.netlist: is damaged; import the design again');
  const digits = new Int8Array(128).fill(-1);
  for (let digit = 0; digit < ALPHABET.length; digit++) digits[ALPHABET.charCodeAt(digit)] = digit;
  let at = 0;
  const readBelow = (limit: number): number => {
    for (let place = 0, scale = 1, value = 0; place < MAX_DIGITS; place++, scale *= 32) {
      const digit = digits[text.charCodeAt(at++)];
      if (!(digit >= 0)) break;
      value += (digit & 31) * scale;
      if (value >= limit) break;
      if (digit < 32) return value;
    }
    throw damaged();
  };
  const [nets, pins] = [readBelow(text.length), readBelow(text.length)];
  if (cells > text.length) throw damaged();
  const [masters, modules] = [new Int32Array(cells), new Int32Array(cells)];
  for (let cell = 0; cell < cells; cell++) {
    masters[cell] = readBelow(logic.masters.length);
    modules[cell] = readBelow(Math.max(1, logic.modules.length));
  }
  const [netStarts, netNodes] = [new Int32Array(nets + 1), new Int32Array(pins)];
  const nodes = cells + logic.terminals.length;
  let [pin, node] = [0, 0];
  for (let net = 0; net < nets; net++) {
    netStarts[net + 1] = pin + readBelow(pins - pin + 1);
    for (; pin < netStarts[net + 1]; pin++) {
      const code = readBelow(2 * nodes);
      node += code & 1 ? -(code + 1) / 2 : code / 2;
      if (node < 0 || node >= nodes) throw damaged();
      netNodes[pin] = node;
    }
  }
  if (pin !== pins || at !== text.length) throw damaged();
  return { masters, modules, netStarts, netNodes };
}
