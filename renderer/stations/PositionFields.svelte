<!-- A latitude and longitude, in any usual notation. One that looks swapped or far off is asked about. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { positionOf, typedDegrees, type PositionDoubt } from '../../core/records/positions.ts';
  import type { Position } from '../../core/records/site.ts';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import Field from '../widgets/Field.svelte';
  import Notice from '../widgets/Notice.svelte';

  interface Props {
    id?: string;
    name: string;
    latitude: number | null;
    longitude: number | null;
    /** Starts unfolded. */
    open?: boolean;
  }

  /** As a map gives both at once: 35.45, 132.95. */
  const PAIR = /^\s*(-?\d+\.\d+)\s*[,\s]\s*(-?\d+\.\d{3,})\s*$/;

  let { id, name, latitude = $bindable(), longitude = $bindable(), open = false }: Props = $props();
  const { stations: words } = $derived(app.words);
  const texts = $state(
    untrack(() => ({ latitude: String(latitude ?? ''), longitude: String(longitude ?? '') })),
  );
  const isEmpty = $derived(`${texts.latitude}${texts.longitude}`.trim() === '');
  let accepted = untrack(() => [latitude, longitude].join());
  let doubt = $state.raw<PositionDoubt | null>(null);
  let isOpen = $state(untrack(() => open));

  function type(changed: Partial<typeof texts>): void {
    Object.assign(texts, changed);
    latitude = typedDegrees(texts.latitude).value ?? null;
    longitude = typedDegrees(texts.longitude).value ?? null;
    doubt = null;
  }

  function onpaste(event: ClipboardEvent): void {
    const pair = PAIR.exec(event.clipboardData?.getData('text/plain') ?? '');
    if (!pair) return;
    event.preventDefault();
    type({ latitude: pair[1], longitude: pair[2] });
  }

  const use = (meant: Position): void =>
    type({ latitude: String(meant.latitude), longitude: String(meant.longitude) });

  function accept(): void {
    accepted = [latitude, longitude].join();
    doubt = null;
  }

  /** False while a question about the position is open. */
  export async function isSettled(): Promise<boolean> {
    const position = positionOf({ latitude, longitude });
    if (!position || accepted === [latitude, longitude].join()) return true;
    ({ doubt } = await call('positionDoubt', { id, name, ...position }));
    isOpen ||= doubt !== null;
    return doubt === null;
  }
</script>

<details bind:open={isOpen}>
  <summary>{words.position}</summary>
  <div class="stack tight">
    <div class="columns" style:--column="15rem">
      {#each ['latitude', 'longitude'] as const as part (part)}
        <Field
          label={words.fields[part]}
          text={texts[part]}
          ontext={(text) => type({ [part]: text })}
          problem={isEmpty ? undefined : typedDegrees(texts[part]).problem}
          input={{ onpaste }}
        />
      {/each}
    </div>
    <p class="hint">{words.positionHint}</p>
    {#if doubt}
      {@const meant = 'meant' in doubt ? doubt.meant : null}
      <Notice kind="bad">
        {app.words.problem(doubt)}
        {#if meant}
          <button type="button" class="link" onclick={() => use(meant)}>
            {words.usePosition(meant.latitude, meant.longitude)}
          </button>
        {/if}
        {#if doubt.code === 'positionFar' || ('possible' in doubt && doubt.possible)}
          <button type="button" class="link" onclick={accept}>{words.keepPosition}</button>
        {/if}
      </Notice>
    {/if}
  </div>
</details>
