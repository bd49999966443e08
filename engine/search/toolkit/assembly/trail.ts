import { grown } from './arrays';

export const PREVIOUS: i32 = 0;
export const STEP_SHAPE: i32 = 1;
export const STEP_X: i32 = 2;
export const STEP_Y: i32 = 3;
const STEP_LENGTH: i32 = 4;
/** The step before the first. */
export const NO_STEP: i32 = -1;

/** Every placement of a run, each linked to the one before it, so that states need not carry their past. */
export class Trail<Length> {
  steps: StaticArray<Length> = new StaticArray<Length>(1 << 8);
  private end: i32 = 0;

  clear(): void {
    this.end = 0;
  }

  @inline
  add(previous: i32, shape: i32, x: Length, y: Length): i32 {
    const at = this.end;
    this.end += STEP_LENGTH;
    if (this.end > this.steps.length) this.steps = grown(this.steps, this.end);
    const steps = this.steps;
    steps[at + PREVIOUS] = previous as Length;
    steps[at + STEP_SHAPE] = shape as Length;
    steps[at + STEP_X] = x;
    steps[at + STEP_Y] = y;
    return at;
  }
}
