<script lang="ts">
  import { app } from '../app.svelte.ts';
  import PrintPreview from '../reports/PrintPreview.svelte';
  import { load } from '../work.svelte.ts';
  import type { Round } from './round.svelte.ts';

  const { round }: { round: Round } = $props();
  const order = load(
    'workOrder',
    () => round.asked && { ...round.asked, language: app.words.language },
  );
  let heading = $state<HTMLElement>();

  $effect(() => heading?.focus());
</script>

<PrintPreview work={order}>
  <h2 bind:this={heading} tabindex="-1">{app.words.plan.workOrder}</h2>
  <a href="#/lake">{app.words.lake.backToPlan}</a>
</PrintPreview>
