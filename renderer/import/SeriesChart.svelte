<!-- Plain SVG, since a file can have hundreds of stations. The full height is the whole strip, so that a wrong unit shows. -->
<script lang="ts">
  import { dayNumber } from '../../core/records/dates.ts';
  import type { StationSeries, SurveyDay } from '../../core/records/import/reading.ts';
  import { app } from '../app.svelte.ts';

  const HEIGHT = 72;

  const { series }: { series: StationSeries } = $props();
  const { import: words, format } = $derived(app.words);
  const { station, areaM2, inFile, inLake } = $derived(series);
  const dates = $derived([...inFile, ...inLake].map(({ date }) => date).sort());
  const [first, last] = $derived([dates[0], dates[dates.length - 1]]);
  const span = $derived(dayNumber(last) - dayNumber(first));
  let width = $state(0);

  const x = ({ date }: SurveyDay): number =>
    (span > 0 ? (dayNumber(date) - dayNumber(first)) / span : 0.5) * width;
  const y = (m2: number): number => (1 - m2 / areaM2) * HEIGHT;
  const label = $derived(
    words.seriesOf(
      station,
      format.date(inFile[0].date),
      format.date(inFile[inFile.length - 1].date),
      format.area(Math.min(...inFile.map(({ lowM2 }) => lowM2))),
      format.area(Math.max(...inFile.map(({ highM2 }) => highM2))),
    ),
  );
</script>

<figure>
  <figcaption>
    <strong class="own-words">{station}</strong>
    <span class="hint nowrap">{words.wholeStrip(format.area(areaM2))}</span>
  </figcaption>
  <div bind:clientWidth={width}>
    <svg role="img" aria-label={label} height={HEIGHT}>
      <path class="rule" d="M0 0H{width}M0 {HEIGHT}H{width}" />
      {#each inLake as day, index (index)}<circle
          class="stored"
          cx={x(day)}
          cy={y(day.growingM2)}
          r="4"
        />{/each}
      <polyline points={inFile.map((day) => `${x(day)},${y(day.growingM2)}`).join(' ')} />
      {#each inFile as day, index (index)}
        {#if day.driftingM2 !== null}<path
            class="drifting"
            d="M{x(day)} {y(day.driftingM2) - 3.5}l3.5 3.5l-3.5 3.5l-3.5 -3.5z"
          />{/if}
        {#if day.highM2 > day.lowM2}<line
            x1={x(day)}
            x2={x(day)}
            y1={y(day.lowM2)}
            y2={y(day.highM2)}
          />{/if}
        <circle cx={x(day)} cy={y(day.growingM2)} r="2.5">
          <title>{format.date(day.date)}: {format.area(day.growingM2)}</title>
        </circle>
      {/each}
    </svg>
  </div>
  <p class="hint">
    <span>{format.date(first)}</span>{#if span > 0}<span>{format.date(last)}</span>{/if}
  </p>
</figure>

<style>
  figure {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--s1);
    align-content: end;
    margin: 0;
  }
  figcaption,
  p {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 var(--s2);
    font-size: var(--text-s);
  }
  strong.own-words {
    min-width: 0;
  }
  svg {
    display: block;
    width: 100%;
    overflow: visible;
    fill: var(--growing);
  }
  polyline,
  line {
    fill: none;
    stroke: var(--growing);
    stroke-width: 1.5;
  }
  line {
    opacity: 0.35;
  }
  .rule {
    stroke: var(--rule);
  }
  .stored {
    fill: none;
    stroke: var(--quiet);
  }
  .drifting {
    fill: var(--warn);
  }
</style>
