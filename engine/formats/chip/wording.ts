const MAX_LISTED = 8;
const LONGEST_QUOTE = 80;

export function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;
}

export function listOf(names: readonly string[]): string {
  const listed = names.slice(0, MAX_LISTED).map(quoted).join(', ');
  return names.length > MAX_LISTED ? `${listed} and ${names.length - MAX_LISTED} more` : listed;
}

/** One note about a group of names, or none for an empty group. */
export function noteOn(what: string, names: readonly string[]): string[] {
  return names.length > 0 ? [`${what}: ${listOf(names)}.`] : [];
}
