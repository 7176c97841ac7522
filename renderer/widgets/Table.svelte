<!-- A table that scrolls sideways in a narrow window, by keyboard too. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** A heading in brackets is for a column of numbers; null leaves the heading unseen. */
    columns?: (string | [string] | null)[];
    compact?: boolean;
    children: Snippet;
    /** In place of `columns`, for headings that do more. */
    head?: Snippet;
  }

  const { label, columns = [], compact = false, children, head }: Props = $props();
  let outer = $state(0);
  let inner = $state(0);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  role="group"
  aria-label={label}
  tabindex={inner > outer ? 0 : undefined}
  bind:clientWidth={outer}
>
  <table class={{ compact }} aria-label={label} bind:clientWidth={inner}>
    <thead>
      <tr>
        {@render head?.()}
        {#each columns as column, index (index)}
          {#if column === null}
            <td></td>
          {:else}
            <th scope="col" class={{ number: Array.isArray(column) }}>{column}</th>
          {/if}
        {/each}
      </tr>
    </thead>
    <tbody>{@render children()}</tbody>
  </table>
</div>

<style>
  div {
    position: relative;
    overflow-x: auto;
    /* Room for the focus ring of a control at the table's edge. */
    padding: 4px;
    margin: -4px;
  }
</style>
