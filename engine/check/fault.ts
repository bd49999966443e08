export type FaultKind =
  | 'container'
  | 'count'
  | 'orientation'
  | 'fixed'
  | 'grid'
  | 'outside'
  | 'blockage'
  | 'overlap'
  | 'soft'
  | 'fence'
  | 'group'
  | 'symmetry'
  | 'material'
  | 'guillotine'
  | 'cuts';

export interface Fault {
  readonly kind: FaultKind;
  readonly message: string;
  /** Indexes the layout's sheets, unless the fault is the whole layout's. */
  readonly sheet?: number;
  /** Indexes that sheet's placements. */
  readonly placements: readonly number[];
}

export type Faults = Generator<Fault>;

export function fault(kind: FaultKind, message: string, ...placements: number[]): Fault {
  return { kind, message, placements };
}
