<script lang="ts">
  import type { Language } from '../../core/present/formats.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import Select from '../widgets/Select.svelte';
  import { Action } from '../work.svelte.ts';

  const { settings } = $derived(app.words);
  const action = new Action();
  // Each language is named in itself, for whoever cannot read the current one.
  const options = $derived<[Language | null, string][]>([
    [null, settings.systemLanguage],
    ['en', 'English'],
    ['ja', '日本語'],
  ]);
</script>

<Select
  label={settings.language}
  {options}
  bind:value={
    () => app.state?.language ?? null,
    (language) => action.run(() => call('setLanguage', { language }))
  }
/>
