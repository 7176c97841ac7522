<script lang="ts">
  import { PAPERS, type Paper } from '../../core/present/words/report.ts';
  import { app } from '../app.svelte.ts';
  import { call, offerDownload } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import NoStations from '../widgets/NoStations.svelte';
  import ProblemNotice from '../widgets/ProblemNotice.svelte';
  import Select from '../widgets/Select.svelte';
  import StationSelect from '../widgets/StationSelect.svelte';
  import Status from '../widgets/Status.svelte';
  import Tabs from '../widgets/Tabs.svelte';
  import { Action, load } from '../work.svelte.ts';

  const { report: words, common, language } = $derived(app.words);
  const action = new Action();
  const tab = $derived(
    Object.hasOwn(words.kinds, app.place[1])
      ? (app.place[1] as keyof typeof words.kinds)
      : 'station',
  );
  const stationId = $derived(tab === 'station' ? app.station?.id : undefined);
  let withStations = $state(false);
  let paper = $state<Paper>(/-(US|CA|MX|PH)$/.test(navigator.language) ? 'Letter' : 'A4');
  let chosenSeason = $state<number>();
  let frame = $state<HTMLIFrameElement>();

  const seasons = load('seasons', () => ({ stationId }));
  const season = $derived(seasons.value?.find((year) => year === chosenSeason));
  const seasonOptions = $derived<[number | undefined, string][]>([
    [undefined, words.latestSeason],
    ...(seasons.value ?? []).map((year): [number, string] => [
      year,
      common.season(year, app.lake.seasonStartMonth),
    ]),
  ]);
  const kind = $derived(tab === 'lake' && withStations ? 'lakeAndStations' : tab);
  const report = load('report', () =>
    app.station ? { kind, stationId, season, language, paper } : null,
  );
  // Nothing is printed or shown while the page on hand is for other choices.
  const page = $derived(report.running ? null : report.value);

  const savePdf = (): Promise<boolean> =>
    action.run(async () => {
      if (page && (await call('savePdf', page))) toast.say(common.saved);
    });
  const saveHtml = (): void =>
    void (
      page && offerDownload(new Blob([page.html], { type: 'text/html' }), `${page.fileName}.html`)
    );
</script>

<div class="row">
  <h1>{common.screens.reports}</h1>
  <Tabs screen="reports" tabs={words.kinds} current={tab} />
</div>

{#if app.station}
  <div class="with-aside" style:--aside="19rem">
    <div class="preview">
      {#if page}
        <iframe
          bind:this={frame}
          title={words.preview}
          srcdoc={page.html}
          sandbox="allow-same-origin allow-modals"
        ></iframe>
      {:else}
        <div class="waiting"><Status work={report} label={words.making} /></div>
      {/if}
    </div>
    <section class="card stack">
      {#if tab === 'station'}
        <StationSelect bind:value={() => stationId ?? null, (id) => (app.chosenStationId = id)} />
      {:else if tab === 'lake'}
        <label class="choice">
          <input type="checkbox" bind:checked={withStations} />{words.withStations}
        </label>
      {/if}
      {#if tab !== 'field'}
        <Select
          label={words.season}
          options={seasonOptions}
          bind:value={() => season, (year) => (chosenSeason = year)}
        />
      {/if}
      <Select label={words.paper} options={PAPERS.map((size) => [size, size])} bind:value={paper} />
      <div class="stack tight">
        <button class="primary" disabled={!page} onclick={() => frame?.contentWindow?.print()}>
          {app.state?.native ? words.print : words.printOrPdf}
        </button>
        {#if app.state?.native}<button disabled={!page} onclick={savePdf}>
            {words.savePdf}
          </button>{/if}
        <button disabled={!page} onclick={saveHtml}>{words.saveHtml}</button>
      </div>
      <ProblemNotice problem={action.problem} />
    </section>
  </div>
{:else}
  <NoStations />
{/if}

<style>
  .preview {
    height: max(24rem, 100vh - 8.75rem);
    overflow: hidden;
    border: 1px solid var(--rule);
    border-radius: calc(var(--radius) * 1.5);
  }
  iframe {
    width: 100%;
    height: 100%;
    border: 0;
  }
  .waiting {
    padding: var(--s5);
  }
</style>
