import { boundsOfPoints } from '../../model/box.ts';
import { orientationFromDef } from '../../model/chip/orientation-names.ts';
import { inFile } from '../../model/input-error.ts';
import type { Job, Net, Pad, Part, Pin } from '../../model/job.ts';
import type { Placement } from '../../model/layout.ts';
import { fromTicks } from '../../model/length.ts';
import { LIMITS } from '../../model/limits.ts';
import { outlineFault } from '../../model/outline-faults.ts';
import { shapeOf } from '../../model/shape.ts';
import { isSoft, softSize } from '../../model/soft-shape.ts';
import type { InputFile } from '../files.ts';
import { decodeText } from '../text.ts';
import { lineError, readNumber, rounded } from './numbers.ts';
import { noteOn, quoted } from './wording.ts';

const HEADER = /^(UCSC|UCLA)\s+(blocks|nets|pl)\b|^Num\w+\s*:/i;
const LONGEST_LINE = 100 * LIMITS.cornersPerPart;

/** Calls `read` with each line that says something. */
function eachLine({ name, bytes }: InputFile, read: (text: string, line: number) => void): void {
  inFile(name, () => {
    let line = 0;
    for (const [whole, content] of decodeText(bytes).matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
      line++;
      if (whole.length > LONGEST_LINE)
        throw lineError(line, `is over the limit of ${LONGEST_LINE} characters`);
      const text = content.replace(/(^|\s)#.*/s, '').trim();
      if (text && !HEADER.test(text)) read(text, line);
    }
  });
}

function readLength(text: string | undefined, line: number): number {
  return rounded(readNumber(text ?? '', line, LIMITS.length));
}

function hardBlock(name: string, [count, ...words]: readonly string[], line: number): Part {
  const declared = readLength(count, line);
  const numbers = words.flatMap((word) => word.split(/[(),]/)).filter(Boolean);
  if (numbers.length > 2 * LIMITS.cornersPerPart)
    throw lineError(line, `${quoted(name)} is over the limit of ${LIMITS.cornersPerPart} corners`);
  if (numbers.length !== 2 * declared)
    throw lineError(line, `${quoted(name)} declares ${declared} corners but has ${numbers.length / 2}`);
  const corners = Array.from(
    { length: numbers.length >> 1 },
    (_, index) => [readLength(numbers[2 * index], line), readLength(numbers[2 * index + 1], line)] as const,
  );
  const fault = corners.length < 4 ? 'it needs at least four corners' : outlineFault(corners);
  if (fault) throw lineError(line, `in the outline of ${quoted(name)}, ${fault}`);
  const { left, bottom, right, top } = boundsOfPoints(corners);
  return corners.length === 4
    ? { name, width: rounded(right - left), height: rounded(top - bottom) }
    : { name, outline: corners.map(([x, y]) => [rounded(x - left), rounded(y - bottom)]) };
}

function softBlock(name: string, words: readonly string[], line: number): Part {
  const [area, ...limits] = [0, 1, 2].map((index) =>
    readNumber(words[index] ?? '', line, LIMITS.length ** 2),
  );
  if (Math.min(area, ...limits) <= 0)
    throw lineError(line, `the area and the aspect ratios of ${quoted(name)} must be above zero`);
  // Published files give the two limits in either order.
  return { name, area, aspect: [Math.min(...limits), Math.max(...limits)] };
}

/** A GSRC Bookshelf design. Read its .blocks first, then its .pl, then its .nets. */
export class Bookshelf {
  readonly #parts = new Map<string, Part>();
  /** Nothing for a terminal that has no position. */
  readonly #terminals = new Map<string, Pad | undefined>();
  readonly #placements = new Map<string, Placement>();
  readonly #nets: Net[] = [];
  readonly #miscounted: string[] = [];
  readonly #loose = new Set<string>();

  get fields(): Pick<Job, 'parts' | 'pads' | 'nets'> {
    const pads = [...this.#terminals.values()].filter((pad) => pad !== undefined);
    const nets = this.#nets.filter(({ pins }) => pins.length > 1);
    return {
      parts: [...this.#parts.values()],
      ...(pads.length > 0 && { pads }),
      ...(nets.length > 0 && { nets }),
    };
  }

  /** Files that have no placement yet put every block at the origin. */
  get placements(): Placement[] {
    const all = [...this.#placements.values()];
    return all.some(({ x, y }) => x !== 0 || y !== 0) ? all : [];
  }

  get notes(): string[] {
    return [
      ...noteOn('Terminals that no .pl file places are left out of the nets', [...this.#loose]),
      ...noteOn(
        'Nets whose pins differ in number from their NetDegree are taken as listed',
        this.#miscounted,
      ),
    ];
  }

  readBlocks(file: InputFile): void {
    eachLine(file, (text, line) => {
      const [name, kind = '', ...rest] = text.split(/\s+/);
      if (this.#parts.has(name) || this.#terminals.has(name))
        throw lineError(line, `${quoted(name)} is listed twice`);
      if (this.#parts.size >= LIMITS.parts)
        throw lineError(line, `the blocks are over the limit of ${LIMITS.parts} parts`);
      if (/^terminal$/i.test(kind)) this.#terminals.set(name, undefined);
      else if (/^hardrectilinear$/i.test(kind)) this.#parts.set(name, hardBlock(name, rest, line));
      else if (/^soft/i.test(kind)) this.#parts.set(name, softBlock(name, rest, line));
      else
        throw lineError(
          line,
          `expected "hardrectilinear", "softrectangular" or "terminal" after ${quoted(name)}`,
        );
    });
  }

  readPlaces(file: InputFile): void {
    eachLine(file, (text, line) => {
      const [name, ...words] = text.split(/\s+/);
      const [x, y, ...rest] = words.flatMap((word) => word.split(':')).filter(Boolean);
      const point = { x: readLength(x, line), y: readLength(y, line) };
      const part = this.#partNamed(name, line);
      if (!part) return void this.#terminals.set(name, { name, ...point });
      const dims = /DIMS\s*=\s*\(([^,()]*),([^,()]*)\)/i
        .exec(text)
        ?.slice(1)
        .map((side) => readLength(side.trim(), line));
      const size = isSoft(part) && (dims ? { width: dims[0], height: dims[1] } : softSize(part));
      const position = { ...point, ...rest.map(orientationFromDef).find(Boolean), ...size };
      if (rest.some((word) => /^\/FIXED/i.test(word))) part.fixed = position;
      this.#placements.set(name, { part: name, rotation: 0, mirror: false, ...position });
    });
  }

  readNets(file: InputFile): void {
    const counts: { name: string; missing: number }[] = [];
    eachLine(file, (text, line) => {
      const opening = /^NetDegree\s*:\s*(\S*)\s*(\S*)/i.exec(text);
      if (opening) {
        const name = opening[2] || `net${this.#nets.length + 1}`;
        this.#nets.push({ name, pins: [] });
        counts.push({ name, missing: readLength(opening[1], line) });
        return;
      }
      const [net, count] = [this.#nets.at(-1), counts.at(-1)];
      if (!net || !count) throw lineError(line, `expected "NetDegree : k" but found ${quoted(text)}`);
      count.missing--;
      net.pins.push(...this.#pinsAt(text, line));
    });
    for (const { name, missing } of counts) if (missing !== 0) this.#miscounted.push(name);
  }

  /** Nothing for a terminal. */
  #partNamed(name: string, line: number): Part | undefined {
    const part = this.#parts.get(name);
    if (part || this.#terminals.has(name)) return part;
    throw lineError(line, `the .blocks file has no block or terminal ${quoted(name)}`);
  }

  #pinsAt(text: string, line: number): Pin[] {
    const [name] = text.split(/\s/, 1);
    const part = this.#partNamed(name, line);
    if (!part) {
      if (this.#terminals.get(name)) return [{ pad: name }];
      this.#loose.add(name);
      return [];
    }
    const offsets = text.slice(name.length).split(':')[1]?.trim().split(/\s+/);
    if (!offsets || isSoft(part)) return [{ part: name }];
    const { width, height } = shapeOf(part);
    const [x, y] = [width, height].map(fromTicks).map((side, axis) => {
      const offset = readLength(offsets[axis]?.replace(/^%/, ''), line);
      return rounded(side / 2 + (offsets[axis].startsWith('%') ? (side * offset) / 100 : offset));
    });
    // The format permits all eight orientations; flips are worth searching once a pin is off the centre.
    part.mirror = true;
    return [{ part: name, x, y }];
  }
}
