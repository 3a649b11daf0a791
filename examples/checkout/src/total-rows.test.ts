import { expect, test } from 'vitest';
import { parseOrder } from './order-file';

// 10.00 at 7% and 20.00 at 19%: 30.00 net, 0.70 + 3.80 tax, 34.50 gross.
const SHEET =
  'item,qty,price,tax,currency,line total,kg\nTea,2,5.00,7,EUR,10.00,1\nPot,1,20.00,19,EUR,20.00,3\n';
const read = (rows) => parseOrder(SHEET + rows, 'o.csv');

test.each([
  'Total,,34.50,,EUR',
  'TOTAL:,3,,,,30.00,4',
  ',,,,Grand total,€34.50',
  'Total (EUR),34.50',
  'Total,3,25.00,26,,30.00',
  'Subtotal,,,,,30.00\nVAT 7%,,,,,0.70\nVAT,,,19%,,3.80\nTotal incl. VAT,,,,,34.50',
  'Zwischensumme,,30\nzzgl. MwSt.,,4.50\nGesamtbetrag,,34.50',
  'Total HT,,30\nTVA,,4.50\nTotal TTC,,34.50',
  '合計,,34.50',
])('skips %j, and notes each row', (rows) => {
  const { lines, notes } = read(rows);
  expect(lines.map((line) => line.item)).toEqual(['Tea', 'Pot']);
  expect(notes).toEqual(rows.split('\n').map(() => expect.stringContaining('agrees with the lines')));
});

test.each([
  [
    'Total,,36.00,,EUR',
    'line 4: "Total" says "36.00", but the lines come to 30.00 net + 4.50 tax = 34.50 EUR',
  ],
  ['Total: 99.00', 'has only 1 of 7 fields'],
  ['Total,4,,,,30.00', 'their quantities to 3'],
  ['Total incl. VAT,,30.00', 'says "30.00"'],
  ['Net total,,34.50', 'says "34.50"'],
  ['VAT,,,,,4.51', 'says "4.51"'],
  ['Total,,$34.50', 'says "$34.50"'],
  ['Total,,34.50,,USD', 'nothing in USD'],
  ['Total Care,,34.50,19,EUR', 'quantity is empty'],
  ['Total,1,34.50,0,EUR', 'is filled in like an item'],
])('reports %j', (rows, cause) => {
  expect(() => read(rows)).toThrow(cause);
});

test.each(['Total Care,1,34.50,19,EUR', 'Total,2,1.99,7,EUR'])('prices the item %j, with a note', (row) => {
  const { lines, notes } = read(row);
  expect([lines.length, notes]).toEqual([3, [expect.stringContaining('was priced as an item')]]);
});

test('checks subtotals of groups, and a total for each currency', () => {
  const rows = 'Subtotal,,30\nCup,1,4,0,EUR\nSubtotal,,4\nMat,1,500,0,JPY\nTotal EUR,,38.50\nTotal,,500,,JPY';
  expect(read(rows).notes).toHaveLength(4);
});

test('accepts a sum that was rounded only at the end', () => {
  // The receipt has 0.13 + 0.13.
  expect(parseOrder('a;0,5;0,25;0;EUR\nb;0,5;0,25;0;EUR\nSumme;;0,25', 'o.csv').lines).toHaveLength(2);
});
