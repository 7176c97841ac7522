<script lang="ts">
  import { app } from '../app.svelte.ts';
  import { upload } from '../client.ts';
  import FileField from '../widgets/FileField.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import { Action } from '../work.svelte.ts';
  import MergeDialog from './MergeDialog.svelte';

  const words = $derived(app.words.safekeeping);
  const action = new Action();
  let other = $state.raw<{ fileId: string; name: string } | null>(null);

  const onfile = (file: File): Promise<boolean> =>
    action.run(async () => (other = { fileId: await upload(file), name: file.name }));
</script>

<section class="card stack tight">
  <h2>{words.merge}</h2>
  <p class="quiet">{words.mergeHint}</p>
  <FileField label={words.mergeFile} accept=".pondweed,.db,.sqlite" {onfile} />
  <ProblemNotice problem={action.problem} />
</section>

{#if other}<MergeDialog {other} onclose={() => (other = null)} />{/if}
