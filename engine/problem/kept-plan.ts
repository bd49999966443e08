import { verify } from '../check/verify.ts';
import { boxArea, type Box } from '../model/box.ts';
import { grainGroupsOf } from '../model/constraints/stock.ts';
import { barBoxes, usableBar } from '../model/cutting/bars.ts';
import { cutSequence } from '../model/cutting/cut-sequence.ts';
import { boardKey } from '../model/cutting/groups.ts';
import { barSawOf, sawSheet } from '../model/cutting/job-saw.ts';
import { chosenBoards } from '../model/cutting/one-board.ts';
import { bestSawing } from '../model/cutting/sawing.ts';
import { stockNamed, stockOf } from '../model/cutting/stock.ts';
import { orientationsOf, partsByName, quantityOf, type Job, type Part } from '../model/job.ts';
import { LAYOUT_FORMAT, type Bar, type Layout, type Placement, type Sheet } from '../model/layout.ts';
import { fromTicks } from '../model/length.ts';
import { orientSize } from '../model/orientation.ts';
import { shapeOf } from '../model/shape.ts';
import { suits } from './bins.ts';

type Cuttable = Sheet | Bar;
const isBar = (one: Cuttable): one is Bar => 'length' in one;

function layoutOf({ unit }: Job, all: readonly Cuttable[]): Layout {
  const bars = all.filter(isBar);
  return {
    format: LAYOUT_FORMAT,
    unit,
    sheets: all.filter((one): one is Sheet => !isBar(one)),
    ...(bars.length > 0 && { bars }),
    unplaced: [],
  };
}

/** The sheets and bars of a plan that its job has outgrown, kept as far as they still hold. */
class KeptPlan {
  readonly kept: Cuttable[] = [];
  /** By name, what is not on them. */
  readonly partsLeft: Map<string, number>;
  readonly stockLeft: Map<string | undefined, number>;
  readonly #job: Job;
  readonly #parts: Map<string, Part>;
  readonly #grainGroups: Map<string, Part[]>;

