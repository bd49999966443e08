import type { Box } from '../../../model/box.ts';
import { floorTo } from '../../../model/length.ts';

/** A box that moves with one of the bodies, or never if it has none. */
export interface Solid extends Box {
  readonly body?: number;
}

export interface Scene {
  readonly bodies: number;
  /** Solids of different bodies keep clear of each other within a layer, and ignore the other layers. */
  readonly layers: readonly (readonly Solid[])[];
  /** Where the left and the bottom wall stand. */
  readonly wall: number;
  /** Every move is a multiple of it; 0 for none. */
  readonly grid: number;
}

/** How far each body has moved left (`x`) and down (`y`). */
export type Travel = Readonly<Record<'x' | 'y', Float64Array>>;

/** `body` may move `room` further than `blocker`. */
interface Edge {
  readonly body: number;
  readonly blocker: number | undefined;
  readonly room: number;
}

interface Span {
  readonly body: number | undefined;
  readonly near: number;
  readonly far: number;
  readonly from: number;
  readonly to: number;
}

/** From `from` up to the next stretch, a ray cast towards the wall first meets `body`, at `far`. */
type Stretch = Pick<Span, 'body' | 'far' | 'from'>;

function spanOf({ body, left, bottom, right, top }: Solid, travel: Travel, axis: keyof Travel): Span {
  const [x, y] = body === undefined ? [0, 0] : [travel.x[body], travel.y[body]];
  return axis === 'x'
    ? { body, near: left - x, far: right - x, from: bottom - y, to: top - y }
    : { body, near: bottom - y, far: top - y, from: left - x, to: right - x };
}

function stretchAt(front: readonly Stretch[], position: number): number {
  let [low, high] = [0, front.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (front[middle].from <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The constraint graph without its transitive edges, by a sweep away from the wall. */
function constraintEdges(spans: Span[], { wall, grid }: Scene): Edge[] {
  const edges: Edge[] = [];
  const front: Stretch[] = [{ body: undefined, far: wall, from: -Infinity }];
  for (const { body, near, far, from, to } of spans.sort((a, b) => a.near - b.near)) {
    const first = stretchAt(front, from);
    const covered: Stretch[] = front[first].from < from ? [front[first]] : [];
    let next = first;
    for (; next < front.length && front[next].from < to; next++) {
      const met = front[next];
      if (body !== undefined && met.body !== body)
        edges.push({ body, blocker: met.body, room: floorTo(near - met.far, grid) });
      // Solids of one body, and fixed ones, may overlap; the one that reaches further stays in front.
      const winner = met.far > far ? met : { body, far };
      const last = covered.at(-1);
      if (!last || last.far !== winner.far || last.body !== winner.body)
        covered.push({ body: winner.body, far: winner.far, from: Math.max(from, met.from) });
    }
    if (front[next]?.from !== to) covered.push({ ...front[next - 1], from: to });
    front.splice(first, next - first, ...covered);
  }
  return edges;
}

/** One left-move or down-move action. Returns whether anything moved. */
function moveAction(scene: Scene, travel: Travel, axis: keyof Travel): boolean {
  const edges = scene.layers.flatMap((solids) =>
    constraintEdges(
      solids.map((solid) => spanOf(solid, travel, axis)),
      scene,
    ),
  );
  // For rectangles the sweep's order is topological and one round settles it. Hooked shapes form cycles.
  const moves = new Float64Array(scene.bodies).fill(Infinity);
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const { body, blocker, room } of edges) {
      const limit = room + (blocker === undefined ? 0 : moves[blocker]);
      if (limit >= moves[body]) continue;
      moves[body] = limit;
      isSettled = false;
    }
  }
  moves.forEach((move, body) => (travel[axis][body] += move));
  return moves.some((move) => move > 0);
}

/** The compacting algorithm (He, Ji and Li, Algorithm 3): left and down in turn, until neither moves a body. */
export function slideToCorner(scene: Scene, stopped: () => boolean = () => false): Travel {
  const travel = { x: new Float64Array(scene.bodies), y: new Float64Array(scene.bodies) };
  moveAction(scene, travel, 'x');
  let axis: keyof Travel = 'y';
  while (!stopped() && moveAction(scene, travel, axis)) axis = axis === 'x' ? 'y' : 'x';
  return travel;
}
