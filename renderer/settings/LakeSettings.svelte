<script lang="ts">
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import Form from '../widgets/Form.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import { Opened } from '../widgets/opened.ts';
  import Select from '../widgets/Select.svelte';
  import TextField from '../widgets/TextField.svelte';
  import { Action } from '../work.svelte.ts';
  import LanguageSelect from './LanguageSelect.svelte';

  const { settings: words, common, format } = $derived(app.words);
  const action = new Action();
  const stored = $derived.by(() => {
    const { name, seasonStartMonth, currency } = app.lake;
    return { name, seasonStartMonth, currency };
  });
  /** Until something is typed, the form follows the lake: through an undo, or another window's save. */
  let editing = $state.raw<{ form: typeof stored; opened: Opened } | null>(null);
  const form = $derived(editing?.form ?? stored);
  const months = $derived(
    Array.from({ length: 12 }, (_, i): [number, string] => [i + 1, format.month(i + 1)]),
  );

  function change(changed: Partial<typeof stored>): void {
    editing = { form: { ...form, ...changed }, opened: editing?.opened ?? new Opened(stored) };
  }

  async function onsubmit(): Promise<void> {
    const sent = editing;
    const opened = sent?.opened ?? new Opened(stored);
    const isSaved = await action.run(async () => {
      const edit = await opened.save((was) => call('saveLake', { ...form, was }));
      toast.sayUndoable(common.saved, edit);
    });
    if (isSaved && editing === sent) editing = null;
  }
</script>

<div class="columns">
  <section class="card">
    <Form {onsubmit}>
      <TextField
        label={words.lakeName}
        bind:value={() => form.name, (name) => change({ name })}
        required
      />
      <Select
        label={words.seasonStart}
        hint={words.seasonStartHint}
        bind:value={() => form.seasonStartMonth, (seasonStartMonth) => change({ seasonStartMonth })}
        options={months}
      />
      <ProblemNotice problem={action.problem} />
      <div><button class="primary">{common.save}</button></div>
    </Form>
  </section>
  <div class="stack">
    <section class="card"><LanguageSelect /></section>
    <section class="card stack tight">
      <h2>{words.about}</h2>
      <p>{words.version(app.state?.version ?? '')}</p>
      <p class="hint">{words.credit}</p>
    </section>
  </div>
</div>
