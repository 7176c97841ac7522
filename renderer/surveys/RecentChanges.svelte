<script lang="ts">
  import { app } from '../app.svelte.ts';
  import { toast } from '../toast.svelte.ts';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import Status from '../widgets/Status.svelte';
  import Table from '../widgets/Table.svelte';
  import { Action, load } from '../work.svelte.ts';

  const { records, common, format } = $derived(app.words);
  const edits = load('recentEdits', () => ({}));
  const action = new Action();
</script>

<section class="card stack">
  <Status work={edits} label={common.loading} />
  <ProblemNotice problem={action.problem} />
  {#if edits.value?.length === 0}
    <p class="quiet">{records.noChanges}</p>
  {:else if edits.value}
    <Table
      label={records.tabs.changes}
      columns={[records.when, records.what, records.details, null]}
    >
      {#each edits.value as edit (edit.id)}
        <tr>
          <td class="nowrap">{format.moment(edit.madeAt)}</td>
          <td>{records.edits[edit.kind]}</td>
          <td class="own-words">
            {edit.label} <span class="hint nowrap">{records.rows(edit.rowCount)}</span>
          </td>
          <td class="number">
            {#if edit.undone}
              <span class="quiet">{records.wasUndone}</span>
            {:else}
              <button
                class="link"
                aria-label="{common.undo}: {records.edits[edit.kind]}, {edit.label}"
                onclick={() => action.run(() => toast.undo(edit.id))}
              >
                {common.undo}
              </button>
            {/if}
          </td>
        </tr>
      {/each}
    </Table>
  {/if}
</section>
