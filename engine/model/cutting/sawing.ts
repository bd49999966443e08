import { boxArea, boxContains, type Box } from '../box.ts';
import type { Cut } from '../layout.ts';
import type { Size } from '../orientation.ts';
import { orderCuts, type PlannedCut } from './cut-order.ts';
import { isWorthKeeping, offcutWorth, routedOffcuts } from './remnants.ts';
import { ACROSS, HIGH, LOW, stagesNeeded, stripsOf, type Axis, type Strip } from './strips.ts';

/** Lengths here are whole numbers of any one unit. */
export interface Saw {
  readonly kerf: number;
  readonly minOffcut: Size;
  /** Absent for a router, which needs no edge-to-edge cuts. */
  readonly guillotine?: { readonly maxStages: number; readonly firstCut?: Axis };
}

export interface Sawing {
  readonly cuts: Cut[];
  readonly fenceMoves: number;
  /** The pieces whose size is whatever the cut beside them leaves, and so depends on the kerf. */
  readonly remainders: number;
  /** The largest first. */
  readonly offcuts: Box[];
}

interface Piece {
  readonly box: Box;
  readonly parts: readonly Box[];
  readonly axis: Axis;
  readonly stage: number;
  /** The cut that frees it. */
  readonly after: number;
}

function between(box: Box, axis: Axis, low: number, high: number): Box {
  return axis === 'x' ? { ...box, left: low, right: high } : { ...box, bottom: low, top: high };
}

/**
 * Cutting every strip off would slice up the waste beyond a run of short strips. Where a stage is to spare,
 * the run that shelters the largest offcut stays in one piece until that offcut is off.
 */
function sparingAnOffcut(piece: Piece, strips: Strip[], saw: Saw, maxStages: number): Strip[] {
  const { box, axis, stage } = piece;
  if (strips.length < 2 || stage >= maxStages) return strips;
  const across = ACROSS[axis];
  const [end, far] = [box[HIGH[axis]], box[HIGH[across]]];
  const reaches = strips.map(({ parts }) =>
    parts.reduce((reach, part) => Math.max(reach, part[HIGH[across]]), -Infinity),
  );
  const worth = (waste: Box): number => (isWorthKeeping(waste, saw.minOffcut) ? offcutWorth([waste]) : 0);
  const beyond = (low: number, high: number, reach: number): number =>
    worth(between(between(box, axis, low, high), across, reach + saw.kerf, far));
  const last = strips.length - 1;
  const tail = worth(between(box, axis, strips[last].high + saw.kerf, end));
  let best = { gain: 0, from: 0, to: 0, high: 0 };
  for (const [index, reach] of reaches.entries()) {
    if (reach >= far || reach === reaches[index - 1]) continue;
    let [from, to] = [index, index];
    while (from > 0 && reaches[from - 1] <= reach) from--;
    while (to < last && reaches[to + 1] <= reach) to++;
    if (from === 0 && to === last) continue;
    let apart = 0;
    for (let at = from; at <= to; at++) apart += beyond(strips[at].low, strips[at].high, reaches[at]);
    for (const high of to === last ? [strips[to].high, end] : [strips[to].high]) {
      const gain = beyond(strips[from].low, high, reach) - apart - (high === end ? tail : 0);
      if (gain > best.gain) best = { gain, from, to, high };
    }
  }
  if (best.gain === 0) return strips;
  const parts = strips.slice(best.from, best.to + 1).flatMap((strip) => strip.parts);
  if (stage + stagesNeeded(parts, across, saw.kerf) > maxStages) return strips;
  const run = { parts, low: strips[best.from].low, high: best.high };
  return strips.toSpliced(best.from, best.to - best.from + 1, run);
}

/** Cuts each piece into its strips from the lower edge on. The pieces take turns as the fence allows. */
function sawFrom(sheet: Piece, saw: Saw, maxStages: number): Sawing {
  const { kerf } = saw;
  const planned: PlannedCut[] = [];
  let remainders = 0;
  const waste: Box[] = [];
  const waiting = [sheet];
  for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
    const { box, parts, axis, stage } = piece;
    const across = ACROSS[axis];
    const [from, to, end] = [box[LOW[across]], box[HIGH[across]], box[HIGH[axis]]];
    let { after } = piece;
    // Past the limit a cut only trims a single part, which is not a stage.
    const cutAt = (at: number, edge: number): void => {
      const cut = { axis, at, from, to, ...(stage <= maxStages && { stage }) };
      after = planned.push({ cut, setting: at - edge, after }) - 1;
    };
    const strips = sparingAnOffcut(piece, stripsOf(parts, axis, kerf), saw, maxStages);
    const unfinished: Piece[] = [];
    let edge = box[LOW[axis]];
    for (const { low, high, parts: within } of strips) {
      if (low > edge) {
        cutAt(low - kerf, edge);
        waste.push(between(box, axis, edge, low - kerf));
      }
      if (high < end) cutAt(high, low);
      else if (low > box[LOW[axis]] && kerf > 0) remainders++;
      edge = high + kerf;
      const rest = between(box, axis, low, high);
      if (within.length > 1 || !boxContains(within[0], rest))
        unfinished.push({ box: rest, parts: within, axis: across, stage: stage + 1, after });
    }
    if (edge < end) waste.push(between(box, axis, edge, end));
    for (const next of unfinished.reverse()) waiting.push(next);
  }
  const offcuts = waste.filter((box) => isWorthKeeping(box, saw.minOffcut));
  return { ...orderCuts(planned), remainders, offcuts: offcuts.sort((a, b) => boxArea(b) - boxArea(a)) };
}

export function cutLength({ cuts }: Pick<Sawing, 'cuts'>): number {
  return cuts.reduce((sum, { from, to }) => sum + to - from, 0);
}

/** Smaller is better. */
function sawingMerit(sawing: Sawing): number[] {
  const { offcuts, cuts, fenceMoves } = sawing;
  return [0 - offcutWorth(offcuts), cuts.length, fenceMoves, cutLength(sawing), cuts[0]?.stage ?? 0];
}

/** The better way to take a trimmed sheet apart; nothing if the saw cannot, within its stages. */
export function bestSawing(usable: Box, parts: readonly Box[], saw: Saw): Sawing | undefined {
  if (!saw.guillotine)
    return {
      cuts: [],
      fenceMoves: 0,
      remainders: 0,
      offcuts: routedOffcuts(usable, parts, saw.kerf, saw.minOffcut),
    };
  const { maxStages, firstCut } = saw.guillotine;
  if (!parts.every((part) => boxContains(usable, part))) return undefined;
  const ways = (firstCut ? [firstCut] : (['y', 'x'] as const)).flatMap((axis) => {
    const stages = stagesNeeded(parts, axis, saw.kerf);
    if (stages === Infinity || stages > maxStages) return [];
    const sawing = sawFrom({ box: usable, parts, axis, stage: 1, after: -1 }, saw, maxStages);
    return [{ sawing, merit: sawingMerit(sawing) }];
  });
  ways.sort((a, b) => a.merit.map((value, index) => value - b.merit[index]).find(Boolean) ?? 0);
  return ways.at(0)?.sawing;
}
