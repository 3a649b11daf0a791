import { EUR, JPY, USD } from '@exactmoney/currencies';
import { large, table } from '../../../../tests/support/table.js';
import { fromPostgresMoney, toPostgresMoney } from './postgres-money.js';

// Frozen from PostgreSQL 15 on Debian 12: what it prints for the stored integers 123456789 and -123456789.
const PRINTED = [
  ['C', '1234567.89', '$1,234,567.89', '-$1,234,567.89'],
  ['en_US.utf8', '1234567.89', '$1,234,567.89', '-$1,234,567.89'],
  ['de_DE.utf8', '1234567.89', '1.234.567,89 €', '-1.234.567,89 €'],
  ['de_DE', '1234567.89', '1.234.567,89 EUR', '-1.234.567,89 EUR'],
  ['de_DE@euro', '1234567.89', '1.234.567,89 €', '-1.234.567,89 €'],
  ['de_CH.utf8', '1234567.89', 'CHF 1’234’567.89', 'CHF- 1’234’567.89'],
  ['de_CH', '1234567.89', "CHF 1'234'567.89", "CHF- 1'234'567.89"],
  ['fr_FR.utf8', '1234567.89', '1\u202f234\u202f567,89 €', '-1\u202f234\u202f567,89 €'],
  ['fr_FR@euro', '1234567.89', '1\u00a0234\u00a0567,89 €', '-1\u00a0234\u00a0567,89 €'],
  ['fr_CA.utf8', '1234567.89', '1\u202f234\u202f567,89 $', '(1\u202f234\u202f567,89 $)'],
  ['en_HK.utf8', '1234567.89', 'HK$1,234,567.89', '(HK$1,234,567.89)'],
  ['nl_NL.utf8', '1234567.89', '€ 1.234.567,89', '€ -1.234.567,89'],
  ['da_DK.utf8', '1234567.89', 'kr. 1.234.567,89', 'kr. -1.234.567,89'],
  ['ja_JP.utf8', '123456789', '￥123,456,789', '￥-123,456,789'],
  ['ar_KW.utf8', '123456.789', '\u062f.\u0643. 123,456.789', '\u062f.\u0643. 123,456.789-'],
  ['es_CL.utf8', '1234567.89', '$ 1.234.567,89', '-$ 1.234.567,89'],
  ['es_PA.utf8', '1234567.89', 'B/. 1,234,567.89', '-B/. 1,234,567.89'],
  ['en_IN', '1234567.89', '₹1,234,567.89', '-₹1,234,567.89'],
  ['ps_AF', '123456789', '123\u066c456\u066c789 \u060b', '-123\u066c456\u066c789 \u060b'],
  ['cmn_TW', '1234567.89', 'NT$123,4567.89', '-NT$123,4567.89'],
  ['uk_UA.utf8', '1234567.89', ' 1\u202f234\u202f567,89грн.', '-1\u202f234\u202f567,89 грн.'],
  ['he_IL.utf8', '1234567.89', '₪ 1,234,567.89', '₪ 1,234,567.89-'],
  ['eu_ES@euro', '123456789', '€ 123.456.789', '-€ 123.456.789'],
  ['sr_RS', '1234567.89', '1.234.567,89 дин', '-1.234.567,89 дин'],
  ['sr_RS@latin', '123456789', 'din 123.456.789', '-din 123.456.789'],
];

const windows = {
  decimalMark: '.',
  groupSeparator: ',',
  fractionDigits: 2,
  positive: '$#',
  negative: '($#)',
};

function read(text, options) {
  return this.money(fromPostgresMoney(text, options));
}

table(
  'real output',
  read,
  PRINTED.flatMap(([locale, value, positive, negative]) => [
    [positive, { locale, currency: JPY }, `JPY ${value}`],
    [negative, { locale, currency: JPY }, `JPY -${value}`],
  ]),
);

const us = { locale: 'en_US.UTF-8', currency: USD };

