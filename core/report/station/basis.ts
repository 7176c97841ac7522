// What a station's advice rests on: its growth, and the manager's settings.
import { html } from 'hono/html';
import { plainGrowth, plainRanges } from '../../calibration/index.ts';
import { GROWTH_NAMES } from '../../model/parameters.ts';
import type { Words } from '../../present/catalogue.ts';
import {
  describeCheck,
  describeGrowth,
  describeParameter,
  PLAIN_NAMES,
} from '../../present/describe/growth.ts';
import { describeSetting } from '../../present/describe/settings.ts';
import { withCurrency } from '../../present/formats.ts';
import { SETTING_NAMES } from '../../present/setting-scales.ts';
import type { Printing, ReportedStation } from '../contents.ts';
import { table, unbroken, type Markup } from '../markup.ts';

const CENTS_UP_TO = 10;

function growth(words: Words, { parameters, station }: ReportedStation): Markup {
  const { growth, method, madeOn, calibration } = parameters;
  const described = {
    plain: plainGrowth(growth),
    ranges: plainRanges(growth, calibration?.draws ?? []),
  };
  const rows = [
    ...PLAIN_NAMES.map((name) => ({
      name: words.growth.plain[name],
      ...describeGrowth(words, name, described, station.areaM2),
    })),
    ...GROWTH_NAMES.map((name) => ({
      name: words.growth.names[name],
      ...describeParameter(words, name, parameters),
    })),
  ].map(({ name, value, range }) => [name, value, range]);
  const source = words.common.methods[method];
  const checks = (calibration?.checks ?? []).map((check) => {
    const status = unbroken(words.checks.statuses[check.status]);
    return [
      words.checks.names[check.name],
      check.status === 'pass' ? status : html`<strong>${status}</strong>`,
      describeCheck(words, check),
    ];
  });
  return html`<div class="whole">
      <h2>${words.common.screens.calibration}</h2>
      <p>${madeOn ? words.common.inUnit(source, words.format.date(madeOn)) : source}</p>
      ${table([words.report.parameter, [words.report.value], described.ranges ? words.report.likely : ''], rows)}
    </div>
    ${checks.length > 0 ? table([words.report.checks, words.report.result, words.records.details], checks, { kind: 'checks' }) : ''}`;
}

function prices(
  { report, format }: Words,
  currency: string,
  { rates, costs }: ReportedStation,
): string[][] {
  const amounts = { visit: rates.visitMoney, m2: rates.moneyPerM2, chokedDay: costs.chokedDay };
  return Object.entries(report.prices).flatMap(([price, name]) => {
    const amount = amounts[price as keyof typeof amounts];
    return amount === null
      ? []
      : [
          [
            name,
            withCurrency(
              Number.isInteger(amount) || amount >= CENTS_UP_TO
                ? format.number(amount)
                : format.fixed(amount, 2),
              currency,
            ),
            '',
          ],
        ];
  });
}

function settings(words: Words, { lake }: Printing, reported: ReportedStation): Markup {
  const isPriced = reported.costs.source === 'money';
  const rows = SETTING_NAMES.filter((name) => !isPriced || (name !== 'c0' && name !== 'c1')).map(
    (name) => [
      words.settings.each[name].name,
      describeSetting(words, name, reported.settings[name]),
      reported.settings[name] === reported.defaults[name] ? words.report.studyValue : '',
    ],
  );
  return html`<div class="whole">
    <h2>${words.report.aims}</h2>
    ${table([words.report.setting, words.report.value, words.common.note], [...(isPriced ? prices(words, lake.currency, reported) : []), ...rows])}
  </div>`;
}

export function growthAndSettings(
  words: Words,
  print: Printing,
  reported: ReportedStation,
): Markup {
  return html`${growth(words, reported)} ${settings(words, print, reported)}`;
}
