<script lang="ts">
  import type { ExportFormat, ProjectKind } from '../../electron/api/index.ts';
  import { DOCUMENTS, type DocumentName, type Paperwork } from '../../engine/model/shop/paperwork.ts';
  import LayoutWarning from '../printing/LayoutWarning.svelte';
  import { DOCUMENT_TITLES, PaperworkChoice } from '../printing/paperwork-choice.svelte.ts';
  import PaperworkFields from '../printing/PaperworkFields.svelte';
  import { client } from '../state/client.ts';
  import { notices } from '../state/notices.svelte.ts';
  import type { OpenProject } from '../state/open-project.svelte.ts';
  import { isSoft } from '../../engine/model/soft-shape.ts';
  import Check from '../ui/Check.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';

  const { project, onclose }: { project: OpenProject; onclose: () => void } = $props();

  type Format = ExportFormat | 'job';

  const { job } = $derived(project);
  const isCutting = $derived(job.goal.kind === 'sheets');
  const source = $derived(project.document.sourceDefName);
  const offers: Record<Format, readonly [title: string, hint: string]> = $derived({
    pdf: ['PDF', isCutting ? 'Plan, buying list, quote and labels' : 'Figures, a drawing and the placements'],
    dxf: ['DXF', 'For CNC and CAD, in true units'],
    def: ['DEF', source ? `${source}, with its floorplan changed` : 'A whole design; it needs the LEF too'],
    lef: ['LEF', 'The macros that the DEF places'],
    tcl: ['Tcl', 'place_macro commands for OpenROAD'],
    cfg: ['LibreLane', 'A macro_placement.cfg'],
    pl: ['Bookshelf', 'A .pl file of positions'],
    svg: ['SVG', 'A labelled drawing, true to scale'],
    csv: ['CSV', `One row for each ${project.words.part}`],
    json: ['Layout JSON', 'For other programs'],
    job: ['Job JSON', 'To pack on the command line'],
  });
  const formats = $derived.by(() => {
    const ownFormats: Record<ProjectKind, Format[]> = {
      chip:
        source && job.parts.every(({ macro }) => macro)
          ? ['def', 'tcl', 'cfg', 'pl']
          : ['def', 'lef', 'tcl', 'cfg', 'pl'],
      cutting: ['pdf', 'dxf'],
      general: ['pdf', 'dxf', 'def', 'lef'],
    };
    return [...ownFormats[project.kind], 'svg', 'csv', 'json', 'job'] as const;
  });

  let chosen: Format = $derived(formats[0]);
  let confirmInvalid = $state(false);
  let table: DocumentName = $state('plan');
  // svelte-ignore state_referenced_locally
  const choice = new PaperworkChoice(isCutting ? ['plan', 'labels'] : ['plan']);
  const isHeldBack = $derived(chosen !== 'job' && project.faults.length > 0 && !confirmInvalid);
  const isEmpty = $derived(chosen === 'pdf' && choice.documents.length === 0);

  function include(name: DocumentName, isOn: boolean): void {
    choice.documents = DOCUMENTS.filter((other) =>
      other === name ? isOn : choice.documents.includes(other),
    );
  }

  async function exportFile(): Promise<void> {
    await project.document.requireSaved();
    const projectId = project.id;
    const paperwork: Partial<Record<Format, Paperwork>> = { pdf: choice.order, csv: { documents: [table] } };
    const order = { projectId, confirmInvalid, ...paperwork[chosen] };
    const file = await (chosen === 'job'
      ? client.call('exportJob', { projectId })
      : client.call('exportLayout', { ...order, format: chosen }));
    if (!(await client.saveFile(file))) return;
    const exportLef = async (): Promise<boolean> =>
      client.saveFile(await client.call('exportLayout', { ...order, format: 'lef' }));
    notices.tell(
      `Exported the ${offers[chosen][0]} file.`,
      chosen === 'def' && !source ? { label: 'Export its LEF', run: exportLef } : undefined,
    );
    onclose();
  }
</script>

<Dialog title="Export the layout" width={620} onsubmit={exportFile} {onclose}>
  <div class="offers" role="radiogroup" aria-label="Format">
    {#each formats as format (format)}
      {@const [title, hint] = offers[format]}
      <label class="card">
        <input type="radio" name="format" value={format} bind:group={chosen} />
        <span><strong>{title}</strong> <span class="hint">{hint}</span></span>
      </label>
    {/each}
  </div>
  {#if chosen === 'pdf'}
    {#if isCutting}
      <div class="documents" role="group" aria-label="Documents">
        {#each DOCUMENTS as name (name)}
          <Check
            label={DOCUMENT_TITLES[name]}
            checked={choice.documents.includes(name)}
            onchange={(isOn) => include(name, isOn)}
          />
        {/each}
      </div>
    {/if}
    <PaperworkFields {project} {choice} />
  {:else if chosen === 'csv' && isCutting}
    <Choice
      label="Table"
      value={table}
      options={[
        ['plan', 'Cut list'],
        ['buying', DOCUMENT_TITLES.buying],
        ['quote', DOCUMENT_TITLES.quote],
      ] as const}
      onchoose={(name) => (table = name)}
    />
  {:else if chosen === 'def'}
    {#if source}
      <p class="hint">
        The netlist stays as it is in {source}. Nets that you add or change here steer the placement, and are
        not written.
      </p>
    {/if}
    <Check
      label="Write every macro as FIXED, so that the cell placer leaves it"
      checked={job.chip?.fixMacros}
      onchange={(isOn) =>
        project.editJob('Change FIXED macros', { chip: { ...job.chip, fixMacros: isOn || undefined } })}
    />
    {#if job.parts.some(isSoft)}
      <Check
        label="Write soft blocks as regions, not as macros"
        checked={job.chip?.softAsRegions}
        onchange={(isOn) =>
          project.editJob('Change soft blocks’ export', {
            chip: { ...job.chip, softAsRegions: isOn || undefined },
          })}
      />
    {/if}
  {/if}
  {#if chosen !== 'job'}<LayoutWarning {project} verb="Export" bind:isConfirmed={confirmInvalid} />{/if}
  {#snippet actions()}<button class="primary" disabled={isHeldBack || isEmpty}>Export</button>{/snippet}
</Dialog>

<style>
  .offers {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
  }
  .documents {
    display: flex;
    gap: 24px;
  }
</style>
