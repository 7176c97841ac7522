import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const ON_PATH = ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge'];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** Before any test: one that found the packed binary half written by another would fail to run it. */
export async function setup() {
  if (process.platform !== 'linux') return;
  const { default: packed } = await import('@sparticuz/chromium');
  await packed.executablePath();
}

/** The Chromium inside @sparticuz/chromium: Linux only, and without a browser's own interface. */
export async function launchPackedChromium() {
  const { default: packed } = await import('@sparticuz/chromium');
  const executablePath = await packed.executablePath();
  // Its own font configuration hides the system's Japanese fonts.
  const env = { ...process.env, FONTCONFIG_PATH: '/etc/fonts' };
  return chromium.launch({ executablePath, env, args: ['--disable-gpu'] });
}

/** An installed Chrome, Edge or Chromium, or else the packed one. */
export function launchChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = ON_PATH.flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = [...onPath, ...ELSEWHERE].find(existsSync);
  return executablePath
    ? chromium.launch({ executablePath, args: ['--disable-gpu'] })
    : launchPackedChromium();
}

/** A page at 1280 x 720 that notes every console error, and every request that leaves `url`'s host. */
export async function watchedPage(browser, url, options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    locale: 'en-GB',
    ...options,
  });
  const page = await context.newPage();
  return { page, faults: watch(page, url) };
}

export function watch(page, url) {
  const faults = [];
  const { protocol, host } = new URL(url);
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('request', (request) => {
    const address = request.url().replace(/^blob:/, '');
    if (!address.startsWith(`${protocol}//${host}/`) && !address.startsWith('data:'))
      faults.push(`left the host: ${address}`);
  });
  return faults;
}
