<!-- What will be added, with the first rows of each kind. -->
<script lang="ts">
  import { measured } from '../../core/present/describe/records.ts';
  import type { CalendarDate } from '../../core/records/dates.ts';
  import { RECORD_KINDS } from '../../core/records/import/choices.ts';
  import type { Output } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Table from '../widgets/Table.svelte';

  const NAMES_SHOWN = 20;

  interface Listed {
    row: number;
    station: string | null;
    date: CalendarDate;
    amounts: (number | null)[];
  }

  const { reading }: { reading: Output<'previewImport'> } = $props();
  const { import: words, common, format } = $derived(app.words);
  const { harvests, storms, positions, newStations } = $derived(reading);
  const kinds = $derived({
    surveys: {
      ...reading,
      columns: [common.growing, common.drifting, common.strip],
      rows: reading.firstAdditions.map((s): Listed => ({
        ...s,
        amounts: [s.growingM2, s.driftingM2, s.areaM2],
      })),
    },
    harvests: {
      ...harvests,
      columns: [words.amounts.cut, words.amounts.collected, common.strip],
      rows: harvests.firstAdditions.map((h): Listed => ({
        ...h,
        amounts: [h.cutM2, h.collectedM2, h.areaM2],
      })),
    },
    storms: {
      ...storms,
      columns: [],
      rows: storms.firstAdditions.map((storm): Listed => ({ ...storm, amounts: [] })),
    },
  });
  const added = $derived(RECORD_KINDS.filter((kind) => kinds[kind].toAdd > 0));
</script>

<section class="stack tight">
  <h3>
    {words.toAdd({
      surveys: reading.toAdd,
      harvests: harvests.toAdd,
      storms: storms.toAdd,
      positions,
    })}
  </h3>
  {#each RECORD_KINDS.filter((kind) => kinds[kind].alreadyPresent > 0) as kind (kind)}
    <p>{words.alreadyPresent(kinds[kind].alreadyPresent, kind)}</p>
  {/each}
  {#if newStations.length > 0}
    <p class="own-words">
      {words.newStations(newStations.slice(0, NAMES_SHOWN))}
      {#if newStations.length > NAMES_SHOWN}{words.andMore(newStations.length - NAMES_SHOWN)}{/if}
    </p>
  {/if}
  {#each added as kind (kind)}
    {@const { columns, rows, toAdd } = kinds[kind]}
    {#if added.length > 1}<h4>{words.names.records[kind]}</h4>{/if}
    <Table
      label={words.names.records[kind]}
      compact
      columns={[words.row, common.station, common.date, ...columns.map((name): [string] => [name])]}
    >
      {#each rows as { row, station, date, amounts }, index (index)}
        <tr>
          <td class="quiet">{row}</td>
          <td class="own-words">{station ?? common.wholeLake}</td>
          <td class="nowrap">{format.date(date)}</td>
          {#each amounts as m2, column (column)}<td class="number">
              {measured(app.words, m2)}
            </td>{/each}
        </tr>
      {/each}
    </Table>
    {#if toAdd > rows.length}<p class="hint">{words.andMore(toAdd - rows.length)}</p>{/if}
  {/each}
</section>
