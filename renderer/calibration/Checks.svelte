<script lang="ts">
  import { describeCheck } from '../../core/present/describe/growth.ts';
  import type { Check } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Disclosure from '../widgets/Disclosure.svelte';
  import Notice from '../widgets/Notice.svelte';

  const KINDS = { pass: 'good', warn: 'warn', tooFewData: 'info' } as const;

  const { checks }: { checks: Check[] } = $props();
  const words = $derived(app.words);
  const having = (status: Check['status']): Check[] =>
    checks.filter((check) => check.status === status);
</script>

{#snippet list(some: Check[])}
  {#each some as check (check.name)}
    <Notice kind={KINDS[check.status]}>
      <strong>
        {words.common.inUnit(words.checks.names[check.name], words.checks.statuses[check.status])}
      </strong><br />
      {describeCheck(words, check)}
    </Notice>
  {/each}
{/snippet}

<section class="card stack tight">
  <h2>{words.growth.checks}</h2>
  {@render list([...having('warn'), ...having('tooFewData')])}
  {#if having('pass').length > 0}
    <Disclosure summary={words.growth.passed(having('pass').length)}>
      {@render list(having('pass'))}
    </Disclosure>
  {/if}
</section>
