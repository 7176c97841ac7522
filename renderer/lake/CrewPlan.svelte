<!-- Where to send the crew and where to survey, then what lies behind that. -->
<script lang="ts">
  import type { StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import NextStep from '../calibration/NextStep.svelte';
  import GainCard from './GainCard.svelte';
  import MapCard from './map/MapCard.svelte';
  import PlanCard from './PlanCard.svelte';
  import { Round } from './round.svelte.ts';
  import StationsCard from './StationsCard.svelte';
  import SurveyNext from './SurveyNext.svelte';
  import WorkOrder from './WorkOrder.svelte';

  const { onedit }: { onedit: (station: StoredStation) => void } = $props();
  const round = new Round();
  const { plan } = $derived(round);
</script>

{#if app.place[1] === 'order'}
  <WorkOrder {round} />
{:else}
  <NextStep />
  <div class="with-aside" style:--aside="41%">
    <div class="stack">
      <PlanCard {round} {onedit} />
      {#if plan?.map}<GainCard {round} {plan} />{/if}
    </div>
    {#if plan}
      <div class="stack">
        {#if plan.map}<MapCard {plan} />{/if}
        <SurveyNext {plan} />
        {#if !plan.map}<GainCard {round} {plan} /><MapCard {plan} />{/if}
      </div>
    {/if}
  </div>
  <StationsCard {round} {onedit} />
{/if}
