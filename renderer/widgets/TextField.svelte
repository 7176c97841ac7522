<script lang="ts">
  import { MAX_NAME_LENGTH } from '../../core/records/records.ts';
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps {
    value: string;
    required?: boolean;
    maxlength?: number;
  }

  let {
    value = $bindable(),
    required = false,
    maxlength = MAX_NAME_LENGTH,
    ...field
  }: Props = $props();
</script>

<Field
  {...field}
  text={value}
  ontext={(text) => (value = text)}
  problem={required && value.trim() === '' ? { code: 'typedNothing' } : undefined}
  input={{ maxlength, 'aria-required': required }}
/>
