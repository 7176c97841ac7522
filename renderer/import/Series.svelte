<script lang="ts">
  import type { Output } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import SeriesChart from './SeriesChart.svelte';

  const SHOWN_AT_FIRST = 12;

  const { reading }: { reading: Output<'previewImport'> } = $props();
  const { import: words, common } = $derived(app.words);
  const { series, stationCount } = $derived(reading);
  let showsAll = $state(false);
  const shown = $derived(showsAll ? series : series.slice(0, SHOWN_AT_FIRST));
  const hasDrifting = $derived(
    shown.some(({ inFile }) => inFile.some(({ driftingM2 }) => driftingM2 !== null)),
  );
</script>

<section class="stack tight">
  <div class="row spread">
    <h3>{words.series}</h3>
    <p class="row hint" aria-hidden="true">
      <span><b style:color="var(--growing)">●</b> {common.growing}</span>
      {#if hasDrifting}<span><b style:color="var(--warn)">◆</b> {common.drifting}</span>{/if}
      {#if shown.some(({ inLake }) => inLake.length > 0)}<span>○ {words.stored}</span>{/if}
    </p>
  </div>
  <div class="charts">
    {#each shown as station (station.station)}<SeriesChart series={station} />{/each}
  </div>
  {#if series.length > SHOWN_AT_FIRST}
    <label class="choice">
      <input type="checkbox" bind:checked={showsAll} />{words.allStations(series.length)}
    </label>
  {/if}
  {#if showsAll && stationCount > series.length}<p class="hint">
      {words.andMore(stationCount - series.length)}
    </p>{/if}
</section>

<style>
  .charts {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 15rem), 1fr));
    gap: var(--s4) var(--s5);
  }
</style>
