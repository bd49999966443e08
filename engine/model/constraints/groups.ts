import * as z from 'zod';
import { coordinate, name, rotation } from '../field-types.ts';
import { faultAt, repeatedNames, type Constraint } from './constraint.ts';
import { pinnedSizeIssues, softSizeFields } from './soft.ts';

/** A placement from any origin, so that the placements of a layout can be taken as they are. */
const memberSchema = z.strictObject({
  part: name,
  x: coordinate,
  y: coordinate,
  rotation: rotation.optional(),
  mirror: z.boolean().optional(),
  ...softSizeFields,
});

/** The members keep their orientations and sizes, and all shift by the same distance. */
const groupSchema = z.strictObject({ name, members: z.array(memberSchema) });

export type Group = z.infer<typeof groupSchema>;
export type GroupMember = z.infer<typeof memberSchema>;

export const groupJobFields = { groups: z.array(groupSchema).optional() };

export const groups: Constraint = {
  words: 'groups that move as one (groups)',
  clashesWithCutting: true,
  askedAt: (job) => (job.groups?.length ? ['groups'] : undefined),
  *issues(job) {
    if (!job.groups) return;
    yield* repeatedNames(job.groups, ['groups']);
    const parts = new Map(job.parts.map((part) => [part.name, part]));
    const groupOf = new Map<string, string>();
    for (const [groupIndex, group] of job.groups.entries()) {
      for (const [index, member] of group.members.entries()) {
        const path = ['groups', groupIndex, 'members', index];
        const [part, earlier] = [parts.get(member.part), groupOf.get(member.part)];
        groupOf.set(member.part, group.name);
        if (!part) {
          yield { path, message: `there is no part "${member.part}"` };
          continue;
        }
        const subject = `"${part.name}" is in the group "${group.name}"`;
        yield* faultAt(path, earlier !== undefined && `${subject}, but is in "${earlier}" already`);
        yield* faultAt(path, (part.quantity ?? 1) !== 1 && `${subject}, so its quantity must be 1`);
        yield* faultAt(path, part.fixed && `${subject}, which moves, but it is fixed`);
        yield* pinnedSizeIssues(part, member, path);
      }
    }
  },
};
