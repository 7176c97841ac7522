<script lang="ts">
  import { untrack } from 'svelte';
  import type { Growth } from '../../core/model/parameters.ts';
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
  const rounded = untrack(() => Object.entries(growth)).map(([name, value]) => [
    name,
    Number(value.toPrecision(DIGITS)),
  ]);
  let typed = $state(Object.fromEntries(rounded) as Growth);

  const run = async (): Promise<void> =>
    onpropose(await call('proposeTyped', { stationId, growth: typed }));
</script>

<Dialog title={words.typeInTitle} {onclose} submit={{ label: words.compare, run }}>
  <GrowthFields bind:growth={typed} required />
</Dialog>
