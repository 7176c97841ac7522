<!-- Chooses the day that Lake, Advice and Reports are about. It fits in a screen's title row. -->
<script lang="ts">
  import { isCalendarDate } from '../core/records/dates.ts';
  import { app } from './app.svelte.ts';

  const { start } = $derived(app.words);
  let input: HTMLInputElement;

  // A half-typed date leaves the day as it was.
  function oninput(): void {
    if (isCalendarDate(input.value)) app.day = input.value;
  }

  function toToday(): void {
    app.day = app.today;
    input.focus();
  }
</script>

<div class="row">
  <input
    bind:this={input}
    type="date"
    min="1900-01-01"
    max="2199-12-31"
    aria-label={start.dayInView}
    value={app.day}
    {oninput}
    onblur={() => (input.value = app.day)}
  />
  {#if app.day === app.lake.openingDay}<span class="hint">{start.sampleDay}</span>{/if}
  {#if app.day !== app.today}<button class="link" onclick={toToday}>{start.toToday}</button>{/if}
</div>
