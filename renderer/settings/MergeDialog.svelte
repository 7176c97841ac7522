<script lang="ts">
  import { onMount } from 'svelte';
  import { describeMerge } from '../../core/present/describe/merge.ts';
  import type { Side } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import Notice from '../widgets/Notice.svelte';
  import Status from '../widgets/Status.svelte';
  import { Work } from '../work.svelte.ts';
  import MergeConflicts from './MergeConflicts.svelte';

  const { other, onclose }: { other: { fileId: string; name: string }; onclose: () => void } =
    $props();
  const words = $derived(app.words.safekeeping);
  const preview = new Work('previewMerge');
  let choices = $state<Record<string, Side>>({});
  let confirmed = $state(false);
  let isMerging = $state(false);
  const counts = $derived(preview.value ? describeMerge(app.words, preview.value) : []);
  const conflicts = $derived(preview.value?.conflicts ?? []);
  const anotherLake = $derived(preview.value?.anotherLake);
  const disabled = $derived(
    counts.length + conflicts.length === 0 ||
      conflicts.some(({ id }) => !choices[id]) ||
      (Boolean(anotherLake) && !confirmed),
  );

  onMount(() => void preview.run({ other }));

  async function run(): Promise<void> {
    isMerging = true;
    const merged = await call('merge', { other, choices, confirmed }).finally(
      () => (isMerging = false),
    );
    // Those that arose since the preview.
    const { length } = merged.conflicts;
    toast.sayUndoable(length > 0 ? words.mergedExcept(length) : words.merged, merged);
  }
</script>

<Dialog title={other.name} {onclose} submit={{ label: words.commitMerge, run, disabled }}>
  <Status work={preview} label={words.comparing} />
  {#if anotherLake}
    <Notice kind="warn">{app.words.problem({ code: 'anotherLake', ...anotherLake })}</Notice>
    <label class="choice"><input type="checkbox" bind:checked={confirmed} />{words.sameLake}</label>
  {/if}
  {#if preview.value && counts.length + conflicts.length === 0}<p>{words.nothingToMerge}</p>{/if}
  {#if counts.length > 0}
    <ul>
      {#each counts as count (count)}<li>{count}</li>{/each}
    </ul>
  {/if}
  {#if preview.value && conflicts.length > 0}
    <MergeConflicts preview={preview.value} bind:choices />
  {/if}
  {#if isMerging}<p role="status" class="quiet">{words.merging}</p>{/if}
</Dialog>
