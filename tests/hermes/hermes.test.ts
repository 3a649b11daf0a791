// React Native's Intl is simulated in a child process, and must give what the unaltered one does.
import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';

const script = fileURLToPath(new URL('altered-intl.js', import.meta.url));
const LOCALES = 'en-US de-CH fr es en-IN ar-EG he fa sv pt-CV ja ru sw ff-Adlm nl az nn'.split(' ');

async function resultsOn(platform) {
  const options = { maxBuffer: 1 << 26, timeout: 50_000 };
  const { stdout } = await promisify(execFile)(process.execPath, [script, platform, ...LOCALES], options);
  return JSON.parse(stdout);
}

let usual, ios, android, ranges;
beforeAll(async () => {
  const runs = await Promise.all(['usual', 'ios', 'android'].map(resultsOn));
  [usual, ios, android] = runs.map((run) => run.results);
  ranges = runs.slice(1).map((run) => run.ranges);
}, 60_000);

test('the unaltered run prints every case', () => {
  expect(Object.values(usual).filter(({ text }) => text)).toHaveLength(1275);
  expect(usual['-1234567.5 USD {"locale":"en-US"}']).toMatchObject({
    text: '-$1,234,567.50',
    read: expect.stringContaining('-1234567.5'),
  });
});

test('without formatToParts, as on iOS, every result is the usual one', () => {
  // Here ICU puts a stray symbol before the name, so the name is not told from the compact word.
  const expected = Object.entries(usual).map(([name, result]) => [
    name,
    name.includes('"pt-CV","notation":"compact","currencyDisplay":"name"')
      ? { ...result, parts: expect.any(Array) }
      : result,
  ]);
  expect(ios).toEqual(Object.fromEntries(expected));
});

test("with Android 7's parts every result is the usual one, but a compact currency is refused", () => {
  const refused = { error: expect.stringMatching(/notation.*this engine lacks/) };
  const expected = Object.entries(usual).map(([name, result]) => [
    name,
    name.includes('"compact"') && !name.includes('"decimal"') ? refused : result,
  ]);
  expect(android).toEqual(Object.fromEntries(expected));
});

test('without formatRange, each end of a range is written in full', () => {
  const expected = [
    '$3.00 – $9,007,199,254,740,993.00',
    '-3,00\u00a0$ – 5,00\u00a0$',
    '1 US dollar – 5 US dollars',
    '~$3',
    '$0.0₇3 – $1.00',
  ];
  expect(ranges).toEqual([expected, expected]);
});
