<script lang="ts">
  import { describeSetting } from '../../core/present/describe/settings.ts';
  import { SETTING_SCALES, type SettingName } from '../../core/present/setting-scales.ts';
  import { app } from '../app.svelte.ts';
  import Slider from './Slider.svelte';

  interface Props {
    name: SettingName;
    value: number | null;
    isChanged: boolean;
    onchange: (value: number | null) => void;
  }

  const { name, value, isChanged, onchange }: Props = $props();
  const scale = $derived(SETTING_SCALES[name]);
  const text = $derived(describeSetting(app.words, name, value));

  // The far end stands for "no limit" or "no storms", where a setting has that.
  const slide = (shown: number): void =>
    onchange(scale.stored(scale.mayBeEmpty && shown === scale.slider.max ? null : shown));
</script>

<Slider
  label={app.words.settings.each[name].name}
  {text}
  {isChanged}
  range={scale.slider}
  position={scale.shown(value) ?? scale.slider.max}
  onslide={slide}
/>
