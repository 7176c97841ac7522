<script lang="ts">
  import type { Settings } from '../../core/model/parameters.ts';
  import { costSource } from '../../core/model/station-terms.ts';
  import {
    SENSITIVITY_CASES,
    SETTING_NAMES,
    type SensitivityCase,
  } from '../../core/present/setting-scales.ts';
  import type { Advice, Output, ShownAdvice } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import Status from '../widgets/Status.svelte';
  import { Action } from '../work.svelte.ts';
  import CostSlider from './CostSlider.svelte';
  import { loadAfter } from './load-after.ts';
  import PolicyMaps from './PolicyMaps.svelte';
  import SettingSlider from './SettingSlider.svelte';

  const MAP_HEIGHT = 15;
  const CASE_NAMES = Object.keys(SENSITIVITY_CASES) as SensitivityCase[];

  const { shown }: { shown: ShownAdvice } = $props();
  const {
    adviceScreen: screen,
    settings: settingWords,
    advice: words,
    common,
  } = $derived(app.words);
  const { stationId, areaM2, model } = $derived(shown);
  const action = new Action();
  let changes = $state.raw<Partial<Settings>>({});
  const isChanged = $derived(Object.keys(changes).length > 0);
  /** Saved as they are, these costs would override the manager's prices. */
  const isPriced = $derived(
    ('c0' in changes || 'c1' in changes) &&
      costSource(app.lake, app.stationById(stationId)) === 'money',
  );
  const canSave = $derived(isChanged && !isPriced);
  const cases = $derived({ ...SENSITIVITY_CASES, cheaper: { c0: model.c0 / 2, c1: model.c1 / 2 } });

  // While a slider is dragged, each solve runs to its end and the next takes the newest position.
  // Replacing it at every step would draw nothing until the slider stopped.
  let sent = $state.raw<Partial<Settings>>({});
  const current = loadAfter(
    () => shown,
    'policyMap',
    (onDay) => onDay,
  );
  const trial = loadAfter(
    () => shown,
    'whatIf',
    (onDay) => ({ ...onDay, settings: sent }),
  );
  $effect(() => {
    if (!trial.running) sent = changes;
  });

  function change(changed: Partial<Settings>): void {
    const entries = Object.entries(changed).filter(
      ([name, value]) => value !== model[name as keyof Settings],
    );
    changes = Object.fromEntries(entries);
  }

  const save = (scope: 'station' | 'lake'): Promise<boolean> =>
    action.run(async () => {
      const edit = await call('changeSettings', {
        stationId: scope === 'lake' ? null : stationId,
        set: changes,
      });
      // A value saved for the lake must take effect here too, so the station gives up its own.
      const own = app.stationById(stationId)?.settings ?? {};
      const unset = SETTING_NAMES.filter((name) => name in changes && name in own);
      if (scope === 'lake' && unset.length > 0) await call('changeSettings', { stationId, unset });
      changes = {};
      toast.sayUndoable(common.saved, edit);
    });
</script>

{#snippet outcome(title: string, policy: Output<'policyMap'>, advice: Advice)}
  <h3><span class="quiet">{title}:</span> {words.headline(advice, areaM2)}</h3>
  <PolicyMaps {policy} {advice} {areaM2} height={MAP_HEIGHT} />
{/snippet}

<div class="row" role="group" aria-label={screen.studyCases}>
  <span class="hint">{screen.studyCases}</span>
  {#each CASE_NAMES as name (name)}
    <button
      class="case"
      aria-pressed={JSON.stringify(changes) === JSON.stringify(cases[name])}
      onclick={() => change(cases[name])}
    >
      {settingWords.cases[name]}
    </button>
  {/each}
</div>
<div class="with-aside">
  <div class="stack tight">
    <div class="stack tight" aria-busy={trial.running}>
      {#if trial.value}{@render outcome(screen.trial, trial.value, trial.value.advice)}{/if}
    </div>
    {#if current.value}{@render outcome(screen.current, current.value, shown.advice)}{/if}
    <Status work={current} />
  </div>
  <div class="stack tight">
    <p class="hint">{screen.whatIfHint}</p>
    {#each SETTING_NAMES as name (name)}
      {#if name === 'c0' || name === 'c1'}
        <CostSlider
          {name}
          value={changes[name] ?? model[name]}
          present={model[name]}
          onchange={(value) => change({ ...changes, [name]: value })}
        />
      {:else}
        <SettingSlider
          {name}
          value={{ ...model, ...changes }[name]}
          isChanged={name in changes}
          onchange={(value) => change({ ...changes, [name]: value })}
        />
      {/if}
    {/each}
    {#if isPriced}<p class="hint"><a href="#/settings/advice">{screen.changePrices}</a></p>{/if}
    <ProblemNotice problem={action.problem} />
    <div class="row">
      <button disabled={!canSave} onclick={() => save('station')}>{screen.saveForStation}</button>
      <button disabled={!canSave} onclick={() => save('lake')}>{screen.saveForLake}</button>
      <button disabled={!isChanged} onclick={() => (changes = {})}>{screen.reset}</button>
    </div>
    <Status work={trial} />
  </div>
</div>

<style>
  .case {
    min-height: 0;
    padding-block: var(--s1);
    font-size: var(--text-s);
  }
</style>
