/**
 * Drops the second click of a double-click where it would do a second thing: save again, or press
 * whatever the first click moved under the pointer, such as the next row's Delete.
 */
export function guardDoubleClicks(): void {
  let pressed: Element | null = null;
  addEventListener(
    'click',
    (event) => {
      const { target, detail } = event;
      const control =
        target instanceof Element ? target.closest('button, a, label, summary') : null;
      if (detail === 1) pressed = control;
      if (detail < 2 || !control) return;
      const saves =
        control instanceof HTMLButtonElement && control.form && control.type === 'submit';
      if (control === pressed && !saves && !control.matches('[data-once]')) return;
      event.preventDefault();
      event.stopPropagation();
    },
    { capture: true },
  );
}
