import { MENUS, type MenuCommand, type MenuItem } from '../../electron/api/index.ts';
import { chooseAndImport } from '../importing/import-files.ts';
import { dialogs } from '../state/dialogs.svelte.ts';
import { preferences } from '../state/preferences.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { duplicateProject, saveProjectFile } from './project-actions.ts';
import { isMac, matchesShortcut, shortcutText } from './shortcut.ts';

export type CommandItem = MenuItem & { readonly command: MenuCommand };

export const COMMAND_MENUS: readonly [title: string, items: readonly CommandItem[]][] = Object.entries(MENUS);
const ITEMS = COMMAND_MENUS.flatMap(([, items]) => items);
const TEXT_COMMANDS: Partial<Record<MenuCommand, string>> = {
  undo: 'undo',
  redo: 'redo',
  'select-all': 'selectAll',
};
const ZOOM_STEP = 1.25;

/** What a command would do just now; nothing, if it is not available. */
export function actionOf(command: MenuCommand): (() => unknown) | undefined {
  const { project, history } = workspace;
  const canvas = project?.canvas;
  const actions: Record<MenuCommand, (() => unknown) | false | undefined> = {
    'new-project': () => dialogs.open({ type: 'new-project' }),
    'open-project': () => chooseAndImport('project'),
    import: () => chooseAndImport('import'),
    export: project?.verdict && (() => dialogs.open({ type: 'export' })),
    print: project?.verdict && (() => dialogs.open({ type: 'print' })),
    'export-project': project && (() => saveProjectFile(project.id)),
    'duplicate-project': project && (() => duplicateProject(project.id)),
    undo: history?.undoLabel !== undefined && (() => history.undo()),
    redo: history?.redoLabel !== undefined && (() => history.redo()),
    'select-all':
      project && (() => (project.selection = { parts: project.job.parts.map(({ name }) => name) })),
    pack: project?.canPack && (() => project.pack('pack')),
    improve: project?.canImprove && (() => project.pack('improve')),
    compact: project?.canCompact && (() => project.pack('compact')),
    stop: project?.live && (() => project.stop()),
    'zoom-in': canvas && (() => canvas.zoomBy(ZOOM_STEP)),
    'zoom-out': canvas && (() => canvas.zoomBy(1 / ZOOM_STEP)),
    'zoom-fit': canvas && (() => canvas.fit()),
    'toggle-theme': () => preferences.set('theme', preferences.theme === 'dark' ? 'light' : 'dark'),
    shortcuts: () => dialogs.open({ type: 'shortcuts' }),
  };
  return actions[command] || undefined;
}

/** A tooltip: the label, and the command's shortcut. */
export function withShortcut(label: string, command: MenuCommand): string {
  const shortcut = ITEMS.find((item) => item.command === command)?.shortcut;
  return shortcut ? `${label} (${shortcutText(shortcut)})` : label;
}

function focusedTextField(): HTMLInputElement | HTMLTextAreaElement | undefined {
  const field = document.activeElement;
  if (field instanceof HTMLTextAreaElement) return field;
  return field instanceof HTMLInputElement && !['checkbox', 'radio'].includes(field.type) ? field : undefined;
}

/** Undo belongs to a text field only while it holds typing that has not become an edit yet. */
function belongsToField(command: MenuCommand): boolean {
  const field = focusedTextField();
  if (!field || !(command in TEXT_COMMANDS)) return false;
  return command === 'select-all' || !field.hasAttribute('data-committed');
}

/** For shortcuts and native menus, which leave the focus where it is. */
export function runCommand(command: MenuCommand): void {
  if (belongsToField(command)) return void document.execCommand(TEXT_COMMANDS[command] ?? '');
  if (document.querySelector('[role="dialog"]')) return;
  // Leaving a field commits what was typed in it.
  const field = focusedTextField();
  field?.blur();
  field?.focus();
  void actionOf(command)?.();
}

/** Electron gives a key to the page first, and to its native menus only if the page leaves it unhandled. */
export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented) return;
  const command =
    !isMac && matchesShortcut(event, 'CmdOrCtrl+Y')
      ? 'redo'
      : ITEMS.find(({ shortcut }) => shortcut && matchesShortcut(event, shortcut))?.command;
  if (!command || belongsToField(command)) return;
  if (command.startsWith('zoom') && !actionOf(command)) return;
  event.preventDefault();
  runCommand(command);
}
