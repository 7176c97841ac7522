<script lang="ts">
  import { app } from '../app.svelte.ts';
</script>

<div class="card stack empty">
  <p>{app.words.common.noStations}</p>
  <a class="button primary" href="#/lake/add">{app.words.common.goAddStation}</a>
</div>
