<!-- One of the model's settings, in a manager's units. -->
<script lang="ts">
  import { describeSetting } from '../../core/present/describe/settings.ts';
  import { SETTING_SCALES, type SettingName } from '../../core/present/setting-scales.ts';
  import { app } from '../app.svelte.ts';
  import NumberField from '../widgets/NumberField.svelte';
  import type { AnswersForm } from './answers-form.svelte.ts';

  interface Props {
    form: AnswersForm;
    name: SettingName;
    /** The rate that the log implies, if it implies one. */
    logged?: number;
  }

  const { form, name, logged }: Props = $props();
  const { settings: words } = $derived(app.words);
  const { name: label, unit, hint, empty } = $derived(words.each[name]);
  const scale = $derived(SETTING_SCALES[name]);
  const inherited = $derived(form.inherited[name] ?? null);
  const loggedDays = $derived(logged ? Math.round(1 / logged) : null);
  const shown = $derived(scale.shown(form.values[name] ?? null));

  const fits = (typed: number | null): boolean =>
    typed === null ? scale.mayBeEmpty : typed >= scale.min && typed <= scale.max;

  function type(typed: number | null): void {
    if (!fits(typed)) return;
    const value = scale.stored(typed);
    form.change(name, value === inherited ? undefined : value);
  }
</script>

<div>
  <NumberField
    {label}
    {unit}
    {hint}
    placeholder={empty}
    required={!scale.mayBeEmpty}
    rules={scale}
    bind:value={() => shown, type}
  />
  {#if loggedDays && loggedDays !== shown && fits(loggedDays)}
    <button type="button" class="link small" onclick={() => type(loggedDays)}>
      {words.useLogged(loggedDays)}
    </button>
  {/if}
  {#if name in form.own}
    {@const value = describeSetting(app.words, name, inherited)}
    <button type="button" class="link small" onclick={() => form.change(name, undefined)}>
      {form.station ? words.backToLake(value) : words.backToDefault(value)}
    </button>
  {/if}
</div>

<style>
  button.small {
    display: block;
    padding: 0;
    font-size: var(--text-s);
  }
</style>
