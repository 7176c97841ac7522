<script lang="ts">
  import { checksToActOn, describeCheck } from '../../core/present/describe/growth.ts';
  import type { ShownGrowth } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Disclosure from '../widgets/Disclosure.svelte';
  import Notice from '../widgets/Notice.svelte';

  const KINDS = { pass: 'good', warn: 'warn', tooFewData: 'info' } as const;

  const { calibration }: { calibration: NonNullable<ShownGrowth['calibration']> } = $props();
  const words = $derived(app.words);
  const urgent = $derived(checksToActOn(calibration));
</script>

{#each urgent as check (check.name)}
  <Notice kind="warn">{describeCheck(words, check)}</Notice>
{/each}
<Disclosure summary={words.growth.checkDetails}>
  {#each calibration.checks.filter((check) => !urgent.includes(check)) as check (check.name)}
    <Notice kind={KINDS[check.status]}>
      <strong>
        {words.common.inUnit(words.checks.names[check.name], words.checks.statuses[check.status])}
      </strong><br />
      {describeCheck(words, check)}
    </Notice>
  {/each}
</Disclosure>
