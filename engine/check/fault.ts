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
  | 'defect'
  | 'grain'
  | 'guillotine'
  | 'cuts';

export interface Fault {
  readonly kind: FaultKind;
  readonly message: string;
  /** Indexes the layout's sheets, unless the fault is the whole layout's. */
  readonly sheet?: number;
  /** Or else its bars. */
  readonly bar?: number;
  /** Indexes that sheet's or bar's placements. */
  readonly placements: readonly number[];
}

export type Faults = Generator<Fault>;

export function fault(kind: FaultKind, message: string, ...placements: number[]): Fault {
  return { kind, message, placements };
}
