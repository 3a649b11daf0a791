import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import stringWidth from 'string-width';
import { afterAll, describe, expect, test } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const data = fileURLToPath(new URL('../../../../shared/data', import.meta.url));
const home = mkdtempSync(join(tmpdir(), 'checkout-'));
afterAll(() => rmSync(home, { recursive: true }));

for (const [name, content] of Object.entries({
  'usd.csv': '\ufeffitem,quantity,unit price,tax percent,currency,discount\nBook,4,25,0,USD,5',
  'utf16.csv': Buffer.from('\ufeffThé\t1\t2\t0\tEUR', 'utf16le'),
  'western.csv': Buffer.from('Th\xe9;1;2,00 \x80;0 %;EUR', 'latin1'),
  'cyrillic.csv': Buffer.from('\xd7\xe0\xe9,1,2,0,EUR', 'latin1'),
  'open.csv': 'Desk;1;1.250;0;EUR',
  'mixed.csv': 'a\u001b[2J,1,0.01,0,USD\nb,1,0.01,0,GBP',
  'bad.csv': 'a,\u001b[2J,1,0,USD\nb,1,1,0,ZZZ',
  'rates.csv': 'Date,USD,GBP,JPY,\n2026-01-02,2.5,2.5,100,',
})) {
  writeFileSync(join(home, name), content);
}

function run(args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args], {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'en_US.UTF-8', INIT_CWD: home, ...env },
  });
  return { status, stdout, stderr };
}

