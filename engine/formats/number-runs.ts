const MAX_RUNS_SHOWN = 12;

/** Ascending whole numbers as `3, 6–9`, cut short if there are many. */
export function describeRuns(numbers: readonly number[]): string {
  const runs: [first: number, last: number][] = [];
  let more = 0;
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run && number <= run[1] + 1) run[1] = number;
    else if (runs.length < MAX_RUNS_SHOWN) runs.push([number, number]);
    else more++;
  }
  const list = runs.map(([first, last]) => (first === last ? first : `${first}–${last}`)).join(', ');
  return more > 0 ? `${list} and ${more} more` : list;
}
