<!-- `value` is null while the field is empty, and keeps its last good value while the text is wrong. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { typedNumber, type NumberRules } from '../../core/records/typing.ts';
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps {
    value: number | null;
    rules?: NumberRules;
    required?: boolean;
    placeholder?: string;
  }

  let { value = $bindable(), rules, required = false, placeholder, ...field }: Props = $props();
  let text = $state('');
  /** What this field last reported, to tell its own changes from those made elsewhere. */
  let reported: number | null | undefined;

  const problem = $derived(
    text.trim() === '' && !required ? undefined : typedNumber(text, rules).problem,
  );

  $effect.pre(() => {
    if (value !== untrack(() => reported)) text = String((reported = value) ?? '');
  });

  function ontext(typed: string): void {
    text = typed;
    // Reported even out of range: the range may depend on a field that is changed next.
    const read = typed.trim() === '' ? null : typedNumber(typed, { whole: rules?.whole }).value;
    if (read === undefined) return;
    value = read;
    reported = value;
  }
</script>

<Field
  {...field}
  {text}
  {ontext}
  {problem}
  urgent={problem?.code === 'typedAbove'}
  input={{ class: 'number', inputmode: 'decimal', placeholder, 'aria-required': required }}
/>
