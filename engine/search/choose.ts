import { InputError } from '../model/input-error.ts';
import { METHOD_NAMES, type MethodInfo, type MethodName } from '../model/method-info.ts';
import { isArranged } from '../problem/arranged.ts';
import { allRectangles } from '../problem/measure.ts';
import type { Problem } from '../problem/problem.ts';
import { hasTrackFits } from '../problem/track-fits.ts';
import type { Method, Options, Search } from './search.ts';

const AUTO: MethodInfo = { name: 'auto', title: 'The best search for the job', options: [] };

// Searches load on demand, so that a run pays only for the one it uses.
const PUBLISHED: Record<Exclude<MethodName, 'auto'>, () => Promise<{ search: Method }>> = {
  dra: () => import('./published/dra/index.ts'),
  lfft: () => import('./published/lfft/index.ts'),
  amrhc: () => import('./published/amrhc/index.ts'),
  bl: () => import('./published/bl/index.ts'),
  bf: () => import('./published/bf/index.ts'),
  pbf: () => import('./published/pbf/index.ts'),
};

async function automaticSearch(problem: Problem): Promise<{ search: Search }> {
  if (problem.rough) return import('./auto/macros/least-movement.ts');
  if (problem.target.kind === 'sheets') return import('./auto/sheets/index.ts');
  if (problem.guillotine) return import('./auto/guillotine/index.ts');
  if (problem.logic) return import('./auto/macros/index.ts');
  if (hasTrackFits(problem)) return { search: (await import('./auto/macros/index.ts')).trackSearch };
  if (problem.wires.length > 0 || problem.keepToEdges || isArranged(problem))
    return import('./auto/floorplan/index.ts');
  if (problem.obstacles.length > 0 || !allRectangles(problem)) return import('./auto/blocks/index.ts');
  return import('./auto/rectangles/index.ts');
}

export async function searchFor(method: MethodName, problem: Problem): Promise<Search> {
  return (await (method === 'auto' ? automaticSearch(problem) : PUBLISHED[method]())).search;
}

export async function methodInfo(method: MethodName): Promise<MethodInfo> {
  return method === 'auto' ? AUTO : (await PUBLISHED[method]()).search.info;
}

export function listMethods(): Promise<MethodInfo[]> {
  return Promise.all(METHOD_NAMES.map(methodInfo));
}

/** Fills in the defaults, and refuses an option or a value that the method does not know. */
export function resolveOptions({ name: method, options }: MethodInfo, given: Options = {}): Options {
  for (const [name, value] of Object.entries(given)) {
    const option = options.find((candidate) => candidate.name === name);
    if (!option) {
      const known = options.map((candidate) => candidate.name).join(', ') || 'none';
      throw new InputError(`the method ${method} has no option "${name}" (it has ${known})`);
    }
    if (!option.choices.includes(value)) {
      throw new InputError(`the option ${name} must be one of ${option.choices.join(', ')}, not "${value}"`);
    }
  }
  return Object.fromEntries(options.map(({ name, choices }) => [name, given[name] ?? choices[0]]));
}
