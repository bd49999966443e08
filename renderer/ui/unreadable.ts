import { getContext, setContext } from 'svelte';

const KEY = Symbol('unreadable fields');

/** The fields below this component say in `faults` what is wrong, while their text cannot be read. */
export function collectUnreadable(faults: Set<string>): void {
  setContext(KEY, faults);
}

export function unreadableFields(): Set<string> | undefined {
  return getContext(KEY);
}