  constructor(job: Job) {
    [this.#job, this.#parts, this.#grainGroups] = [job, partsByName(job), grainGroupsOf(job)];
    this.partsLeft = new Map(job.parts.map((part) => [part.name, quantityOf(part)]));
    this.stockLeft = new Map(stockOf(job).map(({ name, quantity = Infinity }) => [name, quantity]));
  }

  /** Keeps a sheet or bar without the parts that are surplus or no longer right where they lie. */
  keep(original: Cuttable): void {
    const stock = stockNamed(this.#job, original.stock);
    if (!stock || !this.stockLeft.get(stock.name)) return;
    const taken = new Map<string, number>();
    let one = this.#only(original, ({ part: name }) => {
      const part = this.#parts.get(name);
      taken.set(name, (taken.get(name) ?? 0) + 1);
      return (
        part !== undefined && suits(part, stock) && (taken.get(name) ?? 0) <= (this.partsLeft.get(name) ?? 0)
      );
    });
    for (let faults = this.#faultsOf(one); faults.length > 0; faults = this.#faultsOf(one)) {
      const recut = this.#recut(one);
      if (this.#faultsOf(recut).length === 0) one = recut;
      else {
        const wrong = new Set(faults.flatMap(({ kind, placements }) => (kind === 'cuts' ? [] : placements)));
        one = this.#only(one, (_, index) => wrong.size > 0 && !wrong.has(index));
        if (one.placements.length === 0) return;
      }
    }
    if (one.placements.length === 0) return;
    this.kept.push(one);
    this.stockLeft.set(stock.name, (this.stockLeft.get(stock.name) ?? 0) - 1);
    for (const { part } of one.placements) this.partsLeft.set(part, (this.partsLeft.get(part) ?? 0) - 1);
  }

  /** Puts the parts that are left, largest first, each in the smallest waste from which the saw can free it. */
  fillWaste(): void {
    const waiting = this.#job.parts
      .filter((part) => this.partsLeft.get(part.name) && !part.grainGroup)
      .map((part) => ({ part, shape: shapeOf(part) }))
      .sort((a, b) => b.shape.width * (b.shape.height || 1) - a.shape.width * (a.shape.height || 1));
    if (waiting.length === 0) return;
    const wastes = this.kept.map((one) => this.#wasteOf(one));
    const boards = this.kept.map(({ placements }) => boardKey(this.#parts.get(placements[0].part) ?? {}));
    for (const { part, shape } of waiting) {
      const poses = orientationsOf(part)
        .slice(0, part.length ? 1 : undefined)
        .map((pose) => ({ ...pose, size: orientSize(shape, pose) }));
      const board = boardKey(part);
      for (let left = this.partsLeft.get(part.name) ?? 0; left > 0; this.partsLeft.set(part.name, --left)) {
        const spots = wastes
          .flatMap((boxes, at) => (boards[at] === board ? boxes.map((box) => ({ box, at })) : []))
          .flatMap(({ box, at }) =>
            poses
              .filter(({ size }) => size.width <= box.right - box.left && size.height <= box.top - box.bottom)
              .map(({ rotation, mirror }) => ({ box, at, rotation, mirror })),
          )
          .sort((a, b) => boxArea(a.box) - boxArea(b.box));
        const isPlaced = spots.some(({ box, at, rotation, mirror }) => {
          const grown = this.#with(this.kept[at], {
            part: part.name,
            x: fromTicks(box.left),
            y: fromTicks(box.bottom),
            rotation,
            mirror,
          });
          if (this.#faultsOf(grown).length > 0) return false;
          [this.kept[at], wastes[at]] = [grown, this.#wasteOf(grown)];
          return true;
        });
        if (!isPlaced) break;
      }
    }
  }

  #only(one: Cuttable, isKept: (placement: { part: string }, index: number) => boolean): Cuttable {
    const only = isBar(one)
      ? { ...one, placements: one.placements.filter(isKept) }
      : { ...one, placements: one.placements.filter(isKept) };
    return only.placements.length === one.placements.length ? one : this.#recut(only);
  }

  #with(one: Cuttable, placement: Placement): Cuttable {
    if (isBar(one))
      return { ...one, placements: [...one.placements, { part: placement.part, x: placement.x }] };
    return this.#recut({ ...one, placements: [...one.placements, placement] });
  }

  #recut(one: Cuttable): Cuttable {
    if (isBar(one)) return one;
    const { stock, width, height, placements } = one;
    const cuts = cutSequence(this.#job, one, this.#parts);
    return { stock, width, height, placements, ...(cuts && { cuts }) };
  }

  #wasteOf(one: Cuttable): Box[] {
    const job = { ...this.#job, minOffcut: { width: 1e-6, height: 1e-6 }, minBarOffcut: 1e-6 };
    const sawing = isBar(one)
      ? bestSawing(usableBar(job, one), barBoxes(job, one, this.#parts), barSawOf(job))
      : sawSheet(job, one, this.#parts);
    return sawing?.offcuts ?? [];
  }

  /** Against a job of just its own parts, which keeps the check as small as the sheet. */
  #faultsOf(one: Cuttable): ReturnType<typeof verify>['faults'] {
    const own = one.placements.flatMap(({ part }) => this.#parts.get(part) ?? []);
    const parts = [...new Set(own.flatMap((part) => this.#grainGroups.get(part.grainGroup ?? '') ?? part))];
    return verify({ ...this.#job, parts }, layoutOf(this.#job, [one])).faults.filter(
      ({ kind }) => kind !== 'count',
    );
  }
}

/**
 * Splits a cutting job into what can stay of an earlier plan, with as many new parts as its waste takes, and the job
 * that is left.
 */
export function keptAndRest(job: Job, earlier: Layout): { kept: Layout; rest: Job } {
  const plan = new KeptPlan(job);
  for (const one of [...earlier.sheets, ...(earlier.bars ?? [])]) plan.keep(one);
  plan.fillWaste();
  const kept = layoutOf(job, plan.kept);
  const chosen = chosenBoards(job, kept);
  const parts = job.parts.flatMap((part) => {
    const quantity = plan.partsLeft.get(part.name);
    const { material, thickness } = chosen.get(boardKey(part)) ?? part;
    return quantity ? [{ ...part, quantity, material, thickness }] : [];
  });
  const stock = stockOf(job).map((one) =>
    one.quantity === undefined ? one : { ...one, quantity: plan.stockLeft.get(one.name) },
  );
  return { kept, rest: { ...job, goal: { kind: 'sheets', stock }, parts } };
}
