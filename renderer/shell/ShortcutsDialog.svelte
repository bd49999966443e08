<script lang="ts">
  import { workspace } from '../state/workspace.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { COMMAND_MENUS } from './commands.ts';
  import { shortcutText } from './shortcut.ts';

  const { onclose }: { onclose: () => void } = $props();

  const GROUPS: Record<string, readonly (readonly [action: string, keys: string])[]> = {
    Anywhere: COMMAND_MENUS.flatMap(([, items]) =>
      items.flatMap(({ label, shortcut }) =>
        shortcut ? [[label.replace('…', ''), shortcutText(shortcut)] as const] : [],
      ),
    ),
    'On the layout': [
      ['Select, pan, measure', 'V, H, M'],
      ['Next, previous part', 'N, B'],
      ['Next, previous sheet', 'PgDn, PgUp'],
      ['Nudge (with Shift, further)', 'Arrows'],
      ['Type coordinates', 'Enter'],
      ['Rotate left, right', 'R, Shift+R'],
      ['Flip across, upside down', 'F, Shift+F'],
      ['Pin or unpin', 'P'],
      ['Menu: align, array, mirror', 'A'],
      ['Zoom in, out, fit', '+, −, 0'],
      ['Zoom to the selection', 'Z'],
      ['Snapping, labels', 'S, L'],
      ['Drag without snapping', shortcutText('Alt+Drag')],
      ['Pan', 'Space+Drag'],
      ['Cancel, select nothing', 'Esc'],
    ],
    'On a die': [
      ['Draw the die, a blockage', 'D, K'],
      ['Draw a fence, a guide', 'E, U'],
      ['Place pads, draw a net', 'O, W'],
      ['Next blockage, region or pad', 'J'],
      ['Delete it', 'Delete'],
      ['Connect the selected', 'C'],
      ['Group, ungroup', 'G, Shift+G'],
      ['Soft block wider, taller', '], ['],
      ['Logic, congestion, wires', '1, 2, 3'],
    ],
    'In the table': [
      ['Replace a cell', 'Just type'],
      ['Correct a cell', 'Enter, F2'],
      ['Next cell', 'Tab'],
      ['Extend the selection', 'Shift+Arrows'],
      ['Select the row', 'Shift+Space'],
      ['Tick or untick', 'Space'],
      ['Copy', shortcutText('CmdOrCtrl+C')],
      ['Paste from a spreadsheet', shortcutText('CmdOrCtrl+V')],
      ['Duplicate rows', shortcutText('CmdOrCtrl+D')],
      ['Clear cells', 'Delete'],
      ['Remove rows', shortcutText('CmdOrCtrl+Delete')],
      ['Cancel', 'Esc'],
    ],
  };
</script>

<Dialog title="Keyboard shortcuts" width={1180} {onclose}>
  <div class="groups">
    {#each Object.entries(GROUPS) as [title, shortcuts] (title)}
      <section>
        <h3 class="caption">{title}</h3>
        <dl>
          {#each shortcuts as [action, keys] (action)}
            <div>
              <dt>{action}</dt>
              <dd><kbd>{keys}</kbd></dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
  <p class="hint">Inlay {workspace.info?.version} keeps your work in {workspace.info?.dataFolder}</p>
</Dialog>

<style>
  .groups {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: 28px;
  }
  dl div {
    display: flex;
    justify-content: space-between;
    gap: 12px;
    padding: 4px 0;
    border-bottom: 1px solid var(--border);
  }
</style>
