<script lang="ts">
  import { app } from '../app.svelte.ts';
  import DayInView from '../DayInView.svelte';
  import StationScreen from '../widgets/StationScreen.svelte';
  import StationAdvice from './StationAdvice.svelte';
</script>

<StationScreen title={app.words.common.screens.advice}>
  {#snippet tools()}<DayInView />{/snippet}
  {#snippet children(station)}<StationAdvice {station} />{/snippet}
</StationScreen>
