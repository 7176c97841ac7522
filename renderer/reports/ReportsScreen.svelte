<script lang="ts">
  import { app } from '../app.svelte.ts';
  import DayInView from '../DayInView.svelte';
  import NoStations from '../widgets/NoStations.svelte';
  import Select from '../widgets/Select.svelte';
  import StationSelect from '../widgets/StationSelect.svelte';
  import Tabs from '../widgets/Tabs.svelte';
  import { load } from '../work.svelte.ts';
  import PrintPreview from './PrintPreview.svelte';

  const { report: words, common, language } = $derived(app.words);
  const tab = $derived(
    Object.hasOwn(words.kinds, app.place[1])
      ? (app.place[1] as keyof typeof words.kinds)
      : 'station',
  );
  const stationId = $derived(tab === 'station' ? app.station?.id : undefined);
  let withStations = $state(false);
  let chosenSeason = $state<number>();

  const seasons = load('seasons', () => ({ stationId }));
  const season = $derived(seasons.value?.find((year) => year === chosenSeason));
  const seasonOptions = $derived<[number | undefined, string][]>([
    [undefined, words.latestSeason],
    ...(seasons.value ?? []).map((year): [number, string] => [
      year,
      common.season(year, app.lake.seasonStartMonth),
    ]),
  ]);
  const kind = $derived(tab === 'lake' && withStations ? 'lakeAndStations' : tab);
  const report = load('report', () =>
    app.station ? { kind, stationId, season, language, date: app.day } : null,
  );
</script>

<div class="row">
  <h1>{common.screens.reports}</h1>
  <Tabs screen="reports" tabs={words.kinds} current={tab} />
  <DayInView />
</div>

{#if app.station}
  <PrintPreview work={report}>
    {#if tab === 'station'}
      <StationSelect bind:value={() => stationId ?? null, (id) => (app.chosenStationId = id)} />
    {:else if tab === 'lake'}
      <label class="choice">
        <input type="checkbox" bind:checked={withStations} />{words.withStations}
      </label>
    {/if}
    {#if tab !== 'field'}
      <Select
        label={words.season}
        options={seasonOptions}
        bind:value={() => season, (year) => (chosenSeason = year)}
      />
    {/if}
  </PrintPreview>
{:else}
  <NoStations />
{/if}
