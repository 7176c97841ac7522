<!-- Each station's surveys with the fit. `except` are the stations that a new fit is not to touch. -->
<script lang="ts">
  import type { Proposal } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import StationCard from './StationCard.svelte';

  const AT_A_TIME = 12;

  let { proposals, except = $bindable() }: { proposals?: Proposal[]; except: string[] } = $props();
  const { lakeFit: words } = $derived(app.words);
  let count = $state(AT_A_TIME);
  const more = $derived(Math.min(AT_A_TIME, app.stations.length - count));
  const key = $derived.by(() => {
    if (!proposals) return [words.stationsKey];
    const lines = app.usesTableOne ? words.tableOneKey : words.comparingKey;
    return [
      words.stationsKey,
      app.lake.fitNotice?.code !== 'notFitted' && lines,
      app.day !== app.today && words.adviceFor(app.words.format.date(app.day)),
    ];
  });
</script>

<section class="stack tight">
  <div>
    <h2>{words.stations}</h2>
    <p class="hint">{key.filter(Boolean).join(' ')}</p>
  </div>
  <div class="cards">
    {#each app.stations.slice(0, count) as station (station.id)}
      {@const { id } = station}
      <StationCard
        {station}
        proposal={proposals?.find(({ stationId, canAdopt }) => canAdopt && stationId === id)}
        bind:isChosen={
          () => !except.includes(id),
          (isChosen) =>
            (except = isChosen ? except.filter((other) => other !== id) : [...except, id])
        }
      />
    {/each}
  </div>
  {#if more > 0}
    <p><button onclick={() => (count += more)}>{words.showMore(more)}</button></p>
  {/if}
</section>

<style>
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 21rem), 1fr));
    gap: var(--s3);
  }
</style>
