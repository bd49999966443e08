import { createIndex } from './band-index';
import { Body, Item, Pose, setBodies } from './bodies';
import { createMoves } from './moves';
import { expectShapes } from './overlap';
import { createWeights } from './pair-weights';
import { setSites } from './sites';
import { Box, minus, XY, xy } from './vectors';
import { FIRST, LINK_BYTES, SECOND, TERMINAL_BYTES, WEIGHT } from './wiring';

/* Reads the numbers that ../description.ts writes, in its order. A list starts with its length. */

let cursor: usize = 0;

export function readFrom(address: usize): void {
  cursor = address;
}

export function number(): f64 {
  cursor += 8;
  return load<f64>(cursor - 8);
}

export function whole(): i32 {
  return number() as i32;
}

export function point(): XY {
  const x = number();
  return xy(x, number());
}

function box(): Box {
  const low = point();
  return new Box(low, point());
}

function boxes(): StaticArray<Box> {
  const list = new StaticArray<Box>(whole());
  for (let at = 0; at < list.length; at++) list[at] = box();
  return list;
}

function boxesIfAny(): StaticArray<Box> | null {
  const list = boxes();
  return list.length > 0 ? list : null;
}

function readSingles(address: usize, count: i32): void {
  for (let at = 0; at < count; at++) store<f32>(address + 4 * at, number() as f32);
}

function readPose(index: i32): Pose {
  const pose = new Pose();
  pose.index = index;
  pose.size = point();
  pose.boxes = boxesIfAny();
  if (pose.boxes) expectShapes();
  pose.area = number();
  pose.minAspect = number();
  pose.maxAspect = number();
  pose.padding = point();
  pose.minWidth = max(1.0, floor(sqrt(pose.area * pose.minAspect)));
  pose.maxWidth = ceil(sqrt(pose.area * pose.maxAspect));
  pose.span = number();
  pose.shift = number();
  const singles = whole();
  pose.offsets = heap.alloc(4 * singles);
  readSingles(pose.offsets, singles);
  return pose;
}

function readItem(): Item {
  const item = new Item();
  item.fence = box();
  item.keepOuts = boxesIfAny();
  item.guide = boxesIfAny();
  item.poses = new StaticArray<Pose>(whole());
  for (let at = 0; at < item.poses.length; at++) item.poses[at] = readPose(at);
  return item;
}

/** Terminals are numbered from `terminals`, and the entries of wide nets' lists from `lists`. */
function readLinks(block: Body, terminals: usize, lists: usize): void {
  const narrow = whole();
  const count = narrow + whole();
  block.links = heap.alloc(count * LINK_BYTES);
  block.wideLinks = block.links + narrow * LINK_BYTES;
  block.linksEnd = block.links + count * LINK_BYTES;
  for (let link = block.links; link < block.linksEnd; link += LINK_BYTES) {
    const start = link < block.wideLinks ? terminals : lists;
    const bytes = link < block.wideLinks ? TERMINAL_BYTES : 4;
    store<usize>(link, terminals + whole() * TERMINAL_BYTES);
    store<usize>(link, start + whole() * bytes, FIRST);
    store<usize>(link, start + whole() * bytes, SECOND);
    store<f32>(link, number() as f32, WEIGHT);
  }
}

export function readFloor(): void {
  const side = number();
  const edgeStrength = number();
  const guideStrength = number();
  setSites(edgeStrength, guideStrength, boxes());
  const items = new StaticArray<Item>(whole());
  for (let at = 0; at < items.length; at++) items[at] = readItem();

  // The blocks' terminals come first, and then the nets' anchors.
  const moving = whole();
  const terminalCount = moving + whole();
  const terminals = heap.alloc(terminalCount * TERMINAL_BYTES);
  for (let at = moving; at < terminalCount; at++) readSingles(terminals + at * TERMINAL_BYTES, 4);
  const entries = whole();
  const lists = heap.alloc(4 * entries);
  for (let at = 0; at < entries; at++) store<usize>(lists + 4 * at, terminals + whole() * TERMINAL_BYTES);

  const obstacles = boxes();
  const blocks = whole();
  const all = new StaticArray<Body>(blocks + obstacles.length);
  for (let at = 0; at < blocks; at++) {
    const item = items[whole()];
    all[at] = new Body(at, item, item.poses[0]);
  }
  for (let at = 0, next = terminals; at < blocks; at++) {
    const block = all[at];
    const twin = whole();
    if (twin >= 0) block.twin = all[twin];
    block.axis = whole();
    block.sitePull = number();
    block.stiffness = number();
    block.terminals = next;
    block.terminalsEnd = next += whole() * TERMINAL_BYTES;
    readLinks(block, terminals, lists);
  }
  const rigid = new Item();
  for (let at = 0; at < obstacles.length; at++) {
    const body = new Body(blocks + at, rigid, new Pose());
    body.low = obstacles[at].low;
    body.high = obstacles[at].high;
    body.pose.size = minus(body.high, body.low);
    all[blocks + at] = body;
  }
  setBodies(all, blocks, side);
  createIndex(all.length);
  createWeights(all.length);
  createMoves();
}
