<!-- One choice of a few. While `value` is null none is chosen, and the form waits for one. -->
<script lang="ts" generics="Value">
  import { app } from '../app.svelte.ts';

  interface Props {
    legend: string;
    value: Value | null;
    options: [value: Value, text: string][];
    inline?: boolean;
  }

  let { legend, value = $bindable(), options, inline = false }: Props = $props();
  const name = $props.id();
  let isMissed = $state(false);
</script>

<fieldset>
  <legend>{legend}</legend>
  <div class={inline ? 'row' : 'stack tight'}>
    {#each options as [option, text] (option)}
      <label class="choice">
        <input
          type="radio"
          {name}
          required
          checked={value === option}
          onchange={() => (value = option)}
          oninvalid={() => (isMissed = true)}
        />{text}
      </label>
    {/each}
  </div>
  {#if isMissed && value === null}<p class="error" role="alert">
      {app.words.stations.chooseOne}
    </p>{/if}
</fieldset>

<style>
  legend {
    font-size: var(--text-s);
  }
</style>
