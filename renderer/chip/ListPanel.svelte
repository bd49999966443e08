<!-- A table of fields with a search box. It lists a page at a time, since a design may have thousands of rows. -->
<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';
  import { formatNumber } from '../text/format.ts';

  interface Props {
    title: string;
    items: readonly Item[];
    /** What the search looks in. */
    textOf: (item: Item) => string;
    disabled: boolean;
    note?: string;
    /** Buttons, which are given the items that the search has found. */
    actions: Snippet<[readonly Item[]]>;
    /** Heads for all columns but the last, which holds each row's button. */
    head: Snippet;
    row: Snippet<[Item, number]>;
    /** The cells of a last row. */
    foot?: Snippet;
  }

  const PAGE = 100;
  const { title, items, textOf, disabled, note, actions, head, row, foot }: Props = $props();
  let search = $state('');
  let limit = $derived((void search, PAGE));
  const found = $derived.by(() => {
    const words = search.toLowerCase().split(/\s+/).filter(Boolean);
    return [...items.keys()].filter((index) =>
      words.every((word) => textOf(items[index]).toLowerCase().includes(word)),
    );
  });
</script>

<fieldset {disabled}>
  <div class="bar">
    {@render actions(found.map((index) => items[index]))}
    <span class="grow"></span>
    <input
      type="search"
      aria-label="Search the {title.toLowerCase()}"
      placeholder="Search"
      bind:value={search}
    />
  </div>
  <div class="scroller">
    <table class="data-table" aria-label={title}>
      <thead>
        <tr>{@render head()}<th class="snug"><span class="visually-hidden">Actions</span></th></tr>
      </thead>
      <tbody>
        {#each found.slice(0, limit) as index (index)}{@render row(items[index], index)}{/each}
      </tbody>
      {#if foot}<tfoot><tr>{@render foot()}</tr></tfoot>{/if}
    </table>
    {#if note}<p class="hint">{note}</p>{/if}
    {#if found.length > limit}
      <button class="quiet" onclick={() => (limit += PAGE)}>
        Show more of the {formatNumber(found.length)}
      </button>
    {/if}
  </div>
</fieldset>

<style>
  fieldset {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  input {
    width: 160px;
  }
  p {
    padding: 6px 8px;
  }
  tfoot {
    position: sticky;
    bottom: 0;
    background: var(--surface);
  }
</style>
