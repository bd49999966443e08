// The fields of a node, as offsets from its index.
const LEFT = 0;
const RIGHT = 1;
const CHANGE = 2;
const SUM = 3;
const LEAST = 4;
const PRIORITY = 5;
/** The key is a double in the node's last two slots. */
const KEY = 3;
const STRIDE = 8;
/** Node 0 stands for an empty subtree. */
const NONE = 0;
const NO_PREFIX = 1 << 29;

/**
 * The overlap numbers along a sweep line (Hu 2016, section 5.2.1), in a treap rather than a 2-3 tree. A node
 * is an x at which the number changes; it knows the sum of the changes in its subtree and their least prefix.
 */
export class OverlapTree {
  #nodes = new Int32Array(8 * STRIDE);
  #keys = new Float64Array(this.#nodes.buffer);
  #root = NONE;
  #used = STRIDE;
  #recycled = NONE;
  #noise = 0x2545f491;

  constructor() {
    this.#nodes[LEAST] = NO_PREFIX;
    // The wall covers everything left of 0, so that a prefix of −1 means an overlap number of 0.
    this.change(0, -1);
  }

  /** Adds to the overlap number of every point from `x` rightwards. */
  change(x: number, by: number): void {
    if (this.#recycled === NONE && this.#used === this.#nodes.length) {
      const nodes = new Int32Array(Math.ceil(this.#used / STRIDE / 2) * 3 * STRIDE);
      nodes.set(this.#nodes);
      this.#nodes = nodes;
      this.#keys = new Float64Array(nodes.buffer);
    }
    this.#root = this.#changeBelow(this.#root, x, by);
  }

  /** The leftmost point with an overlap number of 0, or `Infinity`. */
  firstFree(): number {
    const nodes = this.#nodes;
    if (nodes[this.#root + LEAST] >= 0) return Infinity;
    for (let node = this.#root, before = 0; ;) {
      const left = nodes[node + LEFT];
      if (before + nodes[left + LEAST] < 0) {
        node = left;
        continue;
      }
      before += nodes[left + SUM] + nodes[node + CHANGE];
      if (before < 0) return this.#keys[(node >> 1) + KEY];
      node = nodes[node + RIGHT];
    }
  }

  #changeBelow(node: number, x: number, by: number): number {
    if (node === NONE) return this.#create(x, by);
    const nodes = this.#nodes;
    const key = this.#keys[(node >> 1) + KEY];
    if (x === key) {
      if ((nodes[node + CHANGE] += by) !== 0) return this.#refresh(node);
      const joined = this.#join(nodes[node + LEFT], nodes[node + RIGHT]);
      nodes[node + LEFT] = this.#recycled;
      this.#recycled = node;
      return joined;
    }
    const side = +(x > key);
    const child = this.#changeBelow(nodes[node + side], x, by);
    if (nodes[child + PRIORITY] <= nodes[node + PRIORITY]) {
      nodes[node + side] = child;
      return this.#refresh(node);
    }
    nodes[node + side] = nodes[child + 1 - side];
    nodes[child + 1 - side] = this.#refresh(node);
    return this.#refresh(child);
  }

  #join(left: number, right: number): number {
    if (left === NONE || right === NONE) return left + right;
    const nodes = this.#nodes;
    if (nodes[left + PRIORITY] > nodes[right + PRIORITY]) {
      nodes[left + RIGHT] = this.#join(nodes[left + RIGHT], right);
      return this.#refresh(left);
    }
    nodes[right + LEFT] = this.#join(left, nodes[right + LEFT]);
    return this.#refresh(right);
  }

  #create(x: number, change: number): number {
    const nodes = this.#nodes;
    const node = this.#recycled === NONE ? this.#used : this.#recycled;
    if (node === this.#used) this.#used += STRIDE;
    else this.#recycled = nodes[node + LEFT];
    this.#noise = (Math.imul(this.#noise, 1664525) + 1013904223) | 0;
    nodes[node + LEFT] = nodes[node + RIGHT] = NONE;
    nodes[node + CHANGE] = nodes[node + SUM] = nodes[node + LEAST] = change;
    nodes[node + PRIORITY] = this.#noise >>> 2;
    this.#keys[(node >> 1) + KEY] = x;
    return node;
  }

  #refresh(node: number): number {
    const nodes = this.#nodes;
    const left = nodes[node + LEFT];
    const right = nodes[node + RIGHT];
    const here = nodes[left + SUM] + nodes[node + CHANGE];
    nodes[node + SUM] = here + nodes[right + SUM];
    nodes[node + LEAST] = lesser(lesser(nodes[left + LEAST], here), here + nodes[right + LEAST]);
    return node;
  }
}

/** Without a branch, which the processor would guess wrong half the time. */
function lesser(a: number, b: number): number {
  const difference = (a - b) | 0;
  return (b + (difference & (difference >> 31))) | 0;
}
