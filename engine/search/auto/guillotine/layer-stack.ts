import type { Box } from '../../../model/box.ts';
import { ACROSS, stagesNeeded, stripsOf, type Axis } from '../../../model/cutting/strips.ts';
import type { Size } from '../../../model/orientation.ts';
import type { Guillotine, Item, PlacedItem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import { boxesOf, placedArea, type Container } from './container.ts';

/** A first-stage strip, which can change places with any other. Its parts lie as if it came first. */
export interface Layer {
  readonly depth: number;
  readonly area: number;
  readonly placed: readonly PlacedItem[];
}

function shifted(placed: readonly PlacedItem[], axis: Axis, by: number): PlacedItem[] {
  return placed.map(({ item, pose, x, y }) =>
    axis === 'x' ? { item, pose, x: x + by, y } : { item, pose, x, y: y + by },
  );
}

/** The axis with the most first-stage strips that the rules allow. */
function layerAxis(boxes: readonly Box[], { maxStages, firstCut }: Guillotine): Axis {
  const stripsOn = (axis: Axis): number => {
    const stagesLeft = maxStages - Number(firstCut === ACROSS[axis]);
    const isAllowed = maxStages === Infinity || Math.max(1, stagesNeeded(boxes, axis, 0)) <= stagesLeft;
    return isAllowed ? stripsOf(boxes, axis, 0).length : -1;
  };
  return stripsOn('x') > stripsOn('y') ? 'x' : 'y';
}

/** A packing as a stack of layers, some of which can be taken out and packed again. */
export class LayerStack {
  readonly axis: Axis;
  layers: Layer[];
  readonly #items: readonly Item[];
  readonly #rules: Guillotine;

  constructor(items: readonly Item[], placed: readonly PlacedItem[], rules: Guillotine) {
    const axis = (this.axis = layerAxis(boxesOf(items, placed), rules));
    const isLate = rules.firstCut === ACROSS[axis];
    this.#items = items;
    this.#rules = { maxStages: rules.maxStages - Number(isLate), firstCut: axis };
    this.layers = this.#layersOf(placed);
  }

  get depth(): number {
    return this.layers.reduce((sum, layer) => sum + layer.depth, 0);
  }

  /** Random layers, the wasteful ones likelier, until they hold about so many parts. */
  draw(parts: number, length: number, random: Random): Layer[] {
    const wasteOf = ({ depth, area }: Layer): number => (depth * length - area) / area;
    const meanWaste = this.layers.reduce((sum, layer) => sum + wasteOf(layer), 0) / this.layers.length;
    const ranked = this.layers
      .map((layer) => ({ layer, key: random.fraction() / (wasteOf(layer) + meanWaste + 1e-9) }))
      .sort((a, b) => a.key - b.key);
    const drawn: Layer[] = [];
    for (const { layer } of ranked) {
      if (parts <= 0) break;
      drawn.push(layer);
      parts -= layer.placed.length;
    }
    return drawn;
  }

  /** What is left of a container beside the layers that stay. */
  containerWithout(drawn: readonly Layer[], { width, height }: Size): Container {
    const kept = this.depth - drawn.reduce((sum, layer) => sum + layer.depth, 0);
    const size = this.axis === 'x' ? { width: width - kept, height } : { width, height: height - kept };
    return { ...this.#rules, ...size };
  }

  replace(drawn: readonly Layer[], placed: readonly PlacedItem[]): void {
    this.layers = this.layers.filter((layer) => !drawn.includes(layer)).concat(this.#layersOf(placed));
  }

  placed(): PlacedItem[] {
    let level = 0;
    return this.layers.flatMap(({ placed, depth }) => shifted(placed, this.axis, (level += depth) - depth));
  }

  #layersOf(all: readonly PlacedItem[]): Layer[] {
    return stripsOf(boxesOf(this.#items, all), this.axis, 0).map(({ parts, low, high }) => {
      const placed = parts.map((box) => box.placed);
      return {
        depth: high - low,
        area: placedArea(this.#items, placed),
        placed: shifted(placed, this.axis, -low),
      };
    });
  }
}
