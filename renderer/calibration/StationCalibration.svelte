<!-- One station: refitted, compared and put back. `offered` is its part of a new fit for the lake. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Proposal, StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import Notice from '../widgets/Notice.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import Status from '../widgets/Status.svelte';
  import { Action, load, Work } from '../work.svelte.ts';
  import AdviceChange from './AdviceChange.svelte';
  import GrowthChart from './GrowthChart.svelte';
  import GrowthTable from './GrowthTable.svelte';
  import ParameterSets from './ParameterSets.svelte';
  import RefitForm from './RefitForm.svelte';
  import TypeInDialog from './TypeInDialog.svelte';

  const { station, offered }: { station: StoredStation; offered?: Proposal } = $props();
  const { growth: words, lakeFit, common } = $derived(app.words);
  const stationId = $derived(station.id);
  const growth = load('stationGrowth', () => ({ stationId }));
  const refit = new Work('refit');
  const action = new Action();
  let given = $state.raw(untrack(() => (offered?.canAdopt ? offered : null)));
  let isTyping = $state(false);

  const proposal = $derived(given ?? (refit.running ? null : refit.value));
  const activeSet = $derived(growth.value?.sets.find(({ id }) => id === station.parameterSetId));

  function discard(): void {
    refit.clear();
    given = null;
  }

  // A proposal describes the records that it was fitted to, and no others.
  const records = $derived(
    growth.value &&
      JSON.stringify([growth.value.surveys, growth.value.harvests, growth.value.storms]),
  );
  let hasLoaded = false;
  $effect(() => {
    if (records && hasLoaded) untrack(discard);
    hasLoaded ||= records !== null;
  });

  const adopt = ({ proposalId }: Proposal): Promise<boolean> =>
    action.run(async () => {
      toast.sayUndoable(words.adopted, await call('adopt', { proposalIds: [proposalId] }));
      discard();
    });
</script>

<Status work={growth} label={common.loading} />
{#if growth.value && activeSet}
  {@const { active } = growth.value}
  {@const isTableOne = activeSet.method === 'study'}
  <div class="with-aside" style:--aside="30rem">
    <GrowthChart {station} growth={growth.value} {proposal} {isTableOne} />

    <section class="card stack tight">
      <div class="row">
        <h2>{words.parameters}</h2>
        <span class="hint">
          {activeSet.source === 'lake' ? lakeFit.fromLake : common.methods[activeSet.method]}
        </span>
      </div>
      <GrowthTable {active} proposed={proposal} areaM2={station.areaM2} {isTableOne} />
      {#if proposal}
        {@const { proposalId } = proposal}
        {#if proposal.canAdopt}
          <AdviceChange {stationId} {proposalId} />
        {:else}
          <Notice kind="warn">{words.cannotAdopt}</Notice>
        {/if}
        <ProblemNotice problem={action.problem} />
        <div class="row">
          <button class="primary" disabled={!proposal.canAdopt} onclick={() => adopt(proposal)}>
            {words.adopt}
          </button>
          <button onclick={discard}>{words.discard}</button>
        </div>
      {/if}
      <RefitForm
        growth={growth.value}
        isAgain={proposal !== null}
        onrefit={(options) => {
          given = null;
          void refit.run({ stationId, ...options });
        }}
        ontype={() => (isTyping = true)}
      />
      <Status work={refit} label={words.fitting} />
    </section>
  </div>
  <ParameterSets {station} growth={growth.value} />

  {#if isTyping}
    <TypeInDialog
      {stationId}
      growth={(proposal ?? active).growth}
      onpropose={(made) => (given = made)}
      onclose={() => (isTyping = false)}
    />
  {/if}
{/if}
