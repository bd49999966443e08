<!-- The context menu, open for as long as `canvas.menuAt` is set. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { DropdownMenu } from 'bits-ui';
  import type { Point } from '../../engine/model/box.ts';
  import type { CanvasState } from './canvas-state.svelte.ts';
  import { menuEntries, type CanvasEntry } from './menu-entries.ts';

  interface Props {
    canvas: CanvasState;
    /** In the window's pixels. */
    at: Point;
    /** Gives the focus back to the drawing. */
    ondone: () => void;
  }

  const { canvas, at, ondone }: Props = $props();
  // svelte-ignore state_referenced_locally
  const [groups, [x, y]] = [menuEntries(canvas).filter((entries) => entries.length > 0), at];
  const anchor = { getBoundingClientRect: (): DOMRect => new DOMRect(x, y) };

  function close(run?: () => void): void {
    canvas.menuAt = undefined;
    ondone();
    run?.();
  }
</script>

{#snippet item({ label, key, run, entries, disabled }: CanvasEntry)}
  {#if entries}
    <DropdownMenu.Sub>
      <DropdownMenu.SubTrigger class="menu-item" {disabled}>{label}<ChevronRight /></DropdownMenu.SubTrigger>
      <DropdownMenu.Portal>
        <DropdownMenu.SubContent class="menu" align="start" aria-label={label}>
          {#each entries as entry, index (index)}{@render item(entry)}{/each}
        </DropdownMenu.SubContent>
      </DropdownMenu.Portal>
    </DropdownMenu.Sub>
  {:else}
    <DropdownMenu.Item class="menu-item" {disabled} aria-keyshortcuts={key} onSelect={() => close(run)}>
      {label}{#if key}<kbd aria-hidden="true">{key}</kbd>{/if}
    </DropdownMenu.Item>
  {/if}
{/snippet}

<DropdownMenu.Root bind:open={() => true, () => canvas.menuAt && close()}>
  <DropdownMenu.Portal>
    <DropdownMenu.Content
      class="menu"
      aria-label="Arrange"
      customAnchor={anchor}
      side="right"
      align="start"
      collisionPadding={8}
      preventScroll={false}
      onCloseAutoFocus={(event) => event.preventDefault()}
      oncontextmenu={(event) => event.preventDefault()}
    >
      {#each groups as entries, position (position)}
        {#if position > 0}<DropdownMenu.Separator class="menu-rule" />{/if}
        {#each entries as entry (entry.label)}{@render item(entry)}{/each}
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  :global(.menu-rule) {
    margin: 4px 0;
    border-top: 1px solid var(--border);
  }
</style>
