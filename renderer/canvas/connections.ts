import { pinLocator, wirelengthOf } from '../../engine/check/wirelength.ts';
import type { Point } from '../../engine/model/box.ts';
import type { Job } from '../../engine/model/job.ts';
import type { Layout, Placement } from '../../engine/model/layout.ts';
import type { Scene } from './scene.ts';

/** More lines than this hide the layout and say no more. */
const MAX_LINES = 1500;

export type Line = readonly [from: Point, to: Point];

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
