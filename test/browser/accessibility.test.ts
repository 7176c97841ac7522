import { expect, test } from 'vitest';
import { expectAccessible } from '../support/axe.ts';
import { workTheSample } from '../support/worked-lake.ts';
import { button, field, goTo, openWindow, sample, sees, upload } from './window.ts';

const worked = async (call) => (await sample(call), workTheSample(call));

/** Each screen, and something that shows once it has loaded. */
const SCREENS = [
  ['lake', '.to-do'],
  ['surveys/round', 'td .badge'],
  ['surveys/records', 'tbody tr'],
  ['surveys/changes', 'tbody tr'],
  ['surveys/import', 'textarea'],
  ['advice/map', 'figure svg'],
  ['advice/options', 'tbody input'],
  ['advice/outlook', 'tbody tr'],
  ['advice/whatIf', 'figure svg'],
  ['advice/details', 'figure svg'],
  ['calibration', '[role=img] svg'],
  ['reports/station', 'iframe'],
  ['settings/advice', 'fieldset'],
  ['settings/lake', 'select'],
  ['settings/data', 'tbody tr'],
  ['start', 'section form'],
];

async function* eachScreen(page) {
  for (const [place, loaded] of SCREENS) {
    await goTo(page, place);
    await page.locator(`main ${loaded}`).first().waitFor();
    await expect.poll(() => page.locator('[aria-busy=true]').count()).toBe(0);
    yield place;
  }
}

test.each([
  ['English, light', { locale: 'en-GB', colorScheme: 'light' }, 'rgb(241, 245, 244)'],
  ['Japanese, dark', { locale: 'ja-JP', colorScheme: 'dark' }, 'rgb(15, 26, 30)'],
])('axe finds nothing serious on any screen: %s', async (_name, options, background) => {
  const { page } = await openWindow({ prepare: worked, ...options });
  for await (const place of eachScreen(page)) await expectAccessible(page, place);
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
    background,
  );
  expect(await page.getAttribute('html', 'lang')).toBe(options.locale.slice(0, 2));
});

test('axe finds nothing serious in dialogs, previews and proposals', async () => {
  const { page } = await openWindow({ prepare: worked });
  for (const [place, opener, shown] of [
    ['lake', 'Add a station', 'Strip area'],
    ['surveys/records', 'Log a harvest', 'Amounts removed'],
    ['surveys/records', /^History: /, 'Old value'],
    ['surveys/records', /^Edit: Survey/, 'Correct the survey'],
    ['calibration', 'Refit this station', 'If you adopt'],
  ]) {
    await goTo(page, place);
    await button(page, opener).first().click();
    await sees(page, shown);
    await expectAccessible(page, shown);
    await page.keyboard.press('Escape');
  }
  await goTo(page, 'surveys/import');
  await upload(
    page,
    'a.csv',
    'station,date,growing_m2\nStation 1,2022-09-15,7\nStation 1,2022-10-15,999\nStation 2,2022-10-15,9',
  );
  await button(page, 'Import').waitFor();
  await page.getByText('Correct how the file is read').click();
  await field(page, 'Date order').waitFor();
  await expectAccessible(page);
});

test('at 200% zoom no screen scrolls sideways, and every chart has its table', async () => {
  const { page } = await openWindow({
    prepare: worked,
    viewport: { width: 640, height: 360 },
    deviceScaleFactor: 2,
  });
  for await (const place of eachScreen(page)) {
    const overflow = () =>
      page.evaluate(
        () => document.documentElement.scrollWidth - document.documentElement.clientWidth,
      );
    expect(await overflow(), place).toBe(0);
    if ((await page.locator('div[role=img]').count()) === 0) continue;
    const details = page.locator('details', { hasText: 'Show as a table' });
    expect(await details.count(), place).toBeGreaterThan(0);
    for (const one of await details.all()) {
      await one.locator('summary').click();
      await one.locator('tbody tr').first().waitFor();
    }
    expect(await overflow(), place).toBe(0);
  }
});

test('the language switches without a restart, down to chart labels and errors', async () => {
  const { page } = await openWindow({ prepare: sample });
  await goTo(page, 'settings/lake');
  await field(page, 'Language').selectOption('日本語');
  await page.getByRole('link', { name: '助言', exact: true }).click();
  await sees(page, '2022年9月15日の調査');
  await page.locator('svg').getByText('流れ藻（m²）').first().waitFor();
  await field(page, '生育（m²）').fill('500');
  await sees(page, '480 以下にしてください。');
});

test('the four main jobs can be done by keyboard alone', async () => {
  const { page, call } = await openWindow();
  async function tabTo(target) {
    await target.waitFor();
    for (let presses = 0; presses < 150; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press('Tab');
    }
    throw new Error(`Tab never reaches ${target}`);
  }
  const press = async (role, name) => {
    await tabTo(page.getByRole(role, { name, exact: true }).and(page.locator(':not(:disabled)')));
    await page.keyboard.press('Enter');
  };

  await press('button', 'Open the sample lake');
  await press('link', 'Enter a survey round');
  await tabTo(field(page, 'Growing, Station 1'));
  await page.keyboard.type('336\n48');
  await page.keyboard.press('Control+Enter');
  await sees(page, '1 survey saved.');

  await press('link', 'Calibration');
  await press('button', 'Refit this station');
  await press('button', 'Adopt these parameters');
  await sees(page, 'The new parameters are in use.');

  await press('link', 'Advice');
  await press('button', 'Record harvest');
  await page.getByRole('dialog').waitFor();
  await page.keyboard.press('Enter');
  await sees(page, 'Harvest saved.');
  expect((await call('log', { table: 'harvests' })).total).toBe(1);

  await press('link', 'Reports');
  const report = page.frameLocator('iframe');
  await report.getByText('Advised to cut').waitFor();
  await page.evaluate(
    () =>
      (document.querySelector('iframe').contentWindow.print = () => (document.title = 'printed')),
  );
  await press('button', 'Print, or save as PDF…');
  expect(await page.title()).toBe('printed');
});
