<script lang="ts">
  import type { ShownConflict } from '../../core/present/describe/import.ts';
  import type { Resolution } from '../../core/records/import/choices.ts';
  import { app } from '../app.svelte.ts';
  import Select from '../widgets/Select.svelte';
  import Table from '../widgets/Table.svelte';
  import { withEntry } from './controls.ts';

  interface Props {
    conflicts: ShownConflict[];
    count: number;
    resolutions: Record<string, Resolution>;
    otherwise: Resolution | undefined;
  }

  let { conflicts, count, resolutions = $bindable(), otherwise = $bindable() }: Props = $props();
  const { import: words, common, format } = $derived(app.words);
  const options = $derived([[undefined, words.undecided], ...Object.entries(words.resolutions)] as [
    Resolution | undefined,
    string,
  ][]);

  function resolve(key: string, resolution: Resolution | undefined): void {
    resolutions = withEntry(resolutions, key, resolution) ?? {};
  }

  function resolveAll(resolution: Resolution | undefined): void {
    otherwise = resolution;
    resolutions = {};
  }
</script>

<section class="stack tight">
  <h3>{words.conflicts(count)}</h3>
  {#if count > 1}<Select
      label={words.forAll}
      {options}
      bind:value={() => otherwise, resolveAll}
    />{/if}
  <Table
    label={words.conflicts(count)}
    compact
    columns={[common.station, words.stored, words.inFile, words.keepWhich]}
  >
    {#each conflicts as { key, station, date, stored, inFile } (key)}
      {@const name = `${station}, ${format.date(date)}`}
      <tr>
        <th scope="row" class="own-words">{name}</th>
        <td>{stored}</td>
        <td>{inFile}</td>
        <td>
          <Select
            hideLabel
            label="{words.keepWhich}: {name}"
            {options}
            bind:value={() => resolutions[key] ?? otherwise, (value) => resolve(key, value)}
          />
        </td>
      </tr>
    {/each}
  </Table>
  {#if count > conflicts.length}<p class="hint">
      {words.andMore(count - conflicts.length)}
    </p>{/if}
</section>
