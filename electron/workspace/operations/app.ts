import { availableParallelism } from 'node:os';
import type { Context, Handlers } from '../context.ts';
import { versionOf } from '../version.ts';

export function appOperations(context: Context): Handlers<'appInfo' | 'getPreferences' | 'setPreference'> {
  const { database, engines, dataFolder, packageFolder } = context;
  return {
    appInfo: async () => ({
      version: versionOf(packageFolder),
      dataFolder,
      cores: availableParallelism(),
      // Asking the engine also has it warm before the first run.
      methods: await engines.run('listMethods', undefined),
      notices: database.notices,
    }),
    getPreferences() {
      const rows = database.all<{ key: string; json: string }>('SELECT key, json FROM preferences');
      return Object.fromEntries(rows.map(({ key, json }) => [key, JSON.parse(json)]));
    },
    setPreference({ key, value }) {
      database.run('REPLACE INTO preferences VALUES (?, ?)', key, JSON.stringify(value));
    },
  };
}
