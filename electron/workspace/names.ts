import { LIMITS } from '../../engine/model/limits.ts';

const collator = new Intl.Collator(undefined, { numeric: true });

/** Puts "shelf 2" before "shelf 10". */
export function compareNames(first: string, second: string): number {
  return collator.compare(first, second);
}

/** Adds the name to those taken, with a number if it is there already, and returns it. */
export function claimName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) {
    const suffix = ` (${number})`;
    name = wanted.replace(/ \(\d+\)$/, '').slice(0, LIMITS.nameLength - suffix.length) + suffix;
  }
  taken.add(name);
  return name;
}

/** For names that several things share, such as a group's: each is claimed once, and then keeps what it got. */
export function nameClaimer(
  present: readonly (string | undefined)[],
): (wanted?: string) => string | undefined {
  const taken = new Set(present.filter((name) => name !== undefined));
  const claimed = new Map<string, string>();
  return (wanted) => {
    if (wanted && !claimed.has(wanted)) claimed.set(wanted, claimName(wanted, taken));
    return wanted && claimed.get(wanted);
  };
}

export function namesOf(items: readonly { readonly name: string }[]): Set<string> {
  return new Set(items.map(({ name }) => name));
}

/** A file name that every system accepts. */
export function fileNameFor(title: string, extension: string): string {
  const stem = [...title.replace(/[\p{Cc}\p{Cs}<>:"/\\|?*]+/gu, '-')].slice(0, 60).join('');
  return `${stem.replace(/^[. ]+|[. ]+$/g, '') || 'Untitled'}.${extension}`;
}
