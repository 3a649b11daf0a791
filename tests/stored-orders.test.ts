import { readFileSync } from 'node:fs';
import { refund } from '@exactmoney/checkout';
import { moneyReviver } from '@exactmoney/snapshot';
import { describe, expect, test } from 'vitest';
import { calculators } from './support/calculators.js';

const { samples } = JSON.parse(
  readFileSync(new URL('fixtures/orders-format-1.json', import.meta.url), 'utf8'),
);
const plain = (value) => JSON.parse(JSON.stringify(value));
const total = (figures) => figures.reduce((sum, { amount }) => sum + BigInt(amount), 0n);

describe.each(samples)('format 1: an order with $title', ({ priced, refunds, returned, next }) => {
  const able = calculators.filter(({ name }) => name !== 'number' || priced.net.currency.code !== 'ETH');

  test.each(able)('gives the next refund that it gave then, on $name', ({ money }) => {
    expect(plain(refund(priced, returned, refunds, { money }))).toEqual(next);
    const revived = JSON.parse(JSON.stringify({ priced, refunds }), moneyReviver({ money }));
    expect(plain(refund(revived.priced, returned, revived.refunds))).toEqual(next);
  });

  test.each(able)('can be refunded to the last unit, on $name', ({ money }) => {
    const all = [...refunds];
    for (const { id } of [...priced.lines, ...priced.adjustments]) {
      all.push(plain(refund(priced, [{ id }], all, { money })));
    }
    for (const field of ['net', 'tax', 'gross']) {
      expect(total(all.map((each) => each[field]))).toBe(total([priced[field]]));
    }
    for (const { code, percent, tax } of priced.taxes) {
      const rows = all
        .flatMap(({ taxes }) => taxes)
        .filter((row) => row.code === code && row.percent === percent);
      expect(total(rows.map((row) => row.tax))).toBe(total([tax]));
    }
  });
});
