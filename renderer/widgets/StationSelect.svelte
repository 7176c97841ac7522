<script lang="ts">
  import { app } from '../app.svelte.ts';
  import Select from './Select.svelte';

  interface Props {
    value: string | null;
    label?: string;
    /** The text of a first option that stands for no single station. */
    none?: string;
    hideLabel?: boolean;
    withArchived?: boolean;
  }

  let { value = $bindable(), label, none, hideLabel, withArchived = false }: Props = $props();

  const options = $derived.by(() => {
    const stations = app.lake.stations.filter(
      ({ id, archived }) => withArchived || !archived || id === value,
    );
    const named = stations.map(({ id, name }): [string | null, string] => [id, name]);
    return none === undefined ? named : [[null, none] as [null, string], ...named];
  });
</script>

<Select label={label ?? app.words.common.station} bind:value {options} {hideLabel} />
