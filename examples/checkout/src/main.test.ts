import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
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

// Starting PostgreSQL takes seconds, so most runs share one through the `pg` driver.
const db = await PGlite.create();
const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 4 });
await server.start();
afterAll(async () => {
  await server.stop();
  await db.close();
});

function start(args, env = {}) {
  const options = { env: { ...process.env, LC_ALL: 'en_US.UTF-8', INIT_CWD: home, ...env } };
  return new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, [main, ...args], options, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });
}

/** A run on the shared server, without the order's number. */
async function run(args, env = {}) {
  const url = `postgres://postgres@${server.getServerConn()}/postgres?sslmode=disable`;
  const result = await start(['--database', url, ...args], env);
  return { ...result, stdout: result.stdout.replace(/, saved as order \d+/, '') };
}

/** The lines of a receipt, with one space between columns. */
async function receipt(...args) {
  const { status, stdout, stderr } = await run(args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.replace(/ +/g, ' ').split('\n');
}
const including = (...lines) => expect.arrayContaining(lines);

test('prices, converts and splits the sample', async () => {
  // 59.78 × 7% = 4.1846; 60.17 × 19% = 11.4323; 135.56 × 180.25 = 24434.69
  expect((await start([])).stdout).toBe(`Sample order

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

test('rounds a payment for several currencies once', async () => {
  // Each cent is worth 0.4 yen: rounded apart they would come to nothing.
  expect(await receipt('mixed.csv', '--rates', 'rates.csv', '--pay-in', 'jpy')).toEqual(
    including('a\\u001b[2J 1 $0.01 0% $0.01', 'Total USD $0.01', 'Total GBP £0.01', 'To pay in JPY ¥1'),
  );
});

test('splits each total when there is no single payment', async () => {
  expect(await receipt('mixed.csv', '--split', '2')).toEqual(
    including('$0.01 in 2 shares', '£0.01 in 2 shares'),
  );
});

test("needs no rates for the order's own currency, and says what it left out", async () => {
  expect(await receipt('usd.csv', '--pay-in', 'USD', '--split', '30')).toEqual(
    including(
      'To pay in USD $100.00',
      'Shares 1 to 10, each $3.34',
      'Shares 11 to 30, each $3.33',
      'Columns not used: discount.',
    ),
  );
});

test('reads UTF-16', async () => expect(await receipt('utf16.csv')).toContain('Thé 1 €2.00 0% €2.00'));

test('reads Windows-1252, and says so beside the receipt', async () => {
  const { stdout, stderr } = await run(['western.csv']);
  expect(stdout).toBe((await run(['utf16.csv'])).stdout.replace('utf16', 'western'));
  expect(stderr).toContain('If "Thé" is wrong');
});

test('takes a code page', async () => {
  expect(await receipt('cyrillic.csv', '--encoding', 'windows-1251')).toContain('Чай 1 €2.00 0% €2.00');
});

test('prints for a locale', async () => {
  expect(await receipt('--locale', 'de-DE')).toEqual(
    including('Paper filters 150 0,0345\u00a0€ 19% 5,18\u00a0€', 'To pay in JPY 24.435\u00a0¥'),
  );
});

test.each(['fr-FR', 'ar-EG', 'he-IL', 'ja-JP', 'bn-BD'])('stays aligned in %s', async (locale) => {
  const lines = (await run(['--locale', locale])).stdout.split('\n').slice(2, 14);
  expect(new Set(lines.map((line) => stringWidth(line))).size).toBe(1);
  expect(lines.join()).toMatch(/^Item[^\\]+$/);
});

test("lets --locale or --decimal settle a figure, but never the system's locale", async () => {
  expect(await run(['open.csv', '--locale', 'de-DE'])).toMatchObject({
    stdout: expect.stringContaining('1.250,00\u00a0€'),
    stderr: expect.stringContaining('was read as 1250'),
  });
  expect(await receipt('open.csv', '--decimal', 'point')).toContain('Total EUR €1.25');
  expect((await run(['open.csv'], { LC_ALL: 'de_DE.UTF-8' })).status).toBe(1);
});

test('prints help', async () =>
  expect((await receipt('--help')).join('\n')).toContain('--pay-in <currency>'));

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
  ['usd.csv --database usd.csv/db', /part of that path is a file/],
  ['usd.csv --database .', /it is not empty/],
  ['usd.csv --database ', /--database takes a folder/],
  ['usd.csv mixed.csv', /too many arguments/],
])('refuses %s', async (args, cause) => {
  const result = await run(args.split(' '));
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(cause) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('notices an option that npm kept for itself', async () => {
  expect((await run(['usd.csv'], { npm_config_split: '3' })).stderr).toContain('npm took --split');
});

describe('--database', () => {
  test('adds an order to a folder with each run, even with two at once', async () => {
    const runs = await Promise.all([1, 2].map(() => start(['usd.csv', '--database', 'new/orders'])));
    expect(runs.map(({ stdout }) => stdout.split('\n')[0] ?? '').sort()).toEqual([
      'Order usd.csv, saved as order 1',
      'Order usd.csv, saved as order 2',
    ]);
    const kept = await PGlite.create(join(home, 'new/orders'));
    const { rows } = await kept.query('select total_amount from checkout_totals');
    await kept.close();
    expect(rows).toEqual([{ total_amount: '10000' }, { total_amount: '10000' }]);
  });

  test('prints what the server holds, not what was sent', async () => {
    await run(['usd.csv']);
    await db.exec(`create function shout() returns trigger language plpgsql
      as 'begin new.item := upper(new.item); return new; end';
      create trigger shout before insert on checkout_lines for each row execute function shout()`);
    const lines = await receipt('usd.csv');
    await db.exec('drop function shout cascade');
    expect(lines).toContain('BOOK 4 $25.00 0% $100.00');
  });

  test('makes no folder for a bad order, and leaves a file alone', async () => {
    expect((await start(['bad.csv', '--database', 'never'])).status).toBe(1);
    expect(existsSync(join(home, 'never'))).toBe(false);
    expect((await start(['--database', 'open.csv'])).stderr).toContain('it is a file');
    expect(readFileSync(join(home, 'open.csv'), 'utf8')).toBe('Desk;1;1.250;0;EUR');
  });

  test.each([
    ['--database=postgresql://me:s3cret@HOST/shop', /at 127.0.0.1:\d+: the connection was refused/],
    ['--database=postgres://HOST/shop?password=s3cret', /the connection was refused/],
    ['--database=postgres://me:s3cret/x@HOST/shop', /percent-encode/],
    ['--database=mysql://me:s3cret@HOST/shop', /takes a folder, or a URL/],
    ['--databse=postgres://me:s3cret@HOST/shop', /unknown option/],
    ['postgres://me:s3cret@HOST/shop', /no such file/],
  ])('keeps the password of %s to itself', async (arg, cause) => {
    const closed = createServer();
    await new Promise<void>((resolve) => closed.listen(0, '127.0.0.1', resolve));
    const { port } = closed.address() as { port: number };
    await new Promise((resolve) => closed.close(resolve));
    const result = await start([arg.replace('HOST', `127.0.0.1:${port}`)]);
    expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(cause) });
    expect(result.stderr).not.toContain('s3cret');
  });
});

describe.skipIf(!existsSync(data) && process.env.EXACTMONEY_CI !== '1')(
  "the European Central Bank's files",
  () => {
    const daily = ['usd.csv', '--rates', join(data, 'eurofxref-2026-04-13.csv')];
    const history = ['usd.csv', '--rates', join(data, 'eurofxref-hist-slice.csv')];

    test('the daily file', async () => {
      // 100 ÷ 1.1684 × 186.75 = 15983.396…
      expect(await receipt(...daily, '--pay-in', 'JPY', '--split', '3')).toEqual(
        including(
          'Rates of 2026-04-13: 1 EUR = 1.1684 USD = 186.75 JPY',
          'To pay in JPY ¥15,983',
          'Share 1 ¥5,328',
          'Share 2 ¥5,328',
          'Share 3 ¥5,327',
        ),
      );
    });

    test('the newest day of the history', async () => {
      // 100 ÷ 1.1617 = 86.0807…
      expect(await receipt(...history, '--pay-in', 'EUR')).toEqual(
        including('Rates of 2026-01-16: 1 EUR = 1.1617 USD', 'To pay in EUR €86.08'),
      );
    });

    test('a holiday, and a currency since withdrawn', async () => {
      // 100 ÷ 1.0666 × 7.5365 = 706.591…
      expect(await receipt(...history, '--pay-in', 'HRK', '--date', '2023-01-01')).toEqual(
        including('Rates of 2022-12-30: 1 EUR = 1.0666 USD = 7.5365 HRK', 'To pay in HRK HRK\u00a0706.59'),
      );
    });

    test('a rate that is N/A', async () => {
      expect(await run([...history, '--pay-in', 'BGN'])).toMatchObject({
        status: 1,
        stderr: 'eurofxref-hist-slice.csv has no BGN rate for 2026-01-16: it is N/A that day.\n',
      });
    });
  },
);
