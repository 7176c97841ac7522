<!-- A labelled input that shows its own problem, and keeps its form from being submitted with one. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { Problem } from '../../core/records/refusal.ts';
  import { app } from '../app.svelte.ts';

  export interface FieldProps {
    label: string;
    /** For a cell whose row and column already name it. */
    hideLabel?: boolean;
    unit?: string;
    hint?: string;
  }

  interface Props extends FieldProps {
    text: string;
    ontext: (text: string) => void;
    problem?: Problem;
    /** Shown at once: typing on cannot mend it. */
    urgent?: boolean;
    input?: HTMLInputAttributes;
  }

  const { label, hideLabel, unit, hint, text, ontext, problem, urgent, input }: Props = $props();
  const id = $props.id();
  let element: HTMLInputElement;
  let isLeft = $state(false);
  const message = $derived(problem ? app.words.problem(problem) : '');
  const isShown = $derived(message !== '' && (isLeft || urgent === true));

  $effect(() => element.setCustomValidity(message));
  $effect(() => {
    if (!problem) isLeft = false;
  });
</script>

<div class="field">
  <label for={id} class={{ unseen: hideLabel }}>{label}</label>
  <div class="entry">
    <input
      bind:this={element}
      {id}
      autocomplete="off"
      {...input}
      bind:value={() => text, (value) => ontext(value ?? '')}
      aria-invalid={isShown}
      aria-describedby="{id}-unit {id}-problem {id}-hint"
      onblur={() => (isLeft ||= text !== '' && problem !== undefined)}
      oninvalid={() => (isLeft = true)}
    />
    {#if unit}<span id="{id}-unit" class="quiet">{unit}</span>{/if}
  </div>
  {#if isShown}<p id="{id}-problem" class="error" role="alert">{message}</p>{/if}
  {#if hint}<p id="{id}-hint" class="hint">{hint}</p>{/if}
</div>

<style>
  .field {
    position: relative;
    display: grid;
    gap: var(--s1);
    align-content: start;
    min-width: 0;
  }
  label {
    font-weight: 600;
    font-size: var(--text-s);
  }
  .entry {
    display: flex;
    align-items: center;
    gap: var(--s2);
  }
  input:not(.number, [type='date']) {
    width: 100%;
  }
  /* A message wraps under its field, and does not push the next field away. */
  p {
    contain: inline-size;
  }
</style>
