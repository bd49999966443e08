/** Compared entry by entry; smaller is better. The first is the area left out, the second the goal's own measure. */
export type Rank = readonly number[];

export function compareRanks(a: Rank, b: Rank): number {
  const index = a.findIndex((value, position) => value !== b[position]);
  return index < 0 ? 0 : a[index] - b[index];
}
