<script lang="ts">
  import { isCalendarDate } from '../../core/records/dates.ts';
  import type { LogTable } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import DateField from '../widgets/DateField.svelte';
  import Select from '../widgets/Select.svelte';
  import StationSelect from '../widgets/StationSelect.svelte';
  import TextField from '../widgets/TextField.svelte';
  import LogTableView from './LogTable.svelte';

  const { records, common } = $derived(app.words);
  const filter = $state({
    table: null as LogTable | null,
    stationId: null as string | null,
    from: '',
    to: '',
    text: '',
  });
  const kinds = $derived([[null, records.allKinds], ...Object.entries(records.kinds)] as [
    LogTable | null,
    string,
  ][]);
  const dateOrNull = (text: string): string | null => (isCalendarDate(text) ? text : null);
</script>

<section class="card stack">
  <div class="row fields">
    <Select label={records.kind} bind:value={filter.table} options={kinds} />
    <StationSelect bind:value={filter.stationId} none={common.allStations} withArchived />
    <DateField label={records.from} bind:value={filter.from} required={false} />
    <DateField label={records.to} bind:value={filter.to} required={false} />
    <TextField label={records.search} bind:value={filter.text} />
  </div>
  <LogTableView filter={{ ...filter, from: dateOrNull(filter.from), to: dateOrNull(filter.to) }} />
</section>
