<!-- What the Lake screen says of calibration: the step after the first surveys, or why to refit. -->
<script lang="ts">
  import { app } from '../app.svelte.ts';
  import Notice from '../widgets/Notice.svelte';

  const { lakeFit: words } = $derived(app.words);
  const notice = $derived(app.lake.fitNotice);
</script>

{#if notice?.code === 'notFitted'}
  <section class="card row spread">
    <div>
      <h2>{words.nextStep}</h2>
      <p class="quiet">{words.nextStepHint}</p>
    </div>
    <a class="button primary" href="#/calibration/fit">{words.noticeButton(notice)}</a>
  </section>
{:else if notice}
  <Notice kind={notice.code === 'seasonBlind' ? 'info' : 'warn'}>
    {app.usesTableOne ? words.tableOne : words.notice(notice)}
    <a href="#/calibration/fit">{words.noticeButton(notice)}</a>
  </Notice>
{/if}

<style>
  section {
    border-color: var(--accent);
  }
</style>
