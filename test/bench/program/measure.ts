import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function newHome() {
  const home = mkdtempSync(join(tmpdir(), 'pondweed-bench-'));
  process.on('exit', () => rmSync(home, { recursive: true, force: true }));
  return home;
}

/** Wall-clock milliseconds. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function medianOf(runs, measure) {
  const times = [];
  for (let run = 0; run < runs; run++) times.push(await measure(run));
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)];
}

export function report(name, ms, more = '') {
  console.log(`${name.padEnd(58)}${ms.toFixed(ms < 10 ? 1 : 0).padStart(7)} ms  ${more}`);
}

/** From doing `act` in the page until `selector` has been drawn, by the page's own clock. */
export function untilDrawn(page, act, selector, text = '') {
  return page.evaluate(
    async ({ act, selector, text }) => {
      const frame = () => new Promise(requestAnimationFrame);
      const start = performance.now();
      if (act.go) location.hash = act.go;
      else document.querySelector(act.click).click();
      const isDrawn = () =>
        [...document.querySelectorAll(selector)].some((element) =>
          element.textContent.includes(text),
        );
      do await frame();
      while (!isDrawn());
      // A message sent from an animation frame arrives once that frame has been painted.
      await new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
      return performance.now() - start;
    },
    { act, selector, text },
  );
}
