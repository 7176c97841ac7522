<!-- The two maps of one policy, and the table that says the same. -->
<script lang="ts">
  import { HARVEST_PARTS, policyChart } from '../../core/present/charts/cover-map.ts';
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
  const { charts, common, format } = $derived(app.words);

  function cell(i1: number, i2: number): string {
    const { kind, removal } = policy.table.rows[i1][i2];
    return kind === 'nothing'
      ? '–'
      : [removal.u1, removal.u2].map((share) => format.amount(share * areaM2)).join(' / ');
  }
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
  <CoverTable caption={charts.lookupCaption} levels={policy.table.levels} {areaM2} {cell} />
</Disclosure>
