<script lang="ts">
  import { DEFAULT_SEED, packSettingsSchema, type PackSettings } from '../../engine/model/pack-settings.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { capitalized } from '../text/format.ts';
  import Choice from '../ui/Choice.svelte';
  import { numberCodec } from '../ui/codecs.ts';
  import ValueInput from '../ui/ValueInput.svelte';
  import UnitField from './UnitField.svelte';

  const { project }: { project: OpenProject } = $props();
  const { settings } = $derived(project);
  const methods = $derived(workspace.info?.methods ?? []);
  const method = $derived(methods.find(({ name }) => name === (settings.method ?? 'auto')));

  function change(what: string, changed: PackSettings): void {
    // A time limit would cut an effort short, and the run could not be repeated.
    const budget = changed.effort !== undefined && { time: undefined };
    project.document.edit(`Change ${what}`, { settings: { ...settings, ...changed, ...budget } });
  }
</script>

{#snippet numberField(key: 'seed' | 'effort' | 'threads', placeholder: string)}
  <ValueInput
    label={capitalized(key)}
    {placeholder}
    codec={numberCodec(packSettingsSchema.shape[key])}
    value={settings[key]}
    oncommit={(value) => change(key, { [key]: value })}
  />
{/snippet}

<Choice
  label="Method"
  value={settings.method ?? 'auto'}
  options={methods.map(({ name }) => [name, name === 'auto' ? 'Automatic' : name.toUpperCase()] as const)}
  onchoose={(name) => change('method', { method: name, options: undefined })}
/>
{#if method}
  <p class="hint">{method.title}.</p>
  {#if method.citation}<cite class="hint">{method.citation}</cite>{/if}
  {#each method.options as { name, description, choices } (name)}
    <Choice
      label={capitalized(name.replaceAll('-', ' '))}
      value={settings.options?.[name] ?? choices[0]}
      options={choices.map((choice) => [choice, choice] as const)}
      onchoose={(choice) => change(name, { options: { ...settings.options, [name]: choice } })}
    />
    <p class="hint">{capitalized(description)}</p>
  {/each}
{/if}
{@render numberField('seed', String(DEFAULT_SEED))}
{@render numberField('effort', 'by the clock')}
<p class="hint">An effort counts steps instead of seconds. With the seed, it repeats a run exactly.</p>
{@render numberField('threads', `all ${workspace.info?.cores}`)}
<UnitField {project} />

<style>
  cite {
    padding-left: 8px;
    border-left: 2px solid var(--border-strong);
    font-style: normal;
    overflow-wrap: anywhere;
  }
</style>
