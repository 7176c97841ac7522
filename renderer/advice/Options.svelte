<script lang="ts">
  import { describeReasons } from '../../core/present/describe/advice.ts';
  import { unitsAttached } from '../../core/present/describe/records.ts';
  import type { Option, ShownAdvice } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import NumberField from '../widgets/NumberField.svelte';
  import Status from '../widgets/Status.svelte';
  import Table from '../widgets/Table.svelte';
  import { loadAfter } from './load-after.ts';
  import Sureness from './Sureness.svelte';

  const { shown }: { shown: ShownAdvice } = $props();
  const { adviceScreen: screen, advice: words, common, format } = $derived(app.words);
  const { areaM2 } = $derived(shown);
  let cutM2 = $state<number | null>(null);
  let collectM2 = $state<number | null>(null);

  const alternatives = loadAfter(
    () => shown,
    'alternatives',
    (onDay) => onDay,
  );
  const typed = loadAfter(
    () => shown,
    'priceHarvest',
    (onDay) =>
      cutM2 === null && collectM2 === null
        ? null
        : { ...onDay, u1: (cutM2 ?? 0) / areaM2, u2: (collectM2 ?? 0) / areaM2 },
  );
</script>

{#snippet cost(option: Option | null)}
  <td class="number">{option ? words.extra(option) : ''}</td>
  <td class="hint">{option?.breaks.map((limit) => words.breaks[limit]).join(' · ')}</td>
{/snippet}

<Status work={alternatives} />
{#if alternatives.value}
  <Table
    label={screen.tabs.options}
    columns={[screen.option, [common.cut], [screen.collect], [screen.extraCost], null]}
  >
    {#each alternatives.value.options as option (option.name)}
      <tr class={{ advised: option.name === 'advice' }}>
        <th scope="row">{words.options[option.name]}</th>
        <td class="number">{format.area(option.removal.u1 * areaM2)}</td>
        <td class="number">{format.area(option.removal.u2 * areaM2)}</td>
        {@render cost(option)}
      </tr>
    {/each}
    <tr>
      <th scope="row">{words.options.typed}</th>
      <td>
        <div class="own">
          <NumberField hideLabel label={screen.typedCut} unit="m²" bind:value={cutM2} />
        </div>
      </td>
      <td>
        <div class="own">
          <NumberField hideLabel label={screen.typedCollect} unit="m²" bind:value={collectM2} />
        </div>
      </td>
      {@render cost(typed.value)}
    </tr>
  </Table>
  <Status work={typed} />
  <div class="columns">
    <section class="stack tight">
      <h3>{screen.why}</h3>
      <p>{describeReasons(app.words, shown).join(' ')}</p>
      {#if shown.advice.kind !== 'nothing'}
        <p>{words.left(shown.advice, areaM2)} {words.gain(shown.advice)}</p>
      {/if}
      <p>{unitsAttached(words.nearBest(alternatives.value.nearBest, areaM2))}</p>
    </section>
    <Sureness {shown} />
  </div>
{/if}

<style>
  th {
    font-weight: 400;
  }
  .advised :is(th, td) {
    font-weight: 700;
  }
  .own {
    display: flex;
    justify-content: end;
  }
</style>
