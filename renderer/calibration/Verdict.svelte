<script lang="ts">
  import { describeVerdict, type Verdict } from '../../core/present/describe/lake-fit.ts';
  import { app } from '../app.svelte.ts';
  import Notice from '../widgets/Notice.svelte';

  const KINDS = { better: 'good', same: 'info', worse: 'warn' } as const;

  const { tested }: { tested: Verdict | null } = $props();
</script>

<Notice kind={tested ? KINDS[tested.verdict] : 'info'}>{describeVerdict(app.words, tested)}</Notice>
