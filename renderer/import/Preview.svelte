<script lang="ts">
  import type { ImportChoices } from '../../core/records/import/choices.ts';
  import { measured } from '../../core/present/describe/records.ts';
  import type { Resolution } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import Form from '../widgets/Form.svelte';
  import Notice from '../widgets/Notice.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import Status from '../widgets/Status.svelte';
  import Table from '../widgets/Table.svelte';
  import { Action, load } from '../work.svelte.ts';
  import Choices from './Choices.svelte';
  import Columns from './Columns.svelte';
  import Conflicts from './Conflicts.svelte';

  const NAMES_SHOWN = 20;

  interface Props {
    file: { fileId: string; fileName: string };
    ondone: () => void;
    onback: () => void;
  }

  const { file, ondone, onback }: Props = $props();
  const all = $derived(app.words);
  const { import: words, common, format } = $derived(all);
  const action = new Action();
  let choices = $state<ImportChoices>({});
  const preview = load('previewImport', () => ({ ...file, choices }));
  const reading = $derived(preview.value);

  // Answers about conflicts hold only for the conflicts that they were given on.
  const conflicts = $derived(JSON.stringify(reading?.conflicts));
  let resolutions = $derived.by((): Record<string, Resolution> => (void conflicts, {}));
  let otherwise = $state<Resolution>();
  const isSettled = $derived(
    otherwise !== undefined || Object.keys(resolutions).length === reading?.conflictCount,
  );

  async function commit(): Promise<void> {
    if (!reading) return;
    const { readingId } = reading;
    await action.run(async () => {
      const outcome = await call('commitImport', { readingId, resolutions, otherwise });
      toast.sayUndoable(
        words.done(outcome.added, outcome.alreadyPresent, outcome.replaced),
        outcome,
      );
      ondone();
    });
  }
</script>

<div class="row spread">
  <h2 class="own-words">{file.fileName}</h2>
  <button onclick={onback}>{words.startOver}</button>
</div>
<Status work={preview} label={words.reading} />

{#if reading}
  <div class="card">
    <Form onsubmit={commit}>
      <Choices {reading} bind:choices />

      {#if reading.questions.length === 0}
        {#if reading.rowProblemCount > 0}
          <section class="stack tight">
            <h3>{words.problemRows(reading.rowProblemCount)}</h3>
            <Notice kind="bad">
              <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
              <ul class="problems" tabindex="0">
                {#each reading.rowProblems as problem, index (index)}<li>
                    {all.problem(problem)}
                  </li>{/each}
              </ul>
              {#if reading.rowProblemCount > reading.rowProblems.length}
                {words.andMore(reading.rowProblemCount - reading.rowProblems.length)}
              {/if}
            </Notice>
            <label class="choice">
              <input type="checkbox" bind:checked={choices.skipProblemRows} />{words.choices
                .skipProblemRows}
            </label>
          </section>
        {/if}

        {#if reading.conflictCount > 0}<Conflicts {reading} bind:resolutions bind:otherwise />{/if}

        <section class="stack tight" aria-busy={preview.running}>
          <h3>{words.toAdd(reading.toAdd)}</h3>
          {#if reading.alreadyPresent > 0}<p>{words.alreadyPresent(reading.alreadyPresent)}</p>{/if}
          {#if reading.newStations.length > 0}
            <p>
              {words.newStations(reading.newStations.slice(0, NAMES_SHOWN))}
              {#if reading.newStations.length > NAMES_SHOWN}{words.andMore(
                  reading.newStations.length - NAMES_SHOWN,
                )}{/if}
            </p>
          {/if}
          {#if reading.inFuture > 0}<Notice kind="warn">
              {words.inFuture(reading.inFuture)}
            </Notice>{/if}
          {#if reading.toAdd > 0}
            <Table
              label={words.preview}
              compact
              columns={[
                words.row,
                common.station,
                common.date,
                [common.growing],
                [common.drifting],
                [common.strip],
              ]}
            >
              {#each reading.firstAdditions as survey, index (index)}
                <tr>
                  <td class="quiet">{survey.row}</td>
                  <td class="own-words">{survey.station}</td>
                  <td class="nowrap">{format.date(survey.date)}</td>
                  {#each [survey.growingM2, survey.driftingM2, survey.areaM2] as m2, column (column)}
                    <td class="number">{measured(all, m2)}</td>
                  {/each}
                </tr>
              {/each}
            </Table>
            {#if reading.toAdd > reading.firstAdditions.length}<p class="hint">
                {words.andMore(reading.toAdd - reading.firstAdditions.length)}
              </p>{/if}
          {/if}
        </section>
      {/if}

      <Columns {reading} />
      <ProblemNotice problem={action.problem} />
      <div class="foot">
        <button
          class="primary"
          disabled={!reading.isReady ||
            !isSettled ||
            preview.running ||
            action.running ||
            reading.toAdd + reading.conflictCount === 0}
        >
          {words.commit}
        </button>
      </div>
    </Form>
  </div>
{/if}

<style>
  .problems {
    max-height: 12rem;
    overflow-y: auto;
  }
</style>
