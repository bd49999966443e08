import type { Item } from '../../../../problem/problem.ts';
import { Simplex } from '../../patterns/simplex.ts';
import { clusterOf, type Cluster, type ClusterLot } from './cluster.ts';

/** Demands are lowered by unequal crumbs, so that no two rows tie. */
const CRUMB = 1e-7;
const MIN_USE = 1e-4;

interface Column {
  readonly cluster: Cluster;
  /** Its different items, and the copies of each. */
  readonly rows: readonly number[];
  readonly counts: readonly number[];
}

function columnOf(cluster: Cluster): Column {
  const items = cluster.placed.map(({ item }) => item).sort((a, b) => a - b);
  const rows = [...new Set(items)];
  return { cluster, rows, counts: rows.map((row) => items.lastIndexOf(row) - items.indexOf(row) + 1) };
}

const areaOf = ({ width, height }: Cluster): number => width * height;

/** The linear program that says how often to use each cluster, to hold all parts in the least area. */
export class Cover {
  /** By item, the copies that no cluster has been fixed for. */
  demands: number[] = [];
  fixed: ClusterLot[] = [];
  readonly #items: readonly Item[];
  readonly #unitArea: number;
  readonly #singles: readonly Column[];
  /** By the parts that it holds, the smallest cluster. */
  readonly #pool = new Map<string, Column>();
  /** Those in the program. Each item has a column that holds it alone, and then one that drops a copy too many. */
  #columns: (Column | undefined)[] = [];
  #program: Simplex;

  constructor(items: readonly Item[]) {
    this.#items = items;
    this.#singles = items.map((_, item) => columnOf(clusterOf(items, [{ item, pose: 0, x: 0, y: 0 }])));
    this.#unitArea = Math.max(...items.map(({ footprint }) => footprint));
    this.#program = new Simplex([]);
    this.reopen();
  }

  get isComplete(): boolean {
    return this.demands.every((demand) => demand === 0);
  }

  /** Of the fixed clusters and those of the solution. */
  get area(): number {
    const fixed = this.fixed.reduce((sum, { cluster, count }) => sum + count * areaOf(cluster), 0);
    return fixed + this.#program.objective * this.#unitArea;
  }

  /** By item, the area that one more copy would take. */
  get worths(): number[] {
    return Array.from(this.#program.duals, (dual) => Math.max(0, dual) * this.#unitArea);
  }

  /** The clusters of the solution, the most used first. */
  get uses(): ClusterLot[] {
    const { basis, values } = this.#program;
    return [...basis]
      .flatMap((index, row) => {
        const column = this.#columns[index];
        return column && values[row] > MIN_USE ? [{ cluster: column.cluster, count: values[row] }] : [];
      })
      .sort((a, b) => b.count - a.count);
  }

  add(clusters: readonly Cluster[]): void {
    for (const column of clusters.map(columnOf)) {
      const key = `${column.rows} ${column.counts}`;
      const known = this.#pool.get(key);
      if (known && areaOf(known.cluster) <= areaOf(column.cluster)) continue;
      this.#pool.set(key, column);
      if (this.#isNeeded(column)) this.#enter(column);
    }
    this.#program.optimise();
  }

  /** Lets go of all that was fixed. */
  reopen(): void {
    this.demands = this.#items.map(({ count }) => count);
    this.fixed = [];
    this.#rebuild();
  }

  /** Fixes the whole numbers of the solution, or failing that one copy of the most used cluster. */
  fix(): void {
    const { uses, demands } = this;
    const whole = uses.filter(({ count }) => count > 1 - MIN_USE);
    for (const { cluster, count: times } of whole.length > 0 ? whole : uses.slice(0, 1)) {
      const { rows, counts } = columnOf(cluster);
      const onHand = Math.min(...rows.map((row, at) => Math.floor(demands[row] / counts[at])));
      const count = Math.min(onHand, Math.max(1, Math.floor(times + MIN_USE)));
      for (const [at, row] of rows.entries()) demands[row] -= count * counts[at];
      if (count > 0) this.fixed.push({ cluster, count });
    }
    this.#rebuild();
  }

  #isNeeded({ rows, counts }: Column): boolean {
    return rows.every((row, at) => counts[at] <= this.demands[row]);
  }

  #enter(column: Column): void {
    this.#columns[this.#program.add(areaOf(column.cluster) / this.#unitArea, column.rows, column.counts)] =
      column;
  }

  #rebuild(): void {
    const basic = new Set(Array.from(this.#program.basis, (index) => this.#columns[index]));
    const program = new Simplex(this.#singles.map(({ cluster }) => areaOf(cluster) / this.#unitArea));
    this.#program = program;
    this.#columns = [...this.#singles];
    for (const row of this.#items.keys()) program.add(0, [row], [-1]);
    for (const column of this.#pool.values()) if (this.#isNeeded(column)) this.#enter(column);
    program.startFrom(this.#columns.flatMap((column, index) => (basic.has(column) ? [index] : [])));
    program.setRightSide(this.demands.map((demand, row) => demand - CRUMB * (1 + ((row * 0.618034) % 1))));
    program.optimise();
  }
}
