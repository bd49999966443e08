/**
 * The cheapest way to give each row a column of its own, by shortest augmenting paths (Jonker and Volgenant 1987).
 * `costs` goes row by row, is finite, and has at least as many columns as rows. Returns each row's column.
 */
export function cheapestAssignment(costs: Float64Array, rows: number, columns: number): Int32Array {
  const prices = new Float64Array(columns);
  const rowOf = new Int32Array(columns).fill(-1);
  const columnOf = new Int32Array(rows).fill(-1);
  const distances = new Float64Array(columns);
  const reachedFrom = new Int32Array(columns);
  const isSettled = new Uint8Array(columns);
  for (let start = 0; start < rows; start++) {
    distances.fill(Infinity);
    isSettled.fill(0);
    let [row, offset, nearest] = [start, 0, -1];
    while (row >= 0) {
      nearest = -1;
      for (let column = 0; column < columns; column++) {
        if (isSettled[column]) continue;
        const distance = offset + costs[row * columns + column] - prices[column];
        if (distance < distances[column]) {
          distances[column] = distance;
          reachedFrom[column] = row;
        }
        if (nearest < 0 || distances[column] < distances[nearest]) nearest = column;
      }
      isSettled[nearest] = 1;
      row = rowOf[nearest];
      if (row >= 0) offset = distances[nearest] - (costs[row * columns + nearest] - prices[nearest]);
    }
    for (let column = 0; column < columns; column++)
      if (isSettled[column]) prices[column] += distances[column] - distances[nearest];
    for (let column = nearest; column >= 0;) {
      const taker = reachedFrom[column];
      rowOf[column] = taker;
      [columnOf[taker], column] = [column, columnOf[taker]];
    }
  }
  return columnOf;
}
