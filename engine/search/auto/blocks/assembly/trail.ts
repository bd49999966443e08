/** One placement, and those before it. Frontiers share their past, and a step is reused once nothing holds it. */
export class Step {
  item: i32 = 0;
  pose: i32 = 0;
  x: f64 = 0;
  y: f64 = 0;
  previous: Step | null = null;
  holders: i32 = 0;
}

let unused: Step | null = null;

export function forgetSteps(): void {
  unused = null;
}

/** The new step takes over the caller's hold on `previous`, and the caller holds the new one. */
export function stepAfter(previous: Step | null, item: i32, pose: i32, x: f64, y: f64): Step {
  let step = unused;
  if (step) unused = step.previous;
  else step = new Step();
  step.item = item;
  step.pose = pose;
  step.x = x;
  step.y = y;
  step.previous = previous;
  step.holders = 1;
  return step;
}

export function hold(step: Step | null): Step | null {
  if (step) step.holders++;
  return step;
}

export function release(step: Step | null): void {
  while (step && --step.holders === 0) {
    const previous: Step | null = step.previous;
    step.previous = unused;
    unused = step;
    step = previous;
  }
}
