import { LIMITS } from '../../model/limits.ts';

const MAX_MODULES = 48;
/** A module that holds more of the cells is shown by its submodules. */
const MAX_MODULE_SHARE = 0.5;

/** The instances of modules, as a tree of scopes. Scope 0 is the top, and a parent precedes its children. */
export class Hierarchy {
  readonly paths = [''];
  readonly parents = [-1];
  readonly #byPath = new Map([['', 0]]);

  /** The scope at `path` below `parent`. Each `divider` in the path is one more level. */
  enter(parent: number, path: string, divider: string = '/'): number {
    if (path === '') return parent;
    const whole = parent === 0 ? path : `${this.paths[parent]}/${path}`;
    const known = this.#byPath.get(whole);
    if (known !== undefined) return known;
    this.parents.push(this.enter(parent, path.slice(0, Math.max(0, path.lastIndexOf(divider))), divider));
    this.#byPath.set(whole, this.paths.length);
    return this.paths.push(whole) - 1;
  }

  /** Each scope's count with those of all the scopes below it. */
  totals(own: ArrayLike<number>): Float64Array {
    const totals = Float64Array.from(own);
    for (let scope = totals.length - 1; scope > 0; scope--) totals[this.parents[scope]] += totals[scope];
    return totals;
  }

  /** Where each scope's own cells start, once the cells of every subtree lie together. */
  depthFirstStarts(cellCounts: Int32Array): Int32Array {
    const totals = this.totals(cellCounts);
    const starts = new Int32Array(cellCounts.length);
    const next = Int32Array.from(cellCounts);
    for (let scope = 1; scope < starts.length; scope++) {
      starts[scope] = next[this.parents[scope]];
      next[this.parents[scope]] += totals[scope];
      next[scope] += starts[scope];
    }
    return starts;
  }

  /** The modules to colour by, and the one that each scope belongs to. The first is the top itself. */
  mainModules(cellCounts: Int32Array, topName: string): { names: string[]; ofScope: Int32Array } {
    const totals = this.totals(cellCounts);
    const isOpened = (scope: number): boolean => scope === 0 || totals[scope] > MAX_MODULE_SHARE * totals[0];
    const chosen = new Set(
      [...this.parents.keys()]
        .filter((scope) => scope > 0 && isOpened(this.parents[scope]))
        .sort((a, b) => totals[b] - totals[a])
        .slice(0, MAX_MODULES - 1),
    );
    const names = [topName];
    const ofScope = new Int32Array(totals.length);
    for (let scope = 1; scope < totals.length; scope++) {
      const name = this.paths[scope].replaceAll('\\', '').slice(-LIMITS.nameLength);
      ofScope[scope] = chosen.has(scope) ? names.push(name) - 1 : ofScope[this.parents[scope]];
    }
    return { names, ofScope };
  }
}
