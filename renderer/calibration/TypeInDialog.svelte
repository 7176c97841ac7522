<script lang="ts">
  import { untrack } from 'svelte';
  import { GROWTH_NAMES, type Growth } from '../../core/model/parameters.ts';
  import type { Proposal } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import GrowthFields from './GrowthFields.svelte';

  const DIGITS = 4;

  interface Props {
    stationId: string;
    /** The values to start from. */
    growth: Growth;
    onpropose: (proposal: Proposal) => void;
    onclose: () => void;
  }

  const { stationId, growth, onpropose, onclose }: Props = $props();
  const words = $derived(app.words.growth);
  const rounded = GROWTH_NAMES.map((name) => [
    name,
    Number(untrack(() => growth)[name].toPrecision(DIGITS)),
  ]);
  let typed = $state(Object.fromEntries(rounded) as Growth);

  const run = async (): Promise<void> =>
    onpropose(await call('proposeTyped', { stationId, growth: typed }));
</script>

<Dialog title={words.typeInTitle} {onclose} submit={{ label: words.compare, run }}>
  <p class="hint">{words.typedHasNoSeason}</p>
  <GrowthFields bind:growth={typed} required />
</Dialog>
