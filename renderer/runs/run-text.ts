import type { RunSummary } from '../../electron/api/index.ts';
import { DEFAULT_SEED } from '../../engine/model/pack-settings.ts';
import { capitalized, formatSeconds } from '../text/format.ts';

const ENDINGS: Partial<Record<RunSummary['ending'], string>> = {
  cancelled: 'stopped',
  failed: 'engine died',
};

/** Such as "Pack, DRA, seed 3". Defaults go unsaid. */
export function settingsText({ mode, settings }: RunSummary): string {
  if (mode === 'import') return 'As imported';
  if (mode === 'compact' || mode === 'legalize') return capitalized(mode);
  const { method = 'auto', options = {}, seed = DEFAULT_SEED, effort, threads } = settings;
  return [
    capitalized(mode),
    method !== 'auto' && method.toUpperCase(),
    ...Object.entries(options).map((option) => option.join(' ')),
    seed !== DEFAULT_SEED && `seed ${seed}`,
    effort !== undefined && `effort ${effort}`,
    threads !== undefined && `threads ${threads}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function durationText({ mode, seconds, ending }: RunSummary): string {
  if (mode === 'import') return '';
  return [formatSeconds(seconds), ENDINGS[ending]].filter(Boolean).join(', ');
}
