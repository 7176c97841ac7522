<script lang="ts">
  import type { ShownAdvice } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Notice from '../widgets/Notice.svelte';
  import Status from '../widgets/Status.svelte';
  import { loadAfter } from './load-after.ts';

  const { shown }: { shown: ShownAdvice } = $props();
  const { adviceScreen: screen, advice: words } = $derived(app.words);
  const survey = loadAfter(
    () => shown,
    'surveySensitivity',
    () => ({ stationId: shown.stationId }),
  );
  const draws = loadAfter(
    () => shown,
    'drawAgreement',
    () => ({ stationId: shown.stationId }),
  );
</script>

<section class="card stack tight">
  <h2>{screen.sure}</h2>
  <Status work={survey} />
  {#if survey.value && !survey.running}
    <Notice kind={survey.value.change ? 'warn' : 'good'}>
      {words.surveySensitivity(survey.value, shown.areaM2)}
    </Notice>
  {/if}
  <Status work={draws} label={screen.tryingDraws} />
  {#if draws.value && !draws.running}
    {@const { agreement } = draws.value}
    {#if agreement}
      <Notice kind={agreement.rival ? 'warn' : 'good'}>
        {words.drawAgreement(agreement, shown.areaM2)}
      </Notice>
    {:else}
      <Notice kind="info">
        {screen.noDraws} <a href="#/calibration">{app.words.common.screens.calibration}</a>
      </Notice>
    {/if}
  {/if}
</section>

<style>
  section {
    padding: var(--s3) var(--s4);
  }
  h2 {
    font-size: var(--text-m);
  }
</style>
