import type { HostEvent, Subject } from '../api/events.ts';

/** One window or browser tab. */
export class Caller {
  /** The revision of each subject that this window last saw; it may not act on a later one. */
  readonly revisions = new Map<Subject, number>();
  /** The revisions that it has been told of, or made itself. */
  announced: Map<Subject, number> | undefined;
  readonly emit: (event: HostEvent) => void;

  constructor(emit: (event: HostEvent) => void) {
    this.emit = emit;
  }
}
