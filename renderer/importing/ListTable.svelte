<!-- A list's rows as the file has them, under the meaning of each column. -->
<script lang="ts">
  import type { ImportOptions, PartsListPreview } from '../../electron/api/index.ts';
  import {
    COLUMN_LABELS,
    COLUMN_ROLES,
    rolesFor,
    type ColumnRole,
    type ListAnswer,
  } from '../../engine/model/import-preview.ts';
  import { capitalized, counted } from '../text/format.ts';
  import Choice from '../ui/Choice.svelte';
  import { answered } from './answers.ts';

  interface Props {
    table: PartsListPreview;
    options: ImportOptions;
    onchange: (change: ImportOptions) => void;
  }

  const { table, options, onchange }: Props = $props();
  const MAX_ROWS = 100;
  const offered = $derived([
    [undefined, 'Not used'] as const,
    ...rolesFor(table.kind).map((role) => [role, COLUMN_LABELS[role]] as const),
  ]);
  const { skipLines = [] } = $derived(options);
  const roles = $derived(
    table.header.map((_, column) => COLUMN_ROLES.find((role) => table.columns[role] === column)),
  );
  // A long list shows its start, and the rows that need a look wherever they are.
  const rows = $derived([
    ...table.rows.slice(0, MAX_ROWS),
    ...table.rows
      .slice(MAX_ROWS)
      .filter(({ status }) => status !== 'read')
      .slice(0, MAX_ROWS),
  ]);
  const firstBadLine = $derived(rows.find(({ status }) => status === 'bad')?.line);

  function assign(column: number, role: ColumnRole | undefined): void {
    // A choice made a moment ago may not have been read into the table yet.
    const chosen = Object.entries(options.columns ?? {}).filter(([, at]) => typeof at !== 'string');
    const current: NonNullable<ListAnswer['columns']> = { ...table.columns, ...Object.fromEntries(chosen) };
    const former = COLUMN_ROLES.find((other) => current[other] === column);
    // The other columns stay as they are shown, unless they are still in doubt.
    const doubted = table.doubts.flatMap(({ choices }) =>
      choices.flatMap(({ answer }) => Object.keys(answer.columns ?? {})),
    );
    const shown = Object.entries(current).filter(([other]) => !doubted.includes(other));
    const change = { ...(former && { [former]: null }), ...(role && { [role]: column }) };
    onchange(answered(options, { columns: { ...Object.fromEntries(shown), ...change } }));
  }

  function include(line: number, isIncluded: boolean): void {
    onchange({ skipLines: isIncluded ? skipLines.filter((other) => other !== line) : [...skipLines, line] });
  }
</script>

<div class="scroller framed rows">
  <table class="data-table" aria-label="Rows of {table.fileName}">
    <thead>
      <tr>
        <th class="snug">Line</th>
        {#each table.header as title, column (column)}
          {@const isGuess = table.guessed.some((role) => role === roles[column])}
          <th class:unused={!roles[column]} class:guessed={isGuess}>
            <div class="row title">
              <span class="clipped" {title}>{title}</span>
              {#if isGuess}<span class="badge warning" title="Told by the values, not by the title">
                  Guess
                </span>{/if}
            </div>
            <Choice
              bare
              label="Meaning of {title || `column ${column + 1}`}"
              value={roles[column]}
              options={offered}
              onchoose={(role) => assign(column, role)}
            />
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { line, cells, status, cause, column: faulty } (line)}
        <tr class={status} class:explained={cause}>
          <th scope="row">
            <label class="row">
              <input
                type="checkbox"
                aria-label="Import line {line}"
                disabled={status === 'skipped' && !skipLines.includes(line)}
                bind:checked={
                  () => status !== 'skipped' && !skipLines.includes(line), (isOn) => include(line, isOn)
                }
              />{line}
            </label>
          </th>
          {#each roles as role, column (column)}
            <td class="clipped" class:muted={!role} class:faulty={column === faulty}>{cells[column]}</td>
          {/each}
        </tr>
        {#if cause}
          <tr
            class={status}
            {@attach (row) => (line === firstBadLine ? row.scrollIntoView({ block: 'nearest' }) : undefined)}
          >
            <td></td>
            <td class="cause" colspan={roles.length}>
              {status === 'bad'
                ? `Line ${line}: ${cause}`
                : cause.startsWith('a heading;')
                  ? capitalized(cause)
                  : `Left out: ${cause}`}
            </td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
</div>
{#if table.rows.length > rows.length}<p class="hint">
    And {counted(table.rows.length - rows.length, 'more row')}.
  </p>{/if}

<style>
  .rows {
    min-height: 140px;
    max-height: 420px;
  }
  .data-table thead th {
    min-width: 124px;
    padding: 4px;
    vertical-align: bottom;
  }
  .data-table thead .snug {
    min-width: 0;
    padding: 10px 8px;
  }
  .title {
    gap: 4px;
    padding: 0 4px 2px;
  }
  .title .badge {
    flex: none;
  }
  thead th:not(.unused) :global(select) {
    border-color: var(--accent);
    color: var(--text);
  }
  thead th.guessed :global(select) {
    border-color: var(--warning);
  }
  thead :global(select) {
    font-weight: 400;
  }
  .data-table tbody :is(td, th) {
    max-width: 240px;
    height: 26px;
  }
  .data-table .explained > * {
    border: 0;
  }
  .skipped {
    color: var(--text-muted);
  }
  .bad {
    background: var(--danger-soft);
  }
  .bad .cause,
  .data-table .faulty {
    color: var(--danger);
  }
  .data-table .faulty {
    font-weight: 600;
  }
  .cause {
    font-size: var(--font-small);
  }
</style>
