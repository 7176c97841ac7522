<script lang="ts">
  import { outlookChart } from '../../core/present/charts/outlook.ts';
  import type { Input, ShownAdvice } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Chart from '../widgets/Chart.svelte';
  import Disclosure from '../widgets/Disclosure.svelte';
  import Status from '../widgets/Status.svelte';
  import Table from '../widgets/Table.svelte';
  import { loadAfter } from './load-after.ts';

  const DAYS_BETWEEN_ROWS = 15;
  const PLANTS = ['growing', 'drifting'] as const;

  const { shown }: { shown: ShownAdvice } = $props();
  const { adviceScreen: screen, advice: words, charts, common, format } = $derived(app.words);
  const { areaM2 } = $derived(shown);
  let storms = $state<Input<'outlook'>['storms']>('ordinary');
  const work = loadAfter(
    () => shown,
    'outlook',
    (onDay) => ({ ...onDay, storms }),
  );
  const futures = $derived([
    ['advice', charts.followingAdvice],
    ['never', charts.neverHarvesting],
  ] as const);

  function beside(cost: number, advised: number): string {
    if (cost === advised) return '–';
    return (cost > advised ? '+' : '−') + format.percent(Math.abs(cost / advised - 1), 1);
  }
</script>

<div class="row" role="radiogroup" aria-label={screen.storms}>
  {#each Object.entries(screen.stormKinds) as [value, label] (value)}
    <label class="choice">
      <input type="radio" name="storms" {value} bind:group={storms} />{label}
    </label>
  {/each}
  <Status {work} label={screen.simulating} />
</div>
{#if work.value}
  {@const outlook = work.value}
  {@const [advised] = outlook.season}
  <div class="stack" aria-busy={work.running}>
    <div class="columns">
      {#each PLANTS as of (of)}
        <Chart
          label="{screen.tabs.outlook}: {common[of]}"
          option={(look) => outlookChart(look, { outlook, of, areaM2, target: shown.model.target })}
        />
      {/each}
    </div>
    <p class="hint">{screen.outlookHint(outlook.paths)}</p>
    <Disclosure summary={common.asTable}>
      <Table
        label={screen.tabs.outlook}
        compact
        columns={[
          charts.daysAhead,
          ...PLANTS.flatMap((of) =>
            futures.map(([, name]): [string] => [`${common[of]}: ${name}`]),
          ),
        ]}
      >
        {#each outlook.days.filter((day) => day % DAYS_BETWEEN_ROWS === 0) as day (day)}
          <tr>
            <th scope="row">{day}</th>
            {#each PLANTS.flatMap( (of) => futures.map(([future]) => outlook[future][of]) ) as band, column (column)}
              {@const [low, high] = [band.low, band.high].map((shares) =>
                format.amount(shares[day] * areaM2),
              )}
              <td class="number">
                {common.inUnit(format.area(band.median[day] * areaM2), common.range(low, high))}
              </td>
            {/each}
          </tr>
        {/each}
      </Table>
    </Disclosure>

    <h3>{screen.season(outlook.seasonDays)}</h3>
    <Table
      label={screen.season(outlook.seasonDays)}
      columns={[
        screen.rule,
        [screen.harvested],
        [screen.daysAbove],
        [screen.meanCost],
        [screen.worstTenth],
      ]}
    >
      {#each outlook.season as result (result.rule)}
        <tr>
          <th scope="row">{words.rules[result.rule]}</th>
          <td class="number">{format.area(result.harvested * areaM2)}</td>
          <td class="number">{format.number(result.daysAboveTarget)}</td>
          <td class="number">{beside(result.meanCost, advised.meanCost)}</td>
          <td class="number">{beside(result.worstTenthCost, advised.worstTenthCost)}</td>
        </tr>
      {/each}
    </Table>
    <p class="hint">{words.seasonCost}</p>
  </div>
{/if}
