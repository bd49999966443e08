// The dense arithmetic of the electrostatic placer. The caller owns the memory, and passes addresses into it.
export { deposit, excess, gather, setGrid } from './density';
export { advance, precondition } from './nesterov';
export { solveField } from './poisson';
export { pullWires } from './wirelength';

export function allocate(bytes: i32): usize {
  return heap.alloc(bytes);
}
