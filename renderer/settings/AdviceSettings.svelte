<script module lang="ts">
  /** Unsaved changes by scope. They outlast a look at another station or screen. Undefined is "inherit". */
  let pending = $state.raw<Record<string, Partial<Settings>>>({});
</script>

<script lang="ts">
  import { STUDY_SETTINGS, type Settings } from '../../core/model/parameters.ts';
  import { describeSetting } from '../../core/present/describe/settings.ts';
  import { SETTING_SCALES, type SettingName } from '../../core/present/setting-scales.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import Form from '../widgets/Form.svelte';
  import NumberField from '../widgets/NumberField.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import StationSelect from '../widgets/StationSelect.svelte';
  import { Action } from '../work.svelte.ts';
  import ImpliedRates from './ImpliedRates.svelte';

  const GROUPS = [
    ['aims', ['target', 'floor', 'delta']],
    ['crew', ['lambdaZ', 'capacity', 'c0', 'c1']],
    ['caution', ['lambdaN', 'p', 'psi']],
  ] as const;

  const { settings: words, common } = $derived(app.words);
  const action = new Action();
  let stationId = $state<string | null>(null);
  const station = $derived(app.stationById(stationId));
  const inherited = $derived(station ? app.settingsAt() : STUDY_SETTINGS);
  const stored = $derived((station ?? app.lake).settings);
  const scope = $derived(stationId ?? app.lake.path);
  const own = $derived(
    JSON.parse(JSON.stringify({ ...stored, ...pending[scope] })) as Partial<Settings>,
  );
  const overridden = $derived(
    app.stations.filter(({ settings }) => Object.keys(settings).length > 0),
  );

  function change(name: SettingName, value: number | null | undefined): void {
    pending = {
      ...pending,
      [scope]: { ...pending[scope], [name]: value === inherited[name] ? undefined : value },
    };
  }

  function type(name: SettingName, shown: number | null): void {
    const scale = SETTING_SCALES[name];
    if (shown === null ? scale.mayBeEmpty : shown >= scale.min && shown <= scale.max)
      change(name, scale.stored(shown));
  }

  async function onsubmit(): Promise<void> {
    if (!(await action.run(() => call('saveSettings', { stationId, settings: own })))) return;
    pending = { ...pending, [scope]: {} };
    toast.say(common.saved);
  }
</script>

<section class="card">
  <Form {onsubmit}>
    <div class="row fields">
      <StationSelect label={words.scope} none={common.wholeLake} bind:value={stationId} />
      <p class="hint scope">
        {station ? words.stationScope : words.lakeScope}
        {#if !station && overridden.length > 0}{words.overriddenAt(
            overridden.map(({ name }) => name),
          )}{/if}
      </p>
    </div>
    {#key scope}
      <div class="columns" style:--column="19rem">
        {#each GROUPS as [group, names] (group)}
          <fieldset>
            <legend><h2>{words.groups[group]}</h2></legend>
            <div class="stack tight">
              {#each names as name (name)}
                {@const { name: label, unit, hint, empty } = words.each[name]}
                {@const scale = SETTING_SCALES[name]}
                <div>
                  <NumberField
                    {label}
                    {unit}
                    {hint}
                    placeholder={empty}
                    required={!scale.mayBeEmpty}
                    rules={scale}
                    bind:value={
                      () => scale.shown({ ...inherited, ...own }[name]),
                      (shown) => type(name, shown)
                    }
                  />
                  {#if name in own}
                    {@const value = describeSetting(app.words, name, inherited[name])}
                    <button type="button" class="link back" onclick={() => change(name, undefined)}>
                      {station ? words.backToLake(value) : words.backToDefault(value)}
                    </button>
                  {/if}
                </div>
              {/each}
            </div>
          </fieldset>
        {/each}
      </div>
    {/key}
    <ProblemNotice problem={action.problem} />
    <div class="row foot">
      <button class="primary">{common.save}</button>
      {#if JSON.stringify(own) !== JSON.stringify(stored)}<span class="badge warn">
          {words.unsaved}
        </span>{/if}
      <a href="#/advice/whatIf">{words.tryWhatIf}</a>
    </div>
  </Form>
</section>
<section class="card"><ImpliedRates {station} /></section>

<style>
  .scope {
    flex: 1 1 20rem;
    align-self: end;
  }
  .back {
    padding: 0;
    font-size: var(--text-s);
  }
</style>
