import type { FieldIssue } from '../field-issue.ts';
import type { Job } from '../job.ts';

export type Path = FieldIssue['path'];
export type Issues = Generator<FieldIssue>;

/** The rules and words of one constraint. Its module also exports its fields, whose lengths convert by their types. */
export interface Constraint {
  /** As a refusal names it: "the method dra cannot honour …". */
  readonly words: string;
  /** The field by which the job asks for it, if it does. */
  askedAt(job: Job): Path | undefined;
  /** It has no meaning on stock or under a saw, so it is refused with them. */
  readonly clashesWithCutting?: true;
  /** What is wrong with it, in a job whose fields are each well formed. */
  issues?(job: Job): Issues;
}

export function* faultAt(path: Path, message: string | undefined | false): Issues {
  if (message) yield { path, message };
}

export function* repeatedNames(named: readonly { name: string }[], path: Path): Issues {
  const seen = new Set<string>();
  for (let index = 0; index < named.length; index++) {
    const { name } = named[index];
    const before = seen.size;
    if (seen.add(name).size === before)
      yield { path: [...path, index, 'name'], message: `"${name}" is used twice` };
  }
}
