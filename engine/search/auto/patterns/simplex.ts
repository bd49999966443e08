import { withRoomFor } from '../../toolkit/typed-arrays.ts';

const COST_TOLERANCE = 1e-9;
const VALUE_TOLERANCE = 1e-10;
const MIN_PIVOT = 1e-7;
const PIVOTS_BETWEEN_REBUILDS = 2000;
/** No solve takes more pivots than this for each row, whatever rounding does. */
const MAX_PIVOTS_PER_ROW = 40;

/**
 * The revised simplex method with a dense inverse, for min c·x with A x = b and x ≥ 0. It goes on from its last
 * basis when columns, costs or the right-hand side change. The first columns are the identity, one for each row.
 */
export class Simplex {
  readonly rows: number;
  columns = 0;
  work = 0;
  /** By row: the basic column, its value, and the row's dual. */
  readonly basis: Int32Array;
  readonly values: Float64Array;
  readonly duals: Float64Array;
  #costs = new Float64Array(64);
  #starts = new Int32Array(65);
  #entryRows = new Int32Array(256);
  #entryValues = new Float64Array(256);
  #reduced = new Float64Array(64);
  #pivotRow = new Float64Array(64);
  readonly #rightSide: Float64Array;
  /** Row by row. */
  readonly #inverse: Float64Array;
  /** The entering column in terms of the basis. */
  readonly #direction: Float64Array;
  readonly #nonzeros: Int32Array;
  /** The columns that may enter the basis. */
  #active: number[] = [];
  readonly #saved: { basis: Int32Array; inverse: Float64Array; pivots: number }[] = [];
  #pivots = 0;
  #areDualsStale = true;

  constructor(identityCosts: readonly number[]) {
    const rows = (this.rows = identityCosts.length);
    this.basis = new Int32Array(rows);
    this.values = new Float64Array(rows);
    this.duals = new Float64Array(rows);
    this.#rightSide = new Float64Array(rows);
    this.#inverse = new Float64Array(rows * rows);
    this.#direction = new Float64Array(rows);
    this.#nonzeros = new Int32Array(rows);
    for (const [row, cost] of identityCosts.entries()) this.add(cost, [row], [1]);
    this.startFrom([]);
  }

  add(cost: number, rows: readonly number[], values: readonly number[]): number {
    const column = this.columns++;
    const start = this.#starts[column];
    this.#costs = withRoomFor(this.#costs, column + 1);
    this.#starts = withRoomFor(this.#starts, column + 2);
    this.#entryRows = withRoomFor(this.#entryRows, start + rows.length);
    this.#entryValues = withRoomFor(this.#entryValues, start + rows.length);
    this.#costs[column] = cost;
    this.#starts[column + 1] = start + rows.length;
    this.#entryRows.set(rows, start);
    this.#entryValues.set(values, start);
    this.#active.push(column);
    return column;
  }

  /** Lets only these columns, and those added later, enter the basis. They must allow a solution. */
  setActive(columns: number[]): void {
    this.#active = columns;
  }

  /** Remembers the basis under a small whole number. */
  save(slot: number): void {
    const { rows } = this;
    const saved = (this.#saved[slot] ??= {
      basis: new Int32Array(rows),
      inverse: new Float64Array(rows * rows),
      pivots: 0,
    });
    saved.basis.set(this.basis);
    saved.inverse.set(this.#inverse);
    saved.pivots = this.#pivots;
    this.work += (rows * rows) >> 3;
  }

  /** `setRightSide` must follow. */
  restore(slot: number): void {
    const saved = this.#saved[slot];
    this.basis.set(saved.basis);
    this.#inverse.set(saved.inverse);
    this.#pivots = saved.pivots;
    this.#areDualsStale = true;
  }

  setCost(column: number, cost: number): void {
    this.#costs[column] = cost;
    this.#areDualsStale = true;
  }

  reducedCost(column: number): number {
    return this.#costs[column] - this.#product(this.duals, 0, column);
  }

