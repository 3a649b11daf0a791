import assert from 'node:assert/strict';
import { money } from 'exactmoney/bigint';
import { JPY, USD } from 'exactmoney/currencies';
import { oldPenny, plain } from './amounts.js';

/** Amounts that share some stored fields and differ in others, so that any mix of two is a third. */
export const decimals = [
  money('10.00', USD),
  money('10.125', USD),
  money('12.00', USD),
  money('1000', JPY),
  money('1.2', { code: 'MGA', base: 5, exponent: 1 }),
];

/**
 * Two writers open one record, and write in turn. The second's amount must be stored whole, even if it is the
 * one that both opened. `read` gives each amount that `write` stores.
 */
export function twoWriters(t, way, { open, write, read }, amounts = [...decimals, oldPenny]) {
  return t.test(`two writers: ${way}`, async () => {
    const cases = amounts.flatMap((first) => amounts.map((second) => [first, second]));
    for (const start of [amounts[0], amounts.at(-1)]) {
      for (const [first, second] of cases) {
        await write(await open(), start);
        const [one, other] = [await open(), await open()];
        await write(one, first);
        await write(other, second);
        const steps = [start, first, second].map((a) => `${a.currency.code} ${String(a)}`);
        for (const stored of await read())
          assert.deepEqual(plain({ steps, stored }), plain({ steps, stored: second }));
      }
    }
  });
}
