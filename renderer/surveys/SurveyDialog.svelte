<!-- Corrects a survey, or enters one where `survey` has no id. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_AREA_M2, MAX_NOTE_LENGTH, type Survey } from '../../core/records/records.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import DateField from '../widgets/DateField.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import NumberField from '../widgets/NumberField.svelte';
  import StationSelect from '../widgets/StationSelect.svelte';
  import { Opened } from '../widgets/opened.ts';
  import TextField from '../widgets/TextField.svelte';
  import { confirmed } from './doubts.ts';

  const { survey, onclose }: { survey: Partial<Survey>; onclose: () => void } = $props();
  const { common, records, round } = $derived(app.words);
  const given = untrack(() => survey);
  const opened = new Opened(given);
  const form = $state({
    stationId: '',
    date: app.today,
    areaM2: app.stationById(given.stationId ?? null)?.areaM2 ?? null,
    growingM2: null as number | null,
    driftingM2: null as number | null,
    observer: '',
    note: '',
    afterHarvest: false,
    ...given,
    leftOutBecause: given.leftOutBecause ?? '',
  });
  const rules = $derived({ max: form.areaM2 ?? undefined });

  async function run(): Promise<unknown> {
    const { id } = given;
    const typed = {
      ...form,
      areaM2: form.areaM2 ?? 0,
      growingM2: form.growingM2 ?? 0,
      leftOutBecause: form.leftOutBecause.trim() || null,
      // In a new survey unticked says nothing: where there was a harvest, the user is asked.
      afterHarvest: id ? form.afterHarvest : form.afterHarvest || undefined,
    };
    const sure = await confirmed({ surveys: [typed] });
    if (!sure) return false;
    if (!id) return toast.sayUndoable(round.saved(1), await call('addSurveys', sure));
    const edit = await opened.save((was) => call('correctSurvey', { ...typed, id, was }));
    return toast.sayUndoable(common.saved, edit);
  }
</script>

<Dialog
  title={given.id ? records.correctSurvey : records.newSurvey}
  {onclose}
  submit={{ label: common.save, run }}
>
  <div class="row fields">
    {#if given.id}<StationSelect bind:value={form.stationId} />{/if}
    <DateField label={common.date} bind:value={form.date} />
  </div>
  <label class="choice">
    <input type="checkbox" bind:checked={form.afterHarvest} />{records.afterHarvest}
  </label>
  <div class="columns" style:--column="9rem">
    <NumberField label={common.growing} unit="m²" bind:value={form.growingM2} {rules} required />
    <NumberField label={common.drifting} unit="m²" bind:value={form.driftingM2} {rules} />
    <NumberField
      label={common.strip}
      unit="m²"
      bind:value={form.areaM2}
      rules={{ aboveMin: true, max: MAX_AREA_M2 }}
      required
    />
  </div>
  <div class="columns" style:--column="12rem">
    <TextField label={common.observer} bind:value={form.observer} />
    <TextField label={common.note} bind:value={form.note} maxlength={MAX_NOTE_LENGTH} />
  </div>
  {#if given.id}<TextField
      label={records.leaveOut}
      hint={records.leaveOutHint}
      bind:value={form.leftOutBecause}
      maxlength={MAX_NOTE_LENGTH}
    />{/if}
</Dialog>
