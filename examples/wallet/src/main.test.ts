import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, test } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const home = fs.mkdtempSync(join(tmpdir(), 'wallet-'));
afterAll(() => fs.rmSync(home, { recursive: true }));
const write = (name, content) => fs.writeFileSync(join(home, name), content);
const read = (name) => fs.readFileSync(join(home, name), 'utf8');

function run(args, env = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [main, ...args.split(' ').filter(Boolean)], {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'en_US.UTF-8', INIT_CWD: home, ...env },
  });
  return { status, stdout, stderr };
}

/** The lines of a report, with one space between columns. */
function lines(args) {
  const { status, stdout, stderr } = run(args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout.replace(/[ \u00a0]+/g, ' ').split('\n');
}
const refusal = (cause) => ({ status: 1, stdout: '', stderr: expect.stringMatching(cause) });
const TOKENS =
  '--token TKN=18 --balance TKN=1401385000000000000000 --price TKN=17.30624293209842ETH --price ETH=1002.37USD';

test.each([
  // 5000.2000000000000025001 + 0.02688 + 1250.49985 = 6250.7267…
  [
    '',
    'A sample: its balances, prices and fees are made up.',
    'BTC 42 <0.000001 $64,000.00 $0.03',
    'Total worth, rounded once: $6,250.73',
    'Gas fee: 21,000 gas at 12.5 gwei = ETH 0.0002625 ($0.66)',
    'Sent 1999737500000000001 ETH 1.999737500000000001',
    'Left 0 ETH 0',
  ],
  // 6250.72673 ÷ 1.17 = 5342.5014…
  ['--in eur --locale de-DE', 'Total worth, rounded once: 5.342,50 €'],
  [TOKENS, 'Total worth, rounded once: $24,310,188.17'],
  // With 1/3 cut to 18 decimals, this would be $3,000,000,000,000,000,003.00.
  [
    `--balance ETH=1${'0'.repeat(36)} --price ETH=3`,
    'Total worth, rounded once: $3,000,000,000,000,000,000.00',
  ],
  [
    '--balance USDC=4000 --balance USDT=4000 --price USDC=1 --price USDT=1',
    'USDC 4000 0.004 $1.00 <$0.01',
    'Total worth, rounded once: $0.01',
  ],
  ['--balance BTC=100000000 --price BTC=60000 --price ETH=2400', 'Total worth, rounded once: $60,000.00'],
  [
    '--balance BTC=100000000 --price BTC=60000USD --price ETH=2400USD --in ETH',
    'Total worth, rounded once: ETH 25',
  ],
  ['--balance ETH=0 --balance DAI=5 --price DAI=0', 'Total worth, rounded once: $0.00'],
  [
    '--balance ETH=999999999999999999',
    'ETH 999999999999999999 0.999999 - -',
    'No total: no price leads from ETH to USD. See --price.',
  ],
  ['--gas-price 0.000000001', 'Gas fee: 21,000 gas at 0.000000001 gwei = ETH 0.000000000000021'],
  ['--gas-price 0x3b9aca00 --gas-limit 0x5208', 'Gas fee: 21,000 gas at 1 gwei = ETH 0.000021'],
  ['--balance ETH=21001 --gas-price 1wei --send-all eth', 'Sent 1 ETH 0.000000000000000001', 'Left 0 ETH 0'],
  [
    '--balance ETH=21000000000000 --gas-price 1 --send-all ETH',
    'Cannot send all ETH: the fee of ETH 0.000021 takes the whole balance.',
  ],
  [
    '--send-all BTC',
    'Cannot send all BTC: the fee of BTC 0.0000141 exceeds the balance of BTC 0.00000042 by BTC 0.00001368.',
  ],
  [
    '--send-all USDC --gas-limit 65000',
    'Sent 1250750000 USDC 1,250.75',
    'Left 0 USDC 0',
    'Left 1999187500000000001 ETH 1.999187500000000001',
  ],
  [
    '--balance USDC=5 --gas-price 1 --gas-limit 50000 --send-all USDC',
    'Cannot send all USDC: the fee of ETH 0.00005 exceeds the balance of ETH 0 by ETH 0.00005.',
  ],
  ['--gas-price 1 --send-all ETH', 'Cannot send all ETH: the wallet holds none.'],
])('reports on "%s"', (args, ...expected) => expect(lines(args)).toEqual(expect.arrayContaining(expected)));

test.each([
  ['--balance ETH=1.5', /not a whole number of raw units/],
  ['--balance ETH=', /not a whole number/],
  ['--balance ETH=0x', /not a whole number/],
  ['--balance ETH=-1', /not a whole number/],
  [`--balance ETH=0x1${'0'.repeat(64)}`, /256 bits/],
  ['--balance ETH=1 --balance eth=2', /ETH is given twice/],
  ['--balance USD=1', /not a token/],
  ['--balance TKN=1', /--token TKN=18/],
  ['--balance \u001b[2J=1', /"\\u001b\[2J" is not a code/],
  ['--in USD.', /is not a code/],
  ['--token USDC=18', /has 6 decimals already/],
  ['--price ETH=2,500', /decimal point/],
  ['--balance ETH=1 --price ETH=1BTC --price BTC=1ETH', /circle: ETH in BTC in ETH/],
  ['--gas-price 1.0000000001', /finer than a wei/],
  ['--gas-price 1ETH', /not a number of gwei/],
  ['--gas-limit 20999', /less than the 21000/],
  ['--balance ETH=1 --send-all ETH', /add --gas-price/],
  ['--send-all USDC', /add --gas-limit/],
  ['absent.json', /no such file/],
  ['--save absent/wallet.json', /no such file or folder/],
])('refuses %s', (args, cause) => expect(run(args)).toEqual(refusal(cause)));

test('notices an option that npm kept for itself', () => {
  expect(run('', { npm_config_gas_price: '3' })).toEqual(refusal(/npm took --gas-price/));
});

const beside = (path) => fs.readFileSync(new URL(path, import.meta.url), 'utf8');

test('prints a wallet saved by code exactly as its frozen report', () => {
  write('by-code.json', beside('fixtures/by-code.json'));
  expect(run('by-code.json --in EUR --send-all USDC --gas-limit 65000')).toEqual({
    status: 0,
    stdout: beside('fixtures/by-code.txt'),
    stderr: '',
  });
});

describe('token lists', () => {
  const address = (pair) => `0x${pair.repeat(20)}`;
  const [A, B, C, D] = ['a1', 'b2', 'c3', 'd4'].map((pair) => `1/${address(pair)}`);
  const entry = (symbol, fields) => ({ chainId: 1, address: address('a1'), symbol, decimals: 0, ...fields });
  write('tokens.json', beside('../samples/sample-tokens.json'));
  write('holdings.json', beside('../samples/sample-holdings.json'));
  const sample = 'holdings.json --token-list tokens.json';

  // 3750.15 + 1250.49985 + 0.02688 + 12.34 = 5013.01673
  test('tells two USDCs apart, and lists the unpriced one apart', () => {
    expect(lines(sample).slice(3)).toEqual([
      '1/native 1.5 ETH $2,500.10 $3,750.15',
      `${A} 1,250.75 USDC $0.9998 $1,250.50`,
      `${B} <0.0001 WBTC $64,000.00 $0.03`,
      `${C} 1,000,000 MNT $0.00001234 $12.34`,
      '',
      'Total worth of 4 of 5 assets, rounded once: $5,013.02',
      '',
      'No price in USD, so not counted:',
      'Chain/address Balance',
      `${D} 9,000 USDC`,
      '',
    ]);
  });

  test.each([
    [`--price ${D.toUpperCase()}=0`, 'Total worth, rounded once: $5,013.02'],
    // 1.500000000000000001 ETH, less 21,000 gwei
    ['--gas-price 1 --send-all 1/native', 'Sent 1499979000000000001 1.499979000000000001 ETH'],
  ])('reports on %s', (args, line) => expect(lines(`${sample} ${args}`)).toContain(line));

  test.each([
    ['holdings.json', /1\/native is in no token list/],
    [`${sample} --balance ${A}=1 --balance ${A.toUpperCase()}=2`, /given twice/],
    [`${sample} --balance ${A}=1.2e+21`, /not a whole number/],
    [`${sample} --price ${A}=-1`, /not a price/],
    ['--token-list holdings.json', /a token list is an array/],
  ])('refuses %s', (args, cause) => expect(run(args)).toEqual(refusal(cause)));

  test('saves a wallet that opens without the list, and outlasts a renamed ticker', () => {
    const args = `${sample} --in ${A} --price ${D}=2`;
    lines(`${args} --save listed.json`);
    write('renamed.json', JSON.stringify([entry('NEW', { decimals: 6 })]));
    expect(lines('listed.json --token-list renamed.json')).toEqual(lines(args));
  });

  test('keeps the first definition, and tells of other decimals and of a bad entry', () => {
    write('odd.json', JSON.stringify([entry('ONE'), entry('TWO', { decimals: 2 }), entry(undefined)]));
    const { stdout, stderr } = run(`--token-list odd.json --balance ${A}=500`);
    expect(stdout).toMatch(/No total[^]*500\sONE/);
    expect(stderr).toMatch(/first 0 decimals, not 2[^]*left out: symbol/);
  });

  test.each([
    ['\u001b[2J\nTotal', '[??2J?Total]'],
    ['\u202eDSU\u2028', '[?DSU]'],
    [' Cafe\u0301 ', 'Café'],
    ['000 ETH', '[000?ETH]'],
    ['000', '[000]'],
    ['A'.repeat(500), `[${'A'.repeat(20)}]`],
  ])('shows odd ticker %# as text', (symbol, shown) => {
    write('hostile.json', JSON.stringify([entry(symbol)]));
    expect(lines(`--token-list hostile.json --balance ${A}=5 --in ${A}`)).toEqual(
      expect.arrayContaining([`${A} 5 ${shown} - 5 ${shown}`, `Total worth, rounded once: 5 ${shown}`]),
    );
  });
});

describe('files', () => {
  test('restores what it saved, and updates it through a link', () => {
    const args = `${TOKENS} --balance ETH=0x${'f'.repeat(64)} --gas-price 1.000000001 --gas-limit 50000`;
    lines(`${args} --save mine.json`);
    expect(lines('mine.json')).toEqual(lines(args));
    expect(JSON.parse(read('mine.json')).balances.ETH.amount).toBe(String(2n ** 256n - 1n));

    fs.symlinkSync('mine.json', join(home, 'link.json'));
    lines('link.json --balance ETH=0 --save link.json');
    expect(lines('mine.json')).toContain('Total worth, rounded once: $24,310,188.17');
    expect(fs.readdirSync(home).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  });

  test('keeps the sample marked, and replaces another wallet only when told to', () => {
    lines('--save first.json');
    expect(run('--balance ETH=1 --save first.json')).toEqual(refusal(/--replace/));
    expect(lines('first.json')[0]).toMatch(/made up/);
    lines('--balance ETH=1 --save first.json --replace');
    expect(Object.keys(JSON.parse(read('first.json')).balances)).toEqual(['ETH']);
  });

  const typed = '\ufeff{\r\n"balances": { "eth": 1000000000000000001 }, "prices": { "ETH": 2.5 }\r\n}';
  test.each([
    ['UTF-8', Buffer.from(typed)],
    ['UTF-16LE', Buffer.from(typed, 'utf16le')],
    ['UTF-16BE', Buffer.from(typed, 'utf16le').swap16()],
  ])('opens %s with a byte-order mark, and keeps every digit of a number', (name, bytes) => {
    write(name, bytes);
    expect(lines(name)).toContain('ETH 1000000000000000001 1 $2.50 $2.50');
  });

  test('opens Windows-1252 and a null field, and a save keeps an extra key', () => {
    const text = '{ "note": "Caf\xe9 \x80", "gasPrice": null, "id": 12345678901234567891, "balances": {} }';
    write('ansi.json', Buffer.from(text, 'latin1'));
    expect(run('ansi.json --save ansi.json')).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^Café €\n/),
      stderr: expect.stringMatching(/Windows-1252[^]*not used: "id"/),
    });
    expect(read('ansi.json')).toContain('"id": 12345678901234567891');
  });

  const saved = (fields) =>
    JSON.stringify({
      balances: {
        ETH: { amount: '1', currency: { code: 'ETH', base: 10, exponent: 18 }, scale: 18, ...fields },
      },
    });
  test.each([
    ['', /damaged/],
    ['{\n"balances": { "ETH": "1', /line 2: damaged/],
    ['{}', /no "balances"/],
    ['{ "balances": {}, "price": {} }', /"price" is none of/],
    ['{ "balances": { "ETH": "1", "ETH": "2" } }', /given twice/],
    ['{ "balances": { "ETH": null } }', /expected text or a number/],
    [saved({ scale: 8 }), /not in ETH with 18 decimals/],
    [saved({ amount: '-1' }), /negative/],
    [saved({ amount: '1.5' }), /amount/],
  ])('neither opens nor overwrites %j', (content, cause) => {
    write('damaged.json', content);
    expect(run('damaged.json')).toEqual(refusal(cause));
    expect(run('--balance ETH=1 --save damaged.json --replace')).toEqual(refusal(/left as it was/));
    expect(read('damaged.json')).toBe(content);
  });
});
