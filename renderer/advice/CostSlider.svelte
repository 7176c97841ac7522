<!-- A cost as a share of the present one. The model's own units would mean nothing to a manager. -->
<script lang="ts">
  import { RANGES } from '../../core/model/parameters.ts';
  import { app } from '../app.svelte.ts';
  import Slider from './Slider.svelte';

  interface Props {
    name: 'c0' | 'c1';
    value: number;
    present: number;
    onchange: (value: number) => void;
  }

  const { name, value, present, onchange }: Props = $props();
  const { adviceScreen, format, settings } = $derived(app.words);
  const share = $derived(present > 0 ? value / present : 1);
</script>

<Slider
  label={settings.each[name].name}
  text={adviceScreen.ofPresent(format.percent(share))}
  isChanged={value !== present}
  range={{ min: 0, max: 300, step: 5 }}
  position={share * 100}
  onslide={(percent) => onchange(Math.min(RANGES[name][1], present * (percent / 100)))}
/>
