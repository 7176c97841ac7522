<script lang="ts">
  import { seasonAheadChart } from '../../core/present/charts/season-ahead.ts';
  import { describeBasis } from '../../core/present/describe/advice.ts';
  import type { ShownAdvice } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Chart from '../widgets/Chart.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import { load } from '../work.svelte.ts';

  /** In rem. The picture gives up room to the notices. */
  const HEIGHT = { alone: 27.5, perNotice: 2.875 };

  const { shown }: { shown: ShownAdvice } = $props();
  const work = load(
    'seasonPicture',
    () => ({ stationId: shown.stationId, date: shown.date }),
    () => shown.shownId,
  );
  const height = $derived(HEIGHT.alone - HEIGHT.perNotice * shown.notices.length);
</script>

<figure class="stack tight">
  <figcaption><strong>{describeBasis(app.words, shown)}</strong></figcaption>
  <div style:min-height="{height}rem">
    <ProblemNotice problem={work.problem} />
    {#if work.value}
      {@const picture = work.value}
      <Chart
        label={app.words.adviceScreen.picture}
        {height}
        option={(look) => seasonAheadChart(look, picture)}
      />
    {/if}
  </div>
</figure>
