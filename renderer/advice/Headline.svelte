<script lang="ts">
  import { areaDecimals } from '../../core/present/formats.ts';
  import { unitsAttached } from '../../core/present/describe/records.ts';
  import {
    describeBasis,
    describeDone,
    describeQuantities,
  } from '../../core/present/describe/advice.ts';
  import type { ShownAdvice, StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import HarvestDialog from '../surveys/HarvestDialog.svelte';
  import Notice from '../widgets/Notice.svelte';

  const { shown, station }: { shown: ShownAdvice; station: StoredStation } = $props();
  const words = $derived(app.words);
  const { advice, areaM2 } = $derived(shown);
  const quantities = $derived(
    describeQuantities(words, shown.quantities, station.managedAreaM2, app.lake.currency),
  );
  const isHarvest = $derived(advice.kind !== 'nothing');
  /** The advice as it stood when the dialog opened. */
  let recording = $state.raw<ShownAdvice | null>(null);

  function asAdvised({ advice, areaM2, cutM2, collectM2 }: ShownAdvice): {
    cutM2: number;
    collectedM2: number;
  } {
    const rounded = (m2: number): number =>
      advice.kind === 'nothing' ? 0 : Math.min(areaM2, Number(m2.toFixed(areaDecimals(m2))));
    return { cutM2: rounded(cutM2), collectedM2: rounded(collectM2) };
  }
</script>

<div class="stack tight">
  {#if shown.done}
    <Notice kind="good">
      <strong>{describeDone(words, shown.done)}</strong>
      {words.adviceScreen.doneHint}
    </Notice>
  {/if}
  <h2 class={{ quiet: shown.done }}>{unitsAttached(words.advice.headline(advice, areaM2))}</h2>
  {#if isHarvest}<p class="left">
      {unitsAttached(`${words.advice.left(advice, areaM2)} ${quantities}`)}
    </p>{/if}
  {#each advice.binding as limit (limit)}
    <Notice kind="info">{words.advice.binding(limit, shown.model, areaM2)}</Notice>
  {/each}
  <p>
    {advice.why.map((reason) => words.advice.why(reason, areaM2)).join(' ')}
    {#if isHarvest}{words.advice.gain(advice)}{/if}
  </p>
  <p class="hint">
    {describeBasis(words, shown)}
    {shown.method === 'default' ? words.adviceScreen.onDefaults : ''}
  </p>
  <div class="row buttons">
    <button class={{ primary: isHarvest && !shown.done }} onclick={() => (recording = shown)}>
      {words.adviceScreen.recordHarvest}
    </button>
    <a href="#/reports/station">{words.adviceScreen.stationReport}</a>
  </div>
</div>

{#if recording}
  <HarvestDialog
    harvest={{ stationId: station.id, areaM2: recording.areaM2, ...asAdvised(recording) }}
    shownId={recording.shownId}
    onclose={() => (recording = null)}
  />
{/if}

<style>
  h2 {
    font-size: var(--text-answer);
    line-height: 1.2;
    margin-top: var(--s1);
  }
  .left {
    font-size: var(--text-l);
  }
  .buttons {
    margin-top: var(--s2);
  }
</style>
