<!-- A station's name, which leads to its advice. -->
<script lang="ts">
  import { app } from '../app.svelte.ts';

  const { stationId, station }: { stationId: string; station: string } = $props();
</script>

<a href="#/advice" onclick={() => (app.chosenStationId = stationId)}>{station}</a>
