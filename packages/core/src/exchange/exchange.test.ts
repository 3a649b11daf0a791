import { DEM, EUR, FRF, GBP, JPY, USD } from '@exactmoney/currencies';
import { large, MGA5, table } from '../../../../tests/support/table.js';
import { bag } from './bag.js';
import { convert } from './exchange.js';
import { exchangeRates } from './rates.js';
import { fraction } from '../factors/factor.js';

const rates = exchangeRates(EUR, {
  USD: '1.1684',
  JPY: 186.75,
  DEM: '1.95583',
  FRF: '6.55957',
  MGA5: fraction(7, 2),
});
const half = { rounding: 'halfExpand' };

table('convert', (a, to, options) => convert(a, to, rates, options), [
  ['DEM 1000000.00', EUR, half, 'EUR 511291.88'],
  ['EUR 1.00', DEM, 'DEM 1.95583'],
  ['DEM 1.95583', FRF, 'FRF 6.55957'],
  ['USD 116.84', JPY, 'JPY 18675'],
  ['USD -1.00', JPY, half, 'JPY -160'],
  ['USD 1.00', EUR, 'ROUNDING_REQUIRED'],
  ['USD 1.00', EUR, { ...half, scale: 4 }, 'EUR 0.8559'],
  ['USD 11684000000000.00', EUR, 'EUR 10000000000000.00'],
  ['EUR 90000000000000.00', USD, large('USD 105156000000000.00')],
  ['EUR 2.00', MGA5, 'MGA5 35@1'],
  ['MGA5 35@1', EUR, 'EUR 2.00'],
  ['GBP 1.00', GBP, 'GBP 1.00'],
  ['GBP 1.00', EUR, 'MISSING_RATE'],
  ['EUR 1.00', { code: 'toString', base: 10, exponent: 2 }, 'MISSING_RATE'],
  ['EUR 1.00', 'USD', 'INVALID_ARGUMENT'],
  [{ amount: 1, currency: EUR, scale: 2 }, USD, 'INVALID_ARGUMENT'],
  // Each is worth 0.0054 or 0.0086 euros, so rounding them apart would give 0.02.
  [['JPY 1', 'USD 0.01'], EUR, half, 'EUR 0.01'],
  [[], EUR, 'INVALID_ARGUMENT'],
]);

table(
  'convert an empty bag, and with rates from JSON',
  function (a) {
    return convert(a, USD, JSON.parse(JSON.stringify(rates)), { money: this.money });
  },
  [
    [[], 'USD 0.00'],
    ['EUR 100.00', 'USD 116.84'],
  ],
);

table('exchangeRates', (given) => Object.keys(exchangeRates(EUR, given).rates), [
  [{ EUR: '1.0', USD: 2n }, ['EUR', 'USD']],
  ...[0, '-1', 'N/A', NaN, null, 'EUR -1.00'].map((rate) => [{ USD: rate }, 'INVALID_ARGUMENT']),
  [{ EUR: 2 }, 'INVALID_ARGUMENT'],
  [new Map([['USD', 1]]), 'INVALID_ARGUMENT'],
]);

table('bag', bag, [
  [
    ['USD 1.00', 'EUR 2.00', 'USD 0.005', 'EUR -2.00'],
    ['EUR 0.00', 'USD 1.005'],
  ],
  [['JPY 9007199254740991', 'JPY 1', 'JPY -2'], ['JPY 9007199254740990']],
  [['JPY 9007199254740991', 'JPY 1'], large(['JPY 9007199254740992'])],
  [[], []],
  [['text'], 'INVALID_ARGUMENT'],
]);
