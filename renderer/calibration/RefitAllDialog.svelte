<script lang="ts">
  import { onMount } from 'svelte';
  import { app } from '../app.svelte.ts';
  import { call } from '../client.ts';
  import { toast } from '../toast.svelte.ts';
  import Dialog from '../widgets/Dialog.svelte';
  import Status from '../widgets/Status.svelte';
  import Table from '../widgets/Table.svelte';
  import { Work } from '../work.svelte.ts';
  import { changeTexts } from './change-texts.ts';

  const { onclose }: { onclose: () => void } = $props();
  const { growth: words, common } = $derived(app.words);
  const work = new Work('refitAll');
  let proposalIds = $derived(
    work.value
      ?.filter(({ proposal }) => proposal.canAdopt)
      .map(({ proposal }) => proposal.proposalId) ?? [],
  );

  onMount(() => void work.run({}));

  async function run(): Promise<void> {
    await call('adopt', { proposalIds });
    toast.say(words.adopted);
  }
</script>

<Dialog
  title={words.refitAllTitle}
  {onclose}
  wide
  submit={{ label: words.adoptChosen(proposalIds.length), run, disabled: proposalIds.length === 0 }}
>
  <Status {work} label={words.fitting} />
  {#if work.value}
    <Table
      label={words.refitAllTitle}
      compact
      columns={[
        common.station,
        words.checks,
        `${words.adviceChange}: ${words.now}`,
        words.afterAdopting,
      ]}
    >
      {#each work.value as { proposal, change } (proposal.stationId)}
        {@const [before, after] = changeTexts(change)}
        <tr>
          <th scope="row" class="own-words">
            <label class="choice">
              <input
                type="checkbox"
                value={proposal.proposalId}
                bind:group={proposalIds}
                disabled={!proposal.canAdopt}
              />
              {app.stationById(proposal.stationId)?.name}
            </label>
          </th>
          <td>
            {proposal.canAdopt
              ? words.checkSummary(proposal.calibration?.checks ?? [])
              : words.cannotAdopt}
          </td>
          <td>{before}</td>
          <td>
            {#if proposal.canAdopt}{#if after === before}{after}{:else}<strong>
                  {after}
                </strong>{/if}{/if}
          </td>
        </tr>
      {/each}
    </Table>
    <p class="hint">{words.refitAllHint}</p>
  {/if}
</Dialog>
