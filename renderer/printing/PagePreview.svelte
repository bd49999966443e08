<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { PagePicture } from '../../engine/model/shop/paperwork.ts';
  import { addressOf } from './print-pages.ts';

  const { pages }: { pages: readonly PagePicture[] } = $props();

  let index = $derived((void pages, 0));
  let address: string | undefined = $state();

  $effect(() => {
    const shown = addressOf(pages[index]);
    address = shown;
    return () => URL.revokeObjectURL(shown);
  });
</script>

<div class="sheet"><img src={address} alt="Preview of page {index + 1}" /></div>
<div class="pager">
  <button
    type="button"
    class="icon"
    aria-label="Previous page"
    disabled={index === 0}
    onclick={() => index--}
  >
    <ChevronLeft />
  </button>
  <span role="status">Page {index + 1} of {pages.length}</span>
  <button
    type="button"
    class="icon"
    aria-label="Next page"
    disabled={index === pages.length - 1}
    onclick={() => index++}
  >
    <ChevronRight />
  </button>
</div>

<style>
  .sheet {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    min-height: 0;
  }
  img {
    max-width: 100%;
    max-height: 100%;
    background: #fff;
    box-shadow: 0 0 0 1px var(--border);
  }
  .pager {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 8px;
  }
</style>
