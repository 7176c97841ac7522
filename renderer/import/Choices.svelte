<!-- The reader's questions, each with the control that answers it, and all the other corrections. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { IMPORT_FIELDS, type ImportChoices } from '../../core/records/import/choices.ts';
  import { choiceFor } from '../../core/records/import/reading.ts';
  import type { ImportProblem } from '../../core/records/problems/import.ts';
  import type { Output } from '../../core/service/views.ts';
  import { app } from '../app.svelte.ts';
  import Disclosure from '../widgets/Disclosure.svelte';
  import Notice from '../widgets/Notice.svelte';
  import Choice, { type ControlName } from './Choice.svelte';

  const GENERAL = [
    'sheet',
    'encoding',
    'headerRow',
    'shape',
    'unit',
    'dateOrder',
    'decimal',
    'areaM2',
    'station',
    'date',
    'year',
    'dayOfMonth',
    'blanksAreZero',
  ] as const;
  const CONTROLS: ControlName[] = [
    ...IMPORT_FIELDS.map((field) => `column:${field}` as const),
    ...GENERAL,
  ];

  let {
    reading,
    choices = $bindable(),
  }: { reading: Output<'previewImport'>; choices: ImportChoices } = $props();
  const words = $derived(app.words.import);

  function controlsFor(question: ImportProblem): ControlName[] {
    const choice = choiceFor(question);
    if (choice === 'columns') return 'field' in question ? [`column:${question.field}`] : [];
    if (choice === 'station') return ['column:station', 'station'];
    return choice === null || choice === 'skipProblemRows' ? [] : [choice];
  }

  // A control stays once it has been asked for: it must not vanish under the hand that is typing in it.
  let asked = $state.raw<ControlName[]>([]);
  $effect.pre(() => {
    const needed = reading.questions.flatMap(controlsFor);
    asked = [...new Set([...untrack(() => asked), ...needed])];
  });

  const isWorkbook = $derived(reading.sheets.length > 0);
  const others = $derived(
    CONTROLS.filter(
      (name) => !asked.includes(name) && name !== (isWorkbook ? 'encoding' : 'sheet'),
    ),
  );
</script>

{#snippet controls(names: ControlName[])}
  <div class="controls">
    {#each names as name (name)}<Choice {name} {reading} bind:choices />{/each}
  </div>
{/snippet}

{#if asked.length > 0 || reading.questions.length > 0}
  <section class="stack tight">
    <h3>{reading.questions.length > 0 ? words.questions : words.answers}</h3>
    {@render controls(asked)}
    {#each reading.questions as question, index (index)}<Notice kind="warn">
        {app.words.problem(question)}
      </Notice>{/each}
  </section>
{/if}
<Disclosure summary={words.corrections}>{@render controls(others)}</Disclosure>

<style>
  .controls {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 16rem), 1fr));
    gap: var(--s3) var(--s4);
    align-items: end;
  }
</style>
