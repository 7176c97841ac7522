<!-- The advice for the day in view, under the growth in use and under a proposal or an earlier set. -->
<script lang="ts">
  import { describeShort } from '../../core/present/describe/advice.ts';
  import { app } from '../app.svelte.ts';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import { load } from '../work.svelte.ts';

  const asked: { stationId: string; proposalId?: string; setId?: string | null } = $props();
  const words = $derived(app.words.growth);
  const change = load('adviceChange', () => ({ ...asked, date: app.day }));
  const texts = $derived(
    change.value?.advised.map((advised) =>
      advised ? describeShort(app.words, advised) : words.noAdvice,
    ),
  );
</script>

<ProblemNotice problem={change.problem} onretry={() => change.retry()} />
{#if change.running}
  <p class="hint">{words.comparing}</p>
{:else if texts}
  {@const [before, after] = texts}
  <dl>
    {#if before === after}
      <dt>{words.sameAdvice}</dt>
      <dd>{after}</dd>
    {:else}
      <dt>{words.now}</dt>
      <dd>{before}</dd>
      <dt>{words.afterAdopting}</dt>
      <dd><strong>{after}</strong></dd>
    {/if}
  </dl>
{/if}

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: var(--s3);
    font-size: var(--text-s);
  }
  dt {
    color: var(--quiet);
  }
</style>
