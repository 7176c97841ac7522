<script lang="ts">
  import { MAX_FILE_BYTES } from '../../core/records/import/choices.ts';
  import { Refusal } from '../../core/records/refusal.ts';
  import { app } from '../app.svelte.ts';
  import { upload } from '../client.ts';
  import FileField from '../widgets/FileField.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import { Action } from '../work.svelte.ts';
  import Preview from './Preview.svelte';

  const words = $derived(app.words.import);
  const action = new Action();
  let file = $state.raw<{ fileId: string; fileName: string } | null>(null);
  let pasted = $state('');

  const send = (content: Blob, fileName: string): Promise<boolean> =>
    action.run(async () => {
      if (content.size > MAX_FILE_BYTES) throw new Refusal({ code: 'fileTooLarge' });
      file = { fileId: await upload(content), fileName };
    });

  async function ondone(): Promise<void> {
    file = null;
    pasted = '';
    await app.refresh();
    // The Lake screen leads with the next step.
    if (app.lake.fitNotice?.code === 'notFitted') app.go('lake');
    else app.go('surveys', 'records');
  }
</script>

{#if file}
  <Preview {file} {ondone} onback={() => (file = null)} />
{:else}
  <ProblemNotice problem={action.problem} />
  <div class="columns">
    <section class="card stack">
      <h2>{words.chooseTitle}</h2>
      <p class="quiet">{words.chooseHint}</p>
      <FileField
        label={words.choose}
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods"
        onfile={(chosen) => send(chosen, chosen.name)}
      />
    </section>
    <section class="card stack">
      <h2>{words.pasteTitle}</h2>
      <p class="quiet">{words.pasteHint}</p>
      <textarea aria-label={words.paste} rows="8" wrap="off" spellcheck="false" bind:value={pasted}
      ></textarea>
      <div>
        <button
          class="primary"
          disabled={pasted.trim() === ''}
          onclick={() => send(new Blob([pasted]), words.paste)}
        >
          {words.preview}
        </button>
      </div>
    </section>
  </div>
{/if}
