import { USD } from '@exactmoney/currencies';
import { expect, test } from 'vitest';
import { calculators } from '../../../../tests/support/calculators.js';
import { outcome, table } from '../../../../tests/support/table.js';
import { fromJson, toJson } from './json.js';
import { moneyReviver, reviveMoney } from './reviver.js';

const snapshot = { amount: '1999', currency: USD, scale: 2 };

table(
  'fromJson',
  function (value) {
    return this.money(fromJson(value));
  },
  [
    [snapshot, 'USD 19.99'],
    [JSON.stringify({ ...snapshot, amount: 1999 }), 'USD 19.99'],
    ...[null, 'null', '{', '"1999"', [snapshot], { amount: '1999', currency: USD }].map((value) => [
      value,
      'INVALID_SNAPSHOT',
    ]),
    [JSON.stringify(snapshot).replace('"1999"', '9007199254740993'), 'INVALID_SNAPSHOT'],
    [{ ...snapshot, scale: 1e9 }, 'LIMIT_EXCEEDED'],
  ],
);

table(
  'toJson, and fromJson with its tail known',
  function (a) {
    const text = toJson(a);
    expect(text).toBe(JSON.stringify(a));
    expect(fromJson(text)).toEqual(fromJson(text));
    return this.money(fromJson(text));
  },
  ['USD -19.99', 'USD 0.00', 'USD 1.500', 'LSD 267@1'].map((cell) => [cell, cell]),
);

test.each(['19.99', '', '1e3', '1\\'])('a known tail does not let the amount %j through', (amount) => {
  const text = JSON.stringify(snapshot);
  fromJson(text);
  expect(outcome(() => fromJson(text.replace('1999', amount)))).toBe('INVALID_SNAPSHOT');
});

const others = [
  { amount: 5, currency: 'USD', scale: 2 },
  { ...snapshot, id: 7 },
  { amount: 5, scale: 1 },
  null,
];
const documents = [
  [
    { a: [{ b: snapshot }], others },
    { a: [{ b: 'USD 19.99' }], others },
  ],
  [snapshot, 'USD 19.99'],
  [
    { amount: snapshot, currency: USD, scale: 2 },
    { amount: 'USD 19.99', currency: USD, scale: 2 },
  ],
  [{ price: { ...snapshot, amount: null } }, 'INVALID_SNAPSHOT'],
  [{ price: { ...snapshot, currency: { ...USD, base: 1 } } }, 'INVALID_SNAPSHOT'],
];

table(
  'moneyReviver',
  function (document) {
    return JSON.parse(JSON.stringify(document), moneyReviver({ money: this.money }));
  },
  documents,
);

table(
  'reviveMoney',
  function (document) {
    return reviveMoney(document, { money: this.money });
  },
  documents,
);

const { money } = calculators[0];

test('reviveMoney leaves its argument, dates and a key named __proto__ as they are', () => {
  const document = { day: new Date(0), price: snapshot, ...JSON.parse('{"__proto__":{"a":1}}') };
  const revived = reviveMoney(document, { money });
  expect([revived.day, revived.a, Object.keys(revived)]).toEqual([
    document.day,
    undefined,
    ['day', 'price', '__proto__'],
  ]);
  expect(document.price).toBe(snapshot);
});

test('errors say where the damage is, and a cycle is refused', () => {
  expect(() => reviveMoney({ price: { ...snapshot, scale: -1 } }, { money })).toThrow(/price\.scale/);
  const cycle = [];
  cycle.push(cycle);
  expect(outcome(() => reviveMoney(cycle, { money }))).toBe('LIMIT_EXCEEDED');
  expect(outcome(() => moneyReviver())).toBe('INVALID_ARGUMENT');
});
