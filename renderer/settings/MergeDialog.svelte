<script lang="ts">
  import { onMount } from 'svelte';
  import { describeDifferences, describeRow } from '../../core/present/row-differences.ts';
  import type { Side } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import Status from '../widgets/Status.svelte';
  import { Work } from '../work.svelte.ts';

  const SIDES = [
    ['ours', 'before'],
    ['theirs', 'after'],
  ] as const;

  const { other, onclose }: { other: { fileId: string; name: string }; onclose: () => void } =
    $props();
  const { safekeeping: words, records } = $derived(app.words);
  const preview = new Work('previewMerge');
  const choices = $state<Record<string, Side>>({});
  const counts = $derived(preview.value ? words.mergeCounts(preview.value) : []);
  const conflicts = $derived(preview.value?.conflicts ?? []);
  const disabled = $derived(
    counts.length + conflicts.length === 0 || conflicts.some(({ id }) => !choices[id]),
  );

  onMount(() => void preview.run({ other }));

  async function run(): Promise<void> {
    await call('merge', { other, choices });
    toast.say(words.merged);
  }
</script>

<Dialog title={other.name} {onclose} submit={{ label: words.commitMerge, run, disabled }}>
  <Status work={preview} label={words.comparing} />
  {#if preview.value && counts.length + conflicts.length === 0}<p>{words.nothingToMerge}</p>{/if}
  {#if counts.length > 0}
    <ul>
      {#each counts as count (count)}<li>{count}</li>{/each}
    </ul>
  {/if}
  {#if conflicts.length > 0}<h3>{words.conflicts(conflicts.length)} {words.chooseSides}</h3>{/if}
  {#each conflicts as conflict (conflict.id)}
    {@const { id, ours, theirs } = conflict}
    {@const differences = describeDifferences(app.words, app.lake.stations, ours, theirs)}
    <fieldset>
      <legend>{describeRow(app.words, app.lake.stations, ours ?? theirs)}</legend>
      {#each SIDES as [side, version] (side)}
        <label class="choice">
          <input type="radio" name={id} value={side} bind:group={choices[id]} />
          <span>
            {words.sides[side]}:
            {conflict[side]
              ? differences
                  .map((difference) => `${difference.field} ${difference[version]}`)
                  .join(' · ')
              : records.removed}
          </span>
        </label>
      {/each}
    </fieldset>
  {/each}
</Dialog>
