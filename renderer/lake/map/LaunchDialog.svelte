<script lang="ts">
  import { untrack } from 'svelte';
  import { isOnGlobe, typedDegrees, type PositionDoubt } from '../../../core/records/positions.ts';
  import { Refusal } from '../../../core/records/refusal.ts';
  import type { Position } from '../../../core/records/site.ts';
  import { app } from '../../app.svelte.ts';
  import { call } from '../../client.ts';
  import { toast } from '../../toast.svelte.ts';
  import Dialog from '../../widgets/Dialog.svelte';
  import Field from '../../widgets/Field.svelte';
  import Notice from '../../widgets/Notice.svelte';

  const { launch, onclose }: { launch: Position | null; onclose: () => void } = $props();
  const { map: words, common, language } = $derived(app.words);
  const asText = (position: Position | null): Record<keyof Position, string> => ({
    latitude: String(position?.latitude ?? ''),
    longitude: String(position?.longitude ?? ''),
  });
  let typed = $state(untrack(() => asText(launch)));
  let doubt = $state.raw<PositionDoubt | null>(null);
  let sure = $state(false);
  const isEmpty = $derived((typed.latitude + typed.longitude).trim() === '');

  function retype(text: Partial<typeof typed>): void {
    typed = { ...typed, ...text };
    doubt = null;
    sure = false;
  }

  async function run(): Promise<boolean> {
    const [latitude, longitude] = [typed.latitude, typed.longitude].map(
      (text) => typedDegrees(text).value,
    );
    const given =
      latitude === undefined || longitude === undefined ? null : { latitude, longitude };
    try {
      toast.sayUndoable(common.saved, await call('setLaunch', { launch: given, sure, language }));
      return true;
    } catch (error) {
      if (!(error instanceof Refusal && 'position' in error.problem)) throw error;
      doubt = error.problem;
      return false;
    }
  }
</script>

<Dialog title={words.launchPoint} {onclose} submit={{ label: common.save, run }}>
  <p class="quiet">{words.launchHint}</p>
  <div class="row fields">
    {#each ['latitude', 'longitude'] as const as name (name)}
      <Field
        label={words[name]}
        text={typed[name]}
        ontext={(text) => retype({ [name]: text })}
        problem={isEmpty ? undefined : typedDegrees(typed[name]).problem}
      />
    {/each}
  </div>
  {#if doubt}
    {@const meant = 'meant' in doubt ? doubt.meant : null}
    <div role="alert">
      <Notice kind="warn">
        {app.words.problem(doubt)}
        {#if meant}<button type="button" class="link" onclick={() => retype(asText(meant))}>
            {words.useMeant}
          </button>{/if}
      </Notice>
    </div>
    {#if isOnGlobe(doubt.position)}
      <label class="choice"><input type="checkbox" bind:checked={sure} />{words.keepGiven}</label>
    {/if}
  {/if}
</Dialog>
