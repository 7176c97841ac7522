<!-- A list of names to tick. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    legend: string;
    values: string[];
    picked: string[];
    onpick: (picked: string[] | undefined) => void;
    children?: Snippet;
  }

  const { legend, values, picked, onpick, children }: Props = $props();

  function pick(value: string, isPicked: boolean): void {
    const next = values.filter((other) => (other === value ? isPicked : picked.includes(other)));
    onpick(next.length > 0 ? next : undefined);
  }
</script>

<fieldset>
  <legend>{legend}</legend>
  <div>
    {@render children?.()}
    {#each values as value (value)}
      <label class="choice own-words">
        <input
          type="checkbox"
          bind:checked={() => picked.includes(value), (isPicked) => pick(value, isPicked)}
        />{value}
      </label>
    {/each}
  </div>
</fieldset>

<style>
  fieldset {
    grid-column: 1 / -1;
  }
  legend {
    font-size: var(--text-s);
  }
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 16rem), 1fr));
    gap: var(--s1) var(--s4);
    max-height: 12rem;
    overflow-y: auto;
    /* Room for the focus ring. */
    padding: 4px;
    margin: -4px;
  }
</style>
