<script lang="ts">
  import type { NamedSurvey } from '../../core/records/records.ts';
  import { measured } from '../../core/present/describe/records.ts';
  import type { Output, Resolution } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Select from '../widgets/Select.svelte';
  import Table from '../widgets/Table.svelte';

  interface Props {
    reading: Output<'previewImport'>;
    resolutions: Record<string, Resolution>;
    otherwise: Resolution | undefined;
  }

  let { reading, resolutions = $bindable(), otherwise = $bindable() }: Props = $props();
  const { import: words, common, format } = $derived(app.words);
  const options = $derived([[undefined, words.undecided], ...Object.entries(words.resolutions)] as [
    Resolution | undefined,
    string,
  ][]);

  function cover(survey: Omit<NamedSurvey, 'station'>): string {
    const parts = [
      [common.growing, survey.growingM2],
      [common.drifting, survey.driftingM2],
      [common.strip, survey.areaM2],
    ] as const;
    return parts.map(([name, m2]) => `${name} ${measured(app.words, m2)}`).join(' · ');
  }

  function resolve(index: number, resolution: Resolution | undefined): void {
    const others = Object.entries(resolutions).filter(([key]) => key !== String(index));
    resolutions = Object.fromEntries(resolution ? [...others, [index, resolution]] : others);
  }

  function resolveAll(resolution: Resolution | undefined): void {
    otherwise = resolution;
    resolutions = {};
  }
</script>

<section class="stack tight">
  <h3>{words.conflicts(reading.conflictCount)}</h3>
  {#if reading.conflictCount > 1}<Select
      label={words.forAll}
      {options}
      bind:value={() => otherwise, resolveAll}
    />{/if}
  <Table
    label={words.conflicts(reading.conflictCount)}
    compact
    columns={[common.survey, words.stored, words.inFile, words.keepWhich]}
  >
    {#each reading.conflicts as { index, incoming, stored } (index)}
      {@const name = `${incoming.station}, ${format.date(incoming.date)}`}
      <tr>
        <th scope="row" class="own-words">{name}</th>
        <td>{cover(stored)}</td>
        <td>{cover(incoming)}</td>
        <td>
          <Select
            hideLabel
            label="{words.keepWhich}: {name}"
            {options}
            bind:value={() => resolutions[index] ?? otherwise, (value) => resolve(index, value)}
          />
        </td>
      </tr>
    {/each}
  </Table>
  {#if reading.conflictCount > reading.conflicts.length}<p class="hint">
      {words.andMore(reading.conflictCount - reading.conflicts.length)}
    </p>{/if}
</section>
