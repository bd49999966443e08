import { pinLocator, wirelengthOf } from '../../engine/check/wirelength.ts';
import { boundsOfPoints, type Point } from '../../engine/model/box.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Layout, Placement } from '../../engine/model/layout.ts';
import type { Scene } from './scene.ts';

/** More lines than this hide the layout and say no more. */
const MAX_LINES = 1500;

export type Line = readonly [from: Point, to: Point];

export interface Wire {
  readonly line: Line;
  /** In CSS pixels. */
  readonly width: number;
}

const MAX_WIRE_WIDTH = 4;

/**
 * The heaviest connections of the whole layout, from centre to centre: a net of two ends is a line, and one of more
 * a star. Nets between the same two ends add up. Those of the `lifted` parts are left to the drag to draw.
 */
export function allWires({ job, layout, shapes }: Scene, lifted: ReadonlySet<string>): Wire[] {
  const locate = pinLocator(job, layout, shapes);
  const joins = new Map<string, { line: Line; weight: number }>();
  for (const { pins, weight = 1 } of job.nets ?? []) {
    if (pins.some(({ part }) => part !== undefined && lifted.has(part))) continue;
    const ends = new Map(pins.map(({ part, pad }) => [part ?? `\n${pad}`, locate({ part, pad })]));
    const points = [...ends.values()].filter((point) => point !== undefined);
    if (points.length < 2) continue;
    const { left, bottom, right, top } = boundsOfPoints(points);
    const hub: Point = [(left + right) / 2, (bottom + top) / 2];
    const lines: Line[] =
      points.length === 2 ? [[points[0], points[1]]] : points.map((point) => [hub, point]);
    for (const line of lines) {
      const key = line.map(String).sort().join();
      joins.set(key, { line, weight: weight + (joins.get(key)?.weight ?? 0) });
    }
  }
  const heaviest = [...joins.values()].sort((a, b) => b.weight - a.weight).slice(0, MAX_LINES);
  const [most, least] = [heaviest.at(0)?.weight ?? 0, heaviest.at(-1)?.weight ?? 0];
  const shareOf = (weight: number): number =>
    most > least ? Math.sqrt((weight - least) / (most - least)) : 0;
  return heaviest.map(({ line, weight }) => ({
    line,
    width: 1 + Math.round((MAX_WIRE_WIDTH - 1) * shareOf(weight)),
  }));
}

/** The nets that touch some parts, which are all that a move of those parts can change. */
export class Connections {
  readonly #scene: Scene;
  readonly #names: ReadonlySet<string>;
  readonly #job: Job;

  constructor(scene: Scene, names: ReadonlySet<string>) {
    this.#scene = scene;
    this.#names = names;
    const nets = scene.job.nets?.filter(({ pins }) => pins.some(({ part }) => part && names.has(part)));
    this.#job = { ...scene.job, nets };
  }

  // A part on a net has one copy, and the last placement of a name is the one that counts.
  #layoutWith(moved: readonly Placement[]): Layout {
    const { layout } = this.#scene;
    return { ...layout, sheets: [...layout.sheets, { width: 0, height: 0, placements: [...moved] }] };
  }

  /** From the parts' pin on each net to the net's other pins, in ticks. */
  lines(moved: readonly Placement[] = []): Line[] {
    if (!this.#job.nets?.length) return [];
    const locate = pinLocator(this.#job, this.#layoutWith(moved), this.#scene.shapes);
    const lines = new Map<string, Line>();
    for (const { pins } of this.#job.nets ?? []) {
      const own = pins.find(({ part }) => part && this.#names.has(part));
      const from = own && locate(own);
      for (const to of from ? pins.filter((pin) => pin !== own).map(locate) : []) {
        if (from && to && lines.size < MAX_LINES) lines.set(`${from} ${to}`, [from, to]);
      }
    }
    return [...lines.values()];
  }

  wirelengthChange(moved: readonly Placement[]): number {
    const { layout, shapes } = this.#scene;
    return wirelengthOf(this.#job, this.#layoutWith(moved), shapes) - wirelengthOf(this.#job, layout, shapes);
  }
}
