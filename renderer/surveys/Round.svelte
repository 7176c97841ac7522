<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { ENTRY_UNITS, typedCover, wholeStrip } from '../../core/records/cover-units.ts';
  import { isCalendarDate } from '../../core/records/dates.ts';
  import { typedNumber } from '../../core/records/typing.ts';
  import type { RoundDraft, StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import DateField from '../widgets/DateField.svelte';
  import Field from '../widgets/Field.svelte';
  import Form from '../widgets/Form.svelte';
  import Notice from '../widgets/Notice.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import Select from '../widgets/Select.svelte';
  import Table from '../widgets/Table.svelte';
  import TextField from '../widgets/TextField.svelte';
  import { Action, load } from '../work.svelte.ts';
  import { confirmed } from './doubts.ts';
  import { moveInGrid, pasteInGrid } from './grid-keys.ts';
  import { draft, EMPTY_ROW, isTyped } from './round-draft.svelte.ts';
  import RoundRow from './RoundRow.svelte';

  const { round: words, common } = $derived(app.words);
  const action = new Action();
  let isOpen = $state(false);
  let isEmptySave = $state(false);

  onMount(async () => {
    await draft.open();
    isOpen = true;
  });
  $effect(() => {
    if (isOpen && JSON.stringify(draft.round)) void draft.keep();
  });

  // The window may be left open overnight.
  $effect(() => {
    if (app.today) untrack(() => draft.startToday());
  });

  const round = $derived(isOpen ? draft.round : null);
  const date = $derived(round && isCalendarDate(round.date) ? round.date : null);
  const sheet = load('roundSheet', () => (date ? { date } : null));
  const known = $derived(new Map(sheet.value?.map((row) => [row.stationId, row])));
  const squares = $derived(typedNumber(round?.squares ?? '', { min: 1, whole: true }));
  const typed = $derived(app.stations.filter(({ id }) => isTyped(round?.rows[id] ?? EMPTY_ROW)));

  function read(text: string, { areaM2 }: StoredStation): ReturnType<typeof typedCover> {
    const unit = round?.unit ?? 'm2';
    return typedCover(text, unit, wholeStrip(unit, areaM2, squares.value ?? Infinity), areaM2);
  }

  async function submit(round: RoundDraft): Promise<void> {
    isEmptySave = typed.length === 0;
    if (isEmptySave) return;
    const surveys = typed.map((station) => {
      const { growing, drifting, note } = round.rows[station.id];
      const [growingM2, driftingM2] = [growing, drifting].map((text) => read(text, station).value);
      const { id: stationId, areaM2 } = station;
      return {
        stationId,
        date: round.date,
        areaM2,
        growingM2: growingM2 ?? NaN,
        driftingM2,
        observer: round.observer,
        note,
        // Unticked says nothing: where there was a harvest, the user is asked.
        afterHarvest: round.afterHarvest || undefined,
      };
    });
    await action.run(async () => {
      const sure = await confirmed({ surveys });
      if (!sure) return;
      await draft.keep();
      const rest = { ...round, afterHarvest: false, rows: {} };
      const edit = await call('addSurveys', { ...sure, draft: rest });
      // Row by row: another station may have been typed while this was being saved.
      for (const { stationId } of surveys) round.rows[stationId] = { ...EMPTY_ROW };
      round.afterHarvest = false;
      toast.sayUndoable(words.saved(surveys.length), edit);
    });
  }
</script>

{#if round}
  {@const mark = words.unitMarks[round.unit]}
  <!-- svelte-ignore a11y_no_static_element_interactions -->
  <div class="card" onkeydown={moveInGrid} onpaste={pasteInGrid}>
    <Form onsubmit={() => submit(round)} tight main>
      <div class="row fields">
        <DateField label={common.date} bind:value={round.date} />
        <TextField label={common.observer} bind:value={round.observer} />
        <Select
          label={words.unit}
          bind:value={round.unit}
          options={ENTRY_UNITS.map((unit) => [unit, words.units[unit]])}
        />
        {#if round.unit === 'squares'}
          <Field
            label={words.squares}
            text={round.squares}
            ontext={(text) => (round.squares = text)}
            problem={squares.problem}
            input={{ class: 'number', inputmode: 'numeric' }}
          />
        {/if}
        <p class="hint keys">{words.hint}</p>
      </div>
      <Table
        label={app.words.records.tabs.round}
        compact
        columns={[
          common.station,
          words.previous,
          common.inUnit(common.growing, mark),
          common.inUnit(common.drifting, mark),
          common.note,
        ]}
      >
        {#each app.stations as station (station.id)}
          <RoundRow
            {station}
            row={round.rows[station.id] ?? EMPTY_ROW}
            onchange={(row) => (round.rows[station.id] = row)}
            read={(text) => read(text, station)}
            showsM2={round.unit !== 'm2'}
            known={known.get(station.id)}
          />
        {/each}
      </Table>
      <ProblemNotice problem={action.problem ?? draft.problem} />
      {#if isEmptySave && typed.length === 0}<Notice kind="bad">{words.nothingTyped}</Notice>{/if}
      <div class="row foot">
        <button class="primary">{words.save(typed.length)}</button>
        <label class="choice">
          <input
            type="checkbox"
            bind:checked={() => round.afterHarvest ?? false, (is) => (round.afterHarvest = is)}
          />{words.allAfterHarvest}
        </label>
        {#if sheet.value?.some(({ sameDay }) => sameDay.length > 0)}<a href="#/lake">
            {words.seeAdvice}
          </a>{/if}
      </div>
    </Form>
  </div>
{/if}

<style>
  .keys {
    flex: 1 1 20rem;
    align-self: center;
  }
</style>
