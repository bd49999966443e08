import { app, Menu, type MenuItemConstructorOptions } from 'electron';
import { MENUS, type MenuCommand } from '../api/menu.ts';

type Items = MenuItemConstructorOptions[];

const SEPARATOR = { type: 'separator' } as const;

const CLIPBOARD: Items = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }];

/**
 * On macOS a text field, in the page or in a file dialog, gets its keys only through menu items with these roles.
 * Outside a field the page handles the keys itself, so the project's own commands need only be there to click.
 */
function macEditMenu([undo, redo, selectAll, ...others]: Items): Items {
  const own = (item: Items[number], label: string): Items[number] => ({
    ...item,
    label,
    accelerator: undefined,
  });
  return [
    ...([{ role: 'undo' }, { role: 'redo' }, SEPARATOR, ...CLIPBOARD, { role: 'selectAll' }] satisfies Items),
    SEPARATOR,
    own(undo, 'Undo Last Change'),
    own(redo, 'Redo Last Change'),
    own(selectAll, 'Select All Parts'),
    ...others,
  ];
}

export function installMenu(onCommand: (command: MenuCommand) => void): void {
  const isMac = process.platform === 'darwin';
  const own = (menu: keyof typeof MENUS): Items =>
    MENUS[menu].map((item) => ({
      id: item.command,
      label: item.label,
      accelerator: 'shortcut' in item ? item.shortcut : undefined,
      click: () => onCommand(item.command),
    }));
  const when = (condition: boolean, items: Items): Items => (condition ? items : []);
  const [undo, redo, ...moreEdits] = own('Edit');
  const edit = isMac ? macEditMenu(own('Edit')) : [undo, redo, SEPARATOR, ...CLIPBOARD, ...moreEdits];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...when(isMac, [{ role: 'appMenu' }]),
      { label: '&File', submenu: [...own('File'), SEPARATOR, { role: isMac ? 'close' : 'quit' }] },
      { label: '&Edit', submenu: edit },
      { label: '&Layout', submenu: own('Layout') },
      {
        label: '&View',
        submenu: [
          ...own('View'),
          SEPARATOR,
          { role: 'togglefullscreen' },
          ...when(!app.isPackaged, [{ role: 'toggleDevTools' }]),
        ],
      },
      ...when(isMac, [{ role: 'windowMenu' }]),
      { role: 'help', submenu: [...own('Help'), ...when(!isMac, [SEPARATOR, { role: 'about' }])] },
    ]),
  );
}
