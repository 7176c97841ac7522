<!-- The whole round's harvests, filled in from the plan and saved as one edit. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { figureIn } from '../../core/present/describe/plan.ts';
  import type { IssuedRound, LakePlan } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { confirmed } from '../surveys/doubts.ts';
  import { moveInGrid, pasteInGrid } from '../surveys/grid-keys.ts';
  import { toast } from '../toast.svelte.ts';
  import DateField from '../widgets/DateField.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Field from '../widgets/Field.svelte';
  import Select from '../widgets/Select.svelte';
  import Table from '../widgets/Table.svelte';
  import TextField from '../widgets/TextField.svelte';
  import {
    CELLS,
    harvestsIn,
    plannedRow,
    readCell,
    type CellName,
    type HarvestRow,
  } from './harvest-rows.ts';

  interface Props {
    plan: LakePlan;
    /** The plan that the crew went out with, if it is still to be recorded. */
    issued: IssuedRound | null;
    onsaved: () => void;
    onclose: () => void;
  }

  const { plan, issued, onsaved, onclose }: Props = $props();
  const { lake: words, plan: planWords, common } = $derived(app.words);
  const headings = $derived({
    ...planWords.units,
    cut: common.inUnit(common.cut, 'm²'),
    collect: common.inUnit(common.collected, 'm²'),
  });

  let fromOrder = $state.raw(untrack(() => issued));
  let rows = $state<HarvestRow[]>([]);
  const shared = $state({ date: '', method: '', disposalSite: '' });
  const harvests = $derived(harvestsIn(rows, shared));
  const others = $derived(
    app.stations.filter(({ id }) => !rows.some(({ station }) => station.id === id)),
  );
  let another = $state('');

  function fill({ date, stops }: IssuedRound): void {
    shared.date = date < app.today ? date : app.today;
    rows = stops.flatMap((stop) => {
      const station = app.stationById(stop.stationId);
      return station ? plannedRow(station, stop) : [];
    });
  }
  untrack(() => fill(fromOrder ?? plan));

  function guess({ planned }: HarvestRow, name: CellName): string | undefined {
    if ((name !== 'tonnes' && name !== 'money') || !planned?.[name]) return undefined;
    return `≈ ${figureIn(app.words, name, planned[name], '')}`;
  }

  function useScreen(): void {
    fromOrder = null;
    fill(plan);
  }

  function add(): void {
    const station = others.find(({ id }) => id === another) ?? others[0];
    rows.push(plannedRow(station));
    another = '';
  }

  async function run(): Promise<boolean> {
    const sure = await confirmed({ harvests });
    if (!sure) return false;
    toast.sayUndoable(words.harvestsSaved(harvests.length), await call('addHarvests', sure));
    onsaved();
    return true;
  }
</script>

<Dialog
  title={words.record}
  wide
  {onclose}
  submit={{ label: words.saveHarvests(harvests.length), run, disabled: harvests.length === 0 }}
>
  <div class="row fields">
    <DateField label={common.date} bind:value={shared.date} />
    <TextField label={words.method} bind:value={shared.method} />
    <TextField label={planWords.disposal} bind:value={shared.disposalSite} />
  </div>
  <p class="hint">
    {#if fromOrder}{words.fromOrder(fromOrder.date)}{/if}
    {words.gridHint}
    {#if fromOrder && plan.stops.length > 0}
      <button type="button" class="link" onclick={useScreen}>{words.fromScreen}</button>
    {/if}
  </p>
  <!-- svelte-ignore a11y_no_static_element_interactions -->
  <div class="grid" onkeydown={moveInGrid} onpaste={pasteInGrid}>
    <Table
      label={words.record}
      columns={[common.station, ...CELLS.map((name) => headings[name])]}
      compact
    >
      {#each rows as row (row.station.id)}
        <tr data-name={row.station.name}>
          <th scope="row" class="own-words">{row.station.name}</th>
          {#each CELLS as name (name)}
            <td>
              <Field
                label={words.cellOf(headings[name], row.station.name)}
                hideLabel
                text={row.typed[name]}
                ontext={(text) => (row.typed[name] = text)}
                problem={readCell(row, name)?.problem}
                input={{
                  class: 'number',
                  inputmode: 'decimal',
                  'data-cell': name,
                  placeholder: guess(row, name),
                }}
              />
            </td>
          {/each}
        </tr>
      {/each}
    </Table>
  </div>
  {#if others.length > 0}
    <div class="row">
      <Select
        label={words.anotherStation}
        hideLabel
        options={others.map(({ id, name }) => [id, name])}
        bind:value={() => another || others[0].id, (id) => (another = id)}
      />
      <button type="button" onclick={add}>{words.anotherStation}</button>
    </div>
  {/if}
</Dialog>

<style>
  td {
    position: relative;
    padding-inline: var(--s1);
    vertical-align: top;
  }
  .grid :global(thead th:not(:first-child)) {
    padding-inline: var(--s1);
  }
  .grid :global(input.number) {
    width: 6rem;
  }
</style>
