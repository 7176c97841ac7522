<script lang="ts">
  import type { ShownAdvice } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Status from '../widgets/Status.svelte';
  import { loadAfter } from './load-after.ts';
  import PolicyMaps from './PolicyMaps.svelte';

  const { shown }: { shown: ShownAdvice } = $props();
  const policy = loadAfter(
    () => shown,
    'policyMap',
    (onDay) => onDay,
  );
</script>

<Status work={policy} />
{#if policy.value}
  <p class="hint">{app.words.adviceScreen.mapHint}</p>
  <PolicyMaps policy={policy.value} advice={shown.advice} areaM2={shown.areaM2} height={23} />
{/if}
