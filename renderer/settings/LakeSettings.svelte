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
  const { name, seasonStartMonth, currency } = app.lake;
  const form = $state({ name, seasonStartMonth, currency });
  let opened = new Opened(form);
  const months = $derived(
    Array.from({ length: 12 }, (_, i): [number, string] => [i + 1, format.month(i + 1)]),
  );

  async function onsubmit(): Promise<void> {
    await action.run(async () => {
      const edit = await opened.save((was) => call('saveLake', { ...form, was }));
      opened = new Opened(form);
      toast.sayUndoable(common.saved, edit);
    });
  }
</script>

<div class="columns">
  <section class="card">
    <Form {onsubmit}>
      <TextField label={words.lakeName} bind:value={form.name} required />
      <Select
        label={words.seasonStart}
        hint={words.seasonStartHint}
        bind:value={form.seasonStartMonth}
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
