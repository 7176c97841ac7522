<script lang="ts">
  import { seasonOf } from '../../core/records/dates.ts';
  import { seasonChart } from '../../core/present/charts/season.ts';
  import type { Output, Proposal, StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import LogTable from '../surveys/LogTable.svelte';
  import Chart from '../widgets/Chart.svelte';
  import Disclosure from '../widgets/Disclosure.svelte';
  import Select from '../widgets/Select.svelte';
  import Status from '../widgets/Status.svelte';
  import { load } from '../work.svelte.ts';
  import Checks from './Checks.svelte';
  import Verdict from './Verdict.svelte';

  const DAYS_AHEAD = 90;

  interface Props {
    station: StoredStation;
    growth: Output<'stationGrowth'>;
    proposal: Proposal | null;
    isTableOne: boolean;
  }

  const { station, growth, proposal, isTableOne }: Props = $props();
  const { growth: words, lakeFit, common } = $derived(app.words);
  const { calibration } = $derived(proposal ?? growth.active);
  const startMonth = $derived(app.lake.seasonStartMonth);
  const active = load('growthCurve', () => ({ stationId: station.id }));
  const proposed = load('growthCurve', () =>
    proposal ? { stationId: station.id, proposalId: proposal.proposalId } : null,
  );

  let chosen = $state<number | null>();
  // At first, the latest season with a curve to show.
  const season = $derived.by(() => {
    if (chosen === null || (chosen !== undefined && growth.seasons.includes(chosen))) return chosen;
    const days = (year: number): number =>
      new Set(
        growth.surveys
          .map(({ date }) => date)
          .filter((date) => seasonOf(date, startMonth) === year),
      ).size;
    return growth.seasons.findLast((year) => days(year) > 2) ?? null;
  });
  const options = $derived<[number | null, string][]>([
    [null, words.allSeasons],
    ...growth.seasons
      .toReversed()
      .map((year): [number, string] => [year, common.season(year, startMonth)]),
  ]);
  const isCurrent = $derived.by(() => {
    const last = growth.surveys.findLast(({ leftOutBecause }) => leftOutBecause === null)?.date;
    const current = seasonOf(app.today, startMonth);
    const isInSeason =
      last !== undefined && last <= app.today && seasonOf(last, startMonth) === current;
    return isInSeason && (season ?? current) === current;
  });
  const ahead = load('forecast', () =>
    isCurrent && !proposal ? { stationId: station.id, days: DAYS_AHEAD } : null,
  );
  const data = $derived({
    ...growth,
    surveys: growth.surveys.filter(
      ({ date }) => season === null || seasonOf(date, startMonth) === season,
    ),
    areaM2: station.areaM2,
    target: app.settingsAt(station).target,
    active: active.value,
    proposed: proposed.value,
    forecast: ahead.value?.at(0)?.days,
    isTableOne,
  });
</script>

<section class="card stack tight">
  <div class="row spread">
    <h2>{words.chart}</h2>
    {#if growth.seasons.length > 1}
      <Select
        hideLabel
        label={words.seasonShown}
        {options}
        bind:value={() => season, (value) => (chosen = value)}
      />
    {/if}
  </div>
  {#if growth.surveys.length > 0}
    {#if calibration}<Verdict tested={(proposal ?? growth).verdict} />{/if}
    <Chart label={words.chart} height={21} option={(look) => seasonChart(look, data)} />
    <Status work={active} />
    <Status work={proposed} />
    <p class="hint">{words.chartKey}</p>
    {#if calibration}<Checks {calibration} />{/if}
    <Disclosure summary={words.surveyTable}>
      <LogTable filter={{ stationId: station.id }} />
    </Disclosure>
  {:else}
    <p class="quiet">{lakeFit.noSurveysHere}</p>
    <a href="#/surveys/round">{words.enterSurvey}</a>
  {/if}
</section>
