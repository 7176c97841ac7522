<script lang="ts">
  import { untrack } from 'svelte';
  import { nearMissFinder } from '../../core/records/import/near-misses.ts';
  import type { StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import Select from '../widgets/Select.svelte';

  interface Props {
    station: StoredStation;
    /** Of its records. */
    count: number;
    onclose: () => void;
    onmerged: () => void;
  }

  const { station, count, onclose, onmerged }: Props = $props();
  const { stations: words } = $derived(app.words);
  const others = app.lake.stations.filter(({ id }) => id !== station.id);
  const [nearest] = nearMissFinder(others.map(({ name }) => name))(untrack(() => station.name));
  let into = $state.raw(others.find(({ name }) => name === nearest) ?? null);

  async function run(): Promise<void> {
    if (!into) return;
    const edit = await call('mergeStations', { fromId: station.id, intoId: into.id });
    toast.sayUndoable(words.merged(station.name, into.name), edit);
    onmerged();
  }
</script>

<Dialog
  title={words.mergeTitle(station.name)}
  {onclose}
  submit={{ label: words.mergeNow, run, disabled: into === null }}
>
  <p>{words.mergeHint(count)}</p>
  <Select
    label={words.mergeInto}
    bind:value={into}
    options={[
      [null, words.choose],
      ...others.map((each): [StoredStation, string] => [each, each.name]),
    ]}
  />
</Dialog>
