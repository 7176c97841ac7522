<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_NOTE_LENGTH, type Storm } from '../../core/records/records.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import DateField from '../widgets/DateField.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Notice from '../widgets/Notice.svelte';
  import StationSelect from '../widgets/StationSelect.svelte';
  import TextField from '../widgets/TextField.svelte';

  const { storm, onclose }: { storm: Storm | null; onclose: () => void } = $props();
  const { common, records, round } = $derived(app.words);
  const form = $state({ stationId: null, date: app.today, note: '', ...untrack(() => storm) });

  const run = async (): Promise<void> =>
    toast.sayUndoable(records.stormSaved, await call('saveStorm', form));
</script>

<Dialog
  title={storm ? records.correctStorm : records.logStorm}
  {onclose}
  submit={{ label: common.save, run }}
>
  <div class="row fields">
    <DateField label={common.date} bind:value={form.date} />
    <StationSelect bind:value={form.stationId} none={common.wholeLake} />
  </div>
  {#if form.date > app.today}<Notice kind="warn">{round.future(form.date)}</Notice>{/if}
  <TextField label={common.note} bind:value={form.note} maxlength={MAX_NOTE_LENGTH} />
</Dialog>
