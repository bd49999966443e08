import type { Box } from '../../../model/box.ts';
import { EDGE_STRENGTH, Edges } from '../../../objective/edges.ts';
import { GUIDE_STRENGTH } from '../../../objective/guides.ts';
import { hasGuides } from '../../../problem/arranged.ts';
import type { MirrorPair, Pose, Problem } from '../../../problem/problem.ts';
import { limitsOf } from '../../../problem/zones.ts';
import type { BlockNet, BlockNets, Terminal } from './nets.ts';
import { STIFFNESS_POWER } from './parameters.ts';

/* Writes a floor as the numbers that assembly/reader.ts reads, in its order. A list starts with its length. */

/** A link holds up to two other terminals itself. */
const MAX_NARROW_ENDS = 3;
/** Pads may lie anywhere, but a single overflows. */
const MAX_ANCHOR = 1e30;

/** The scales of length and of force. */
export interface Scales {
  /** Of a typical block. */
  readonly side: number;
  /** By block, the weight of its nets; and of a typical one, or 1 where there are none. */
  readonly pulls: readonly number[];
  readonly meanPull: number;
}

class Writer {
  readonly numbers: number[] = [];

  add(...numbers: number[]): void {
    this.numbers.push(...numbers);
  }

  box({ left, bottom, right, top }: Box): void {
    this.add(left, bottom, right, top);
  }

  list<Value>(values: readonly Value[], write: (value: Value, index: number) => void): void {
    this.add(values.length);
    values.forEach(write);
  }

  boxes(boxes: readonly Box[] = []): void {
    this.list(boxes, (box) => this.box(box));
  }
}

/** The terminal's left, bottom, −right and −top at no size, and then the shares of the size that they move by. */
function extentOf(pose: Pose, { pins }: Terminal): number[] {
  const [bases, shares]: number[][] = [[], []];
  for (const sign of [1, -1]) {
    for (const axis of [0, 1]) {
      const outermost = pins.reduce((best, pin) =>
        sign * pose.pins[pin][axis] < sign * pose.pins[best][axis] ? pin : best,
      );
      const share = pose.soft?.pinShares[outermost][axis] ?? 0;
      bases.push(sign * (pose.pins[outermost][axis] - share * (axis ? pose.height : pose.width)));
      shares.push(sign * share);
    }
  }
  return [...bases, ...shares];
}

/** The span and the shift of a pose, as seen from this item of the pair. */
function mirrorOf({ items }: Problem, pair: MirrorPair | undefined, item: number, pose: number): number[] {
  if (!pair) return [NaN, 0];
  const { span = NaN, shift } = pair.links[pose];
  if (item === pair.items[0]) return [span, shift];
  const [first, second] = pair.items.map(
    (one) => items[one].poses[pose][pair.axis === 'x' ? 'width' : 'height'],
  );
  return [span + second - first, -shift];
}

function writeItem(
  out: Writer,
  problem: Problem,
  item: number,
  terminals: readonly Terminal[],
  pair?: MirrorPair,
): void {
  const own = problem.items[item];
  out.box(limitsOf(own, { width: Infinity, height: Infinity }));
  out.boxes(own.keepOuts);
  out.boxes(own.region?.kind === 'guide' ? own.region.boxes : []);
  out.list(own.poses, (pose, index) => {
    const { area = 0, minAspect = 0, maxAspect = 0, padding } = pose.soft ?? {};
    out.add(pose.width, pose.height);
    out.boxes(pose.boxes.length > 1 ? pose.boxes : []);
    out.add(area, minAspect, maxAspect, padding?.width ?? 0, padding?.height ?? 0);
    out.add(...mirrorOf(problem, pair, item, index), 8 * terminals.length);
    for (const terminal of terminals) out.add(...extentOf(pose, terminal));
  });
}

/** Writes the anchors and the lists of wide nets. Returns a writer of one block's links. */
function writeNets(out: Writer, { nets, terminals, netsOf }: BlockNets): (block: number) => void {
  let count = 0;
  const starts = terminals.map(({ length }) => (count += length) - length);
  const numberOf = ({ block, index }: Terminal): number => starts[block] + index;
  out.add(count);
  const anchors: Box[] = [];
  const lists: number[] = [];
  const ends = new Map<BlockNet, { numbers: number[]; start: number }>();
  for (const net of nets) {
    const numbers = net.terminals.map(numberOf);
    if (net.anchor) numbers.push(count + anchors.push(net.anchor) - 1);
    ends.set(net, { numbers, start: lists.length });
    if (numbers.length > MAX_NARROW_ENDS) for (const number of numbers) lists.push(number);
  }
  out.list(anchors, ({ left, bottom, right, top }) =>
    out.add(...[left, bottom, -right, -top].map((at) => Math.max(-MAX_ANCHOR, Math.min(MAX_ANCHOR, at)))),
  );
  out.list(lists, (number) => out.add(number));
  return (block) => {
    const [narrow, wide]: number[][][] = [[], []];
    for (const net of netsOf[block]) {
      const { numbers = [], start = 0 } = ends.get(net) ?? {};
      const own = numbers[net.terminals.findIndex((terminal) => terminal.block === block)];
      if (numbers.length > MAX_NARROW_ENDS) {
        wide.push([own, start, start + numbers.length, net.weight]);
      } else {
        const [first, second = first] = numbers.filter((number) => number !== own);
        narrow.push([own, first, second, net.weight]);
      }
    }
    out.add(narrow.length, wide.length);
    for (const link of [...narrow, ...wide]) out.add(...link);
  };
}

/** `items` has the item of each block, and both of a pair or neither. */
export function describeFloor(
  problem: Problem,
  items: readonly number[],
  nets: BlockNets,
  scales: Scales,
): number[] {
  const { target, obstacles, keepToEdges, pairs = [] } = problem;
  const out = new Writer();
  const edges = keepToEdges && target.kind === 'outline' ? new Edges(target, obstacles) : undefined;
  out.add(scales.side, edges ? EDGE_STRENGTH : 0, hasGuides(problem) ? GUIDE_STRENGTH : 0);
  out.boxes(edges?.walls);
  const blockOfItem = new Map(items.map((item, block) => [item, block]));
  const pairOf = new Map(pairs.flatMap((pair) => pair.items.map((item) => [item, pair])));
  const kindOfItem = new Map<number, number>();
  out.list([...blockOfItem], ([item, block], kind) => {
    kindOfItem.set(item, kind);
    writeItem(out, problem, item, nets.terminals[block], pairOf.get(item));
  });
  const writeLinks = writeNets(out, nets);
  out.boxes(obstacles);
  out.list(items, (item) => out.add(kindOfItem.get(item) ?? 0));
  for (const [block, item] of items.entries()) {
    const pair = pairOf.get(item);
    const twin = pair && blockOfItem.get(pair.items[0] + pair.items[1] - item);
    out.add(twin ?? -1, Number(pair?.axis === 'y'), scales.pulls[block] + scales.meanPull);
    const size = Math.sqrt(problem.items[item].footprint) / scales.side;
    out.add(Math.exp(STIFFNESS_POWER * Math.log(size)), nets.terminals[block].length);
    writeLinks(block);
  }
  return out.numbers;
}
