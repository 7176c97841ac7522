<script lang="ts">
  import { dayNumber } from '../../core/records/dates.ts';
  import type { Observed } from '../../core/model/observed.ts';
  import { measured, unitsAttached } from '../../core/present/describe/records.ts';
  import type { StoredStation, WorkItem } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Status from '../widgets/Status.svelte';
  import Table from '../widgets/Table.svelte';
  import { load } from '../work.svelte.ts';
  import Sparkline from './Sparkline.svelte';

  const { onedit }: { onedit: (station: StoredStation) => void } = $props();
  const words = $derived(app.words);
  const { lake, common, format } = $derived(words);

  const trends = load('trends', () => ({}));
  const work = load('workList', () => ({}));

  const rows = $derived.by(() => {
    const order = new Map(work.value?.map((item, index) => [item.stationId, { item, index }]));
    const trendOf = new Map(trends.value?.map(({ stationId, trend }) => [stationId, trend]));
    const place = ({ id }: StoredStation): number => order.get(id)?.index ?? order.size;
    return app.stations
      .toSorted((a, b) => place(a) - place(b))
      .map((station) => ({
        station,
        item: order.get(station.id)?.item,
        trend: trendOf.get(station.id),
      }));
  });

  const isToDo = ({ advised }: WorkItem): boolean =>
    !!advised && !advised.done && advised.advice.kind !== 'nothing';
</script>

{#snippet adviceLink(station: StoredStation, text: string)}
  <a href="#/advice" onclick={() => (app.chosenStationId = station.id)}>{text}</a>
{/snippet}

{#snippet lastSurvey({ surveyDate, cover, areaM2, driftingMeasured }: Observed)}
  {#if surveyDate}
    <span class="nowrap">{format.date(surveyDate)}</span>
    <span class="hint nowrap">{common.daysAgo(dayNumber(app.today) - dayNumber(surveyDate))}</span>
  {/if}
  <div class="hint">
    <span class="nowrap">{common.growing} {measured(words, cover.x1 * areaM2)}</span>
    {#if driftingMeasured}<span class="nowrap">
        · {common.drifting}
        {measured(words, cover.x2 * areaM2)}
      </span>{/if}
  </div>
{/snippet}

<section class="card stack tight">
  <p class="quiet">
    {#if work.value}{lake.summary(work.value.filter(isToDo).length, work.value.length)}{/if}
    {lake.lead}
  </p>
  <Status work={trends} label={common.loading} />
  <Status {work} />
  <Table
    label={lake.title}
    columns={[
      common.station,
      lake.trend,
      lake.lastSurvey,
      lake.advice,
      [lake.gain],
      lake.attention,
      null,
    ]}
  >
    {#each rows as { station, item, trend } (station.id)}
      {@const advised = item?.advised}
      {@const latest = trend?.at(-1)}
      <tr>
        <th scope="row" class="own-words">{@render adviceLink(station, station.name)}</th>
        <td>
          {#if trend?.length}<Sparkline {trend} />{/if}
        </td>
        <td>
          {#if latest}{@render lastSurvey(latest)}{:else if trend}<span class="quiet">
              {lake.noSurvey}
            </span>{/if}
        </td>
        <td>
          {#if advised?.done}
            ✓ {words.adviceScreen.doneShort(advised.done.date)}
          {:else if item && advised}
            <span class={isToDo(item) ? 'to-do' : 'quiet'}>
              {unitsAttached(words.advice.short(advised.advice, advised.areaM2))}
            </span>
          {:else if item?.problem?.code === 'noSurvey'}
            {@render adviceLink(station, lake.enterSurvey)}
          {:else if item?.problem}
            <span class="error">{words.problem(item.problem)}</span>
          {:else}
            <span class="quiet">…</span>
          {/if}
        </td>
        <td class="number">
          {#if item && advised && isToDo(item)}
            {lake.points(advised.advice.gain.amount)}
            <div class="hint">{format.percent(advised.advice.gain.share, 1)}</div>
          {/if}
        </td>
        <td>
          {#if advised?.warnings.length}
            {@const [first, ...rest] = advised.warnings}
            <span class={first.severity === 'high' ? 'badge warn' : 'hint'}>
              {words.warnings.title(first)}
            </span>
            {#if rest.length > 0}<span class="hint nowrap">{lake.more(rest.length)}</span>{/if}
          {/if}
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
  <p class="hint">{lake.gainHint}</p>
</section>

<style>
  .to-do {
    font-weight: 600;
  }
</style>
