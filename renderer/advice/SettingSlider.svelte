<script lang="ts">
  import { describeSetting } from '../../core/present/describe/settings.ts';
  import { SETTING_SCALES, type SettingName } from '../../core/present/setting-scales.ts';
  import { app } from '../app.svelte.ts';

  interface Props {
    name: SettingName;
    value: number | null;
    isChanged: boolean;
    onchange: (value: number | null) => void;
  }

  const { name, value, isChanged, onchange }: Props = $props();
  const id = $props.id();
  const scale = $derived(SETTING_SCALES[name]);
  const text = $derived(describeSetting(app.words, name, value));

  // The far end stands for "no limit" or "no storms", where a setting has that.
  const slide = (shown: number): void =>
    onchange(scale.stored(scale.mayBeEmpty && shown === scale.slider.max ? null : shown));
</script>

<div>
  <label for={id}>{app.words.settings.each[name].name}</label>
  <span class={{ badge: isChanged }}>{text}</span>
  <input
    {id}
    type="range"
    {...scale.slider}
    value={scale.shown(value) ?? scale.slider.max}
    aria-valuetext={text}
    oninput={(event) => slide(event.currentTarget.valueAsNumber)}
  />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr auto;
    font-size: var(--text-s);
  }
  input {
    grid-column: 1 / -1;
  }
</style>
