<!-- The visit and storm rates that the log implies, beside the settings: a station's, or the lake's. -->
<script lang="ts">
  import { describeSetting } from '../../core/present/describe/settings.ts';
  import type { StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import Status from '../widgets/Status.svelte';
  import { Action, load } from '../work.svelte.ts';

  const { station }: { station?: StoredStation } = $props();
  const { settings: words, common } = $derived(app.words);
  const stationId = $derived(station?.id ?? null);
  const rates = load('impliedRates', () => ({ stationId }));
  const action = new Action();

  async function use(name: 'lambdaZ' | 'lambdaN', rate: number): Promise<void> {
    await action.run(async () => {
      const edit = await call('changeSettings', { stationId, set: { [name]: rate } });
      toast.sayUndoable(common.saved, edit);
    });
  }
</script>

{#snippet line(name: 'lambdaZ' | 'lambdaN', text: string, implied?: number)}
  {@const current = app.settingsAt(station)[name]}
  {@const rate = implied && 1 / Math.round(1 / implied)}
  <p>
    <strong>{words.each[name].name}</strong>
    {text}
    {words.current(describeSetting(app.words, name, current))}
    {#if rate && rate !== current && !rates.running}
      <button
        class="link"
        aria-label="{words.useImplied}: {words.each[name].name}"
        onclick={() => use(name, rate)}
      >
        {words.useImplied}
      </button>
    {/if}
  </p>
{/snippet}

<div class="stack tight">
  <h2>{words.implied}</h2>
  <Status work={rates} />
  {#if rates.value}
    {@const { visits, storms } = rates.value}
    {@render line(
      'lambdaZ',
      visits ? words.impliedVisits(1 / visits.rate, visits.count) : words.noImpliedVisits,
      visits?.rate,
    )}
    {@render line(
      'lambdaN',
      storms ? words.impliedStorms(1 / storms.rate, storms.days) : words.noImpliedStorms,
      storms?.rate,
    )}
  {/if}
  <ProblemNotice problem={action.problem} />
</div>

<style>
  p {
    font-size: var(--text-s);
  }
  strong {
    display: block;
  }
</style>
