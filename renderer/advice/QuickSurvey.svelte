<!-- Today's survey of one station, entered where its advice is read. -->
<script lang="ts">
  import type { StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { doubtsAbout } from '../surveys/doubts.ts';
  import DoubtsDialog, { type Asking } from '../surveys/DoubtsDialog.svelte';
  import { toast } from '../toast.svelte.ts';
  import Form from '../widgets/Form.svelte';
  import NumberField from '../widgets/NumberField.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import { Action, load } from '../work.svelte.ts';

  const { station }: { station: StoredStation } = $props();
  const { adviceScreen: words, common, round } = $derived(app.words);
  const action = new Action();
  const rules = $derived({ max: station.areaM2 });
  let growingM2 = $state<number | null>(null);
  let driftingM2 = $state<number | null>(null);
  let asking = $state.raw<Asking | null>(null);

  const sheet = load('roundSheet', () => (growingM2 === null ? null : { date: app.today }));

  async function onsubmit(): Promise<void> {
    if (growingM2 === null) return;
    const surveys = [
      { stationId: station.id, date: app.today, areaM2: station.areaM2, growingM2, driftingM2 },
    ];
    async function save(): Promise<void> {
      toast.sayUndoable(round.saved(1), await call('addSurveys', { surveys }));
      growingM2 = driftingM2 = null;
    }
    await action.run(async () => {
      const doubts = await doubtsAbout(app.today, surveys, sheet);
      if (doubts.length > 0) asking = { doubts, save };
      else await save();
    });
  }
</script>

<section class="card">
  <Form {onsubmit} tight>
    <h2>{words.newSurvey} <span class="hint">{words.driftingHint}</span></h2>
    <div class="entry">
      <NumberField
        label={common.inUnit(common.growing, 'm²')}
        bind:value={growingM2}
        {rules}
        required
      />
      <NumberField label={common.inUnit(common.drifting, 'm²')} bind:value={driftingM2} {rules} />
      <button>{common.save}</button>
    </div>
    <ProblemNotice problem={action.problem} />
  </Form>
</section>

{#if asking}<DoubtsDialog {asking} onclose={() => (asking = null)} />{/if}

<style>
  section {
    padding: var(--s3) var(--s4);
  }
  h2 {
    font-size: var(--text-m);
  }
  .entry {
    display: flex;
    flex-wrap: wrap;
    gap: var(--s3);
    align-items: start;
  }
  button {
    flex: 1;
    /* Level with the inputs, under their labels. */
    margin-top: calc(var(--text-s) * 1.45 + var(--s1));
  }
</style>
