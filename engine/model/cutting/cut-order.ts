import type { Cut } from '../layout.ts';

/** A cut, with what the sawyer dials for it. */
export interface PlannedCut {
  readonly cut: Cut;
  /** From the lower edge of its piece to the blade. */
  readonly setting: number;
  /** The index of the earlier cut that makes its piece, or -1 on the whole sheet. */
  readonly after: number;
}

/**
 * Orders the cuts for few fence moves. Every cut that is ready at a setting is made before the fence moves on.
 * A setting is chosen when it will not be needed again; failing that, the one with the most work waiting behind it.
 */
export function orderCuts(planned: readonly PlannedCut[]): { cuts: Cut[]; fenceMoves: number } {
  const followers = planned.map((): number[] => []);
  /** By cut: how many can be made from it on without a move, and the most moves in a row that follow it. */
  const [runs, depths] = [planned.map(() => 1), planned.map(() => 0)];
  const left = new Map<number, number>();
  const ready = new Map<number, { cuts: number[]; run: number; depth: number }>();
  const release = (index: number): void => {
    const { setting } = planned[index];
    const batch = ready.get(setting) ?? { cuts: [], run: 0, depth: 0 };
    ready.set(setting, batch);
    batch.cuts.push(index);
    batch.run += runs[index];
    batch.depth = Math.max(batch.depth, depths[index]);
  };
  for (let index = planned.length - 1; index >= 0; index--) {
    const { setting, after } = planned[index];
    left.set(setting, (left.get(setting) ?? 0) + 1);
    if (after < 0) {
      release(index);
      continue;
    }
    const isSame = planned[after].setting === setting;
    followers[after].push(index);
    if (isSame) runs[after] += runs[index];
    depths[after] = Math.max(depths[after], depths[index] + (isSame ? 0 : 1));
  }

  const cuts: Cut[] = [];
  let fenceMoves = 0;
  for (; ready.size > 0; fenceMoves++) {
    let best = { setting: 0, urge: -Infinity, cuts: [] as number[] };
    for (const [setting, batch] of ready) {
      // Among settings that finish, the order as planned keeps the sawyer on one piece.
      const urge = batch.run === left.get(setting) ? 2 * planned.length - batch.cuts[0] : batch.depth;
      if (urge > best.urge) best = { setting, urge, cuts: batch.cuts };
    }
    // Cuts that become ready at this setting join the batch as it is worked through.
    for (const index of best.cuts) {
      cuts.push(planned[index].cut);
      for (const follower of followers[index]) release(follower);
    }
    left.set(best.setting, (left.get(best.setting) ?? 0) - best.cuts.length);
    ready.delete(best.setting);
  }
  return { cuts, fenceMoves };
}
