<!-- A details element whose content is built only while it is open. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { summary, children }: { summary: string; children: Snippet } = $props();
  let open = $state(false);
</script>

<details bind:open>
  <summary>{summary}</summary>
  {#if open}<div class="stack tight">{@render children()}</div>{/if}
</details>

<style>
  summary {
    font-size: var(--text-s);
  }
</style>
