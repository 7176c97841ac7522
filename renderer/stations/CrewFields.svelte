<script lang="ts">
  import {
    MAX_AREA_M2,
    MAX_PRIORITY,
    MAX_SETUP_HOURS,
    type Station,
  } from '../../core/records/records.ts';
  import { app } from '../app.svelte.ts';
  import NumberField from '../widgets/NumberField.svelte';

  let {
    workM2PerHour = $bindable(),
    wetKgPerM2 = $bindable(),
    priority = $bindable(),
    setupHours = $bindable(),
  }: Pick<Station, 'workM2PerHour' | 'wetKgPerM2' | 'priority' | 'setupHours'> = $props();
  const { stations: words } = $derived(app.words);
  const positive = { aboveMin: true, max: MAX_AREA_M2 };
</script>

<details>
  <summary>{words.crew}</summary>
  <div class="stack tight">
    <div class="columns" style:--column="15rem">
      <NumberField
        label={words.workRate}
        unit={words.perHour}
        placeholder={app.lake.workM2PerHour?.toString()}
        bind:value={workM2PerHour}
        rules={positive}
      />
      <NumberField
        label={words.fields.setupHours}
        bind:value={setupHours}
        rules={{ max: MAX_SETUP_HOURS }}
        required
      />
      <NumberField label={words.wetWeight} unit="kg/m²" bind:value={wetKgPerM2} rules={positive} />
      <NumberField
        label={words.fields.priority}
        hint={words.priorityHint}
        bind:value={priority}
        rules={{ max: MAX_PRIORITY }}
        required
      />
    </div>
    <p class="hint">{words.pricesElsewhere}</p>
  </div>
</details>
