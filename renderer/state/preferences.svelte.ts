import { MediaQuery } from 'svelte/reactivity';
import * as z from 'zod';
import { paperworkFields } from '../../engine/model/shop/paperwork.ts';
import { client } from './client.ts';

const usesLetterPaper = ['en-US', 'en-CA'].includes(navigator.language);

const preferencesSchema = z.object({
  /** Unset, the theme follows the system. */
  theme: z.enum(['light', 'dark']).optional().catch(undefined),
  lastProject: z.int().optional().catch(undefined),
  sidebar: z.boolean().catch(true),
  drawerHeight: z.number().catch(Math.round(window.innerHeight * 0.33)),
  paper: z.enum(['a4', 'letter']).catch(usesLetterPaper ? 'letter' : 'a4'),
  labels: paperworkFields.labels.catch(undefined),
});

type Values = z.infer<typeof preferencesSchema>;

class Preferences {
  values: Values = $state.raw(preferencesSchema.parse({}));
  readonly #systemIsDark = new MediaQuery('prefers-color-scheme: dark');

  get theme(): 'light' | 'dark' {
    return this.values.theme ?? (this.#systemIsDark.current ? 'dark' : 'light');
  }

  async load(): Promise<void> {
    this.values = preferencesSchema.parse(await client.call('getPreferences'));
  }

  set<Key extends keyof Values>(key: Key, value: NonNullable<Values[Key]>): void {
    if (this.values[key] === value) return;
    this.values = { ...this.values, [key]: value };
    void client.call('setPreference', { key, value });
  }
}

export const preferences = new Preferences();
