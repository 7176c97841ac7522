<!-- The two maps of one policy, and the table that says the same. -->
<script lang="ts">
  import { HARVEST_PARTS, policyChart } from '../../core/present/charts/cover-map.ts';
  import { describeLookup } from '../../core/present/describe/advice.ts';
  import type { Advice, Output } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Chart from '../widgets/Chart.svelte';
  import Disclosure from '../widgets/Disclosure.svelte';
  import CoverTable from './CoverTable.svelte';

  const {
    policy,
    advice,
    areaM2,
    height,
  }: { policy: Output<'policyMap'>; advice: Advice; areaM2: number; height?: number } = $props();
  const { charts, common } = $derived(app.words);

  const cell = (i1: number, i2: number): string =>
    describeLookup(app.words, policy.table.rows[i1][i2], areaM2);
</script>

<div class="columns" style:--column="20rem">
  {#each HARVEST_PARTS as part (part)}
    <figure>
      <figcaption><strong>{charts.maps[part]}</strong></figcaption>
      <Chart
        label={charts.maps[part]}
        {height}
        option={(look) => policyChart(look, { map: policy.map, part, areaM2, advice })}
      />
    </figure>
  {/each}
</div>
<Disclosure summary={common.asTable}>
  <CoverTable
    caption="{charts.lookupCaption} {charts.abruptKey}"
    levels={policy.table.levels}
    {areaM2}
    {cell}
  />
</Disclosure>
