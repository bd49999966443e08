import type { Job, Pin } from './job.ts';

/** The job with everything that names a part brought in line with renamed and removed parts. */
export function followParts(
  job: Job,
  renamed: ReadonlyMap<string, string>,
  removed: ReadonlySet<string>,
): Job {
  if (renamed.size + removed.size === 0) return job;
  const nameOf = (name: string): string => renamed.get(name) ?? name;
  const follow = <Entry extends Pick<Pin, 'part'>>(entry: Entry): Entry[] => {
    if (entry.part === undefined) return [entry];
    if (removed.has(entry.part)) return [];
    return [renamed.has(entry.part) ? { ...entry, part: nameOf(entry.part) } : entry];
  };
  /** A net or a group that is left with one member ties nothing together. */
  const survives = (before: readonly unknown[], after: readonly unknown[]): boolean =>
    after.length >= Math.min(2, before.length);

  const { nets, logic, groups, symmetries } = job;
  const followed = { ...job };
  if (nets) {
    followed.nets = nets.flatMap((net) => {
      const pins = net.pins.flatMap(follow);
      return survives(net.pins, pins) ? [{ ...net, pins }] : [];
    });
  }
  // The netlist knows terminals by number, so a deleted one stays, empty.
  if (logic) followed.logic = { ...logic, terminals: logic.terminals.map((pin) => follow(pin)[0] ?? {}) };
  if (groups) {
    followed.groups = groups.flatMap((group) => {
      const members = group.members.flatMap(follow);
      return survives(group.members, members) ? [{ ...group, members }] : [];
    });
  }
  if (symmetries) {
    followed.symmetries = symmetries
      .filter(({ parts }) => !parts.some((name) => removed.has(name)))
      .map((pair) => ({ ...pair, parts: [nameOf(pair.parts[0]), nameOf(pair.parts[1])] }));
  }
  return followed;
}
