// Every search thread loads this at its start, so it imports nothing.

export const METHOD_NAMES = ['auto', 'dra', 'lfft', 'amrhc', 'bl', 'bf', 'pbf'] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

export interface MethodOption {
  readonly name: string;
  readonly description: string;
  /** The first is the default. */
  readonly choices: readonly string[];
}

/** What a user needs in order to choose a method and to cite it. */
export interface MethodInfo {
  readonly name: MethodName;
  readonly title: string;
  readonly citation?: string;
  readonly options: readonly MethodOption[];
}
