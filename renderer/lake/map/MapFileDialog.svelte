<!-- Shows what a map file holds, and what each part would become, before anything is saved. -->
<script lang="ts">
  import {
    DOUBT_ANSWERS,
    MAX_MAP_FILE_BYTES,
    type DoubtAnswer,
  } from '../../../core/records/map-file.ts';
  import { isOnGlobe } from '../../../core/records/positions.ts';
  import { Refusal } from '../../../core/records/refusal.ts';
  import type { Output, PointUse } from '../../../core/service/views.ts';
  import { app } from '../../app.svelte.ts';
  import { call, upload } from '../../client.ts';
  import { toast } from '../../toast.svelte.ts';
  import Dialog from '../../widgets/Dialog.svelte';
  import FileField from '../../widgets/FileField.svelte';
  import Notice from '../../widgets/Notice.svelte';
  import NumberField from '../../widgets/NumberField.svelte';
  import ProblemNotice from '../../widgets/ProblemNotice.svelte';
  import Radios from '../../widgets/Radios.svelte';
  import { Action } from '../../work.svelte.ts';
  import PointUses from './PointUses.svelte';

  const DOUBTS_SHOWN = 3;

  const { hasShoreline, onclose }: { hasShoreline: boolean; onclose: () => void } = $props();
  const { map: words, common, lake, language } = $derived(app.words);
  const action = new Action();
  let read = $state.raw<(Output<'readMapFile'> & { fileName: string }) | null>(null);
  let uses = $state<PointUse[]>([]);
  let withShoreline = $state(true);
  let answer = $state<DoubtAnswer | null>(null);
  let areaM2 = $state<number | null>(null);

  const shoreline = $derived((withShoreline && read?.file.shoreline) || []);
  const doubts = $derived(
    [
      ...(read?.doubts.points.filter((_, index) => uses[index]) ?? []),
      shoreline.length > 0 ? read?.doubts.shoreline : null,
    ].filter((doubt) => !!doubt),
  );
  const answers = $derived(
    DOUBT_ANSWERS.filter(
      (each) =>
        ({
          mend: doubts.some((doubt) => 'meant' in doubt && doubt.meant),
          keep: doubts.every(({ position }) => isOnGlobe(position)),
          skip: true,
        })[each],
    ),
  );
  const isReady = $derived(shoreline.length > 0 || uses.some(Boolean));

  const choose = (file: File): Promise<boolean> =>
    action.run(async () => {
      read = answer = null;
      uses = [];
      if (file.size > MAX_MAP_FILE_BYTES) throw new Refusal({ code: 'mapTooLarge' });
      read = {
        ...(await call('readMapFile', { fileId: await upload(file), language })),
        fileName: file.name,
      };
      uses = read.uses;
      withShoreline = true;
    });

  async function run(): Promise<void> {
    if (!read) return;
    const file = { ...read.file, shoreline };
    const saved = await call('savePlaces', {
      file,
      fileName: read.fileName,
      uses,
      answer,
      areaM2,
      language,
    });
    toast.sayUndoable(words.saved(saved.stations.length, saved.launch, saved.shoreline), saved);
  }

  async function removeShoreline(): Promise<void> {
    const remove = async (): Promise<void> =>
      toast.sayUndoable(words.shorelineRemoved, await call('removeShoreline', {}));
    if (await action.run(remove)) onclose();
  }
</script>

<Dialog
  title={words.import}
  wide
  {onclose}
  submit={{ label: common.save, run, disabled: !isReady }}
>
  <p class="quiet">{words.fileHint}</p>
  <div class="row">
    <FileField label={words.chooseFile} accept=".gpx,.kml,.kmz,.geojson,.json" onfile={choose} />
    <span class="own-words" role="status">
      {action.running ? common.loading : (read?.fileName ?? '')}
    </span>
    {#if hasShoreline && !read}<button type="button" class="link" onclick={removeShoreline}>
        {words.removeShoreline}
      </button>{/if}
  </div>
  <ProblemNotice problem={action.problem} />
  {#if read}
    {#if read.file.shoreline.length > 0}
      <label class="choice">
        <input type="checkbox" bind:checked={withShoreline} />{words.useShoreline(hasShoreline)}
      </label>
    {/if}
    {#if read.file.points.length > 0}<PointUses points={read.file.points} bind:uses />{/if}
    {#if uses.includes('new')}
      <NumberField
        label={words.stripOfNew}
        unit="m²"
        required
        rules={{ aboveMin: true }}
        bind:value={areaM2}
      />
    {/if}
    {#if doubts.length > 0}
      <Notice kind="warn">
        {#each doubts.slice(0, DOUBTS_SHOWN) as doubt (doubt)}<p>
            {app.words.problem(doubt)}
          </p>{/each}
        {#if doubts.length > DOUBTS_SHOWN}{lake.andMore(doubts.length - DOUBTS_SHOWN)}{/if}
      </Notice>
      <Radios
        legend={words.doubtful}
        options={answers.map((each) => [each, words.answers[each]])}
        bind:value={answer}
      />
    {/if}
  {/if}
</Dialog>
