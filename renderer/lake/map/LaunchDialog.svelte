<script lang="ts">
  import { untrack } from 'svelte';
  import { positionOf } from '../../../core/records/positions.ts';
  import type { Position } from '../../../core/records/site.ts';
  import { app } from '../../app.svelte.ts';
  import { call } from '../../client.ts';
  import PositionFields from '../../stations/PositionFields.svelte';
  import { toast } from '../../toast.svelte.ts';
  import Dialog from '../../widgets/Dialog.svelte';

  const { launch, onclose }: { launch: Position | null; onclose: () => void } = $props();
  const { map: words, common, language } = $derived(app.words);
  const typed = $state(untrack(() => ({ latitude: null, longitude: null, ...launch })));
  let fields: PositionFields;

  async function run(): Promise<boolean> {
    if (!(await fields.isSettled())) return false;
    const saved = await call('setLaunch', { launch: positionOf(typed), language });
    toast.sayUndoable(common.saved, saved);
    return true;
  }
</script>

<Dialog title={words.launchPoint} {onclose} submit={{ label: common.save, run }}>
  <p class="quiet">{words.launchHint}</p>
  <PositionFields
    bind:this={fields}
    open
    name={words.launchPoint}
    bind:latitude={typed.latitude}
    bind:longitude={typed.longitude}
  />
</Dialog>
