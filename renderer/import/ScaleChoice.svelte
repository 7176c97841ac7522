<!-- A known scale of classes, or the user's own. -->
<script lang="ts">
  import type { ImportChoices } from '../../core/records/import/choices.ts';
  import { scaleText, typedScale } from '../../core/records/import/scales.ts';
  import { app } from '../app.svelte.ts';
  import Select from '../widgets/Select.svelte';
  import TextField from '../widgets/TextField.svelte';

  type Scale = ImportChoices['scale'];
  type Named = Exclude<Scale, object> | 'own';

  const { scale, onchoose }: { scale: Scale; onchoose: (scale: Scale) => void } = $props();
  const { answer: words, undecided } = $derived(app.words.import);
  const options = $derived([[undefined, undecided], ...Object.entries(words.scales)] as [
    Named,
    string,
  ][]);
  /** Null unless the user's own scale is being typed. */
  let typed = $state<string | null>(null);
  const text = $derived(typed ?? (typeof scale === 'object' ? scaleText(scale) : null));

  function choose(name: Named): void {
    typed = name === 'own' ? '' : null;
    onchoose(name === 'own' ? undefined : name);
  }
  function type(next: string): void {
    typed = next;
    onchoose(typedScale(next) ?? undefined);
  }
</script>

<Select
  label={words.scale}
  {options}
  bind:value={() => (text === null ? (scale as Named) : 'own'), choose}
/>
{#if text !== null}
  <TextField label={words.ownScale} hint={words.ownScaleHint} bind:value={() => text ?? '', type} />
{/if}
