import type { ProjectSummary } from '../../electron/api/index.ts';
import { client } from '../state/client.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { notices } from '../state/notices.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import type { MenuEntry } from '../ui/menu-entry.ts';

export async function duplicateProject(id: number): Promise<void> {
  await workspace.openProjects.get(id)?.document.requireSaved();
  await workspace.showProject(await client.call('duplicateProject', { id }));
}

export async function saveProjectFile(projectId: number): Promise<void> {
  await workspace.openProjects.get(projectId)?.document.requireSaved();
  await client.saveFile(await client.call('exportProject', { projectId }));
}

export function renameProject({ id, name: before }: ProjectSummary): void {
  const document = workspace.openProjects.get(id)?.document;
  const rename = async (name: string): Promise<void> => {
    await client.call('renameProject', { id, name });
    await workspace.refresh();
  };
  const accept = async (name: string): Promise<void> => {
    await rename(name);
    document?.history.record({
      label: 'Rename project',
      undo: () => rename(before),
      redo: () => rename(name),
    });
  };
  dialogs.open({ type: 'name', title: 'Rename project', action: 'Rename', name: before, accept });
}

export async function restoreProject(id: number): Promise<void> {
  await client.call('restoreProject', { id });
  await workspace.openProject(id);
}

async function deleteProject({ id, name }: ProjectSummary): Promise<void> {
  await client.call('deleteProject', { id });
  if (workspace.project?.id === id) workspace.page = { type: 'start' };
  await workspace.refresh();
  notices.tell(`"${name}" is in the bin.`, { label: 'Undo', run: () => restoreProject(id) });
}

export function projectMenu(project: ProjectSummary): MenuEntry[] {
  const isPacking = workspace.openProjects.get(project.id)?.live !== undefined;
  return [
    { label: 'Rename…', run: () => renameProject(project) },
    { label: 'Duplicate', run: () => duplicateProject(project.id) },
    { label: 'Save project file…', run: () => saveProjectFile(project.id) },
    { label: 'Delete', danger: true, disabled: isPacking, run: () => deleteProject(project) },
  ];
}