/** The lines of a receipt, with one space between columns. */
function receipt(...args) {
  const { status, stdout, stderr } = run(args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.replace(/ +/g, ' ').split('\n');
}
const including = (...lines) => expect.arrayContaining(lines);

test('prices, converts and splits the sample', () => {
  // 59.78 × 7% = 4.1846; 60.17 × 19% = 11.4323; 135.56 × 180.25 = 24434.69
  expect(run([]).stdout).toBe(`Sample order

Item                  Quantity  Unit price  Tax      EUR
--------------------------------------------------------
Coffee beans, per kg      1.25      €23.90   7%   €29.88
抹茶 (matcha) 40 g           2      €14.95   7%   €29.90
Paper filters              150     €0.0345  19%    €5.18
Hand grinder                 1      €64.99  19%   €64.99
Grinder voucher              1     -€10.00  19%  -€10.00
--------------------------------------------------------
Net                                              €119.95
Tax 7% on €59.78                                   €4.18
Tax 19% on €60.17                                 €11.43
Total EUR                                        €135.56

Rates of 2026-01-05: 1 EUR = 180.25 JPY
To pay in JPY                                    ¥24,435

¥24,435 in 3 shares
Share 1                                           ¥8,145
Share 2                                           ¥8,145
Share 3                                           ¥8,145

These are sample rates, made up for this order.
For your own: npm start -- order.csv --rates FILE --pay-in JPY --split 3
`);
});

test('rounds a payment for several currencies once', () => {
  // Each cent is worth 0.4 yen: rounded apart they would come to nothing.
  expect(receipt('mixed.csv', '--rates', 'rates.csv', '--pay-in', 'jpy')).toEqual(
    including('a\\u001b[2J 1 $0.01 0% $0.01', 'Total USD $0.01', 'Total GBP £0.01', 'To pay in JPY ¥1'),
  );
});

test('splits each total when there is no single payment', () => {
  expect(receipt('mixed.csv', '--split', '2')).toEqual(including('$0.01 in 2 shares', '£0.01 in 2 shares'));
});

test("needs no rates for the order's own currency, and says what it left out", () => {
  expect(receipt('usd.csv', '--pay-in', 'USD', '--split', '30')).toEqual(
    including(
      'To pay in USD $100.00',
      'Shares 1 to 10, each $3.34',
      'Shares 11 to 30, each $3.33',
      'Columns not used: discount.',
    ),
  );
});

test('reads UTF-16', () => expect(receipt('utf16.csv')).toContain('Thé 1 €2.00 0% €2.00'));

test('reads Windows-1252, and says so beside the receipt', () => {
  const { stdout, stderr } = run(['western.csv']);
  expect(stdout).toBe(run(['utf16.csv']).stdout.replace('utf16', 'western'));
  expect(stderr).toContain('If "Thé" is wrong');
});

test('takes a code page', () => {
  expect(receipt('cyrillic.csv', '--encoding', 'windows-1251')).toContain('Чай 1 €2.00 0% €2.00');
});

test('prints for a locale', () => {
  expect(receipt('--locale', 'de-DE')).toEqual(
    including('Paper filters 150 0,0345\u00a0€ 19% 5,18\u00a0€', 'To pay in JPY 24.435\u00a0¥'),
  );
});

test.each(['fr-FR', 'ar-EG', 'he-IL', 'ja-JP', 'bn-BD'])('stays aligned in %s', (locale) => {
  const lines = run(['--locale', locale]).stdout.split('\n').slice(2, 14);
  expect(new Set(lines.map((line) => stringWidth(line))).size).toBe(1);
  expect(lines.join()).toMatch(/^Item[^\\]+$/);
});

test("lets --locale or --decimal settle a figure, but never the system's locale", () => {
  expect(run(['open.csv', '--locale', 'de-DE'])).toMatchObject({
    stdout: expect.stringContaining('1.250,00\u00a0€'),
    stderr: expect.stringContaining('was read as 1250'),
  });
  expect(receipt('open.csv', '--decimal', 'point')).toContain('Total EUR €1.25');
  expect(run(['open.csv'], { LC_ALL: 'de_DE.UTF-8' }).status).toBe(1);
});

test('prints help', () => expect(receipt('--help').join('\n')).toContain('--pay-in <currency>'));

test.each([
  ['bad.csv', /line 1: quantity "\\u001b\[2J".*\n.*line 2: currency "ZZZ"/],
  ['nowhere.csv', /nowhere\.csv: there is no such file/],
  ['.', /it is a directory/],
  ['cyrillic.csv', /line 1: the file is not UTF-8.*--encoding/],
  [
    'open.csv',
    /line 1: unit price "1.250" is ambiguous.*--decimal point for 1.25 or --decimal comma for 1250/,
  ],
  ['usd.csv --locale xx', /--locale "xx"/],
  ['usd.csv --locale 1!', /--locale "1!"/],
  ['usd.csv --decimal x', /--decimal "x"/],
  ['usd.csv --encoding x', /--encoding "x"/],
  ['usd.csv --pay-in JPY', /add --rates FILE/],
  ['usd.csv --pay-in yen', /--pay-in "yen" is not a known/],
  ['usd.csv --split 0', /--split "0"/],
  ['usd.csv --split 1.5', /--split "1.5"/],
  ['usd.csv --date 2026-01-02', /add --rates FILE/],
  ['usd.csv --rates rates.csv --date 2026-02-30', /--date "2026-02-30"/],
  ['usd.csv --rates', /argument missing/],
  ['usd.csv --payin JPY', /unknown option '--payin'/],
  ['usd.csv mixed.csv', /too many arguments/],
])('refuses %s', (args, cause) => {
  const result = run(args.split(' '));
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('notices an option that npm kept for itself', () => {
  expect(run(['usd.csv'], { npm_config_split: '3' }).stderr).toContain('npm took --split');
});

describe.skipIf(!existsSync(data) && process.env.EXACTMONEY_CI !== '1')(
  "the European Central Bank's files",
  () => {
    const daily = ['usd.csv', '--rates', join(data, 'eurofxref-2026-04-13.csv')];
    const history = ['usd.csv', '--rates', join(data, 'eurofxref-hist-slice.csv')];

    test('the daily file', () => {
      // 100 ÷ 1.1684 × 186.75 = 15983.396…
      expect(receipt(...daily, '--pay-in', 'JPY', '--split', '3')).toEqual(
        including(
          'Rates of 2026-04-13: 1 EUR = 1.1684 USD = 186.75 JPY',
          'To pay in JPY ¥15,983',
          'Share 1 ¥5,328',
          'Share 2 ¥5,328',
          'Share 3 ¥5,327',
        ),
      );
    });

    test('the newest day of the history', () => {
      // 100 ÷ 1.1617 = 86.0807…
      expect(receipt(...history, '--pay-in', 'EUR')).toEqual(
        including('Rates of 2026-01-16: 1 EUR = 1.1617 USD', 'To pay in EUR €86.08'),
      );
    });

    test('a holiday, and a currency since withdrawn', () => {
      // 100 ÷ 1.0666 × 7.5365 = 706.591…
      expect(receipt(...history, '--pay-in', 'HRK', '--date', '2023-01-01')).toEqual(
        including('Rates of 2022-12-30: 1 EUR = 1.0666 USD = 7.5365 HRK', 'To pay in HRK HRK\u00a0706.59'),
      );
    });

    test('a rate that is N/A', () => {
      expect(run([...history, '--pay-in', 'BGN'])).toMatchObject({
        status: 1,
        stderr: 'eurofxref-hist-slice.csv has no BGN rate for 2026-01-16: it is N/A that day.\n',
      });
    });
  },
);
