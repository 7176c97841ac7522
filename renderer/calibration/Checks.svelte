<!-- A seasonal fit warns only where the manager can act, so its warnings stand in the open. -->
<script lang="ts">
  import { describeCheck } from '../../core/present/describe/growth.ts';
  import type { Check, ShownGrowth } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Disclosure from '../widgets/Disclosure.svelte';
  import Notice from '../widgets/Notice.svelte';

  const KINDS = { pass: 'good', warn: 'warn', tooFewData: 'info' } as const;

  const { calibration }: { calibration: NonNullable<ShownGrowth['calibration']> } = $props();
  const words = $derived(app.words);
  const isUrgent = ({ name, status }: Check): boolean =>
    calibration.method === 'seasonal' && status === 'warn' && name !== 'hindcast';
</script>

{#each calibration.checks.filter(isUrgent) as check (check.name)}
  <Notice kind="warn">{describeCheck(words, check)}</Notice>
{/each}
<Disclosure summary={words.growth.checkDetails}>
  {#each calibration.checks.filter((check) => !isUrgent(check)) as check (check.name)}
    <Notice kind={KINDS[check.status]}>
      <strong>
        {words.common.inUnit(words.checks.names[check.name], words.checks.statuses[check.status])}
      </strong><br />
      {describeCheck(words, check)}
    </Notice>
  {/each}
</Disclosure>
