<!-- `onanswer` gets, by station, whether its survey came after the harvest; null is "go back". -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Doubt } from '../../core/records/doubts.ts';
  import { describeDoubt } from '../../core/present/describe/doubts.ts';
  import { app } from '../app.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import Notice from '../widgets/Notice.svelte';
  import Radios from '../widgets/Radios.svelte';

  interface Props {
    doubts: Doubt[];
    onanswer: (afterHarvest: Record<string, boolean> | null) => void;
  }

  const { doubts, onanswer }: Props = $props();
  const { round } = $derived(app.words);
  const timings = untrack(() => doubts.filter((doubt) => doubt.code === 'harvestDay'));
  const after = $state(Object.fromEntries(timings.map((d) => [d.stationId, d.likelyAfter])));
  let isAccepted = false;

  /** A repeat count was judged on the likely side of the harvest, and is none on the other. */
  const stands = (doubt: Doubt): boolean =>
    doubt.code !== 'repeat' ||
    timings.every((d) => d.station !== doubt.station || after[d.stationId] === d.likelyAfter);
</script>

<Dialog
  title={round.askTitle}
  onclose={() => onanswer(isAccepted ? after : null)}
  submit={{ label: round.saveAnyway, run: async () => (isAccepted = true) }}
  cancelLabel={round.goBack}
>
  {#each doubts.filter(stands) as doubt (doubt)}
    {#if doubt.code === 'harvestDay'}
      <Radios
        inline
        legend={describeDoubt(app.words, doubt)}
        bind:value={after[doubt.stationId]}
        options={[
          [false, round.before],
          [true, round.after],
        ]}
      />
    {:else}
      <Notice kind="warn">{describeDoubt(app.words, doubt)}</Notice>
    {/if}
  {/each}
</Dialog>
