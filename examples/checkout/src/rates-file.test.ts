import { expect, test } from 'vitest';
import { parseRates, ratesFor, ratesOn } from './rates-file';

const days = parseRates(
  'Date,USD,BGN,\n2026-01-02,1.2,N/A,\n2026-01-05,1.3,N/A,\n2025-12-31,1.1,2,\n',
  'r.csv',
);

test.each([
  [undefined, '2026-01-05'],
  ['2026-01-02', '2026-01-02'],
  ['2026-01-04', '2026-01-02'],
  ['2026-01-10', '2026-01-05'],
])('on %s the rates are those of %s', (date, used) => {
  expect(ratesOn(days, date).date).toBe(used);
});

test.each([
  ['Date,USD\n2026-01-02,1.168', { locale: 'de-DE', decimal: 'comma' }],
  ['Euro rates, daily\r\n\r\ndate;usd;jpy;\r\n2026-01-02;1,168;186,75;', { decimal: 'point' }],
  ['sep=;\nDate;USD\n2026-01-02;1,168', { decimal: 'comma' }],
  ['Date\tUSD\n2026-01-02\t1,168', { locale: 'fr-FR' }],
])('reads %j, given %j', (text, hints) => {
  expect(parseRates(text, 'r.csv', hints)[0].perEuro.get('USD')).toBe('1.168');
});

test.each([
  'USD,Notes,Date\n1.17,checked,13\u00a0April\u00a02026',
  'Date,USD\n13-Apr-26,1.17',
  'Date;USD\n13.04.2026;1,17',
])('reads %j', (text) => {
  expect(parseRates(text, 'r.csv')).toEqual([
    { file: 'r.csv', date: '2026-04-13', perEuro: new Map([['USD', '1.17']]) },
  ]);
});

test('refuses a date that the file does not cover', () => {
  expect(() => ratesOn(days, '2026-01-11')).toThrow('The latest earlier date is 2026-01-05');
  expect(() => ratesOn(days, '2025-12-30')).toThrow('it starts on 2025-12-31');
});

test('names each missing rate, and takes none from another day', () => {
  expect(() => ratesFor(ratesOn(days, '2026-01-02'), ['EUR', 'BGN', 'USD', 'KWD'])).toThrow(
    'r.csv has no BGN rate for 2026-01-02: it is N/A that day.\nr.csv has no KWD rate for 2026-01-02: it is not listed.',
  );
});

test.each([
  ['item,quantity', 'is not a European Central Bank rates file'],
  ['Date;USD\n2026-01-02;1,168', '--decimal comma for 1.168'],
  ['Date,USD\n04/05/2026,1', 'is not a date'],
  ['Date,USD,', 'no rates'],
  ['Date,USD,USD\n2026-01-02,1,2', 'USD twice'],
  ['Date,USD\n30 February 2026,1', 'line 2: "30 February 2026" is not a date'],
  ['Date,USD\n2026-01-02,0.0', 'line 2: the USD rate "0.0" is not positive'],
  ['Date,USD,\n2026-01-02,1,17,', 'line 2: has 3 fields, not 2'],
  ['Date,USD\n2026-01-02,1\n2 January 2026,2', 'line 3: 2026-01-02 appears twice'],
])('refuses %j', (text, cause) => {
  expect(() => parseRates(text, 'r.csv')).toThrow(cause);
});
