import { tick } from 'svelte';
import { placeCells } from '../../core/records/pasted-cells.ts';
import { app } from '../app.svelte.ts';
import { toast } from '../toast.svelte.ts';

/** Spreadsheet keys for a form whose cells are inputs marked with `data-cell`. */
export function moveInGrid(event: KeyboardEvent): void {
  const input = event.target;
  // During composition, Enter and the arrows belong to the input method.
  if (!(input instanceof HTMLInputElement) || !input.form || event.isComposing) return;
  const { form } = input;
  const cells = [...form.querySelectorAll<HTMLInputElement>('input[data-cell]')];
  const { cell } = input.dataset;
  let next: HTMLElement | null | undefined;

  if (event.key === 'Enter' && !event.ctrlKey && !event.metaKey && input.type !== 'checkbox') {
    event.preventDefault();
    // A wrong value holds the cursor, and says why.
    if (!input.checkValidity()) return;
    const after = cells.slice(cells.indexOf(input) + 1);
    // An empty Growing cell skips the station. Notes are rare, so only Tab goes to them.
    const skipped = cell === 'growing' && input.value === '' ? ['note', 'drifting'] : ['note'];
    next =
      after.find(({ dataset }) => !skipped.includes(dataset.cell ?? '')) ??
      form.querySelector('button.primary');
  } else if (cell && (event.key === 'ArrowDown' || event.key === 'ArrowUp')) {
    event.preventDefault();
    const column = cells.filter(({ dataset }) => dataset.cell === cell);
    next = column[column.indexOf(input) + (event.key === 'ArrowDown' ? 1 : -1)];
  }
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

/** Spreads pasted cells over the same grid. A row with `data-name` is also found by that name. */
export async function pasteInGrid(event: ClipboardEvent): Promise<void> {
  const input = event.target;
  const table = input instanceof HTMLInputElement && input.dataset.cell && input.closest('table');
  if (!table) return;
  const rows = [...table.tBodies[0].rows].filter((row) => row.querySelector('input[data-cell]'));
  const inputs = rows.map((row) => [...row.querySelectorAll<HTMLInputElement>('input[data-cell]')]);
  const row = inputs.findIndex((cells) => cells.includes(input));
  const headingOf = (cell: HTMLElement): string =>
    table.rows[0].cells[cell.closest('td')?.cellIndex ?? -1]?.textContent ?? '';
  const pasted = placeCells(
    event.clipboardData?.getData('text/plain') ?? '',
    { names: rows.map(({ dataset }) => dataset.name ?? ''), headings: inputs[row].map(headingOf) },
    { row, column: inputs[row].indexOf(input) },
  );
  if (!pasted) return;
  event.preventDefault();
  const { round } = app.words;
  if (pasted.otherUnit !== undefined) return toast.say(round.pastedOtherUnit(pasted.otherUnit));
  for (const { row, column, text } of pasted.cells) {
    inputs[row][column].value = text;
    inputs[row][column].dispatchEvent(new Event('input', { bubbles: true }));
  }
  toast.say(round.pasted(pasted.cells.length, pasted.leftOver));
  await tick();
  // A cell that cannot be read says so at once.
  for (const { row, column } of pasted.cells) inputs[row][column].checkValidity();
}
