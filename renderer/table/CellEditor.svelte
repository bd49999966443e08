<script lang="ts">
  import { onMount } from 'svelte';
  import { pasteText, writeCell } from './commands.ts';
  import type { TableKeyboard } from './keyboard.ts';
  import type { TableState } from './table-state.svelte.ts';

  interface Props {
    table: TableState;
    keyboard: TableKeyboard;
    /** Gives the focus back to the grid. */
    onleave: () => void;
  }

  const { table, keyboard, onleave }: Props = $props();
  const listId = $props.id();
  const column = $derived(table.columns[table.cursor.column]);
  const suggestions = $derived(column.suggestions?.(table.job.parts, table.job.unit, table.catalogue));
  let input: HTMLInputElement;

  onMount(() => {
    input.value = table.editing?.text ?? '';
    input.focus({ preventScroll: true });
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || !keyboard.inEditor(event, input.value)) return;
    onleave();
    // With Ctrl, Enter goes on to start a run.
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onblur(): void {
    // Another window took the focus: the typing goes on when it comes back.
    if (!table.editing || !document.hasFocus()) return;
    table.editing = undefined;
    writeCell(table, table.cursor, input.value);
  }

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    event.stopPropagation();
    table.editing = undefined;
    pasteText(table, text);
    onleave();
  }
</script>

<input
  bind:this={input}
  aria-label={column.title}
  autocomplete="off"
  spellcheck="false"
  list={suggestions && listId}
  {onkeydown}
  {onblur}
  {onpaste}
/>
{#if suggestions}
  <datalist id={listId}>
    {#each suggestions as suggestion (suggestion)}<option value={suggestion}></option>{/each}
  </datalist>
{/if}

<style>
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    min-height: 0;
    border: 0;
    border-radius: 0;
    outline: 2px solid var(--accent);
    outline-offset: -2px;
    color: var(--text);
    text-align: inherit;
  }
</style>
