<script lang="ts">
  import type { Component } from 'svelte';

  interface Props {
    icon: Component;
    label: string;
    key: string;
    pressed?: boolean;
    disabled?: boolean;
    onclick: (event: MouseEvent & { currentTarget: HTMLElement }) => void;
  }

  const { icon: Icon, label, key, pressed, disabled, onclick }: Props = $props();
</script>

<button
  class="icon"
  title="{label} ({key})"
  aria-label={label}
  aria-keyshortcuts={key}
  aria-pressed={pressed}
  {disabled}
  {onclick}
>
  <Icon />
</button>
