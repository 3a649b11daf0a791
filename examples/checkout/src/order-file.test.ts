import { toDecimal } from 'exactmoney/bigint';
import { expect, test } from 'vitest';
import { parseOrder } from './order-file';

const read = (text) =>
  parseOrder(text, 'o.csv').lines.map((line) => [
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
  'Tea,+1.5,02.5,19,EUR',
  'item;qty;price;tax;currency\rTea;1.5;2.5;19;EUR',
  'Tea\t1.5\t2.5\t19\tEUR',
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
      'line 2: quantity "x" is not a plain number',
      'line 5: unit price "1,50" is not a plain number: use a point',
      'line 5: tax percent "-1" is negative',
      'line 5: currency "EURO" is not a known',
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
  ['', 'has no order lines'],
  ['item,qty,price,tax,currency', 'has no order lines'],
  ['item,qty,price,currency\na,1,1,EUR', 'line 1: the header has no "tax percent" column'],
  ['item,qty,price,Price,tax,currency\na,1,1,2,0,EUR', 'the header has "unit price" twice'],
  ['a,1e999999999,1,0,EUR', 'is not a plain number'],
  [`a,1,${'9'.repeat(1001)},0,EUR`, 'longer than 1000'],
])('refuses bad file %#', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
