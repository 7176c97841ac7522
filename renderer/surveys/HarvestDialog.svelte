<!-- Logs a harvest, corrects one, or records what was done on the advice `shownId`. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_NOTE_LENGTH, type Harvest } from '../../core/records/records.ts';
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

  const {
    harvest,
    shownId,
    onclose,
  }: { harvest: Partial<Harvest>; shownId?: string; onclose: () => void } = $props();
  const { common, records, adviceScreen } = $derived(app.words);
  const { fields } = $derived(records);

  const form = $state({
    stationId: '',
    date: app.today,
    cutM2: null as number | null,
    collectedM2: null as number | null,
    method: '',
    crewHours: null as number | null,
    wetWeightKg: null as number | null,
    cost: null as number | null,
    disposalSite: '',
    note: '',
    ...untrack(() => harvest),
  });
  const hasDetails = Boolean(
    form.method || form.crewHours || form.wetWeightKg || form.cost || form.disposalSite,
  );
  const areaM2 = $derived(
    (form.stationId === harvest.stationId && harvest.areaM2) ||
      app.stationById(form.stationId)?.areaM2 ||
      0,
  );
  const title = $derived(
    shownId ? adviceScreen.recordHarvest : harvest.id ? records.correctHarvest : records.logHarvest,
  );

  const opened = new Opened(untrack(() => (harvest.id ? harvest : null)));
  const advised = untrack(() =>
    shownId ? { cutM2: harvest.cutM2 ?? 0, collectM2: harvest.collectedM2 ?? 0 } : undefined,
  );

  const managedM2 = $derived(app.stationById(form.stationId)?.managedAreaM2);
  const onManaged = (m2: number | null): string | undefined =>
    managedM2 && m2 ? records.overManaged((m2 / areaM2) * managedM2) : undefined;

  async function run(): Promise<unknown> {
    const given = { ...form, areaM2, cutM2: form.cutM2 ?? 0, collectedM2: form.collectedM2 ?? 0 };
    if (!(await confirmed({ harvests: [{ ...given, advised }] }))) return false;
    const edit = await (shownId
      ? call('recordHarvest', { ...given, shownId })
      : opened.save((was) => call('saveHarvest', { ...given, was })));
    return toast.sayUndoable(records.harvestSaved, edit);
  }
</script>

<Dialog {title} {onclose} submit={{ label: common.save, run }}>
  <p class="hint">{shownId ? adviceScreen.recordHint : records.harvestHint}</p>
  <div class="row fields">
    {#if !shownId}<StationSelect bind:value={form.stationId} />{/if}
    <NumberField
      label={fields.cutM2}
      hint={onManaged(form.cutM2)}
      bind:value={form.cutM2}
      rules={{ max: areaM2 }}
      required
    />
    <NumberField
      label={fields.collectedM2}
      hint={onManaged(form.collectedM2)}
      bind:value={form.collectedM2}
      rules={{ max: areaM2 }}
      required
    />
    <DateField label={common.date} bind:value={form.date} />
  </div>
  <TextField label={common.note} bind:value={form.note} maxlength={MAX_NOTE_LENGTH} />
  <details open={hasDetails}>
    <summary>{common.inUnit(records.harvestDetails, common.optional)}</summary>
    <div class="columns" style:--column="9rem">
      <NumberField label={fields.crewHours} bind:value={form.crewHours} />
      <NumberField label={fields.wetWeightKg} bind:value={form.wetWeightKg} />
      <NumberField label={fields.cost} unit={app.lake.currency} bind:value={form.cost} />
      <TextField label={fields.method} bind:value={form.method} />
      <TextField label={fields.disposalSite} bind:value={form.disposalSite} />
    </div>
  </details>
</Dialog>
