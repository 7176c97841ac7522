<!-- A screen about one station. Its content is built anew for each, so that one station's late answer can never show under another. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import NoStations from './NoStations.svelte';
  import StationSelect from './StationSelect.svelte';

  const {
    title,
    tools,
    children,
  }: { title: string; tools?: Snippet; children: Snippet<[StoredStation]> } = $props();
  const stationId = $derived(app.station?.id ?? null);
</script>

<div class="row spread">
  <div class="row">
    <h1>{title}</h1>
    {#if app.station}
      <StationSelect hideLabel bind:value={() => stationId, (id) => (app.chosenStationId = id)} />
    {/if}
  </div>
  {#if app.station}{@render tools?.()}{/if}
</div>
{#each app.station ? [app.station] : [] as station (station.id)}
  {@render children(station)}
{:else}
  <NoStations />
{/each}
