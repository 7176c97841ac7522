<!-- The one thing that would next make this plan the manager's own. -->
<script lang="ts">
  import type { LakePlan, StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Notice from '../widgets/Notice.svelte';

  const { plan, onedit }: { plan: LakePlan; onedit: (station: StoredStation) => void } = $props();
  const { lake: words } = $derived(app.words);
  const onStrips = $derived(
    plan.stops
      .flatMap(({ stationId }) => app.stationById(stationId) ?? [])
      .filter(({ managedAreaM2 }) => managedAreaM2 === null),
  );
</script>

{#if plan.guesses.includes('costs')}
  <Notice kind="info">
    {app.words.plan.guesses.costs} <a href="#/settings/advice">{words.giveCosts}</a>
  </Notice>
{:else if onStrips.length > 0}
  <Notice kind="info">
    {words.onStrips(onStrips.length)}
    <button class="link own-words" onclick={() => onedit(onStrips[0])}>
      {words.giveArea(onStrips[0].name)}
    </button>
  </Notice>
{/if}
