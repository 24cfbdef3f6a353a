import type { ScenarioResult } from '@tillgate/conformance';

export const whySkipped = ({ failure }: ScenarioResult): string =>
  failure ?? "it needs control of the gateway's database";

/** XML 1.0 cannot hold most control characters, even escaped, and a failure may quote the fuzzer's text. */
const escaped = (text: string): string =>
  text
    .replace(/[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const seconds = (durationMs: number): string => (durationMs / 1000).toFixed(3);

function testCase(result: ScenarioResult, suite: string): string {
  const { name, status, durationMs, failure = '' } = result;
  const inside = {
    passed: '',
    skipped: `<skipped message="${escaped(whySkipped(result))}"/>`,
    failed: `<failure message="${escaped(failure.split('\n')[0] ?? '')}">${escaped(failure)}</failure>`,
  };
  return `    <testcase classname="${suite}" name="${escaped(name)}" time="${seconds(durationMs)}">${inside[status]}</testcase>`;
}

export const countOf = (results: ScenarioResult[], status: ScenarioResult['status']): number =>
  results.filter((result) => result.status === status).length;

export function junitReport(results: ScenarioResult[], profile: string): string {
  const suite = `tillgate.${profile}`;
  const time = seconds(results.reduce((sum, { durationMs }) => sum + durationMs, 0));
  const totals = `tests="${results.length}" failures="${countOf(results, 'failed')}" errors="0" skipped="${countOf(results, 'skipped')}" time="${time}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite name="${suite}" ${totals}>`,
    ...results.map((result) => testCase(result, suite)),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}
