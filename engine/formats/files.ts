import type { Job } from '../model/job.ts';
import type { Layout } from '../model/layout.ts';
import type { Paperwork } from '../model/shop/paperwork.ts';

/** Readers and writers work on bytes; only the command line and the hosts touch the disk. */
export interface InputFile {
  /** For messages and for its extension. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface Imported {
  /** Not yet held to `parseJob`, since flags or the screen may still complete it. */
  readonly job: Job;
  /** Whatever was skipped, renamed or assumed. */
  readonly notes: readonly string[];
  /** The DEF that the job came from, to be written back with new placements. */
  readonly sourceDef?: InputFile;
  /** Where the files themselves put the macros. It need not be valid. */
  readonly placement?: Layout;
}

export interface ExportSource extends Paperwork {
  readonly job: Job;
  readonly layout: Layout;
  readonly sourceDef?: InputFile;
}

export type Writer = (source: ExportSource) => string | Uint8Array | Promise<Uint8Array>;
