<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_AREA_M2, MAX_NOTE_LENGTH } from '../../core/records/records.ts';
  import type { StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import NumberField from '../widgets/NumberField.svelte';
  import TextField from '../widgets/TextField.svelte';

  const { station, onclose }: { station: StoredStation | null; onclose: () => void } = $props();
  const { lake, common } = $derived(app.words);

  const blank = {
    name: '',
    // Strips in one lake are usually alike.
    areaM2: app.stations.at(-1)?.areaM2 ?? null,
    note: '',
    archived: false,
    managedAreaM2: null,
    wetKgPerM2: null,
    workM2PerHour: null,
    pricePerM2: null,
  };
  const form = $state({ ...blank, ...untrack(() => station) });
  const hasQuantities = [
    form.managedAreaM2,
    form.wetKgPerM2,
    form.workM2PerHour,
    form.pricePerM2,
  ].some((value) => value !== null);
  const positive = { aboveMin: true, max: MAX_AREA_M2 };

  const run = (): Promise<unknown> => call('saveStation', { ...form, areaM2: form.areaM2 ?? 0 });
</script>

<Dialog
  title={station ? lake.editStation : lake.addStation}
  {onclose}
  submit={{ label: common.save, run }}
>
  <TextField label={lake.name} bind:value={form.name} required />
  <NumberField
    label={common.strip}
    unit="m²"
    hint={lake.stripHint}
    bind:value={form.areaM2}
    rules={positive}
    required
  />
  <TextField label={common.note} bind:value={form.note} maxlength={MAX_NOTE_LENGTH} />
  <details open={hasQuantities}>
    <summary>{common.inUnit(lake.quantities, common.optional)}</summary>
    <div class="stack tight">
      <p class="hint">{lake.quantitiesHint}</p>
      <div class="columns" style:--column="15rem">
        <NumberField
          label={lake.managedArea}
          unit="m²"
          bind:value={form.managedAreaM2}
          rules={positive}
        />
        <NumberField
          label={lake.wetWeight}
          unit="kg/m²"
          bind:value={form.wetKgPerM2}
          rules={positive}
        />
        <NumberField
          label={lake.workRate}
          unit={lake.perHour}
          bind:value={form.workM2PerHour}
          rules={positive}
        />
        <NumberField
          label={lake.price}
          unit={lake.perM2(app.lake.currency)}
          bind:value={form.pricePerM2}
        />
      </div>
    </div>
  </details>
  {#if station}
    <label class="choice">
      <input type="checkbox" bind:checked={form.archived} />{lake.archive}
    </label>
  {/if}
</Dialog>
