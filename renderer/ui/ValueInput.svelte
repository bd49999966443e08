<!-- A text field for one value. It commits on Enter or on leaving, and shows its own error beneath it. -->
<script lang="ts" generics="Value">
  import { messageOf } from '../state/notices.svelte.ts';
  import { capitalized } from '../text/format.ts';
  import type { Codec } from './codecs.ts';
  import { unreadableFields } from './unreadable.ts';

  interface Props {
    label: string;
    value: Value;
    codec: Codec<Value>;
    /** What the job's rules have against the value. */
    issue?: string;
    placeholder?: string;
    /** In a table, where the column's head is the visible label. */
    bare?: boolean;
    /** The id of a list of suggestions. */
    list?: string;
    /** Its failure shows at the field. */
    oncommit: (value: Value) => unknown;
  }

  const { label, value, codec, issue, placeholder, bare, list, oncommit }: Props = $props();
  const id = $props.id();
  const unreadable = unreadableFields();

  const exact = $derived(codec.write(value));
  const written = $derived(codec.show?.(value) ?? exact);
  // Both give way when the value changes from outside, as by undo.
  let text = $derived(written);
  let refusal: string | undefined = $derived((void written, undefined));
  const error = $derived(refusal ?? issue);

  $effect(() => {
    if (!refusal) return;
    const fault = `${label}: ${refusal}`;
    unreadable?.add(fault);
    return () => unreadable?.delete(fault);
  });

  async function commit(): Promise<void> {
    if (text === written) return;
    try {
      const read = codec.read(text.trim());
      refusal = undefined;
      if (codec.write(read) !== exact) await oncommit(read);
      text = written;
    } catch (failure) {
      refusal = messageOf(failure);
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') void commit();
    if (event.key !== 'Escape' || text === written) return;
    event.stopPropagation();
    text = written;
    refusal = undefined;
  }
</script>

<div class="field" class:bare>
  <label for={id} class:visually-hidden={bare}>{label}</label>
  <span class="box" class:invalid={error}>
    <input
      {id}
      {placeholder}
      {list}
      title={written === exact ? undefined : `Exactly ${exact}`}
      class:numeric={codec.isNumeric}
      autocomplete="off"
      spellcheck="false"
      aria-invalid={error ? true : undefined}
      aria-describedby={error ? `${id}-error` : undefined}
      data-committed={text === written ? '' : undefined}
      bind:value={text}
      oninput={() => (refusal = undefined)}
      onblur={commit}
      {onkeydown}
    />
    {#if codec.suffix}<span class="suffix">{codec.suffix}</span>{/if}
  </span>
  {#if error}<p class="field-error" id="{id}-error" role="alert">{capitalized(error)}</p>{/if}
</div>

<style>
  .box {
    display: flex;
    align-items: center;
    min-width: 0;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .bare {
    position: relative;
    display: block;
  }
  .bare .box:not(:hover, :focus-within, .invalid) {
    border-color: transparent;
    background: none;
  }
  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .box.invalid {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  input {
    width: 100%;
    min-height: calc(var(--control-height) - 2px);
    padding: 0 6px;
    border: 0;
    outline: 0;
    background: none;
    text-overflow: ellipsis;
  }
  .numeric {
    text-align: right;
  }
  .suffix {
    padding-right: 7px;
    white-space: nowrap;
    color: var(--text-muted);
    font-size: var(--font-small);
  }
</style>
