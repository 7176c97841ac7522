<!-- Every station: how it stands, its part in this round, and the manager's say on that. -->
<script lang="ts">
  import { describeJob, describeLeftOut } from '../../core/present/describe/plan.ts';
  import { unitsAttached } from '../../core/present/describe/records.ts';
  import { dayNumber } from '../../core/records/dates.ts';
  import type { StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Select from '../widgets/Select.svelte';
  import Table from '../widgets/Table.svelte';
  import { load } from '../work.svelte.ts';
  import type { Round, Say } from './round.svelte.ts';
  import Sparkline from './Sparkline.svelte';
  import StationLink from './StationLink.svelte';

  const { round, onedit }: { round: Round; onedit: (station: StoredStation) => void } = $props();
  const words = $derived(app.words);
  const { lake, common, format } = $derived(words);
  const says = $derived(Object.entries(lake.wishes) as [Say, string][]);

  const trends = load('trends', () => ({ date: app.day }));
  const trendOf = $derived(
    new Map(trends.value?.map(({ stationId, trend }) => [stationId, trend])),
  );
  const partOf = $derived.by(() => {
    const { plan } = round;
    if (!plan) return null;
    return new Map([
      ...plan.stops.map(
        (stop, index) =>
          [
            stop.stationId,
            {
              isStop: true,
              text: `${lake.stopNumber(index + 1)} · ${unitsAttached(describeJob(words, stop))}`,
            },
          ] as const,
      ),
      ...plan.leftOut.map(
        (each) =>
          [
            each.stationId,
            {
              isStop: false as boolean,
              text: describeLeftOut(words, plan, each, app.lake.currency),
            },
          ] as const,
      ),
    ]);
  });
</script>

<section class="card stack tight">
  <h2>{lake.stations}</h2>
  <Table
    label={lake.stations}
    columns={[common.station, lake.trend, lake.lastSurvey, lake.thisRound, lake.wish, null]}
  >
    {#each app.stations as station (station.id)}
      {@const trend = trendOf.get(station.id) ?? []}
      {@const latest = trend.at(-1)}
      {@const part = partOf?.get(station.id)}
      <tr>
        <th scope="row" class="own-words">
          <StationLink stationId={station.id} station={station.name} />
          {#if station.priority !== 1}<div class="hint">{lake.priority(station.priority)}</div>{/if}
        </th>
        <td>
          {#if trend.length > 1}<Sparkline {trend} />{/if}
        </td>
        <td>
          {#if latest?.surveyDate}
            <span class="nowrap">{common.growing} {format.percent(latest.cover.x1)}</span>
            <div class="hint nowrap">
              {format.date(latest.surveyDate)}
              {#if app.day === app.today}· {common.daysAgo(
                  dayNumber(app.today) - dayNumber(latest.surveyDate),
                )}{/if}
            </div>
          {/if}
        </td>
        <td class={['own-words', part?.isStop ? 'stop' : 'quiet']}>{part?.text ?? '…'}</td>
        <td class="say">
          <Select
            label={lake.wishFor(station.name)}
            hideLabel
            options={says}
            bind:value={() => round.sayOn(station.id), (say) => round.say(station.id, say)}
          />
        </td>
        <td class="number">
          <button
            class="link"
            aria-label={lake.editNamed(station.name)}
            onclick={() => onedit(station)}
          >
            {common.edit}
          </button>
        </td>
      </tr>
    {/each}
  </Table>
</section>

<style>
  .stop {
    font-weight: 600;
  }
  .say {
    position: relative;
    min-width: 10rem;
  }
  /* In a narrow window the trend gives its room to the controls. */
  @media (width < 50rem) {
    section :global(tr > :nth-child(2)) {
      display: none;
    }
    .say {
      min-width: 9rem;
      padding-inline: 0;
    }
  }
</style>
