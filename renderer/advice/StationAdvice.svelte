<script lang="ts">
  import type { StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Status from '../widgets/Status.svelte';
  import Tabs from '../widgets/Tabs.svelte';
  import { load } from '../work.svelte.ts';
  import Details from './Details.svelte';
  import Headline from './Headline.svelte';
  import MapTab from './MapTab.svelte';
  import Options from './Options.svelte';
  import Outlook from './Outlook.svelte';
  import QuickSurvey from './QuickSurvey.svelte';
  import Sureness from './Sureness.svelte';
  import Warnings from './Warnings.svelte';
  import WhatIf from './WhatIf.svelte';

  const TABS = {
    map: MapTab,
    options: Options,
    outlook: Outlook,
    whatIf: WhatIf,
    details: Details,
  };

  const { station }: { station: StoredStation } = $props();
  const words = $derived(app.words.adviceScreen);
  const work = load('advice', () => ({ stationId: station.id }));
  const shown = $derived(work.value);
  const tab = $derived(
    Object.hasOwn(TABS, app.place[1]) ? (app.place[1] as keyof typeof TABS) : 'map',
  );
  const Tab = $derived(TABS[tab]);
  let more = $state<HTMLElement>();

  // A tab that was asked for comes into view; it may lie below the edge of a small window.
  $effect(() => {
    if (app.place[1]) more?.scrollIntoView({ block: 'nearest' });
  });
</script>

<div class="with-aside" style:--aside="25rem">
  <section class="card stack tight answer">
    {#if work.problem?.code === 'noSurvey'}
      <h2>{words.noSurveyTitle}</h2>
      <p class="quiet">{words.noSurveyText}</p>
    {:else}
      <Status {work} label={words.solving} />
    {/if}
    <div aria-live="polite" aria-busy={work.running}>
      {#if shown}<Headline {shown} {station} />{/if}
    </div>
    {#if shown}<Warnings {shown} />{/if}
  </section>
  <div class="stack">
    <QuickSurvey {station} />
    {#if shown}<Sureness {shown} />{/if}
  </div>
</div>

{#if shown}
  <section class="card stack more" bind:this={more}>
    <Tabs screen="advice" tabs={words.tabs} current={tab} />
    <Tab {shown} />
  </section>
{/if}

<style>
  .more {
    min-height: 32rem;
  }
  .answer {
    align-self: stretch;
  }
</style>
