<script lang="ts">
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { tick } from 'svelte';
  import { DEFAULT_SECONDS, packSettingsSchema } from '../../engine/model/pack-settings.ts';
  import { withShortcut } from '../shell/commands.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { formatNumber } from '../text/format.ts';
  import { issueText } from '../text/issue-text.ts';
  import { numberCodec } from '../ui/codecs.ts';
  import Menu from '../ui/Menu.svelte';
  import ValueInput from '../ui/ValueInput.svelte';

  const { project }: { project: OpenProject } = $props();
  const { live, settings, issues, job } = $derived(project);
  const LONGER = [
    [30, '30 seconds'],
    [120, '2 minutes'],
    [600, '10 minutes'],
  ] as const;
  const timeCodec = numberCodec(packSettingsSchema.shape.time, 's');

  const obstacle = $derived.by(() => {
    const [unreadable] = project.unreadable;
    if (unreadable) return unreadable;
    if (issues.length === 0 || job.parts.length === 0) return undefined;
    return (
      issueText(issues[0], job, project.words) + (issues.length > 1 ? ` (and ${issues.length - 1} more)` : '')
    );
  });

  async function showObstacle(): Promise<void> {
    const [field, index] = issues[0]?.path ?? [];
    if (field === 'parts' && typeof index === 'number')
      project.selection = { parts: [job.parts[index].name] };
    const error = document.querySelector('.field-error');
    if (field === 'parts' || (!error && project.unreadable.size > 0)) project.tab = 'parts';
    error?.closest('details')?.setAttribute('open', '');
    if (index === 'stock' || error?.closest('[data-value="stock"]')) project.tab = 'stock';
    await tick();
    error?.scrollIntoView({ block: 'nearest' });
    error?.parentElement?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }
</script>

{#if obstacle}<button class="obstacle" title="Show me" onclick={showObstacle}>{obstacle}</button>{/if}
{#if live}
  <div class="row progress">
    <progress class="grow" aria-label="Progress" value={live.fraction}></progress>
    <span class="hint">{formatNumber(live.seconds, 1, 1)} s</span>
  </div>
{:else}
  <div class="row more">
    <div class="time">
      <ValueInput
        label="Time"
        placeholder={settings.effort === undefined ? String(DEFAULT_SECONDS) : '–'}
        codec={timeCodec}
        value={settings.time}
        oncommit={(time) => project.document.edit('Change time', { settings: { ...settings, time } })}
      />
    </div>
    {#if project.canLegalize && project.verdict?.valid === false}
      <button
        title="Move the {project.words.parts.toLowerCase()} as little as makes the layout valid"
        onclick={() => project.pack('legalize')}
      >
        Legalize
      </button>
    {:else}
      <Menu
        label="Refine"
        class=""
        disabled={!project.canImprove}
        entries={[
          { label: 'Improve this layout', run: () => project.pack('improve') },
          ...LONGER.map(([time, text]) => ({
            label: `Improve for ${text}`,
            run: () => project.pack('improve', time),
          })),
          { label: 'Compact', disabled: !project.canCompact, run: () => project.pack('compact') },
          ...(job.tracks
            ? [{ label: 'Legalize', disabled: !project.canLegalize, run: () => project.pack('legalize') }]
            : []),
        ]}
      >
        Refine<ChevronUp />
      </Menu>
    {/if}
  </div>
{/if}
<!-- One button for both, so that it keeps the focus; a double click must not stop what it started. -->
<button
  class="pack"
  class:primary={!live}
  disabled={!live && !project.canPack}
  title={live ? withShortcut('Stop, and keep the best so far', 'stop') : withShortcut('Pack', 'pack')}
  onclick={({ detail: clicks }) => clicks < 2 && (live ? project.stop() : project.pack('pack'))}
>
  {#if live}<Square />Stop{:else}<Play />Pack{/if}
</button>

<style>
  .obstacle {
    justify-content: flex-start;
    height: auto;
    padding: 5px 8px;
    border: 0;
    background-color: var(--danger-soft);
    color: var(--danger);
    font-size: var(--font-small);
    overflow-wrap: anywhere;
    text-align: left;
    white-space: normal;
  }
  .more {
    align-items: flex-start;
    justify-content: space-between;
  }
  .time {
    --field-width: 76px;
    width: 118px;
  }
  .progress {
    height: var(--control-height);
  }
  progress {
    height: 6px;
    overflow: hidden;
    border: 0;
    border-radius: 3px;
    appearance: none;
    background: var(--surface-sunken);
  }
  progress::-webkit-progress-bar {
    background: none;
  }
  progress::-webkit-progress-value {
    background: var(--accent);
    transition: width 0.2s linear;
  }
  progress::-moz-progress-bar {
    background: var(--accent);
  }
  .pack {
    height: 36px;
    font-size: 14px;
    font-weight: 600;
  }
</style>
