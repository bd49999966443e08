import type { Board } from './groups.ts';
import { materialKey } from './stock.ts';

/** The property in which two boards differ, if any. One that is not given differs from nothing. */
export function boardsClash(first: Board, second: Board): 'material' | 'thickness' | undefined {
  const [one, other] = [materialKey(first.material), materialKey(second.material)];
  if (one && other && one !== other) return 'material';
  return first.thickness && second.thickness && first.thickness !== second.thickness
    ? 'thickness'
    : undefined;
}
