<script lang="ts">
  import { app } from '../app.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import Notice from '../widgets/Notice.svelte';

  export interface Asking {
    doubts: string[];
    save: () => Promise<unknown>;
  }

  const { asking, onclose }: { asking: Asking; onclose: () => void } = $props();
  const { round } = $derived(app.words);
</script>

<Dialog
  title={round.askTitle}
  {onclose}
  submit={{ label: round.saveAnyway, run: asking.save }}
  cancelLabel={round.goBack}
>
  <div class="stack tight">
    {#each asking.doubts as doubt (doubt)}<Notice kind="warn">{doubt}</Notice>{/each}
  </div>
</Dialog>
