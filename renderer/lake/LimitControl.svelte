<!-- The hours, money or tonnes that this round has. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { LIMIT_UNITS, type LimitUnit } from '../../core/records/round-wishes.ts';
  import type { LakePlan, StoredStation } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Notice from '../widgets/Notice.svelte';
  import NumberField from '../widgets/NumberField.svelte';
  import Select from '../widgets/Select.svelte';
  import RateQuestion from './RateQuestion.svelte';
  import type { Round } from './round.svelte.ts';

  const MOST_STEPS = 200;

  interface Props {
    round: Round;
    plan: LakePlan;
    onedit: (station: StoredStation) => void;
  }

  const { round, plan, onedit }: Props = $props();
  const { lake: words, plan: planWords } = $derived(app.words);
  let unit = $state<LimitUnit>(untrack(() => round.wishes.limit?.unit ?? 'hours'));
  const amount = $derived(round.wishes.limit?.amount ?? null);
  const whole = $derived(plan.whole[unit]);
  const lacking = $derived(
    whole === null
      ? (round.lacking?.stations ??
          plan.stops.filter((stop) => stop[unit] === null).map(({ station }) => station))
      : [],
  );

  /** 1, 2 or 5 times a power of ten. */
  const step = $derived.by(() => {
    const least = (whole || 1) / MOST_STEPS;
    const power = 10 ** Math.floor(Math.log10(least));
    return power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
  });
  const end = $derived(Math.ceil((whole ?? 0) / step) * step);

  function setLimit(given: number | null): void {
    round.wish({ limit: given === null ? null : { unit, amount: given } });
  }

  function setUnit(chosen: LimitUnit): void {
    unit = chosen;
    setLimit(null);
  }

  function mendWeight(): void {
    const station = app.stations.find(({ name }) => name === lacking[0]);
    if (station) onedit(station);
  }
</script>

<div class="row">
  <Select
    label={words.limitUnit}
    hideLabel
    options={LIMIT_UNITS.map((each) => [each, words.limitAmount(planWords.units[each])])}
    bind:value={() => unit, setUnit}
  />
  {#if whole !== null}
    <NumberField
      label={words.limitAmount(planWords.units[unit])}
      hideLabel
      placeholder={words.noLimit}
      bind:value={() => amount, setLimit}
    />
    {#if end > 0}
      <input
        type="range"
        aria-label={words.limitSlider}
        aria-valuetext={amount === null ? words.noLimit : undefined}
        min="0"
        max={end}
        {step}
        value={Math.min(amount ?? end, end)}
        oninput={({ currentTarget: { valueAsNumber } }) =>
          setLimit(valueAsNumber > end - step / 2 ? null : valueAsNumber)}
      />
    {/if}
  {:else if unit === 'hours'}
    <RateQuestion />
  {/if}
</div>
{#if lacking.length > 0 && unit !== 'hours'}
  <Notice kind="warn">
    {app.words.problem({ code: 'rateMissing', unit, stations: lacking })}
    {#if unit === 'money'}
      <a href="#/settings/advice">{words.giveCosts}</a>
    {:else}
      <button class="link" onclick={mendWeight}>{words.editNamed(lacking[0])}</button>
    {/if}
  </Notice>
{/if}

<style>
  input {
    flex: 1 1 8rem;
  }
</style>
