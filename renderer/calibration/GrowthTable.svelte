<script lang="ts">
  import {
    describeGrowth,
    describeParameter,
    PARAMETER_NAMES,
    PLAIN_NAMES,
  } from '../../core/present/describe/growth.ts';
  import type { ShownGrowth } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Disclosure from '../widgets/Disclosure.svelte';
  import Table from '../widgets/Table.svelte';

  interface Props {
    active: ShownGrowth;
    proposed: ShownGrowth | null;
    areaM2: number;
    isTableOne?: boolean;
  }

  const { active, proposed, areaM2, isTableOne = false }: Props = $props();
  const words = $derived(app.words.growth);
  const sets = $derived(proposed ? [active, proposed] : [active]);
  const isSeasonal = $derived(sets.some(({ growth }) => growth.loss));
  const names = $derived(
    PARAMETER_NAMES.filter((name) => sets.some(({ growth }) => name in growth)),
  );
  const columns = $derived([
    null,
    ...[isTableOne ? words.tableOne : words.active, words.proposed]
      .slice(0, sets.length)
      .map((name): [string] => [name]),
  ]);
</script>

{#snippet cell({ value, range }: { value: string; range: string })}
  <td>
    <strong class="nowrap">{value}</strong>{#if range}<div class="hint">{range}</div>{/if}
  </td>
{/snippet}

<Table label={words.parameters} {columns} compact>
  {#each PLAIN_NAMES as name (name)}
    <tr>
      <th scope="row">{words.plain[name]}</th>
      {#each sets as set, index (index)}
        {@render cell(describeGrowth(app.words, name, set, areaM2))}
      {/each}
    </tr>
  {/each}
</Table>
{#if isSeasonal}<p class="hint">{words.atHeight}</p>{/if}
<Disclosure summary={words.symbols}>
  <Table label={words.symbols} {columns} compact>
    {#each names as name (name)}
      <tr>
        <th scope="row">{words.names[name]}</th>
        {#each sets as set, index (index)}{@render cell(
            describeParameter(app.words, name, set),
          )}{/each}
      </tr>
    {/each}
  </Table>
  <p class="hint">{words.likelyHint}</p>
</Disclosure>

<style>
  th {
    font-weight: 400;
  }
  th,
  td {
    vertical-align: top;
  }
  td {
    text-align: right;
  }
</style>
