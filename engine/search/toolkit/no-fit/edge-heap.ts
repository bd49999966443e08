const STRIDE = 4;

/** The horizontal edges of no-fit rectangles that a sweep line has yet to meet, lowest first. */
export class EdgeHeap {
  #edges = new Float64Array(4 * STRIDE);
  #end = 0;

  /** Of the lowest edge; `Infinity` when there is none. */
  get y(): number {
    return this.#end > 0 ? this.#edges[0] : Infinity;
  }

  get left(): number {
    return this.#edges[1];
  }

  get right(): number {
    return this.#edges[2];
  }

  /** The top of the edge's rectangle, which for a top edge is its own `y`. */
  get top(): number {
    return this.#edges[3];
  }

  push(y: number, left: number, right: number, top: number): void {
    if (this.#end === this.#edges.length) {
      const edges = new Float64Array(Math.ceil(this.#end / STRIDE / 2) * 3 * STRIDE);
      edges.set(this.#edges);
      this.#edges = edges;
    }
    let hole = this.#end;
    this.#end += STRIDE;
    while (hole > 0) {
      const parent = ((hole - STRIDE) >> 3) * STRIDE;
      if (this.#edges[parent] <= y) break;
      this.#move(parent, hole);
      hole = parent;
    }
    this.#write(hole, y, left, right, top);
  }

  pop(): void {
    const edges = this.#edges;
    const last = (this.#end -= STRIDE);
    this.replaceLowest(edges[last], edges[last + 1], edges[last + 2], edges[last + 3]);
  }

  replaceLowest(y: number, left: number, right: number, top: number): void {
    const edges = this.#edges;
    const end = this.#end;
    let hole = 0;
    for (let child = STRIDE; child < end; child = 2 * hole + STRIDE) {
      if (child + STRIDE < end) child += +(edges[child + STRIDE] < edges[child]) * STRIDE;
      if (edges[child] >= y) break;
      this.#move(child, hole);
      hole = child;
    }
    this.#write(hole, y, left, right, top);
  }

  #move(from: number, to: number): void {
    const edges = this.#edges;
    this.#write(to, edges[from], edges[from + 1], edges[from + 2], edges[from + 3]);
  }

  #write(at: number, y: number, left: number, right: number, top: number): void {
    const edges = this.#edges;
    edges[at] = y;
    edges[at + 1] = left;
    edges[at + 2] = right;
    edges[at + 3] = top;
  }
}
