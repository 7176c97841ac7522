<!-- A strip area for each new station. Known stations keep theirs. -->
<script lang="ts">
  import { MAX_AREA_M2 } from '../../core/records/records.ts';
  import { typedNumber } from '../../core/records/typing.ts';
  import { app } from '../app.svelte.ts';
  import NumberField from '../widgets/NumberField.svelte';
  import { entryOf } from './controls.ts';

  const FIELDS_SHOWN = 60;
  const rules = { aboveMin: true, max: MAX_AREA_M2 };

  const {
    stations,
    onchoose,
  }: { stations: string[]; onchoose: (areas: Record<string, number>) => void } = $props();
  const words = $derived(app.words.import.answer);
  // What is typed is held here; only valid areas are passed on.
  let typed = $state.raw<Record<string, number | null>>({});
  let forAll = $state<number | null>(null);

  function type(names: string[], area: number | null): void {
    typed = { ...typed, ...Object.fromEntries(names.map((name) => [name, area])) };
    const valid = Object.entries(typed).flatMap(([name, m2]) =>
      m2 === null || typedNumber(String(m2), rules).problem ? [] : [[name, m2] as const],
    );
    onchoose(Object.fromEntries(valid));
  }
</script>

{#if stations.length > 1}
  <NumberField
    label={words.sameArea(stations.length)}
    {rules}
    unit="m²"
    bind:value={() => forAll, (area) => type(stations, (forAll = area))}
  />
{/if}
{#each stations.slice(0, FIELDS_SHOWN) as station (station)}
  <NumberField
    label={words.areaOf(station)}
    {rules}
    unit="m²"
    bind:value={() => entryOf(typed, station) ?? null, (area) => type([station], area)}
  />
{/each}
