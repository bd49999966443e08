import type { Planner } from '../../search.ts';

/** The work on one width: it yields a task at a time, and is resumed with that task's outcome. */
export type Routine<Task, Outcome, Result = void> = Generator<Task, Result, Outcome>;

/** Stages run one after another, and the routines of a stage side by side. Both are made only when due. */
export type Schedule<Task, Outcome> = Iterator<Iterable<Routine<Task, Outcome>>>;

export function plannerOf<Task extends object, Outcome>(
  schedule: Schedule<Task, Outcome>,
): Planner<Task, Outcome> {
  const owners = new Map<Task, Routine<Task, Outcome>>();
  const ready: Task[] = [];
  let stage: Iterator<Routine<Task, Outcome>> = [].values();
  const enqueue = (routine: Routine<Task, Outcome>, step: IteratorResult<Task>): void => {
    if (step.done) return;
    owners.set(step.value, routine);
    ready.push(step.value);
  };
  return {
    next() {
      while (ready.length === 0) {
        const routine = stage.next();
        if (!routine.done) {
          enqueue(routine.value, routine.value.next());
          continue;
        }
        const following = owners.size === 0 ? schedule.next() : undefined;
        if (!following || following.done) return undefined;
        stage = following.value[Symbol.iterator]();
      }
      return ready.shift();
    },
    learn(task, outcome) {
      const routine = owners.get(task);
      owners.delete(task);
      if (routine) enqueue(routine, routine.next(outcome));
    },
  };
}
