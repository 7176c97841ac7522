<script lang="ts">
  import { describeDifferences, describeRow } from '../../core/present/row-differences.ts';
  import type { Output, Side } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';

  const SIDES = [
    ['ours', 'before'],
    ['theirs', 'after'],
  ] as const;
  /** More are listed as these are settled, so that thousands do not freeze the window. */
  const OPEN_SHOWN = 50;

  interface Props {
    preview: Output<'previewMerge'>;
    choices: Record<string, Side>;
  }

  let { preview, choices = $bindable() }: Props = $props();
  const { safekeeping: words, undo } = $derived(app.words);
  const { conflicts, names } = $derived(preview);
  const firstOpen = $derived(conflicts.findIndex(({ id }) => !choices[id]));
  let shown = $state(OPEN_SHOWN);
  $effect(() => {
    if (firstOpen >= shown) shown = firstOpen + OPEN_SHOWN;
  });

  function chooseAll(side: Side): void {
    choices = Object.fromEntries(conflicts.map(({ id }) => [id, side]));
  }
</script>

<h3>{words.conflicts(conflicts.length)} {words.chooseSides}</h3>
{#if conflicts.length > 1}
  <div class="row">
    {#each SIDES as [side] (side)}
      <button type="button" onclick={() => chooseAll(side)}>{words.chooseAll[side]}</button>
    {/each}
  </div>
{/if}
{#each conflicts.slice(0, shown) as conflict (conflict.id)}
  {@const { table, id, ours, theirs } = conflict}
  {@const differences = describeDifferences(app.words, names.stations, ours, theirs, names.sets)}
  <fieldset>
    <legend class="own-words">{describeRow(app.words, names.stations, ours ?? theirs)}</legend>
    {#each SIDES as [side, version] (side)}
      <label class="choice">
        <input type="radio" name={id} value={side} bind:group={choices[id]} />
        <span class="own-words">
          {words.sides[side]}:
          {conflict[side]
            ? differences
                .map(({ field, [version]: value }) =>
                  table === 'facts' ? value : `${field} ${value}`,
                )
                .join(' · ')
            : undo.removed}
        </span>
      </label>
    {/each}
  </fieldset>
{/each}
