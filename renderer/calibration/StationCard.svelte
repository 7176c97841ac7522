<script lang="ts">
  import { seasonChart } from '../../core/present/charts/season.ts';
  import { checksToActOn, describeCheck } from '../../core/present/describe/growth.ts';
  import type { Proposal, StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Chart from '../widgets/Chart.svelte';
  import Notice from '../widgets/Notice.svelte';
  import Status from '../widgets/Status.svelte';
  import { load } from '../work.svelte.ts';
  import AdviceChange from './AdviceChange.svelte';

  interface Props {
    station: StoredStation;
    proposal?: Proposal;
    isChosen: boolean;
  }

  let { station, proposal, isChosen = $bindable() }: Props = $props();
  const { lakeFit: words, common } = $derived(app.words);
  const asked = $derived({ stationId: station.id, proposalId: proposal?.proposalId });
  const picture = load('stationPicture', () => asked);
</script>

<article class="card stack tight">
  <div class="row spread">
    <h3 class="own-words">
      <a href="#/calibration/station" onclick={() => (app.chosenStationId = station.id)}>
        {station.name}
      </a>
    </h3>
    {#if proposal}
      <label class="choice">
        <input type="checkbox" bind:checked={isChosen} aria-label={words.adoptAt(station.name)} />
        {words.adoptHere}
      </label>
    {:else if picture.value && picture.value.method !== 'seasonal'}
      <span class="hint">{common.methods[picture.value.method]}</span>
    {/if}
  </div>
  <Status work={picture} label={common.loading} />
  {#if picture.value?.surveys.length}
    {@const { areaM2 } = station}
    {@const data = {
      ...picture.value,
      areaM2,
      target: app.settingsAt(station).target,
      small: true,
    }}
    <Chart
      label={common.inUnit(app.words.growth.chart, station.name)}
      height={9}
      option={(look) => seasonChart(look, data)}
    />
    {@const check = (proposal ? checksToActOn(proposal.calibration) : picture.value.toActOn).at(-1)}
    {#if check}<Notice kind="warn">{describeCheck(app.words, check)}</Notice>{/if}
    <!-- Only once the picture is there, since solving for advice would hold it up. -->
    {#if proposal && picture.value.proposed}<AdviceChange {...asked} />{/if}
  {:else if picture.value}
    <p class="hint">{words.noSurveysHere}</p>
  {/if}
</article>

<style>
  article {
    padding: var(--s3) var(--s4);
  }
  label {
    font-size: var(--text-s);
  }
</style>
