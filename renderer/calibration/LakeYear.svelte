<!-- The lake's year in one sentence and one picture, and how its forecasts have done. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { midMonths, yearChart, yearCover } from '../../core/present/charts/lake-year.ts';
  import { trackChart } from '../../core/present/charts/track-record.ts';
  import {
    describeTrack,
    describeUnsure,
    describeYear,
  } from '../../core/present/describe/lake-fit.ts';
  import type { ShownLakeFit } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Chart from '../widgets/Chart.svelte';
  import Disclosure from '../widgets/Disclosure.svelte';
  import Table from '../widgets/Table.svelte';
  import Verdict from './Verdict.svelte';

  const { fit, children }: { fit: ShownLakeFit; children: Snippet } = $props();
  const { lakeFit: words, common, format } = $derived(app.words);
  const { year, track } = $derived(fit);
</script>

<section class="card stack tight">
  <h2>{describeYear(app.words, year)}</h2>
  <Verdict tested={track.skill} />
  <div class="columns" style:--column="24rem">
    <div class="stack tight">
      <h3>{words.yearChart}</h3>
      <Chart label={words.yearChart} height={15} option={(look) => yearChart(look, year)} />
      <p class="hint">{describeUnsure(app.words, year)}</p>
      <Disclosure summary={common.asTable}>
        <Table
          label={words.yearChart}
          compact
          columns={[words.month, [words.typical], [words.range]]}
        >
          {#each midMonths() as { month, day } (month)}
            {@const { median, low, high } = yearCover(year, day)}
            <tr>
              <th scope="row">{format.month(month)}</th>
              <td class="number">{format.percent(median)}</td>
              <td class="number">{common.range(format.percent(low), format.percent(high))}</td>
            </tr>
          {/each}
        </Table>
      </Disclosure>
    </div>
    {#if track.skill}
      <div class="stack tight">
        <h3>{words.trackChart}</h3>
        <Chart label={words.trackChart} height={15} option={(look) => trackChart(look, track)} />
        <p class="hint">{describeTrack(app.words, track)}</p>
        <Disclosure summary={common.asTable}>
          <Table
            label={words.trackChart}
            compact
            columns={[
              common.date,
              common.station,
              [words.found],
              [words.forecast],
              [words.lastSurvey],
            ]}
          >
            {#each track.forecasts.toReversed() as past, index (index)}
              <tr>
                <td class="nowrap">{format.date(past.date)}</td>
                <td class="own-words">{app.stationById(past.stationId)?.name}</td>
                {#each [past.found, past.forecast.median, past.lastSurvey] as share, column (column)}
                  <td class="number">{format.percent(share)}</td>
                {/each}
              </tr>
            {/each}
          </Table>
        </Disclosure>
      </div>
    {/if}
  </div>
  <p class="hint">{words.fittedTo(fit.surveyCount, fit.stationCount)} {@render children()}</p>
</section>

<style>
  h2 {
    font-size: var(--text-xl);
    line-height: 1.25;
  }
  .columns {
    margin-top: var(--s2);
  }
</style>
