<!-- Today's advice under the active parameters, and under others. -->
<script lang="ts">
  import type { Growth } from '../../core/model/parameters.ts';
  import { app } from '../app.svelte.ts';
  import Notice from '../widgets/Notice.svelte';
  import Status from '../widgets/Status.svelte';
  import { load } from '../work.svelte.ts';
  import { changeTexts } from './change-texts.ts';

  const { stationId, growth }: { stationId: string; growth: Growth } = $props();
  const words = $derived(app.words.growth);
  const change = load('adviceChange', () => ({ stationId, growth }));
</script>

<Status work={change} />
{#if !change.running && !change.problem}
  <Notice kind="info">
    {#if change.value}
      {@const [before, after] = changeTexts(change.value)}
      <strong>{words.adviceChange}</strong>
      <div>{words.now}: {before}</div>
      <div>{words.afterAdopting}: <strong>{after}</strong></div>
    {:else}
      {words.noAdviceYet}
    {/if}
  </Notice>
{/if}
