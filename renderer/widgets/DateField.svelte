<!-- `value` is empty until a whole date is given. The date is echoed in words, since the box follows the system's order. -->
<script lang="ts">
  import { isCalendarDate } from '../../core/records/dates.ts';
  import type { Problem } from '../../core/records/refusal.ts';
  import { app } from '../app.svelte.ts';
  import Field from './Field.svelte';

  let {
    value = $bindable(),
    label,
    required = true,
  }: { value: string; label: string; required?: boolean } = $props();

  const problem = $derived.by((): Problem | undefined => {
    if (value === '') return required ? { code: 'typedNothing' } : undefined;
    return isCalendarDate(value) ? undefined : { code: 'typedNotADate', text: value };
  });
</script>

<Field
  {label}
  text={value}
  ontext={(text) => (value = text)}
  {problem}
  hint={required && !problem ? app.words.format.date(value) : undefined}
  input={{ type: 'date', max: '2199-12-31' }}
/>
