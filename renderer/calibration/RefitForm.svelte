<script lang="ts">
  import { untrack } from 'svelte';
  import type { Input, Output } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Form from '../widgets/Form.svelte';
  import GrowthFields, { type TypedGrowth } from './GrowthFields.svelte';

  interface Props {
    growth: Output<'stationGrowth'>;
    /** A proposal is on show, so adopting it is the main thing to do. */
    isAgain: boolean;
    onrefit: (options: Omit<Input<'refit'>, 'stationId'>) => void;
    ontype: () => void;
  }

  const { growth, isAgain, onrefit, ontype }: Props = $props();
  const { growth: words, common } = $derived(app.words);
  const last = untrack(() => growth.lastChoices);
  let excludedSeasons = $state.raw(last.excludedSeasons);
  let held = $state<TypedGrowth>({ r: null, d: null, alpha: null, Q: null, ...last.fixed });
  let method = $state<keyof typeof words.methods>('seasonal');

  function use(year: number, isUsed: boolean): void {
    excludedSeasons = isUsed
      ? excludedSeasons.filter((other) => other !== year)
      : [...excludedSeasons, year];
  }

  function onsubmit(): void {
    const fixed = Object.fromEntries(Object.entries(held).filter(([, value]) => value !== null));
    onrefit({ method, excludedSeasons, fixed });
  }
</script>

<Form {onsubmit} tight>
  <div class="row">
    <button class={isAgain ? 'link' : 'primary'}>{isAgain ? words.refitAgain : words.refit}</button>
    <button type="button" class={{ link: isAgain }} onclick={ontype}>{words.typeIn}</button>
  </div>
  <details open={last.excludedSeasons.length + Object.keys(last.fixed).length > 0}>
    <summary>{words.options}</summary>
    <div class="stack">
      <fieldset>
        <legend>{words.seasons}</legend>
        <div class="row">
          {#each growth.seasons as year (year)}
            <label class="choice">
              <input
                type="checkbox"
                bind:checked={() => !excludedSeasons.includes(year), (isUsed) => use(year, isUsed)}
              />
              {common.season(year, app.lake.seasonStartMonth)}
            </label>
          {/each}
        </div>
        <p class="hint">{words.leaveOutHint}</p>
      </fieldset>
      <fieldset>
        <legend>{words.hold} <span class="hint">{words.holdHint}</span></legend>
        <GrowthFields bind:growth={held} />
      </fieldset>
      <fieldset>
        <legend>{words.method}</legend>
        {#each Object.entries(words.methods) as [value, label] (value)}
          <label class="choice">
            <input type="radio" name="method" {value} bind:group={method} />{label}
          </label>
        {/each}
      </fieldset>
    </div>
  </details>
</Form>

<style>
  summary {
    font-size: var(--text-s);
  }
</style>