  get objective(): number {
    let sum = 0;
    for (let row = 0; row < this.rows; row++) sum += this.#costs[this.basis[row]] * this.values[row];
    return sum;
  }

  /** Makes these columns basic, as far as they are independent. `setRightSide` must follow. */
  startFrom(columns: readonly number[]): void {
    const { rows, basis } = this;
    this.#inverse.fill(0);
    const isTaken = new Uint8Array(rows);
    for (let row = 0; row < rows; row++) this.#inverse[row * rows + (basis[row] = row)] = 1;
    for (const column of columns) if (column < rows) isTaken[column] = 1;
    for (const column of columns) {
      if (column < rows) continue;
      this.#findDirection(column);
      let [chosen, largest] = [-1, MIN_PIVOT];
      for (let row = 0; row < rows; row++) {
        if (isTaken[row] || Math.abs(this.#direction[row]) <= largest) continue;
        chosen = row;
        largest = Math.abs(this.#direction[row]);
      }
      if (chosen < 0) continue;
      isTaken[chosen] = 1;
      this.#pivot(chosen, column, 0);
    }
    this.#pivots = 0;
    this.#areDualsStale = true;
  }

  /** Finds a feasible basis for it by the dual method. Some solution must exist. */
  setRightSide(values: ArrayLike<number>): void {
    this.#rightSide.set(values);
    if (this.#pivots > PIVOTS_BETWEEN_REBUILDS) this.startFrom([...this.basis]);
    this.#findValues();
    if (this.#restoreFeasibility()) return;
    this.startFrom([]);
    this.#findValues();
    this.#restoreFeasibility();
  }

  /** The primal method, taking the most negative reduced cost. */
  optimise(): void {
    const { rows, values, duals } = this;
    const direction = this.#direction;
    if (this.#pivots > PIVOTS_BETWEEN_REBUILDS) this.setRightSide(this.#rightSide);
    this.#refreshDuals();
    for (let pivots = 0; pivots < MAX_PIVOTS_PER_ROW * rows; pivots++) {
      let entering = -1;
      let least = -COST_TOLERANCE;
      for (const column of this.#active) {
        const reduced = this.#costs[column] - this.#product(duals, 0, column);
        if (reduced >= least) continue;
        entering = column;
        least = reduced;
      }
      this.work += this.#scanningWork;
      if (entering < 0) return;
      this.#findDirection(entering);
      let leaving = -1;
      let step = Infinity;
      for (let row = 0; row < rows; row++) {
        if (direction[row] < MIN_PIVOT) continue;
        // The tolerance favours large pivots among near ties.
        const ratio = (Math.max(values[row], 0) + VALUE_TOLERANCE) / direction[row];
        if (ratio >= step) continue;
        leaving = row;
        step = ratio;
      }
      if (leaving < 0) return;
      this.#pivot(leaving, entering, least);
    }
  }

  /** The dual method. Negative reduced costs count as next to nothing, so that any basis can start it. */
  #restoreFeasibility(): boolean {
    const { rows, columns } = this;
    const active = this.#active;
    const reduced = (this.#reduced = withRoomFor(this.#reduced, columns));
    const pivotRow = (this.#pivotRow = withRoomFor(this.#pivotRow, columns));
    for (let pivots = 0; pivots < MAX_PIVOTS_PER_ROW * rows; pivots++) {
      const leaving = this.#steepestRow();
      if (leaving < 0) return true;
      if (pivots === 0) {
        this.#refreshDuals();
        // Unequal floors break the ties that would let the method cycle.
        for (const column of active)
          reduced[column] = Math.max(0, this.reducedCost(column)) + 1e-8 * (1 + ((column * 0.618034) % 1));
        for (let row = 0; row < rows; row++) reduced[this.basis[row]] = 0;
      }
      let entering = -1;
      let step = Infinity;
      for (const column of active) {
        const entry = (pivotRow[column] = this.#product(this.#inverse, leaving * rows, column));
        if (entry > -MIN_PIVOT || reduced[column] + COST_TOLERANCE >= -entry * step) continue;
        entering = column;
        step = (reduced[column] + COST_TOLERANCE) / -entry;
      }
      this.work += this.#scanningWork + active.length;
      if (entering < 0) return false;
      step = reduced[entering] / -pivotRow[entering];
      for (const column of active) reduced[column] = Math.max(0, reduced[column] + step * pivotRow[column]);
      this.#findDirection(entering);
      this.#pivot(leaving, entering, this.reducedCost(entering));
    }
    return false;
  }

  get #scanningWork(): number {
    return (this.#active.length * this.#starts[this.columns]) / this.columns;
  }

  /** The infeasible row with the steepest edge, or -1 if there is none. */
  #steepestRow(): number {
    const { rows, values } = this;
    const inverse = this.#inverse;
    let [chosen, steepest] = [-1, 0];
    for (let row = 0; row < rows; row++) {
      if (values[row] > -10 * VALUE_TOLERANCE) continue;
      let norm = 0;
      for (let at = row * rows; at < (row + 1) * rows; at++) norm += inverse[at] * inverse[at];
      this.work += rows;
      if (values[row] * values[row] <= steepest * norm) continue;
      chosen = row;
      steepest = (values[row] * values[row]) / norm;
    }
    return chosen;
  }

  /** Of a column with the row vector that starts at `offset`. */
  #product(vector: Float64Array, offset: number, column: number): number {
    const entryRows = this.#entryRows;
    const entryValues = this.#entryValues;
    let sum = 0;
    for (let at = this.#starts[column], end = this.#starts[column + 1]; at < end; at++)
      sum += vector[offset + entryRows[at]] * entryValues[at];
    return sum;
  }

  #findDirection(column: number): void {
    const { rows } = this;
    for (let row = 0; row < rows; row++)
      this.#direction[row] = this.#product(this.#inverse, row * rows, column);
    this.work += rows * (this.#starts[column + 1] - this.#starts[column]);
  }

  #findValues(): void {
    const { rows } = this;
    const inverse = this.#inverse;
    const rightSide = this.#rightSide;
    for (let row = 0; row < rows; row++) {
      let sum = 0;
      for (let at = 0; at < rows; at++) sum += inverse[row * rows + at] * rightSide[at];
      this.values[row] = sum;
    }
    this.work += rows * rows;
  }

  #refreshDuals(): void {
    if (!this.#areDualsStale) return;
    const { rows, duals } = this;
    const inverse = this.#inverse;
    duals.fill(0);
    for (let row = 0; row < rows; row++) {
      const cost = this.#costs[this.basis[row]];
      if (cost !== 0) for (let at = 0; at < rows; at++) duals[at] += cost * inverse[row * rows + at];
    }
    this.work += rows * rows;
    this.#areDualsStale = false;
  }

  /** `#direction` must be that of the entering column. */
  #pivot(leaving: number, entering: number, reducedCost: number): void {
    const { rows, values, duals } = this;
    const inverse = this.#inverse;
    const direction = this.#direction;
    const nonzeros = this.#nonzeros;
    const own = leaving * rows;
    let count = 0;
    for (let at = 0; at < rows; at++) {
      if (Math.abs(inverse[own + at]) < 1e-13) inverse[own + at] = 0;
      else {
        duals[at] += reducedCost * (inverse[own + at] /= direction[leaving]);
        nonzeros[count++] = at;
      }
    }
    const step = (values[leaving] /= direction[leaving]);
    for (let row = 0; row < rows; row++) {
      const factor = direction[row];
      if (row === leaving || Math.abs(factor) < 1e-13) continue;
      values[row] -= factor * step;
      const other = row * rows;
      for (let at = 0; at < count; at++)
        inverse[other + nonzeros[at]] -= factor * inverse[own + nonzeros[at]];
      this.work += count;
    }
    this.basis[leaving] = entering;
    this.#pivots++;
  }
}
