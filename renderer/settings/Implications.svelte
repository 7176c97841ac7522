<!-- What the answers, saved or not, would mean at one station. -->
<script lang="ts">
  import { describeCosts } from '../../core/present/describe/costs.ts';
  import { app } from '../app.svelte.ts';
  import Notice from '../widgets/Notice.svelte';
  import StationSelect from '../widgets/StationSelect.svelte';
  import type { AnswersForm } from './answers-form.svelte.ts';

  const { form }: { form: AnswersForm } = $props();
  const { costs: words } = $derived(app.words);
  const { lake, station } = $derived(form.termsAt(app.station));
  const costs = $derived(describeCosts(app.words, lake, station));
</script>

<section class="card stack tight" aria-label={words.implied}>
  <h2>{words.implied}</h2>
  {#if station && !form.station}
    <StationSelect
      hideLabel
      label={words.example}
      bind:value={() => station.id, (id) => (app.chosenStationId = id)}
    />
  {/if}
  {#if costs.lacking}<Notice kind="info">{costs.lacking}</Notice>{/if}
  {#each costs.lines as line (line)}<p class="hint">{line}</p>{/each}
</section>
