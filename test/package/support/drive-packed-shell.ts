// Runs a packed shell on the stand-in for Electron, and prints what a page would get from it.
// Usage: node drive-packed-shell.ts MAIN_FILE
import { registerHooks } from 'node:module';
import { pathToFileURL } from 'node:url';
import { StandIn } from '../../shell/support/stand-in.ts';

const standIn = new StandIn();
globalThis.standInForElectron = standIn.electron;
const source = `export const { ${Object.keys(standIn.electron)} } = globalThis.standInForElectron;`;
registerHooks({
  resolve: (name, context, next) =>
    name === 'electron'
      ? { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true }
      : next(name, context),
});

await import(pathToFileURL(process.argv[2]).href);
await standIn.becomeReady();

async function call(name, input = {}) {
  const body = JSON.stringify({ name, input });
  const response = await standIn.fetch('app://pondweed/api/call', { method: 'POST', body });
  const { value, problem } = await response.json();
  if (problem) throw new Error(JSON.stringify(problem));
  return value;
}

await call('openSample');
const station = (await call('state')).lake.stations.find(({ name }) => name === 'Station 1');
const typed = { growingM2: 336, driftingM2: 48 };
const { cutM2, collectM2 } = await call('advice', { stationId: station.id, typed });

const { url, html } = standIn.windows[0].loaded;
const files = {};
for (const [, path] of html.matchAll(/(?:src|href)="([^"]+)"/g)) {
  files[path] = (await standIn.fetch(new URL(path, url).href)).status;
}
const entries = standIn.children.map((child) => child.spawnargs.at(-1));
console.log(JSON.stringify({ cutM2, collectM2, files, entries }));
standIn.electron.app.quit();
