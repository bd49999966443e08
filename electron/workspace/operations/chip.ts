import { InputError } from '../../../engine/model/input-error.ts';
import type { Context, Handlers } from '../context.ts';

export function chipOperations({
  projects,
  engines,
  searches,
}: Context): Handlers<'estimateLogic' | 'packTrial'> {
  return {
    estimateLogic({ projectId }) {
      const [job, layout] = [projects.field(projectId, 'job'), projects.field(projectId, 'layout')];
      return job.logic && layout ? engines.run('estimate', { job, layout }) : null;
    },
    async packTrial({ projectId, job: sent, keepsLogic, time }, caller) {
      if (searches.has(projectId)) throw new InputError('This project is already being packed.');
      const job = keepsLogic ? { ...sent, logic: projects.field(projectId, 'job').logic } : sent;
      const stored = projects.field(projectId, 'settings');
      const settings = stored.effort === undefined ? { ...stored, time } : stored;
      const controller = new AbortController();
      searches.set(projectId, { caller, controller });
      try {
        const input = { mode: 'pack', job, settings, kept: [] } as const;
        return (await engines.run('search', input, { signal: controller.signal })).layout;
      } finally {
        searches.delete(projectId);
      }
    },
  };
}
