<script lang="ts">
  import type { Module } from '../../electron/api/index.ts';
  import { boardLabel } from '../../engine/model/cutting/groups.ts';
  import ShapeThumbnail from '../shapes/ShapeThumbnail.svelte';
  import type { MenuEntry } from '../ui/menu-entry.ts';
  import Menu from '../ui/Menu.svelte';
  import { partSizeText } from './module-search.ts';

  interface Props {
    module: Module;
    isTicked: boolean;
    menu: readonly MenuEntry[];
    ontick: (isTicked: boolean) => void;
    onopen: () => void;
  }

  const { module, isTicked, menu, ontick, onopen }: Props = $props();
  const { part, unit, tags } = $derived(module);
</script>

<li class="card">
  <input type="checkbox" aria-label="Select {part.name}" bind:checked={() => isTicked, ontick} />
  <button class="quiet face" title={part.name} onclick={onopen}>
    <ShapeThumbnail geometry={part} size={72} />
    <strong class="clipped">{part.name}</strong>
    <span class="hint clipped">{partSizeText(part, unit)}</span>
    {#if part.material || part.thickness}<span class="hint clipped">{boardLabel(part, unit)}</span>{/if}
    <span class="tags">
      {#if part.assembly}<span class="badge accent">{part.quantity ?? 1} in {part.assembly}</span>{/if}
      {#each tags as tag (tag)}<span class="badge">{tag}</span>{/each}
    </span>
  </button>
  <span class="more"><Menu label="Actions for {part.name}" entries={menu} /></span>
</li>

<style>
  li {
    position: relative;
    align-items: stretch;
    padding: 0;
  }
  input {
    position: absolute;
    top: 10px;
    left: 10px;
  }
  .more {
    position: absolute;
    top: 4px;
    right: 4px;
  }
  .face {
    flex-direction: column;
    justify-content: flex-start;
    gap: 0;
    width: 100%;
    height: auto;
    padding: 14px 10px 8px;
    border-radius: inherit;
  }
  .face > * {
    max-width: 100%;
  }
  strong {
    margin-top: 8px;
  }
  .tags {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 4px;
    margin-top: 4px;
    overflow: hidden;
  }
</style>
