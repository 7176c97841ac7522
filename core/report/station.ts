import { html } from 'hono/html';
import { plainGrowth, plainRanges } from '../calibration/index.ts';
import { GROWTH_NAMES, STUDY_SETTINGS } from '../model/parameters.ts';
import type { Words } from '../present/catalogue.ts';
import { describeSetting } from '../present/describe/settings.ts';
import {
  describeCheck,
  describeGrowth,
  describeParameter,
  PLAIN_NAMES,
} from '../present/describe/growth.ts';
import { SETTING_NAMES } from '../present/setting-scales.ts';
import type { Report, ReportedStation } from './contents.ts';
import { firstPage, MAIN_WARNINGS } from './first-page.ts';
import { credits, table, unbroken, type Markup } from './markup.ts';
import { stationRecords } from './station-records.ts';

function otherWarnings(words: Words, { advised }: ReportedStation): Markup | '' {
  if ('code' in advised || advised.warnings.length <= MAIN_WARNINGS) return '';
  const others = advised.warnings.slice(MAIN_WARNINGS);
  return html`<h2>${words.report.otherWarnings}</h2>
    <ul>
      ${others.map((warning) => html`<li>${words.warnings.message(warning, advised.areaM2)}</li>`)}
    </ul>`;
}

function calibration(words: Words, { parameters, station }: ReportedStation): Markup {
  const { growth, method, madeOn, outOfDate } = parameters;
  const checks = parameters.calibration?.checks ?? [];
  const described = {
    plain: plainGrowth(growth),
    ranges: plainRanges(growth, parameters.calibration?.draws ?? []),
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
  const checkRows = checks.map((check) => {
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
      ${outOfDate ? html`<p>${words.growth.outOfDateText}</p>` : ''}
      ${table([words.growth.parameters, [words.report.value], described.ranges ? words.growth.likelyHint : ''], rows)}
    </div>
    ${checks.length > 0 ? table([words.growth.checks, words.report.result, words.records.details], checkRows, { kind: 'checks' }) : html`<p>${words.report.noChecks}</p>`}`;
}

function settings(words: Words, reported: ReportedStation): Markup {
  const rows = SETTING_NAMES.map((name) => [
    words.settings.each[name].name,
    describeSetting(words, name, reported.settings[name]),
    reported.settings[name] === STUDY_SETTINGS[name] ? words.report.studyValue : '',
  ]);
  return html`<div class="whole">
    <h2>${words.common.screens.settings}</h2>
    ${table([words.report.setting, words.report.value, words.common.note], rows)}
  </div>`;
}

export function stationReport(words: Words, report: Report, reported: ReportedStation): Markup {
  return html`${firstPage(words, report, reported)}
    <section class="sheet">
      ${otherWarnings(words, reported)} ${stationRecords(words, report, reported)}
      ${calibration(words, reported)} ${settings(words, reported)}
      <div class="whole">
        <h2>${words.report.method}</h2>
        ${words.report.methodText.map((paragraph) => html`<p>${paragraph}</p>`)}
        ${credits(words, report)}
      </div>
    </section>`;
}
