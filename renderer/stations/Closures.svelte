<script lang="ts">
  import { tick } from 'svelte';
  import type { Closure } from '../../core/records/site.ts';
  import { app } from '../app.svelte.ts';
  import DateField from '../widgets/DateField.svelte';
  import TextField from '../widgets/TextField.svelte';

  let { closures = $bindable() }: { closures: Closure[] } = $props();
  const { stations: words, common } = $derived(app.words);
  let list: HTMLElement;
  let adder: HTMLElement;

  async function add(): Promise<void> {
    closures.push({ from: '', to: '', everyYear: false, reason: '' });
    await tick();
    list.querySelector<HTMLElement>('fieldset:last-of-type input')?.focus();
  }

  function remove(index: number): void {
    closures.splice(index, 1);
    adder.focus();
  }
</script>

<details>
  <summary>
    {closures.length > 0
      ? common.inUnit(words.fields.closures, String(closures.length))
      : words.fields.closures}
  </summary>
  <div class="stack tight" bind:this={list}>
    {#each closures as closure, index (closure)}
      <fieldset class="stack tight" aria-label={words.closureNumber(index + 1)}>
        <div class="columns" style:--column="9rem">
          <DateField label={words.closedFrom} bind:value={closure.from} />
          <DateField label={words.closedTo} bind:value={closure.to} />
          <TextField label={words.reason} bind:value={closure.reason} />
        </div>
        <div class="row spread">
          <label class="choice">
            <input type="checkbox" bind:checked={closure.everyYear} />{words.everyYear}
          </label>
          <button type="button" class="link" onclick={() => remove(index)}>
            {words.removeClosure}
          </button>
        </div>
      </fieldset>
    {/each}
    <div><button bind:this={adder} type="button" onclick={add}>{words.addClosure}</button></div>
  </div>
</details>

<style>
  fieldset {
    padding-bottom: var(--s2);
    border-bottom: 1px solid var(--rule);
  }
</style>
