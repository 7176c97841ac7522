<!-- How each column was understood, and what else the reader noticed. -->
<script lang="ts">
  import { type ColumnReading, isWarning } from '../../core/records/import/reading.ts';
  import type { Output } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Disclosure from '../widgets/Disclosure.svelte';
  import Notice from '../widgets/Notice.svelte';
  import Table from '../widgets/Table.svelte';

  const COLUMNS_SHOWN = 12;

  const { reading }: { reading: Output<'previewImport'> } = $props();
  const { import: words, common } = $derived(app.words);
  const shown = $derived(
    reading.columns.length <= COLUMNS_SHOWN
      ? reading.columns
      : reading.columns.filter(({ field }) => field !== null).slice(0, COLUMNS_SHOWN),
  );
  // Warnings stand beside the records that they are about.
  const notices = $derived(reading.notices.filter((notice) => !isWarning(notice)));
  const others = $derived(reading.columns.filter((column) => !shown.includes(column)));

  function meaning({ field, unit }: ColumnReading): string {
    if (field === null) return words.ignored;
    const name = words.names.field[field];
    return unit ? common.inUnit(name, words.names.unit[unit]) : name;
  }
</script>

{#snippet table(label: string, columns: ColumnReading[])}
  <Table {label} compact columns={[words.column, words.readAs, words.examples]}>
    {#each columns as column, index (index)}
      <tr class={{ quiet: column.field === null }}>
        <th scope="row" class="own-words">{column.header}</th>
        <td>{meaning(column)}</td>
        <td class="own-words">{column.samples.join(' · ')}</td>
      </tr>
    {/each}
  </Table>
{/snippet}

<section class="stack tight">
  <h3>{words.understood}</h3>
  {#each notices as notice, index (index)}<Notice kind="info">
      {app.words.problem(notice)}
    </Notice>{/each}
  {#if shown.length > 0}{@render table(words.understood, shown)}{/if}
  {#if others.length > 0}
    {@const summary = words.otherColumns(others.length)}
    <Disclosure {summary}>{@render table(summary, others)}</Disclosure>
  {/if}
</section>
