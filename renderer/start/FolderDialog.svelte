<!-- Chooses a lake file where there is no native dialog. -->
<script lang="ts">
  import { app } from '../app.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import Status from '../widgets/Status.svelte';
  import TextField from '../widgets/TextField.svelte';
  import { load } from '../work.svelte.ts';

  const { onchoose, onclose }: { onchoose: (path: string) => void; onclose: () => void } = $props();
  const { start, common } = $derived(app.words);
  let path = $state<string>();
  const folder = load('listFolder', () => ({ path }));
  let typed = $derived(folder.value?.path ?? path ?? '');

  function choose(file: string): void {
    onchoose(file);
    onclose();
  }

  $effect(() => {
    if (folder.value?.isFile) choose(folder.value.path);
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || !(event.target instanceof HTMLInputElement))
      return;
    event.preventDefault();
    path = typed;
  }
</script>

<svelte:window {onkeydown} />

<Dialog title={start.openLake} {onclose} cancelLabel={common.cancel}>
  <TextField label={start.folder} bind:value={typed} maxlength={4096} />
  <div class="row">
    <button type="button" onclick={() => (path = typed)}>{start.go}</button>
    <button type="button" onclick={() => (path = folder.value?.parent)}>{start.up}</button>
    <button type="button" onclick={() => (path = folder.value?.home)}>{start.home}</button>
  </div>
  <Status work={folder} label={common.loading} />
  <ul>
    {#each folder.value?.entries ?? [] as entry (entry.path)}
      <li>
        <button
          type="button"
          class="link"
          onclick={() => (entry.isFolder ? (path = entry.path) : choose(entry.path))}
        >
          {#if entry.isFolder}{entry.name}/{:else}<strong>{entry.name}</strong>{/if}
        </button>
      </li>
    {:else}
      <li class="quiet">{start.emptyFolder}</li>
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    height: 14rem;
    overflow-y: auto;
    padding: var(--s2);
    list-style: none;
    border: 1px solid var(--rule);
    border-radius: var(--radius);
  }
</style>
