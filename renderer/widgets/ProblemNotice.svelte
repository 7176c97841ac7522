<script lang="ts">
  import type { Problem } from '../../core/records/refusal.ts';
  import { app } from '../app.svelte.ts';
  import Notice from './Notice.svelte';

  const { problem, onretry }: { problem: Problem | null; onretry?: () => void } = $props();
</script>

{#if problem}
  <Notice kind={problem.code === 'cancelled' ? 'info' : 'bad'}>
    {app.words.problem(problem)}
    {#if onretry}
      <button type="button" class="link" onclick={onretry}>{app.words.common.tryAgain}</button>
    {/if}
  </Notice>
{/if}
