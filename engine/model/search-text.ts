/** "cote" finds "Côté". */
function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

export function searchWords(search: string): string[] {
  return folded(search).split(/\s+/).filter(Boolean);
}

/** Whether each of `searchWords` occurs in one of the texts. */
export function hasWords(texts: readonly (string | undefined)[], words: readonly string[]): boolean {
  if (words.length === 0) return true;
  const text = folded(texts.join(' '));
  return words.every((word) => text.includes(word));
}
