<script lang="ts">
  import { app } from '../app.svelte.ts';
  import { call, download } from '../client.ts';
  import Dialog from '../widgets/Dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { records } = $derived(app.words);
  let format = $state<keyof typeof records.formats>('xlsx');

  const run = async (): Promise<void> => download(await call('exportLake', { format }));
</script>

<Dialog title={records.exportTitle} {onclose} submit={{ label: records.exportNow, run }}>
  {#each Object.entries(records.formats) as [value, label] (value)}
    <label class="choice">
      <input type="radio" name="format" {value} bind:group={format} />{label}
    </label>
  {/each}
</Dialog>
