import { Doubles } from '../../../toolkit/assembly/arrays';

/** An item that a beam may place. ../beam.ts describes the fields. */
export class Kind {
  item: i32;
  count: i32;
  worth: f64;
  footprint: f64;
  valueCorrection: f64;
  stamp: i32;
  profiles: Profile[];
}

/** ../profile.ts describes the fields. */
export class Profile {
  pose: i32;
  width: f64;
  height: f64;
  footLeft: f64;
  footRight: f64;
  toeWidth: f64;
  thickness: f64;
  boxes: Doubles;
  underside: Doubles;
  topside: Doubles;
  /** Set by the scorer: the place of its kind in the hand, and the sum of `step` over its topside. */
  kind: i32 = 0;
  topSteps: f64 = 0;
}
