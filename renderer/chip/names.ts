/** Gives `stem0`, `stem1` and so on, passing over names in use. They suit DEF and Verilog, having no spaces. */
export function numberer(stem: string, named: readonly { readonly name?: string }[] = []): () => string {
  const taken = new Set(named.map(({ name }) => name));
  let number = 0;
  return () => {
    while (taken.has(`${stem}${number}`)) number++;
    return `${stem}${number++}`;
  };
}

/** Puts `ram2` before `ram10`. */
export const compareNames = new Intl.Collator('en', { numeric: true }).compare;
