<!-- Reports and the cap go by seasons, so a season that is counted from its own middle is cut in two. -->
<script lang="ts">
  import { betterSeasonStart } from '../../core/present/describe/lake-fit.ts';
  import type { ShownLakeFit } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import Notice from '../widgets/Notice.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import { Action } from '../work.svelte.ts';

  const { fit }: { fit: ShownLakeFit } = $props();
  const { lakeFit: words, common, format } = $derived(app.words);
  const better = $derived(betterSeasonStart(fit.year, app.lake.seasonStartMonth));
  const action = new Action();

  function startIn(seasonStartMonth: number): Promise<boolean> {
    const { name, currency } = app.lake;
    return action.run(async () =>
      toast.sayUndoable(common.saved, await call('saveLake', { name, currency, seasonStartMonth })),
    );
  }
</script>

{#if better}
  <Notice kind="warn">
    {words.seasonSplit(format.month(app.lake.seasonStartMonth))}
    <button class="link" onclick={() => startIn(better)}>
      {words.startSeasonsIn(format.month(better))}
    </button>
  </Notice>
  <ProblemNotice problem={action.problem} />
{/if}
