<script lang="ts">
  import type { ShownAdvice } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Status from '../widgets/Status.svelte';
  import { load } from '../work.svelte.ts';
  import PolicyMaps from './PolicyMaps.svelte';
  import Sureness from './Sureness.svelte';

  const { shown }: { shown: ShownAdvice } = $props();
  const policy = load('policyMap', () => ({ stationId: shown.stationId }));
</script>

<div class="with-aside" style:--aside="20rem">
  <div class="stack tight">
    <Status work={policy} />
    {#if policy.value}
      <PolicyMaps policy={policy.value} advice={shown.advice} areaM2={shown.areaM2} />
      <p class="hint">{app.words.adviceScreen.mapHint}</p>
    {/if}
  </div>
  <Sureness {shown} />
</div>
