export interface MenuItem {
  readonly command: string;
  readonly label: string;
  /** In Electron's notation. */
  readonly shortcut?: string;
}

/**
 * Under Electron these are native menus, which send the `menu` event and hear only the keys that the page
 * leaves unhandled. In a browser the screen shows them. `undo`, `redo` and `select-all` belong to a text field
 * while one has the focus.
 */
export const MENUS = {
  File: [
    { command: 'new-project', label: 'New Project…', shortcut: 'CmdOrCtrl+N' },
    { command: 'open-project', label: 'Open Project File…', shortcut: 'CmdOrCtrl+O' },
    { command: 'import', label: 'Import…', shortcut: 'CmdOrCtrl+I' },
    { command: 'export', label: 'Export Layout…', shortcut: 'CmdOrCtrl+E' },
    { command: 'print', label: 'Print…', shortcut: 'CmdOrCtrl+P' },
    { command: 'export-project', label: 'Save Project File…', shortcut: 'CmdOrCtrl+Shift+S' },
    { command: 'duplicate-project', label: 'Duplicate Project' },
  ],
  Edit: [
    { command: 'undo', label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
    { command: 'redo', label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
    { command: 'select-all', label: 'Select All', shortcut: 'CmdOrCtrl+A' },
  ],
  Layout: [
    { command: 'pack', label: 'Pack', shortcut: 'CmdOrCtrl+Enter' },
    { command: 'improve', label: 'Improve', shortcut: 'CmdOrCtrl+Shift+Enter' },
    { command: 'compact', label: 'Compact' },
    { command: 'stop', label: 'Stop', shortcut: 'CmdOrCtrl+.' },
  ],
  View: [
    { command: 'zoom-in', label: 'Zoom In', shortcut: 'CmdOrCtrl+=' },
    { command: 'zoom-out', label: 'Zoom Out', shortcut: 'CmdOrCtrl+-' },
    { command: 'zoom-fit', label: 'Fit Layout', shortcut: 'CmdOrCtrl+0' },
    { command: 'toggle-theme', label: 'Switch Theme' },
  ],
  Help: [{ command: 'shortcuts', label: 'Keyboard Shortcuts', shortcut: 'CmdOrCtrl+/' }],
} as const satisfies Record<string, readonly MenuItem[]>;

export type MenuCommand = (typeof MENUS)[keyof typeof MENUS][number]['command'];
