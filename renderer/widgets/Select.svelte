<script lang="ts" generics="Value">
  import { shortened } from '../../core/records/text.ts';

  const MAX_OPTION_LENGTH = 48;

  interface Props {
    label: string;
    value: Value;
    options: [value: Value, text: string][];
    hint?: string;
    hideLabel?: boolean;
  }

  let { label, value = $bindable(), options, hint, hideLabel = false }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id} class={{ unseen: hideLabel }}>{label}</label>
  <select {id} bind:value aria-describedby="{id}-hint">
    {#each options as [option, text] (option)}<option value={option}>
        {shortened(text, MAX_OPTION_LENGTH)}
      </option>{/each}
  </select>
  {#if hint}<p id="{id}-hint" class="hint">{hint}</p>{/if}
</div>

<style>
  div {
    position: relative;
    display: grid;
    gap: var(--s1);
    align-content: start;
    grid-template-columns: minmax(0, 1fr);
    justify-items: start;
    max-width: 100%;
    min-width: 0;
  }
  label {
    font-weight: 600;
    font-size: var(--text-s);
  }
  select {
    text-overflow: ellipsis;
  }
</style>
