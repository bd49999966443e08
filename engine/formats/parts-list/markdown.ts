const RULE = /^ *\|? *:?-+:? *(?:\| *:?-+:? *)+\|? *$/m;

/** Around a Markdown table, `#` marks a heading and not a comment, and stars are emphasis. */
export function withoutMarkdown(text: string): string {
  if (!text.includes('|') || !RULE.test(text)) return text;
  return text.replace(/^#+ +(?!\|)/gm, '').replace(/(\*\*|`)([^*`|\n]+)\1/g, '$2');
}
