<script lang="ts">
  import { app } from '../app.svelte.ts';
  import StationScreen from '../widgets/StationScreen.svelte';
  import RefitAllDialog from './RefitAllDialog.svelte';
  import StationCalibration from './StationCalibration.svelte';

  let isRefittingAll = $state(false);
</script>

<StationScreen title={app.words.common.screens.calibration}>
  {#snippet tools()}
    <button onclick={() => (isRefittingAll = true)}>{app.words.growth.refitAll}</button>
  {/snippet}
  {#snippet children(station)}<StationCalibration {station} />{/snippet}
</StationScreen>

{#if isRefittingAll}<RefitAllDialog onclose={() => (isRefittingAll = false)} />{/if}
