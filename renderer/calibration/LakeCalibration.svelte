<!-- The lake's year under the fit in use, or under a new one that waits to be adopted. -->
<script lang="ts">
  import { costSource } from '../../core/model/station-terms.ts';
  import type { SeasonAnswers } from '../../core/records/season-answers.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import Form from '../widgets/Form.svelte';
  import Notice from '../widgets/Notice.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import Status from '../widgets/Status.svelte';
  import { Action, type Work } from '../work.svelte.ts';
  import LakeYear from './LakeYear.svelte';
  import SeasonQuestions from './SeasonQuestions.svelte';
  import SeasonStart from './SeasonStart.svelte';
  import StationCards from './StationCards.svelte';

  const { growth, refit }: { growth: Work<'lakeGrowth'>; refit: Work<'refitLake'> } = $props();
  const { lakeFit: words, growth: growthWords, common } = $derived(app.words);
  const action = new Action();
  let answers = $state.raw<SeasonAnswers>(
    app.lake.seasonAnswers ?? { appear: null, dieBack: null, dying: null },
  );
  let isAsking = $state(false);
  let except = $state.raw<string[]>([]);
  /** The stations' sets just after an adoption here: undoing it takes the next step away. */
  let adopted = $state<string | null>(null);

  const setsInUse = $derived(app.stations.map(({ parameterSetId }) => parameterSetId).join());
  const proposal = $derived(refit.running ? null : refit.value);
  const shown = $derived(proposal ?? growth.value?.fit);
  const chosen = $derived(
    proposal?.stations.filter((s) => s.canAdopt && !except.includes(s.stationId)).length ?? 0,
  );
  // On the study's demonstration costs, a well-fitted lake is mostly told to do nothing.
  const needsCosts = $derived(
    !app.lake.isSample && app.stations.some((station) => costSource(app.lake, station) === 'study'),
  );
  const takeFocus = (element: HTMLElement): void => element.focus();

  /** With surveys, the answers go into a new fit, and are saved when it is adopted. */
  async function answer(): Promise<void> {
    if (growth.value?.hasSurveys) return void refit.run({ answers });
    await action.run(async () =>
      toast.sayUndoable(common.saved, await call('answerSeason', answers)),
    );
  }

  async function adopt(proposalId: string): Promise<void> {
    const isAdopted = await action.run(async () =>
      toast.sayUndoable(words.adopted, await call('adoptLakeFit', { proposalId, except })),
    );
    if (!isAdopted) return;
    adopted = setsInUse;
    refit.clear();
  }
</script>

<Status work={growth} label={common.loading} />
{#if shown}<Status work={refit} label={words.fitting} />{/if}
<ProblemNotice problem={action.problem} />

{#if proposal}
  <section
    class="card row spread step"
    tabindex="-1"
    aria-label={words.proposal}
    {@attach takeFocus}
  >
    <strong>{words.proposal}</strong>
    <div class="row">
      <button class="primary" disabled={chosen === 0} onclick={() => adopt(proposal.proposalId)}>
        {except.length > 0 ? words.adoptSome(chosen) : words.adopt}
      </button>
      <button onclick={() => refit.clear()}>{growthWords.discard}</button>
    </div>
  </section>
{:else if adopted === setsInUse && !refit.running}
  <section class="card row spread step">
    {#if needsCosts}
      <strong>{words.adopted} {words.costsNext}</strong>
      <div class="row">
        <a class="button primary" href="#/settings/advice" {@attach takeFocus}>
          {app.words.lake.giveCosts}
        </a>
        <a class="button" href="#/lake">{words.seePlan}</a>
      </div>
    {:else}
      <strong>{words.adopted}</strong>
      <a class="button primary" href="#/lake" {@attach takeFocus}>{words.seePlan}</a>
    {/if}
  </section>
{:else if shown && app.lake.fitNotice && !refit.running}
  <Notice kind="warn">
    {words.notice(app.lake.fitNotice)}
    <button class="link" onclick={() => refit.run({})}>
      {words.noticeButton(app.lake.fitNotice)}
    </button>
  </Notice>
{/if}

{#if shown}
  {#if !proposal}<SeasonStart fit={shown} />{/if}
  <LakeYear fit={shown}>
    {#if !proposal && growth.value?.surveysSince}{words.surveysSince(
        growth.value.surveysSince,
      )}{/if}
    <button class="link" onclick={() => (isAsking = true)}>{words.changeAnswers}</button>
  </LakeYear>
{:else if growth.value}
  {@const { hasSurveys } = growth.value}
  <section class="card stack">
    <div>
      <h2 class="answer">{words.firstFit}</h2>
      <p class="quiet">
        {#if app.usesTableOne}
          {words.tableOne}
          {words.besideTableOne}
        {:else}
          {hasSurveys ? words.firstFitHint : words.noSurveys}
        {/if}
      </p>
    </div>
    <Form onsubmit={answer}>
      <SeasonQuestions bind:answers />
      <div class="row">
        <button class="primary">{hasSurveys ? words.fit : common.save}</button>
        {#if !hasSurveys}<a href="#/surveys/import">{words.importSurveys}</a>{/if}
        <Status work={refit} label={words.fitting} />
      </div>
    </Form>
  </section>
{/if}

{#if growth.value?.hasSurveys}<StationCards proposals={proposal?.stations} bind:except />{/if}

{#if isAsking}
  <Dialog
    title={words.answersTitle}
    onclose={() => (isAsking = false)}
    submit={{ label: words.refit, run: answer }}
  >
    <SeasonQuestions bind:answers />
  </Dialog>
{/if}

<style>
  .step {
    padding-block: var(--s2);
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  .answer {
    font-size: var(--text-xl);
  }
</style>
