<script lang="ts">
  import { untrack } from 'svelte';
  import type { Proposal, StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import ImpliedRates from '../settings/ImpliedRates.svelte';
  import { toast } from '../toast.svelte.ts';
  import Notice from '../widgets/Notice.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import Status from '../widgets/Status.svelte';
  import { Action, load, Work } from '../work.svelte.ts';
  import AdviceChange from './AdviceChange.svelte';
  import Checks from './Checks.svelte';
  import GrowthChart from './GrowthChart.svelte';
  import GrowthTable from './GrowthTable.svelte';
  import ParameterSets from './ParameterSets.svelte';
  import RefitForm from './RefitForm.svelte';
  import TypeInDialog from './TypeInDialog.svelte';

  const { station }: { station: StoredStation } = $props();
  const { growth: words, common } = $derived(app.words);
  const stationId = $derived(station.id);
  const growth = load('stationGrowth', () => ({ stationId }));
  const refit = new Work('refit');
  const action = new Action();
  let typed = $state.raw<Proposal | null>(null);
  let isTyping = $state(false);

  const proposal = $derived(typed ?? (refit.running ? null : refit.value));
  const activeSet = $derived(growth.value?.sets.find(({ id }) => id === station.parameterSetId));
  const checks = $derived((proposal ?? growth.value?.active)?.calibration?.checks);

  function discard(): void {
    refit.clear();
    typed = null;
  }

  // A proposal describes the records that it was fitted to, and no others.
  const records = $derived(
    JSON.stringify([growth.value?.surveys, growth.value?.harvests, growth.value?.storms]),
  );
  $effect(() => {
    void records;
    untrack(discard);
  });

  const adopt = ({ proposalId }: Proposal): Promise<boolean> =>
    action.run(async () => {
      const setId = station.parameterSetId;
      await call('adopt', { proposalIds: [proposalId] });
      const input = { stationId, setId };
      toast.say(words.adopted, () => call('activate', input));
      discard();
    });
</script>

<Status work={growth} label={common.loading} />
{#if growth.value}
  {@const { active } = growth.value}
  <div class="with-aside" style:--aside="32rem">
    <div class="stack">
      <GrowthChart {station} growth={growth.value} proposalId={proposal?.proposalId} />
      {#if checks}<Checks {checks} />{/if}
    </div>

    <div class="stack">
      <section class="card stack tight">
        <div class="row">
          <h2>{words.parameters}</h2>
          <span class="hint">{common.methods[activeSet?.method ?? 'default']}</span>
        </div>
        {#if activeSet?.outOfDate && !proposal}<Notice kind="warn">
            {words.outOfDateText}
          </Notice>{/if}
        <GrowthTable {active} proposed={proposal} areaM2={station.areaM2} />
        {#if proposal}
          {#if proposal.canAdopt}<AdviceChange {stationId} growth={proposal.growth} />{:else}<Notice
              kind="warn"
            >
              {words.cannotAdopt}
            </Notice>{/if}
          <ProblemNotice problem={action.problem} />
          <div class="row">
            <button class="primary" disabled={!proposal.canAdopt} onclick={() => adopt(proposal)}>
              {words.adopt}
            </button>
            <button onclick={discard}>{words.discard}</button>
            {#if checks}<span class="hint">{words.checkSummary(checks)}</span>{/if}
          </div>
        {/if}
        <RefitForm
          growth={growth.value}
          isAgain={proposal !== null}
          onrefit={(options) => {
            typed = null;
            void refit.run({ stationId, ...options });
          }}
          ontype={() => (isTyping = true)}
        />
        <Status work={refit} label={words.fitting} />
      </section>
      <section class="card"><ImpliedRates {station} /></section>
    </div>
  </div>
  <ParameterSets {station} growth={growth.value} />

  {#if isTyping}
    <TypeInDialog
      {stationId}
      growth={(proposal ?? active).growth}
      onpropose={(made) => (typed = made)}
      onclose={() => (isTyping = false)}
    />
  {/if}
{/if}
