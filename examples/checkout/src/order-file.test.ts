import { toDecimal } from 'exactmoney/bigint';
import { expect, test } from 'vitest';
import { parseOrder } from './order-file';

const read = (text, hints = {}) =>
  parseOrder(text, 'o.csv', hints).lines.map((line) => [
    line.item,
    line.quantity,
    toDecimal(line.unitPrice),
    line.taxPercent,
    line.unitPrice.currency.code,
  ]);

function problems(text) {
  try {
    return read(text);
  } catch (error) {
    return error.problems;
  }
}

test.each([
  'item,quantity,unit price,tax percent,currency\nTea,1.5,2.5,19,EUR\n',
  'Currency, VAT %, Unit_Price, QTY, Description,\r\n\r\neur, 19.00%, 2.50, 1.50, "Tea",\r\n,,,,\r\n',
  'Tea,１．５,２．５,１９％,ＥＵＲ',
  'Tea,+1.5,02.5,19,EUR',
  'item;qty;price;tax;currency\rTea;1.5;2.5;19;EUR',
  'Tea\t1.5\t2.5\t19\tEUR',
  'sep=;\r\nITEM;QUANTITY;UNIT PRICE;TAX PERCENT;CURRENCY\r\nTea;1,5;2,50 €;19 %;EUR',
  'Tea;1,5;EUR 2,50;19,0\u00a0%;EUR',
  'Tea,"1,5","€2,50",19%,EUR',
  'Tea\t1,500\t2,50\u00a0eur\t19\tEUR',
  'Order 12, for Smith, Jones, Brown, and Co\nItem, price list\n;;;;\nitem;qty;price;tax;currency\n;;;;\nTea;1,5;2,5;19;EUR',
  '"Spring" order\nDate:,2026-01-05\n\n,item,qty,price,tax,currency\n,Tea,1.5,2.5,19,EUR\n,item,qty,price,tax,currency',
  'item|qty|price|tax|currency\nTea|1.5|2.5|19|EUR',
])('reads %j', (text) => {
  expect(read(text)).toEqual([['Tea', '1.5', '2.50', '19', 'EUR']]);
});

test('keeps a first item that is named like a column, and inch marks', () => {
  expect(read('Tax,1,2,0,USD\n12" pizza,.5,-9,0,USD\n"a, ""b""",1,1,0,JPY')).toEqual([
    ['Tax', '1', '2.00', '0', 'USD'],
    ['12" pizza', '0.5', '-9.00', '0', 'USD'],
    ['a, "b"', '1', '1', '0', 'JPY'],
  ]);
});

test.each([
  ['1.250', '2,5', {}, '1250.00'],
  ['1.250', '2.5', {}, '1.25'],
  ['-1,250 €', '0,125', {}, '-1.25'],
  ['€1,250', '1,000,000', {}, '1250.00'],
  ['1.250', '1.000.000', {}, '1250.00'],
  ['1.234,56', '1', { locale: 'en-US' }, '1234.56'],
  ['1 234,56 €', '1', {}, '1234.56'],
  ["1'234.56", '1', {}, '1234.56'],
  ['(12,50)', '1', {}, '-12.50'],
  ['12,-', '1.000', {}, '12.00'],
  ['1.5E-05', '1', {}, '0.000015'],
  ['1.250', '2.5', { locale: 'de-DE' }, '1.25'],
  ['1.250', '2', { locale: 'de-DE' }, '1250.00'],
  ['1.250', '2', { locale: 'en-US' }, '1.25'],
  ['1.250', '2', { locale: 'de-DE', decimal: 'point' }, '1.25'],
])('reads the price %s above the quantity %s, given %j', (price, quantity, hints, expected) => {
  expect(read(`a;1;${price};0;EUR\nb;${quantity};1;0;EUR`, hints)[0][2]).toBe(expected);
});

test.each([
  ['12,50', '¥1,200', 'JPY', /line 2: .* could be 1200 or 1.2 JPY.*line 1.*--decimal comma for 1.2$/],
  ['12,50', '1,000', 'JPY', /could be 1000 or 1 JPY/],
  ['12,50', '-$1,250', 'USD', /could be -1250 or -1.25 USD/],
  ['12.50', '15.000', 'CLP', /could be 15000 or 15 CLP.*--decimal point for 15$/],
])('does not let %s EUR settle %s %s', (euros, price, code, message) => {
  expect(() => read(`a;1;${euros};0;EUR\nb;1;${price};0;${code}`)).toThrow(message);
});

test.each([
  ['¥1.200;0;JPY', {}, '1200'],
  ['1,200;0;KWD', {}, '1.200'],
  ['¥1,200;0;JPY', { decimal: 'comma' }, '1.2'],
  ['1,799;0;USD\nc;1;2,50;0;USD', {}, '1.799'],
])('reads %j below 12,50 EUR, given %j', (rest, hints, expected) => {
  expect(read(`a;1;12,50;0;EUR\nb;1;${rest}`, hints)[1][2]).toBe(expected);
});

test('reports a figure that contradicts --decimal', () => {
  expect(() => read('a;1;2,50;0;EUR', { decimal: 'point' })).toThrow('but --decimal says point');
});

test('reports every fault at the line where its row starts', () => {
  const rows = [
    'item,qty,price,tax,currency',
    '"二\r\nlines",x,1,19,EUR',
    '',
    'a,1,"1,50",-1,EURO',
    '"open,1,1,19,EUR',
    '"fine",1,1,19,EUR',
    'b,1,1,50,19,EUR',
    'c,1',
    ',1,1,,EUR',
    '"open again',
  ];
  expect(problems(rows.join('\r\n'))).toEqual(
    [
      'line 2: quantity "x" is not a number',
      'line 5: currency "EURO" is not a known',
      'line 5: tax percent "-1" is negative',
      'line 6: a quoted field is not closed',
      'line 8: has 6 fields, not 5',
      'line 9: has only 2 of 5 fields',
      'line 10: item is empty',
      'line 10: tax percent is empty',
      'line 11: a quoted field is not closed',
    ].map((text) => expect.stringContaining(`o.csv, ${text}`)),
  );
});

test.each([
  ['a,1,£5,0,USD', 'unit price "£5" is not in USD'],
  ['a,$1,5,0,USD', 'quantity "$1" is not a number'],
  ['a,1,5%,0,USD', 'unit price "5%" is not a number'],
  ['a,1,2,0,EUR\nitem,qty,price,tax,currency\nb,1,2,0,EUR', 'line 1: looks like an order line'],
  [
    'a;1;2,5;0;EUR\nb;1;2.5;0;EUR\nc;1;2,5;0;EUR',
    'line 2: unit price "2.5" implies a decimal point, but unit price "2,5" on line 1',
  ],
  ['a;1;1.250;0;EUR', 'add --decimal point for 1.25 or --decimal comma for 1250'],
  ['', 'has no order lines'],
  ['item,qty,price,tax,currency', 'has no order lines'],
  ['item,qty,price,currency\na,1,1,EUR', 'line 1: the header has no "tax percent" column'],
  ['item,qty,price,Price,tax,currency\na,1,1,2,0,EUR', 'the header has "unit price" twice'],
  ['a,1e999999999,1,0,EUR', 'is not a number'],
  [`a,1,${'9'.repeat(1001)},0,EUR`, 'longer than 1000'],
])('refuses bad file %#', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
