<!-- One station's survey, entered where its advice is read. -->
<script lang="ts">
  import type { StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { confirmed } from '../surveys/doubts.ts';
  import { toast } from '../toast.svelte.ts';
  import Form from '../widgets/Form.svelte';
  import NumberField from '../widgets/NumberField.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import { Action } from '../work.svelte.ts';

  const { station, isDue }: { station: StoredStation; isDue: boolean } = $props();
  const { adviceScreen: words, common, format, round } = $derived(app.words);
  const action = new Action();
  const rules = $derived({ max: station.areaM2 });
  /** A planned day cannot have been surveyed. */
  const date = $derived(app.day < app.today ? app.day : app.today);
  let growingM2 = $state<number | null>(null);
  let driftingM2 = $state<number | null>(null);
  let section: HTMLElement;

  export function focus(): void {
    section.querySelector('input')?.focus();
  }

  async function onsubmit(): Promise<void> {
    if (growingM2 === null) return;
    const surveys = [
      { stationId: station.id, date, areaM2: station.areaM2, growingM2, driftingM2 },
    ];
    await action.run(async () => {
      const sure = await confirmed({ surveys });
      if (!sure) return;
      toast.sayUndoable(round.saved(1), await call('addSurveys', sure));
      growingM2 = driftingM2 = null;
    });
  }
</script>

<section bind:this={section} class={{ isDue }}>
  <Form {onsubmit} tight>
    <h3>{date === app.today ? words.todaysSurvey : words.surveyOn(format.date(date))}</h3>
    <div class="entry">
      <NumberField
        label={common.inUnit(common.growing, 'm²')}
        bind:value={growingM2}
        {rules}
        required
      />
      <NumberField label={common.inUnit(common.drifting, 'm²')} bind:value={driftingM2} {rules} />
      <button class={{ primary: isDue }}>{common.save}</button>
    </div>
    <ProblemNotice problem={action.problem} />
  </Form>
</section>

<style>
  section {
    padding-top: var(--s3);
    border-top: 1px solid var(--rule);
  }
  /* Out of the way at the foot, until it is the thing to do. */
  section:not(.isDue) {
    margin-top: auto;
  }
  .entry {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s3);
    align-items: start;
  }
  button {
    min-width: 6rem;
    /* Level with the inputs, under their labels. */
    margin-top: calc(var(--text-s) * 1.45 + var(--s1));
  }
</style>
