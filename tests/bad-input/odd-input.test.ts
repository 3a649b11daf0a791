// Whatever JSON.parse can give, in any argument or field of any public function: a result or a MoneyError.
import { inspect } from 'node:util';
import * as number from 'exactmoney';
import { USD } from 'exactmoney/currencies';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ENTRY_POINTS } from '../../tooling/entries/list.js';
import { goodCalls } from '../support/good-calls.js';

const ODD = [
  ...JSON.parse(`[
    null, true, 0, -1, 0.5, 1e308, 9007199254740992, "", "x", "1e999999999", "__proto__", "constructor", "{a}",
    [], [[]], [null], {}, {"toString":1}, {"toString":1,"valueOf":1}, {"toJSON":1}, {"constructor":null},
    {"length":1e15}, [{"toString":1}], {"amount":{"toString":1},"scale":2}, {"code":{"toString":1}},
    {"numerator":1,"denominator":{"toString":1}}, {"_bsontype":"Double","toString":1}, {"$numberDecimal":{}},
    {"__proto__":null}, {"currency":{"toString":1}}
  ]`),
  ...fc.sample(fc.jsonValue({ maxDepth: 2 }), { seed: 4217, numRuns: 8 }),
];

/** Copies of a value in which it, or one part at any depth, is `odd`. An object also gains fields. */
function* spoilt(value, odd) {
  yield odd;
  if (!Array.isArray(value) && value?.constructor !== Object) return;
  const copy = (key, part) =>
    Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: part });
  for (const key of Object.keys(value)) for (const part of spoilt(value[key], odd)) yield copy(key, part);
  if (!Array.isArray(value))
    for (const key of ['precision', 'taxRate', 'currencyCode', 'inclusive']) yield copy(key, odd);
}

const entries = ENTRY_POINTS.filter(({ name }) => !name.startsWith('compat/'));

describe.each(entries)('$name', ({ name }) => {
  test('gives a result or a MoneyError', async () => {
    const entry = await import(name === 'index' ? 'exactmoney' : `exactmoney/${name}`);
    const calls = goodCalls(name, entry.money ?? number.money);
    const functions = Object.keys(entry).filter(
      (key) => typeof entry[key] === 'function' && key !== 'MoneyError',
    );
    expect(
      functions.filter((key) => !calls[key]),
      'Add these to good-calls.ts',
    ).toEqual([]);

    const faults = new Map();
    for (const key of functions) {
      for (const args of calls[key]) {
        entry[key](...args);
        for (const odd of ODD) {
          for (const given of [...spoilt([...args, undefined], odd)].slice(1)) {
            try {
              entry[key](...given);
            } catch (error) {
              if (!(error instanceof number.MoneyError))
                faults.set(
                  `${key}: ${error.stack.split('\n', 3).join()}`,
                  inspect(given, { depth: 4, breakLength: Infinity }).slice(0, 200),
                );
            }
          }
        }
      }
    }
    expect([...faults]).toEqual([]);
  });
});

test.each(ODD.map((odd) => [odd]))(
  'the schema and the reviver take %j anywhere in stored money',
  async (odd) => {
    const { moneyReviver, moneySchema } = await import('exactmoney/storage');
    const { money } = number;
    for (const value of spoilt(money('1', USD).toJSON(), odd)) {
      expect(() => moneySchema({ money, currency: USD })['~standard'].validate(value)).not.toThrow();
      try {
        JSON.parse(JSON.stringify([value]), moneyReviver({ money }));
      } catch (error) {
        expect(error).toBeInstanceOf(number.MoneyError);
      }
    }
  },
);
