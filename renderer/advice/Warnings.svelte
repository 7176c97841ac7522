<script lang="ts">
  import type { ShownAdvice } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Disclosure from '../widgets/Disclosure.svelte';
  import Notice from '../widgets/Notice.svelte';

  /** The rest are one click away: a wall of warnings is read by nobody. */
  const SHOWN = 2;

  const { shown }: { shown: ShownAdvice } = $props();
  const words = $derived(app.words);
  // The headline already says that the work is done.
  const warnings = $derived(
    shown.warnings.filter(({ code }) => !shown.done || code !== 'harvestSinceSurvey'),
  );
</script>

{#snippet list(some: ShownAdvice['warnings'])}
  {#each some as warning (warning.code)}
    <Notice kind={warning.severity === 'high' ? 'warn' : 'info'}>
      {words.warnings.message(warning, shown.areaM2)}
    </Notice>
  {/each}
{/snippet}

{#if warnings.length > 0}
  <section class="stack tight" aria-label={words.adviceScreen.warnings}>
    {@render list(warnings.slice(0, SHOWN))}
    {#if warnings.length > SHOWN}
      <Disclosure summary={words.adviceScreen.moreWarnings(warnings.length - SHOWN)}>
        {@render list(warnings.slice(SHOWN))}
      </Disclosure>
    {/if}
  </section>
{/if}

<style>
  section {
    margin-top: var(--s2);
  }
</style>
