<script lang="ts">
  import { editLabel, editName } from '../../core/present/describe/edits.ts';
  import type { EditKind } from '../../core/records/edits.ts';
  import { app } from '../app.svelte.ts';
  import { toast } from '../toast.svelte.ts';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import Status from '../widgets/Status.svelte';
  import Table from '../widgets/Table.svelte';
  import { Action, load } from '../work.svelte.ts';

  /** The edits whose number of rows means something to a manager. */
  const OF_RECORDS: EditKind[] = ['surveys', 'harvests', 'import', 'merge'];

  const { undo: words, records, common, format } = $derived(app.words);
  const edits = load('recentEdits', () => ({}));
  const action = new Action();
</script>

<section class="card stack">
  <Status work={edits} label={common.loading} />
  <ProblemNotice problem={action.problem} />
  {#if edits.value?.length === 0}
    <p class="quiet">{words.noChanges}</p>
  {:else if edits.value}
    <p class="hint">{words.keysHint}</p>
    <Table label={records.tabs.changes} columns={[words.when, words.what, records.details, null]}>
      {#each edits.value as edit (edit.id)}
        {@const direction = edit.undone ? 'redo' : 'undo'}
        <tr>
          <td class="nowrap">{format.moment(edit.madeAt)}</td>
          <td>{words.edits[edit.kind]}</td>
          <td class="own-words">
            {editLabel(app.words, edit)}
            {#if OF_RECORDS.includes(edit.kind)}<span class="hint nowrap">
                {words.rows(edit.rowCount)}
              </span>{/if}
          </td>
          <td class="number nowrap">
            {#if edit.undone}<span class="quiet">{words.wasUndone}</span>{/if}
            <button
              class="link"
              aria-label={words.offer[direction](editName(app.words, edit))}
              data-once
              onclick={() => action.run(() => toast.turn(direction, edit))}
            >
              {words[direction]}
            </button>
          </td>
        </tr>
      {/each}
    </Table>
  {/if}
</section>