table('fromPostgresMoney', read, [
  ['$0.00', us, 'USD 0.00'],
  ['-$0.05', { locale: 'POSIX', currency: EUR }, 'EUR -0.05'],
  ['$500.00', { locale: 'C.UTF-8', currency: JPY }, 'JPY 500'],
  ['￥1,999', { locale: 'ja-JP', currency: USD }, 'USD 1999.00'],
  ['-$92,233,720,368,547,758.08', us, large('USD -92233720368547758.08')],
  ['($1,234.50)', { ...us, overrides: { negative: '($#)' } }, 'USD -1234.50'],
  ['($1,234.50)', { ...us, locale: 'English_United States.1252', overrides: windows }, 'USD -1234.50'],
  ...[
    null,
    undefined,
    19.99,
    '',
    'NaN',
    '19.99',
    '$19.9',
    '$19.999',
    '$1,999',
    '$1234.50',
    '$12,34.50',
    '$01.00',
    '-$0.00',
    '($1.00)',
    '\u2212$1.00',
    '$1.00 CR',
    '€1.00',
    '19,99 €',
    '$92,233,720,368,547,758.08',
  ].map((text) => [text, us, 'INVALID_SNAPSHOT']),
  ['$ 1.999', { ...us, locale: 'ar_KW.UTF-8' }, 'INVALID_SNAPSHOT'],
  ['1'.repeat(10_001), us, 'LIMIT_EXCEEDED'],
  ['$1.00', { locale: 'C' }, 'INVALID_ARGUMENT'],
  ['$1.00', undefined, 'INVALID_ARGUMENT'],
]);

table('toPostgresMoney', toPostgresMoney, [
  ['USD -1234.50', us, '-1234.50'],
  ['EUR 19.99', { locale: 'de-DE' }, '19,99'],
  ['EUR 19.9900', { locale: 'de_DE@euro' }, '19,99'],
  ['USD 19.00', { locale: 'ja_JP.UTF-8' }, '19'],
  ['KWD 1.999', { locale: 'ar_KW.UTF-8' }, '1.999'],
  ['AFN 1999.00', { locale: 'ps_AF' }, '1999'],
  ['MGA5 7@1', { locale: 'C' }, '1.40'],
  ['LSD 1@1', { locale: 'C' }, 'ROUNDING_REQUIRED'],
  ['USD 19.99', { locale: 'ja_JP.UTF-8' }, 'ROUNDING_REQUIRED'],
  ['EUR 19.99', { locale: 'eu_ES@euro' }, 'ROUNDING_REQUIRED'],
  ['KWD 1.999', { locale: 'C' }, 'ROUNDING_REQUIRED'],
  ['EUR 1.00', us, 'CURRENCY_MISMATCH'],
  ['USD 1.00', { locale: 'xx_XX', overrides: windows }, '1.00'],
  ...[undefined, '', 'de', 'xx_XX', 'de_DE@latin', 'constructor'].map((locale) => [
    'USD 1.00',
    { locale },
    'INVALID_ARGUMENT',
  ]),
  ['USD 1.00', { locale: 'xx_XX', overrides: { decimalMark: '.' } }, 'INVALID_ARGUMENT'],
  ...[
    { decimalMark: ',' },
    { fractionDigits: 11 },
    { groupSize: 0 },
    { negative: '$#' },
    { positive: '$' },
    { digits: 2 },
  ].map((overrides) => ['USD 1.00', { ...us, overrides }, 'INVALID_ARGUMENT']),
]);

function write(text) {
  return toPostgresMoney(this.money(text, USD), us);
}

table('the ends of int64', write, [
  ['92233720368547758.07', large('92233720368547758.07')],
  ['-92233720368547758.08', large('-92233720368547758.08')],
  ['92233720368547758.08', 'OVERFLOW'],
  ['-92233720368547758.09', 'OVERFLOW'],
]);
