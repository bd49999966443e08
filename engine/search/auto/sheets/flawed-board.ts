import type { PlacedItem } from '../../../problem/problem.ts';
import type { Random } from '../../toolkit/random.ts';
import type { Sheet } from './board.ts';
import { placeAround } from './place-cut-list.ts';
import { SawnBoard } from './sawn-board.ts';

/** A sawn board that may have defects. It holds only cut lists that can be laid around them. */
export class FlawedBoard extends SawnBoard {
  /** Where the parts lay when loaded, until they change: `placeAround` may not find that way again. */
  #asLoaded: readonly PlacedItem[] | undefined;

  override load(sheet: Sheet, placed: readonly PlacedItem[]): boolean {
    this.#asLoaded = placed;
    return super.load(sheet, placed);
  }

  override copy(other: this): void {
    this.#asLoaded = other.#asLoaded;
    super.copy(other);
  }

  override remove(count: number, random: Random, removed: number[]): void {
    this.#asLoaded = undefined;
    super.remove(count, random, removed);
    while (this.sheet.defects.length > 0 && !placeAround(this.table, this.cutList(), this.sheet))
      super.remove(1, random, removed);
  }

  override insert(spot: Parameters<SawnBoard['insert']>[0]): void {
    this.#asLoaded = undefined;
    super.insert(spot);
  }

  override placed(): PlacedItem[] {
    if (this.sheet.defects.length === 0) return super.placed();
    const placed = this.#asLoaded ?? placeAround(this.table, this.cutList(), this.sheet);
    if (!placed) throw new Error('a board lost its way around the defects');
    return [...placed];
  }

  protected override admits(pose: number, position: number, stage: number): boolean {
    if (!super.admits(pose, position, stage)) return false;
    if (this.sheet.defects.length === 0) return true;
    const { firstAxis, poses, stages } = this.cutList();
    const list = {
      firstAxis,
      poses: Array.from(poses).toSpliced(position, 0, pose),
      stages: Array.from(stages).toSpliced(position, 0, stage),
    };
    return placeAround(this.table, list, this.sheet) !== undefined;
  }
}
