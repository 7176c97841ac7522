<script lang="ts">
  import {
    describeComeBack,
    describeFigures,
    describeHeadline,
    describeWhy,
  } from '../../core/present/describe/advice.ts';
  import { unitsAttached } from '../../core/present/describe/records.ts';
  import { areaDecimals } from '../../core/present/formats.ts';
  import type { ShownAdvice, StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import HarvestDialog from '../surveys/HarvestDialog.svelte';

  const { shown, station }: { shown: ShownAdvice; station: StoredStation } = $props();
  const words = $derived(app.words);
  const isWork = ({ verdict }: ShownAdvice): boolean =>
    verdict === 'work' || verdict === 'optional';
  const figures = $derived(
    isWork(shown) ? describeFigures(words, shown.quantities, app.lake.currency) : [],
  );
  const comeBack = $derived(describeComeBack(words, shown));
  /** The advice as it stood when the dialog opened. */
  let recording = $state.raw<ShownAdvice | null>(null);

  function asAdvised(advised: ShownAdvice): { cutM2: number; collectedM2: number } {
    const { areaM2, cutM2, collectM2 } = advised;
    const rounded = (m2: number): number =>
      isWork(advised) ? Math.min(areaM2, Number(m2.toFixed(areaDecimals(m2)))) : 0;
    return { cutM2: rounded(cutM2), collectedM2: rounded(collectM2) };
  }
</script>

<div class="stack">
  <h2>{unitsAttached(describeHeadline(words, shown))}</h2>
  {#if figures.length > 0}
    <div class="figures">
      {#if station.managedAreaM2 !== null}<p class="hint">
          {words.adviceScreen.overAll(words.format.area(station.managedAreaM2))}
        </p>{/if}
      <dl>
        {#each figures as [name, amount] (name)}
          <div>
            <dt class="unseen">{name}</dt>
            <dd class="nowrap">{amount}</dd>
          </div>
        {/each}
      </dl>
    </div>
  {/if}
  <div class="stack tight why">
    <p class="own-words">{unitsAttached(describeWhy(words, shown))}</p>
    {#if comeBack}<p><strong>{comeBack}</strong></p>{/if}
  </div>
  {#if shown.date <= app.today && shown.verdict !== 'surveyFirst'}
    <div>
      <button class={{ primary: shown.verdict === 'work' }} onclick={() => (recording = shown)}>
        {words.adviceScreen.recordHarvest}
      </button>
    </div>
  {/if}
</div>

{#if recording}
  <HarvestDialog
    harvest={{
      stationId: station.id,
      date: recording.date,
      areaM2: recording.areaM2,
      ...asAdvised(recording),
    }}
    shownId={recording.shownId}
    onclose={() => (recording = null)}
  />
{/if}

<style>
  h2 {
    font-size: var(--text-answer);
    line-height: 1.2;
  }
  .why {
    font-size: var(--text-l);
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s2) 2rem;
  }
  dl div {
    position: relative;
  }
  .figures {
    display: grid;
    gap: var(--s1);
    padding: var(--s2) var(--s4) var(--s3);
    border-radius: var(--radius);
    background: var(--accent-wash);
  }
  dd {
    font-size: var(--text-xl);
    font-weight: 700;
    line-height: 1.2;
  }
</style>
