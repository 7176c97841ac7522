/** Spreadsheet keys for a form whose cells are inputs marked with `data-cell`. */
export function moveInGrid(event: KeyboardEvent): void {
  const input = event.target;
  // During composition, Enter and the arrows belong to the input method.
  if (!(input instanceof HTMLInputElement) || !input.form || event.isComposing) return;
  const { form } = input;
  const cells = [...form.querySelectorAll<HTMLInputElement>('input[data-cell]')];
  const { cell } = input.dataset;
  let next: HTMLElement | null | undefined;

  if (event.key === 'Enter') {
    event.preventDefault();
    if (event.ctrlKey || event.metaKey) return form.requestSubmit();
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
